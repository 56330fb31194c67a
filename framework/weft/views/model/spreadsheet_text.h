#pragma once

#include <weft/base/function.h>

#include <QModelIndex>

#include <vector>

namespace weft::detail {

/// `cells` with those of each row together, and the rows in the order in which they are shown.
std::vector<QModelIndexList> linesOf(const QModelIndexList& cells);

/// How a view shows its cells.
struct CellLook {
    Function<int(int column)> placeOf;
    Function<QString(const QModelIndex& cell)> textOf;
};

/// The cells of `lines` between tabs, with gaps where a line lacks a column that another has. Text that a
/// spreadsheet would run as a formula gets a leading apostrophe.
QString spreadsheetText(const std::vector<QModelIndexList>& lines, const CellLook& look);

} // namespace weft::detail
