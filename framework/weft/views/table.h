#pragma once

#include <weft/export.h>
#include <weft/views/key_binding.h>
#include <weft/views/model_spec.h>
#include <weft/views/option.h>
#include <weft/widgets/item_views.h>

namespace weft {
namespace detail {

using MenuOfItem = Function<VNode(const Value& item)>;
using Sorting = std::optional<std::pair<int, Qt::SortOrder>>;

namespace options {
WEFT_EXPORT extern const Option<ModelSpec> model;
WEFT_EXPORT extern const Option<Predicate> filter;
WEFT_EXPORT extern const Option<ChildrenSpec> children;
WEFT_EXPORT extern const Option<Sorting> sorting;
WEFT_EXPORT extern const Option<bool> reorderable;
WEFT_EXPORT extern const Option<MoveHandler> moved;
WEFT_EXPORT extern const Option<KeyBinding> selection;
WEFT_EXPORT extern const Option<QList<Key>> revealed;
WEFT_EXPORT extern const Option<MenuOfItem> contextMenu;
} // namespace options

/// Describes the component of a `viewClass`. One for another `itemType` is another kind of node.
WEFT_EXPORT Ptr<AttributedDescription> describeItemView(const QMetaObject& viewClass, TypeId itemType,
                                                        ModelSpec spec);

/// What `Table`, `Tree` and `PlainList` return: the methods of their Qt view, and those of a model of `T`.
template <class T, class QtView, template <class> class QtMethods>
class ItemViewBuilder final : public QtMethods<ItemViewBuilder<T, QtView, QtMethods>> {
    using Self = ItemViewBuilder;
    static constexpr bool isTree = std::same_as<QtView, QTreeView>;

public:
    explicit ItemViewBuilder(ModelSpec spec)
        : QtMethods<Self>(describeItemView(QtView::staticMetaObject, typeId<Self>, std::move(spec)))
    {
    }
    /// The view has a model of its own.
    Self& model(Prop<QAbstractItemModel*>) = delete;

    /// Shows only the items for which `accepts` holds. It may read reactive state.
    template <RuleGiving<bool, T> F>
    Self& filter(F accepts)
    {
        return with(this, options::filter, Value::of(ruleOf<bool, T>(std::move(accepts))));
    }
    /// Sorts what is shown, and leaves the source alone. With `sortingEnabled`, the user can change it.
    Self& sortBy(int column, Qt::SortOrder order = Qt::AscendingOrder)
    {
        return with(this, options::sorting, Value::of(Sorting({column, order})));
    }
    /// Binds the selected rows to their keys: a `Ref` of a `std::optional` for one, or of a list or set.
    template <KeyState S>
    Self& bindSelection(S state)
    {
        return with(this, options::selection, Value::of(keyBinding(std::move(state))));
    }
    /// Whenever `path` changes, scrolls to the row that it names by its keys from the top down, makes it
    /// current, and expands and loads the rows above it. It goes as far as there are such rows.
    Self& reveal(Prop<QList<Key>> path) { return with(this, options::revealed, path); }
    /// Lets rows be dragged among their siblings while nothing is sorted, which moves them in the source.
    Self& reorderable(Prop<bool> v = true) { return with(this, options::reorderable, v); }
    /// The same, but leaves the move to `handler`, a function of `(item, from, to)` as in `RefList::move`.
    template <std::invocable<const T&, int, int> F>
    Self& onItemMoved(F handler)
    {
        return with(this, options::moved, Value::of(moveHandler<T>(std::move(handler))));
    }
    /// Gives each row a context menu, whose entries `entries` returns for its item.
    template <ViewOf<const T&> F>
    Self& contextMenu(F entries)
    {
        MenuOfItem menu = [entries = std::move(entries)](const Value& item) mutable {
            return toVNode(entries(item.as<T>()));
        };
        return with(this, options::contextMenu, Value::of(std::move(menu)));
    }
    /// Calls `handler` with the item of a row that is activated, as by a double click or Return.
    template <class F>
    Self& onItemActivated(F handler)
    {
        return with(this, options::itemActivated, Value::of(itemHandler<T>(std::move(handler))));
    }

    /// `below` gives the items below an item, as a sequence or a source of one.
    template <ChildrenOf<T> F>
        requires isTree
    Self& children(F below)
    {
        return with(this, options::children, Value::of(childrenSpec<T>(std::move(below))));
    }
    /// `load` is called once for an item, when it is first expanded. It returns a sequence, or a source of
    /// one that may be filled later.
    template <RuleGiving<bool, T> Has, ChildrenOf<T> Load>
        requires isTree
    Self& lazyChildren(Has hasChildren, Load load)
    {
        return with(this, options::children,
                    Value::of(lazyChildrenSpec<T>(std::move(hasChildren), std::move(load))));
    }
};

template <class T, class QtView, template <class> class QtMethods>
struct Described<ItemViewBuilder<T, QtView, QtMethods>> {
    using Type = QtView;
};

} // namespace detail

/// A `QTableView` of `source`, which is a `RefList`, or a `Ref`, `Computed` or getter of a sequence:
/// `Table(people, &Person::id, TableColumn("Name", &Person::name), TableColumn("Age", &Person::age))`.
template <detail::RowsLike Source, class KeyOf, class... Columns>
auto Table(Source source, KeyOf key, Columns... columns)
{
    return detail::ItemViewBuilder<detail::RowOf<Source>, QTableView, detail::TableViewMethods>(
        detail::modelSpec(std::move(source), std::move(key), std::move(columns)...));
}

/// The same on a `QTreeView`, with `.children()` or `.lazyChildren()`.
template <detail::RowsLike Source, class KeyOf, class... Columns>
auto Tree(Source source, KeyOf key, Columns... columns)
{
    return detail::ItemViewBuilder<detail::RowOf<Source>, QTreeView, detail::TreeViewMethods>(
        detail::modelSpec(std::move(source), std::move(key), std::move(columns)...));
}

/// The same on a `QListView`. `column` is a `TableColumn`, or just a member pointer or function.
template <detail::RowsLike Source, class KeyOf, class Column>
auto PlainList(Source source, KeyOf key, Column column)
{
    return detail::ItemViewBuilder<detail::RowOf<Source>, QListView, detail::ListViewMethods>(
        detail::modelSpec(std::move(source), std::move(key), std::move(column)));
}

} // namespace weft
