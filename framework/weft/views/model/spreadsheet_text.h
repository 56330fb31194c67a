#pragma once

#include <QModelIndex>

#include <vector>

namespace weft::detail {

/// The cells of `lines` between tabs, with gaps where a line lacks a column that another has. Text that a
/// spreadsheet would run as a formula gets a leading apostrophe.
QString spreadsheetText(const std::vector<QModelIndexList>& lines);

} // namespace weft::detail
