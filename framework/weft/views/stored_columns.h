#pragma once

#include <QHeaderView>

// What `rememberLayout` keeps of a table or a tree.

namespace weft::detail {

/// Null unless `widget` is a table or a tree.
QHeaderView* columnHeaderOf(QWidget& widget);
/// Empty unless `widget` is a table or a tree.
QByteArray saveColumns(QWidget& widget);
/// False if `state` is damaged.
bool restoreColumns(QWidget& widget, const QByteArray& state);

} // namespace weft::detail
