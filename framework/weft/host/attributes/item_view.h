#pragma once

#include <weft/export.h>
#include <weft/host/attributes/listener.h>

#include <QTableView>
#include <QTreeView>

// What an item view keeps in its selection model and its headers.

namespace weft::detail {

/// `setModel`, without leaving the old selection model behind.
WEFT_EXPORT void setViewModel(QAbstractItemView& view, QAbstractItemModel* model);
/// `setItemDelegate`, where null stands for the usual one.
WEFT_EXPORT void setViewDelegate(QAbstractItemView& view, QAbstractItemDelegate* delegate);

// An index of another model than the view's counts as none.
WEFT_EXPORT void setRootIndex(QAbstractItemView& view, const QPersistentModelIndex& index);
WEFT_EXPORT QPersistentModelIndex rootIndexOf(const QAbstractItemView& view);
/// Its value is a `QPersistentModelIndex`.
WEFT_EXPORT const WidgetAttribute& currentIndexAttribute();

// Handlers of the signals of whichever selection model the view has.
WEFT_EXPORT const WidgetAttribute& currentChangedAttribute();
WEFT_EXPORT const WidgetAttribute& selectionChangedAttribute();

WEFT_EXPORT void setHorizontalHeaderVisible(QTableView& view, bool visible);
WEFT_EXPORT bool isHorizontalHeaderVisible(const QTableView& view);
WEFT_EXPORT void setVerticalHeaderVisible(QTableView& view, bool visible);
WEFT_EXPORT bool isVerticalHeaderVisible(const QTableView& view);
WEFT_EXPORT void setStretchLastColumn(QAbstractItemView& view, bool stretches);
WEFT_EXPORT bool stretchesLastColumn(const QAbstractItemView& view);

} // namespace weft::detail
