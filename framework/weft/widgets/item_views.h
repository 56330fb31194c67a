#pragma once

#include <weft/host/attributes/item_view.h>
#include <weft/widgets/scroll_area.h>

#include <QColumnView>
#include <QHeaderView>
#include <QListView>
#include <QTableView>
#include <QTreeView>
#include <QUndoStack>
#include <QUndoView>

namespace weft {
namespace detail {

template <class Self>
class AbstractItemViewMethods : public AbstractScrollAreaMethods<Self> {
public:
    using AbstractScrollAreaMethods<Self>::AbstractScrollAreaMethods;
    // clang-format off
    Self& currentIndex(Prop<QPersistentModelIndex> v) { return with(this, currentIndexAttribute(), v); }
    Self& itemDelegate(PointerProp<QAbstractItemDelegate> v) { return pointTo<"itemDelegate", &setViewDelegate, qConstOverload<>(&QAbstractItemView::itemDelegate)>(this, v); }
    Self& model(PointerProp<QAbstractItemModel> v) { return pointTo<"model", &setViewModel, &QAbstractItemView::model>(this, v); }
    Self& rootIndex(Prop<QPersistentModelIndex> v) { return throughSetter<&setRootIndex, &rootIndexOf>(this, v); }
    /// The signals of the view's selection model, whichever that is at the time.
    Self& onCurrentChanged(On<QModelIndex, QModelIndex> f) { return with(this, currentChangedAttribute(), Value::of(std::move(f.packed))); }
    Self& onSelectionChanged(On<QItemSelection, QItemSelection> f) { return with(this, selectionChangedAttribute(), Value::of(std::move(f.packed))); }

    Self& alternatingRowColors(Prop<bool> v) { return property<"alternatingRowColors">(this, v); }
    Self& autoScroll(Prop<bool> v) { return property<"autoScroll">(this, v); }
    Self& autoScrollMargin(Prop<int> v) { return property<"autoScrollMargin">(this, v); }
    Self& defaultDropAction(Prop<Qt::DropAction> v) { return property<"defaultDropAction">(this, v); }
    Self& dragDropMode(Prop<QAbstractItemView::DragDropMode> v) { return property<"dragDropMode">(this, v); }
    Self& dragDropOverwriteMode(Prop<bool> v) { return property<"dragDropOverwriteMode">(this, v); }
    Self& dragEnabled(Prop<bool> v) { return property<"dragEnabled">(this, v); }
    Self& editTriggers(Prop<QAbstractItemView::EditTriggers> v) { return property<"editTriggers">(this, v); }
    Self& horizontalScrollMode(Prop<QAbstractItemView::ScrollMode> v) { return property<"horizontalScrollMode">(this, v); }
    Self& iconSize(Prop<QSize> v) { return property<"iconSize">(this, v); }
    Self& selectionBehavior(Prop<QAbstractItemView::SelectionBehavior> v) { return property<"selectionBehavior">(this, v); }
    Self& selectionMode(Prop<QAbstractItemView::SelectionMode> v) { return property<"selectionMode">(this, v); }
    Self& showDropIndicator(Prop<bool> v) { return property<"showDropIndicator">(this, v); }
    Self& tabKeyNavigation(Prop<bool> v) { return property<"tabKeyNavigation">(this, v); }
    Self& textElideMode(Prop<Qt::TextElideMode> v) { return property<"textElideMode">(this, v); }
    Self& verticalScrollMode(Prop<QAbstractItemView::ScrollMode> v) { return property<"verticalScrollMode">(this, v); }

    Self& onActivated(On<QModelIndex> f) { return listen<&QAbstractItemView::activated>(this, f); }
    Self& onClicked(On<QModelIndex> f) { return listen<&QAbstractItemView::clicked>(this, f); }
    Self& onDoubleClicked(On<QModelIndex> f) { return listen<&QAbstractItemView::doubleClicked>(this, f); }
    Self& onEntered(On<QModelIndex> f) { return listen<&QAbstractItemView::entered>(this, f); }
    Self& onIconSizeChanged(On<QSize> f) { return listen<&QAbstractItemView::iconSizeChanged>(this, f); }
    Self& onPressed(On<QModelIndex> f) { return listen<&QAbstractItemView::pressed>(this, f); }
    Self& onViewportEntered(On<> f) { return listen<&QAbstractItemView::viewportEntered>(this, f); }
    // clang-format on
};
template <class Self>
AbstractItemViewMethods<Self> methodsFor(QAbstractItemView*, For<Self>);

template <class Self>
class ListViewMethods : public AbstractItemViewMethods<Self> {
public:
    using AbstractItemViewMethods<Self>::AbstractItemViewMethods;
    // clang-format off
    Self& batchSize(Prop<int> v) { return property<"batchSize">(this, v); }
    Self& flow(Prop<QListView::Flow> v) { return property<"flow">(this, v); }
    Self& gridSize(Prop<QSize> v) { return property<"gridSize">(this, v); }
    Self& isWrapping(Prop<bool> v) { return property<"isWrapping">(this, v); }
    Self& itemAlignment(Prop<Qt::Alignment> v) { return property<"itemAlignment">(this, v); }
    Self& layoutMode(Prop<QListView::LayoutMode> v) { return property<"layoutMode">(this, v); }
    Self& modelColumn(Prop<int> v) { return property<"modelColumn">(this, v); }
    Self& movement(Prop<QListView::Movement> v) { return property<"movement">(this, v); }
    Self& resizeMode(Prop<QListView::ResizeMode> v) { return property<"resizeMode">(this, v); }
    Self& selectionRectVisible(Prop<bool> v) { return property<"selectionRectVisible">(this, v); }
    Self& spacing(Prop<int> v) { return property<"spacing">(this, v); }
    Self& uniformItemSizes(Prop<bool> v) { return property<"uniformItemSizes">(this, v); }
    Self& viewMode(Prop<QListView::ViewMode> v) { return property<"viewMode">(this, v); }
    Self& wordWrap(Prop<bool> v) { return property<"wordWrap">(this, v); }

    Self& onIndexesMoved(On<QModelIndexList> f) { return listen<&QListView::indexesMoved>(this, f); }
    // clang-format on
};
template <class Self>
ListViewMethods<Self> methodsFor(QListView*, For<Self>);

template <class Self>
class TableViewMethods : public AbstractItemViewMethods<Self> {
public:
    using AbstractItemViewMethods<Self>::AbstractItemViewMethods;
    // clang-format off
    /// Whether each header is shown.
    Self& horizontalHeaderVisible(Prop<bool> v) { return throughSetter<&setHorizontalHeaderVisible, &isHorizontalHeaderVisible>(this, v); }
    Self& verticalHeaderVisible(Prop<bool> v) { return throughSetter<&setVerticalHeaderVisible, &isVerticalHeaderVisible>(this, v); }
    /// Whether the last column takes the spare width.
    Self& stretchLastSection(Prop<bool> v) { return throughSetter<&setStretchLastColumn, &stretchesLastColumn>(this, v); }

    Self& cornerButtonEnabled(Prop<bool> v) { return property<"cornerButtonEnabled">(this, v); }
    Self& gridStyle(Prop<Qt::PenStyle> v) { return property<"gridStyle">(this, v); }
    Self& showGrid(Prop<bool> v) { return property<"showGrid">(this, v); }
    Self& sortingEnabled(Prop<bool> v) { return property<"sortingEnabled">(this, v); }
    Self& wordWrap(Prop<bool> v) { return property<"wordWrap">(this, v); }
    // clang-format on
};
template <class Self>
TableViewMethods<Self> methodsFor(QTableView*, For<Self>);

template <class Self>
class TreeViewMethods : public AbstractItemViewMethods<Self> {
public:
    using AbstractItemViewMethods<Self>::AbstractItemViewMethods;
    // clang-format off
    /// Whether the last column takes the spare width.
    Self& stretchLastSection(Prop<bool> v) { return throughSetter<&setStretchLastColumn, &stretchesLastColumn>(this, v); }

    Self& allColumnsShowFocus(Prop<bool> v) { return property<"allColumnsShowFocus">(this, v); }
    Self& animated(Prop<bool> v) { return property<"animated">(this, v); }
    Self& autoExpandDelay(Prop<int> v) { return property<"autoExpandDelay">(this, v); }
    Self& expandsOnDoubleClick(Prop<bool> v) { return property<"expandsOnDoubleClick">(this, v); }
    Self& headerHidden(Prop<bool> v) { return property<"headerHidden">(this, v); }
    Self& indentation(Prop<int> v) { return property<"indentation">(this, v); }
    Self& itemsExpandable(Prop<bool> v) { return property<"itemsExpandable">(this, v); }
    Self& rootIsDecorated(Prop<bool> v) { return property<"rootIsDecorated">(this, v); }
    Self& sortingEnabled(Prop<bool> v) { return property<"sortingEnabled">(this, v); }
    Self& uniformRowHeights(Prop<bool> v) { return property<"uniformRowHeights">(this, v); }
    Self& wordWrap(Prop<bool> v) { return property<"wordWrap">(this, v); }

    Self& onCollapsed(On<QModelIndex> f) { return listen<&QTreeView::collapsed>(this, f); }
    Self& onExpanded(On<QModelIndex> f) { return listen<&QTreeView::expanded>(this, f); }
    // clang-format on
};
template <class Self>
TreeViewMethods<Self> methodsFor(QTreeView*, For<Self>);

template <class Self>
class ColumnViewMethods : public AbstractItemViewMethods<Self> {
public:
    using AbstractItemViewMethods<Self>::AbstractItemViewMethods;
    // clang-format off
    Self& resizeGripsVisible(Prop<bool> v) { return property<"resizeGripsVisible">(this, v); }

    Self& onUpdatePreviewWidget(On<QModelIndex> f) { return listen<&QColumnView::updatePreviewWidget>(this, f); }
    // clang-format on
};
template <class Self>
ColumnViewMethods<Self> methodsFor(QColumnView*, For<Self>);

template <class Self>
class HeaderViewMethods : public AbstractItemViewMethods<Self> {
public:
    using AbstractItemViewMethods<Self>::AbstractItemViewMethods;
    // clang-format off
    Self& cascadingSectionResizes(Prop<bool> v) { return property<"cascadingSectionResizes">(this, v); }
    Self& defaultAlignment(Prop<Qt::Alignment> v) { return property<"defaultAlignment">(this, v); }
    Self& defaultSectionSize(Prop<int> v) { return property<"defaultSectionSize">(this, v); }
    Self& firstSectionMovable(Prop<bool> v) { return property<"firstSectionMovable">(this, v); }
    Self& highlightSections(Prop<bool> v) { return property<"highlightSections">(this, v); }
    Self& maximumSectionSize(Prop<int> v) { return property<"maximumSectionSize">(this, v); }
    Self& minimumSectionSize(Prop<int> v) { return property<"minimumSectionSize">(this, v); }
    Self& sectionsClickable(Prop<bool> v) { return throughSetter<&QHeaderView::setSectionsClickable, &QHeaderView::sectionsClickable>(this, v); }
    Self& sectionsMovable(Prop<bool> v) { return throughSetter<&QHeaderView::setSectionsMovable, &QHeaderView::sectionsMovable>(this, v); }
    Self& showSortIndicator(Prop<bool> v) { return property<"showSortIndicator">(this, v); }
    Self& sortIndicatorClearable(Prop<bool> v) { return property<"sortIndicatorClearable">(this, v); }
    Self& stretchLastSection(Prop<bool> v) { return property<"stretchLastSection">(this, v); }

    Self& onGeometriesChanged(On<> f) { return listen<&QHeaderView::geometriesChanged>(this, f); }
    Self& onSectionClicked(On<int> f) { return listen<&QHeaderView::sectionClicked>(this, f); }
    Self& onSectionCountChanged(On<int, int> f) { return listen<&QHeaderView::sectionCountChanged>(this, f); }
    Self& onSectionDoubleClicked(On<int> f) { return listen<&QHeaderView::sectionDoubleClicked>(this, f); }
    Self& onSectionEntered(On<int> f) { return listen<&QHeaderView::sectionEntered>(this, f); }
    Self& onSectionHandleDoubleClicked(On<int> f) { return listen<&QHeaderView::sectionHandleDoubleClicked>(this, f); }
    Self& onSectionMoved(On<int, int, int> f) { return listen<&QHeaderView::sectionMoved>(this, f); }
    Self& onSectionPressed(On<int> f) { return listen<&QHeaderView::sectionPressed>(this, f); }
    Self& onSectionResized(On<int, int, int> f) { return listen<&QHeaderView::sectionResized>(this, f); }
    Self& onSortIndicatorChanged(On<int, Qt::SortOrder> f) { return listen<&QHeaderView::sortIndicatorChanged>(this, f); }
    Self& onSortIndicatorClearableChanged(On<bool> f) { return listen<&QHeaderView::sortIndicatorClearableChanged>(this, f); }
    // clang-format on
};
template <class Self>
HeaderViewMethods<Self> methodsFor(QHeaderView*, For<Self>);

template <class Self>
class UndoViewMethods : public ListViewMethods<Self> {
public:
    using ListViewMethods<Self>::ListViewMethods;
    // clang-format off
    Self& stack(PointerProp<QUndoStack> v) { return pointTo<"stack", &QUndoView::setStack, &QUndoView::stack>(this, v); }

    Self& cleanIcon(Prop<QIcon> v) { return property<"cleanIcon">(this, v); }
    Self& emptyLabel(Prop<QString> v) { return property<"emptyLabel">(this, v); }
    // clang-format on
};
template <class Self>
UndoViewMethods<Self> methodsFor(QUndoView*, For<Self>);

} // namespace detail

/// A list over a model: `ListView().model(&files)`.
inline constexpr ShortName<QListView> ListView;
/// A table over a model.
inline constexpr ShortName<QTableView> TableView;
/// A tree over a model.
inline constexpr ShortName<QTreeView> TreeView;
/// A tree over a model, with a list for each level.
inline constexpr ShortName<QColumnView> ColumnView;
/// The commands of an undo stack.
inline constexpr ShortName<QUndoView> UndoView;

} // namespace weft
