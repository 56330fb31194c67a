#pragma once

#include <weft/widgets/choices.h>
#include <weft/widgets/item_views.h>

#include <QListWidget>
#include <QTableWidget>
#include <QTreeWidget>

namespace weft {
namespace detail {

template <class Self>
class ListWidgetMethods : public ChoiceMethods<Self, ListViewMethods<Self>> {
public:
    using ChoiceMethods<Self, ListViewMethods<Self>>::ChoiceMethods;
    // clang-format off
    Self& currentRow(Prop<int> v) { return property<"currentRow">(this, v); }
    Self& sortingEnabled(Prop<bool> v) { return property<"sortingEnabled">(this, v); }

    Self& onCurrentItemChanged(On<QListWidgetItem*, QListWidgetItem*> f) { return listen<&QListWidget::currentItemChanged>(this, f); }
    Self& onCurrentRowChanged(On<int> f) { return listen<&QListWidget::currentRowChanged>(this, f); }
    Self& onCurrentTextChanged(On<QString> f) { return listen<&QListWidget::currentTextChanged>(this, f); }
    Self& onItemActivated(On<QListWidgetItem*> f) { return listen<&QListWidget::itemActivated>(this, f); }
    Self& onItemChanged(On<QListWidgetItem*> f) { return listen<&QListWidget::itemChanged>(this, f); }
    Self& onItemClicked(On<QListWidgetItem*> f) { return listen<&QListWidget::itemClicked>(this, f); }
    Self& onItemDoubleClicked(On<QListWidgetItem*> f) { return listen<&QListWidget::itemDoubleClicked>(this, f); }
    Self& onItemEntered(On<QListWidgetItem*> f) { return listen<&QListWidget::itemEntered>(this, f); }
    Self& onItemPressed(On<QListWidgetItem*> f) { return listen<&QListWidget::itemPressed>(this, f); }
    Self& onItemSelectionChanged(On<> f) { return listen<&QListWidget::itemSelectionChanged>(this, f); }
    // clang-format on
};
template <class Self>
ListWidgetMethods<Self> methodsFor(QListWidget*, For<Self>);

template <class Self>
class TableWidgetMethods : public TableViewMethods<Self> {
public:
    using TableViewMethods<Self>::TableViewMethods;
    // clang-format off
    Self& horizontalHeaderLabels(Prop<QStringList> v) { return throughSetter<&QTableWidget::setHorizontalHeaderLabels>(this, v); }
    Self& verticalHeaderLabels(Prop<QStringList> v) { return throughSetter<&QTableWidget::setVerticalHeaderLabels>(this, v); }

    Self& columnCount(Prop<int> v) { return property<"columnCount">(this, v); }
    Self& rowCount(Prop<int> v) { return property<"rowCount">(this, v); }

    Self& onCellActivated(On<int, int> f) { return listen<&QTableWidget::cellActivated>(this, f); }
    Self& onCellChanged(On<int, int> f) { return listen<&QTableWidget::cellChanged>(this, f); }
    Self& onCellClicked(On<int, int> f) { return listen<&QTableWidget::cellClicked>(this, f); }
    Self& onCellDoubleClicked(On<int, int> f) { return listen<&QTableWidget::cellDoubleClicked>(this, f); }
    Self& onCellEntered(On<int, int> f) { return listen<&QTableWidget::cellEntered>(this, f); }
    Self& onCellPressed(On<int, int> f) { return listen<&QTableWidget::cellPressed>(this, f); }
    Self& onCurrentCellChanged(On<int, int, int, int> f) { return listen<&QTableWidget::currentCellChanged>(this, f); }
    Self& onCurrentItemChanged(On<QTableWidgetItem*, QTableWidgetItem*> f) { return listen<&QTableWidget::currentItemChanged>(this, f); }
    Self& onItemActivated(On<QTableWidgetItem*> f) { return listen<&QTableWidget::itemActivated>(this, f); }
    Self& onItemChanged(On<QTableWidgetItem*> f) { return listen<&QTableWidget::itemChanged>(this, f); }
    Self& onItemClicked(On<QTableWidgetItem*> f) { return listen<&QTableWidget::itemClicked>(this, f); }
    Self& onItemDoubleClicked(On<QTableWidgetItem*> f) { return listen<&QTableWidget::itemDoubleClicked>(this, f); }
    Self& onItemEntered(On<QTableWidgetItem*> f) { return listen<&QTableWidget::itemEntered>(this, f); }
    Self& onItemPressed(On<QTableWidgetItem*> f) { return listen<&QTableWidget::itemPressed>(this, f); }
    Self& onItemSelectionChanged(On<> f) { return listen<&QTableWidget::itemSelectionChanged>(this, f); }
    // clang-format on
};
template <class Self>
TableWidgetMethods<Self> methodsFor(QTableWidget*, For<Self>);

template <class Self>
class TreeWidgetMethods : public TreeViewMethods<Self> {
public:
    using TreeViewMethods<Self>::TreeViewMethods;
    // clang-format off
    Self& headerLabels(Prop<QStringList> v) { return throughSetter<&QTreeWidget::setHeaderLabels>(this, v); }

    Self& columnCount(Prop<int> v) { return property<"columnCount">(this, v); }

    Self& onCurrentItemChanged(On<QTreeWidgetItem*, QTreeWidgetItem*> f) { return listen<&QTreeWidget::currentItemChanged>(this, f); }
    Self& onItemActivated(On<QTreeWidgetItem*, int> f) { return listen<&QTreeWidget::itemActivated>(this, f); }
    Self& onItemChanged(On<QTreeWidgetItem*, int> f) { return listen<&QTreeWidget::itemChanged>(this, f); }
    Self& onItemClicked(On<QTreeWidgetItem*, int> f) { return listen<&QTreeWidget::itemClicked>(this, f); }
    Self& onItemCollapsed(On<QTreeWidgetItem*> f) { return listen<&QTreeWidget::itemCollapsed>(this, f); }
    Self& onItemDoubleClicked(On<QTreeWidgetItem*, int> f) { return listen<&QTreeWidget::itemDoubleClicked>(this, f); }
    Self& onItemEntered(On<QTreeWidgetItem*, int> f) { return listen<&QTreeWidget::itemEntered>(this, f); }
    Self& onItemExpanded(On<QTreeWidgetItem*> f) { return listen<&QTreeWidget::itemExpanded>(this, f); }
    Self& onItemPressed(On<QTreeWidgetItem*, int> f) { return listen<&QTreeWidget::itemPressed>(this, f); }
    Self& onItemSelectionChanged(On<> f) { return listen<&QTreeWidget::itemSelectionChanged>(this, f); }
    // clang-format on
};
template <class Self>
TreeWidgetMethods<Self> methodsFor(QTreeWidget*, For<Self>);

} // namespace detail

/// A list that holds its own items.
inline constexpr ShortName<QListWidget> ListWidget;
/// A table that holds its own items.
inline constexpr ShortName<QTableWidget> TableWidget;
/// A tree that holds its own items.
inline constexpr ShortName<QTreeWidget> TreeWidget;

} // namespace weft
