#pragma once

#include <weft/builtins/each_ref.h>
#include <weft/export.h>
#include <weft/views/key_binding.h>
#include <weft/views/option.h>
#include <weft/views/row_source.h>
#include <weft/widgets/scroll_area.h>

#include <QAbstractItemView>

namespace weft {
namespace detail {
class VirtualArea;
} // namespace detail

/// The widget of a `VirtualList`, for a `WidgetRef`.
class WEFT_EXPORT VirtualListView : public QAbstractScrollArea {
public:
    using ScrollHint = QAbstractItemView::ScrollHint;

    /// Scrolls to the row that has `key`. False if there is none.
    virtual bool scrollToKey(const Key& key, ScrollHint hint = ScrollHint::EnsureVisible) = 0;
    /// Scrolls to the row at `index`. False if there is none.
    virtual bool scrollToIndex(qsizetype index, ScrollHint hint = ScrollHint::EnsureVisible) = 0;

private:
    friend class detail::VirtualArea;
    explicit VirtualListView(QWidget* parent) : QAbstractScrollArea(parent) {}
};

namespace detail {

struct VirtualListProps {
    Rows rows;
    Rule<Key(ItemAddress item, int index)> key;
    Value (*copy)(ItemAddress item) = nullptr;
    Rule<VNode(const Value& item, int index)> view;
    bool keyTakesIndex = false;
    bool viewTakesIndex = false;

    bool operator==(const VirtualListProps&) const = default;
};

WEFT_EXPORT Ptr<AttributedDescription> describeVirtualList(VirtualListProps props);

namespace options {
WEFT_EXPORT extern const Option<int> rowHeight;
WEFT_EXPORT extern const Option<int> columns;
WEFT_EXPORT extern const Option<int> minimumColumnWidth;
WEFT_EXPORT extern const Option<int> spacing;
WEFT_EXPORT extern const Option<QMargins> margins;
WEFT_EXPORT extern const Option<bool> followTail;
WEFT_EXPORT extern const Option<KeyBinding> current;
WEFT_EXPORT extern const Option<Function<void()>> endReached;
} // namespace options

/// What `VirtualList` returns.
template <class T>
class VirtualListBuilder final : public AbstractScrollAreaMethods<VirtualListBuilder<T>> {
    using Self = VirtualListBuilder;

public:
    using AbstractScrollAreaMethods<Self>::AbstractScrollAreaMethods;
    /// Gives every row this height. Without it, or with 0, each row is measured.
    Self& rowHeight(Prop<int> v) { return with(this, options::rowHeight, v); }
    /// Makes a grid of this many columns.
    Self& columns(Prop<int> v) { return with(this, options::columns, v); }
    /// Makes a grid of as many columns as fit at this width.
    Self& minimumColumnWidth(Prop<int> v) { return with(this, options::minimumColumnWidth, v); }
    /// The room between rows, and between columns.
    Self& spacing(Prop<int> v) { return with(this, options::spacing, v); }
    /// The room around the viewport, as `{left, top, right, bottom}` or one number for all.
    Self& margins(Prop<QMargins> v) { return with(this, options::margins, v); }
    Self& margins(int all) { return margins({all, all, all, all}); }
    /// Starts at the end, and stays there as rows arrive unless the user has scrolled away.
    Self& followTail(Prop<bool> v = true) { return with(this, options::followTail, v); }

    /// Binds the current row, which clicks and the arrow keys move, to a `Ref<std::optional<K>>` of its key.
    template <KeyState S>
    Self& bindCurrent(S state)
    {
        return with(this, options::current, Value::of(keyBinding(std::move(state))));
    }
    /// Calls `handler` when the last row comes near the viewport, and again if it does with other rows.
    Self& onEndReached(Function<void()> handler)
    {
        return with(this, options::endReached, Value::of(std::move(handler)));
    }
    /// Calls `handler` with the item of a row that is double-clicked, or current when Return is pressed.
    template <class F>
    Self& onItemActivated(F handler)
    {
        return with(this, options::itemActivated, Value::of(itemHandler<T>(std::move(handler))));
    }
};

template <class T>
struct Described<VirtualListBuilder<T>> {
    using Type = VirtualListView;
};

template <class F, class T>
constexpr bool takesSubRef()
{
    if constexpr (RuleFor<F, T>)
        return false;
    else if constexpr (RuleFor<F, T, int>)
        return false;
    else
        return RuleFor<F, SubRef<T>> || RuleFor<F, SubRef<T>, int>;
}

template <class T, class F>
void setItemView(VirtualListProps& props, F view)
{
    props.viewTakesIndex = !RuleFor<F, T>;
    props.view.identity = identityOf(view);
    props.view.call = [view = std::move(view)](const Value& item, int index) mutable {
        return toVNode(applyIndexed(view, item.as<T>(), index));
    };
}

template <class T, class S, class KeyOf, class F>
void setSubRefView(VirtualListProps& props, const S& source, KeyOf key, F view)
{
    constexpr bool fits = ListWithParts<S> && std::invocable<KeyOf&, const T&>;
    static_assert(fits,
                  "weft: the rows of a VirtualList can take a SubRef only if its source is a RefList, a Ref, "
                  "a SubRef or a Computed, and its key is a member pointer or a function of (item)");
    if constexpr (fits) {
        const PartHandle items = itemPartsOf(source, key);
        props.viewTakesIndex = !RuleFor<F, SubRef<T>>;
        if (Value identity = identityOf(view); !identity.isEmpty())
            props.view.identity = Value::of(std::pair(std::move(identity), items));
        props.view.call = [items, key, view = std::move(view)](const Value& item, int index) mutable {
            const SubRef<T> handle(items.item({toKey(std::invoke(key, item.as<T>()))}));
            return toVNode(applyIndexed(view, handle, index));
        };
    }
}

} // namespace detail

/// `each` for long lists: only the rows near the viewport exist.
///
/// `source` is a `RefList`, or a `Ref`, `Computed` or getter of a sequence. `key` is a member pointer or
/// a function. Functions take `(item)` or `(item, index)`. They are called after this render has returned,
/// so they capture by value. If `source` is state, `view` may take a `SubRef<T>` for the item.
template <detail::RowsLike Source, class KeyOf, class ViewOfItem>
detail::VirtualListBuilder<detail::RowOf<Source>> VirtualList(Source source, KeyOf key, ViewOfItem view)
{
    using namespace detail;
    using T = RowOf<Source>;
    VirtualListProps props;
    if constexpr (takesSubRef<ViewOfItem, T>())
        setSubRefView<T>(props, source, key, std::move(view));
    else
        setItemView<T>(props, std::move(view));
    props.rows = rowsOf(std::move(source));
    props.copy = &copyItem<T>;
    props.keyTakesIndex = !RuleFor<KeyOf, T>;
    props.key.identity = identityOf(key);
    props.key.call = [key = std::move(key)](ItemAddress item, int index) mutable {
        return toKey(applyIndexed(key, itemAt<T>(item), index));
    };
    return VirtualListBuilder<T>(describeVirtualList(std::move(props)));
}

/// `VirtualList` for integers, enumerators or strings, which are their own keys.
template <detail::RowsLike Source, class ViewOfItem>
auto VirtualList(Source source, ViewOfItem view)
{
    return VirtualList(std::move(source), std::identity(), std::move(view));
}

} // namespace weft
