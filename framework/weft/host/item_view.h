#pragma once

#include <weft/host/listener.h>

#include <QTableView>
#include <QTreeView>

// What an item view keeps in its selection model and its headers.

namespace weft::detail {

/// `setModel`, without leaving the old selection model behind.
void setViewModel(QAbstractItemView& view, QAbstractItemModel* model);
/// `setItemDelegate`, where null stands for the usual one.
void setViewDelegate(QAbstractItemView& view, QAbstractItemDelegate* delegate);

// An index of another model than the view's counts as none.
void setRootIndex(QAbstractItemView& view, const QPersistentModelIndex& index);
QPersistentModelIndex rootIndexOf(const QAbstractItemView& view);
/// Its value is a `QPersistentModelIndex`.
const WidgetAttribute& currentIndexAttribute();

// Handlers of the signals of whichever selection model the view has.
const WidgetAttribute& currentChangedAttribute();
const WidgetAttribute& selectionChangedAttribute();

void setHorizontalHeaderVisible(QTableView& view, bool visible);
bool isHorizontalHeaderVisible(const QTableView& view);
void setVerticalHeaderVisible(QTableView& view, bool visible);
bool isVerticalHeaderVisible(const QTableView& view);
void setStretchLastColumn(QAbstractItemView& view, bool stretches);
bool stretchesLastColumn(const QAbstractItemView& view);

} // namespace weft::detail
