#pragma once

#include <weft/views/row_source.h>
#include <weft/views/table_column.h>

#include <algorithm>
#include <memory>

namespace weft::detail {

/// Copies of items, each in a numbered slot.
class ItemStore {
public:
    virtual ~ItemStore() = default;

    virtual void resize(int slotCount) = 0;
    virtual ItemAddress at(int slot) const = 0;
    /// Null empties the slot.
    virtual void put(int slot, ItemAddress item) = 0;
    virtual void swap(int first, int second) = 0;
    virtual bool holdsSame(int slot, ItemAddress item) const = 0;
};

template <class T>
class ItemStoreOf final : public ItemStore {
public:
    static std::unique_ptr<ItemStore> create() { return std::make_unique<ItemStoreOf>(); }

private:
    void resize(int slotCount) override { m_items.resize(static_cast<std::size_t>(slotCount)); }
    ItemAddress at(int slot) const override { return std::addressof(*m_items.begin()[slot]); }
    void put(int slot, ItemAddress item) override
    {
        if (item)
            m_items.begin()[slot].emplace(itemAt<T>(item));
        else
            m_items.begin()[slot].reset();
    }
    void swap(int first, int second) override { m_items.begin()[first].swap(m_items.begin()[second]); }
    bool holdsSame(int slot, ItemAddress item) const override
    {
        return sameValue(itemAt<T>(at(slot)), itemAt<T>(item));
    }

    std::vector<std::optional<T>> m_items;
};

using Predicate = Rule<bool(ItemAddress)>;

/// How to get from an item to the rows below it.
struct ChildrenSpec {
    /// Unless the children are lazy, the result may refer to the item, and is then good only as long.
    Rule<Rows(ItemAddress)> of;
    /// Set for a sequence that is a member of the item, which is written as a part of the item.
    Function<Rows(void* item)> within;
    /// Set for lazy children.
    Predicate mayHaveAny;

    bool operator==(const ChildrenSpec& other) const { return of == other.of && mayHaveAny == other.mayHaveAny; }
};

/// A handler of a row's index in the source, and the index that it is to have.
using MoveHandler = Function<void(const Value& item, int from, int to)>;

/// All that a model is told.
struct ModelSpec {
    std::unique_ptr<ItemStore> (*createStore)() = nullptr;
    Value (*copyItem)(ItemAddress) = nullptr;
    Rows rows;
    KeyRule key;
    std::vector<ColumnSpec> columns;
    Predicate filter;
    ChildrenSpec children;
    bool isReorderable = false;
    MoveHandler onItemMoved;

    /// The position of the column with `serial`, or -1.
    int findColumn(int serial) const
    {
        const auto found = std::ranges::find(columns, serial, &ColumnSpec::serial);
        return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
    }
    /// Null if there is no such column.
    const ColumnSpec* columnAt(int position) const
    {
        return position >= 0 && position < std::ssize(columns) ? columns.data() + position : nullptr;
    }
    bool operator==(const ModelSpec&) const = default;
};

using SharedSpec = std::shared_ptr<const ModelSpec>;

template <class T, class Column>
ColumnSpec columnSpec(Column column)
{
    if constexpr (requires { typename Column::Item; }) {
        static_assert(std::same_as<typename Column::Item, T>,
                      "weft: a column is for another type than the items of the source");
        return ColumnAccess::take(std::move(column));
    } else {
        static_assert(RuleFor<Column, T>,
                      "weft: a column is a TableColumn, a member pointer or a function of (item)");
        ColumnSpec spec;
        (std::same_as<RuleResult<Column, T>, bool> ? spec.check : spec.value) = fieldOf<T>(column);
        spec.name.origin = originOf(column);
        spec.ordering = orderingOf<T>(std::move(column));
        return spec;
    }
}

template <class T, class Column>
void addColumns(ModelSpec& spec, Column column)
{
    if constexpr (std::ranges::range<Column>) {
        for (auto& each : column) {
            ColumnSpec& added = spec.columns.emplace_back(columnSpec<T>(std::move(each)));
            if (!added.hasKnownGetter())
                added.name.origin = 0; // What it has captured makes the column, and not its type.
        }
    } else {
        spec.columns.push_back(columnSpec<T>(std::move(column)));
    }
}

template <class Source, class KeyOf, class... Columns>
ModelSpec modelSpec(Source source, KeyOf key, Columns... columns)
{
    static_assert(sizeof...(Columns) > 0, "weft: a model needs at least one column");
    using T = RowOf<Source>;
    ModelSpec spec;
    spec.createStore = &ItemStoreOf<T>::create;
    spec.copyItem = &copyItem<T>;
    spec.rows = rowsOf(std::move(source));
    spec.key = keyRule<T>(std::move(key));
    (addColumns<T>(spec, std::move(columns)), ...);
    for (int serial = 0; ColumnSpec& column : spec.columns)
        column.serial = serial++;
    return spec;
}

template <class F, class T>
concept ChildrenOf = RuleFor<F, T> && RowsLike<RuleResult<F, T>> && std::same_as<RowOf<RuleResult<F, T>>, T>;

template <class T, ChildrenOf<T> F>
ChildrenSpec childrenSpec(F children)
{
    using Result = RuleResult<F, T>;
    ChildrenSpec spec;
    if constexpr (std::is_member_object_pointer_v<F> && Indexed<Result>) {
        spec.of = ruleOf<Rows, T>(
            children, [](const Result& items) { return sequenceRows(Borrowed<const Result>{&items}); });
        spec.within = [children](void* item) {
            return sequenceRows(Borrowed<Result>{&(static_cast<T*>(item)->*children)});
        };
    } else {
        spec.of = ruleOf<Rows, T>(std::move(children), [](Result items) { return rowsOf(std::move(items)); });
    }
    return spec;
}

template <class T, RuleGiving<bool, T> Has, ChildrenOf<T> Load>
ChildrenSpec lazyChildrenSpec(Has hasChildren, Load load)
{
    return {
        .of = ruleOf<Rows, T>(std::move(load), [](RuleResult<Load, T> items) { return rowsOf(std::move(items)); }),
        .within = {},
        .mayHaveAny = ruleOf<bool, T>(std::move(hasChildren))};
}

template <class T, std::invocable<const T&, int, int> F>
MoveHandler moveHandler(F handler)
{
    return [handler = std::move(handler)](const Value& item, int from, int to) mutable {
        handler(item.as<T>(), from, to);
    };
}

} // namespace weft::detail
