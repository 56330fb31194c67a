#pragma once

#include <weft/component/slot.h>
#include <weft/export.h>
#include <weft/reactive/ref_list.h>

namespace weft {
namespace detail {

/// The function that describes a row.
class WEFT_EXPORT RowView : public Counted {
public:
    explicit RowView(bool needsIndex) : takesIndex(needsIndex) {}

    virtual VNode call(const PartHandle& item, int index) const = 0;
    /// Whether `other`, which is of this class, gives the same views.
    virtual bool isSameAs(const RowView& other) const = 0;

    bool takesIndex;
};

template <class T, class F, bool IsStable>
class RowViewOf final : public RowView {
public:
    explicit RowViewOf(F view) : RowView(!std::invocable<F&, SubRef<T>>), m_view(std::move(view)) {}

    VNode call(const PartHandle& item, [[maybe_unused]] int index) const override
    {
        if constexpr (std::invocable<F&, SubRef<T>>)
            return toVNode((*m_view)(SubRef<T>(item)));
        else
            return toVNode((*m_view)(SubRef<T>(item), index));
    }
    bool isSameAs(const RowView& other) const override
    {
        return IsStable || m_view == static_cast<const RowViewOf&>(other).m_view;
    }

private:
    ClosureHolder<F> m_view;
};

template <class T, bool IsStable = false, class F>
Ptr<const RowView> rowView(F view)
{
    if constexpr (ViewOf<F, SubRef<T>>) {
        return make<RowViewOf<T, F, IsStable>>(std::move(view));
    } else {
        constexpr bool fits = ViewOf<F, SubRef<T>, int>;
        static_assert(fits,
                      "weft: the row of eachRef() takes (SubRef<T>) or (SubRef<T>, index), and returns a view");
        if constexpr (fits)
            return make<RowViewOf<T, F, IsStable>>(std::move(view));
        else
            return {};
    }
}
template <class T, class F>
Ptr<const RowView> rowView(Stable<F> view)
{
    return rowView<T, true>(std::move(view.view));
}

/// State that holds a list, whose items can have handles.
template <class S>
concept ListWithParts = requires(const S& list) { list.item(std::identity(), 0); };

WEFT_EXPORT VNode describeRows(PartHandle items, Ptr<const RowView> view);

} // namespace detail

/// A fragment with a row for each item of `list`: a `RefList`, or a `Ref`, `SubRef` or `Computed` of a vector or
/// a `QList`. It reads the list itself, and each row renders on its own, so the component around it does not.
///
/// `key` is a member pointer or a function of the item. `row` takes `(SubRef<T>)` or `(SubRef<T>, index)`. Both
/// are called after this render has returned, so they capture by value.
template <class List, class KeyOf, class ViewOfItem>
VNode eachRef(const List& list, KeyOf key, ViewOfItem row)
{
    static_assert(detail::ListWithParts<List>, "weft: eachRef() takes a RefList, or a Ref, SubRef or Computed of "
                                               "a list, and not its value; for that, use each()");
    if constexpr (detail::ListWithParts<List>) {
        using Item = typename ValueOf<const List>::value_type;
        return detail::describeRows(detail::itemPartsOf(list, std::move(key)),
                                    detail::rowView<Item>(std::move(row)));
    } else {
        return {};
    }
}

/// `eachRef` for integers, enumerators or strings, which are their own keys.
template <class List, class ViewOfItem>
VNode eachRef(const List& list, ViewOfItem row)
{
    return eachRef(list, std::identity(), std::move(row));
}

} // namespace weft
