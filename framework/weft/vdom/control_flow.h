#pragma once

#include <weft/export.h>
#include <weft/reactive/readable.h>
#include <weft/vdom/memo_table.h>

#include <functional>
#include <iterator>

namespace weft {
namespace detail {

template <class F>
VNode branch(F& view, bool isFirst)
{
    static_assert(ComponentUse<CallsComponent<F>>::isWrong || ViewOf<F>,
                  "weft: a branch of when() is a function that takes nothing and returns a view");
    VNode node;
    if constexpr (ViewOf<F>) {
        const MemoPath path(typeId<F>, isFirst);
        node = toVNode(view());
        VNodeAccess::enterBranch(node, isFirst);
    }
    return node;
}

template <class Condition>
bool holds(const Condition& condition)
{
    // A slot can be called too, but the question is whether it was filled.
    if constexpr (Readable<const Condition> && !requires {
                      condition.operator bool();
                      { condition() } -> View;
                  })
        return static_cast<bool>(condition());
    else
        return static_cast<bool>(condition);
}

/// `node` under `key`. A key of its own stays, one level down.
WEFT_EXPORT VNode keyedItem(VNode node, Key key);

/// The key of an item that is its own.
struct OwnKey {
    template <class T>
    auto operator()(const T& item) const
    {
        static_assert(KeyLike<T>, "weft: these items need a key: write each(items, &Item::id, view)");
        if constexpr (KeyLike<T>)
            return toKey(item);
        else
            return Key();
    }
};

template <class F, class... Dependencies>
VNode remembered(F& view, const Dependencies&... dependencies)
{
    static_assert(ViewOf<F>, "weft: once() and memo() end with a function that returns a view");
    static_assert((isComparable<Dependencies>() && ...), "weft: a dependency of memo() needs an operator==");
    VNode result;
    MemoTable::recall(typeId<F>, Value::of(std::tuple(true, dependencies...)), result,
                      [&] { result = toVNode(view()); });
    return result;
}

/// What `memo` compares: the value of a handle, and anything else itself.
template <class T>
decltype(auto) dependencyValue(const T& dependency)
{
    if constexpr (StateHandle<const T>)
        return dependency();
    else if constexpr (std::convertible_to<const T&, const char*>)
        return QByteArray(dependency);
    else
        return dependency;
}

} // namespace detail

/// The view that `then` returns if `condition`, a value or a source, holds; otherwise nothing.
template <class Condition, std::invocable Then>
VNode when(const Condition& condition, Then&& then)
{
    return detail::holds(condition) ? detail::branch(then, true) : VNode();
}

/// The view of one of two branches. They share no widget and no state, unless they share a key.
template <class Condition, std::invocable Then, std::invocable Otherwise>
VNode when(const Condition& condition, Then&& then, Otherwise&& otherwise)
{
    return detail::holds(condition) ? detail::branch(then, true) : detail::branch(otherwise, false);
}

/// Says what to write for a branch that is no function. A view would be built whatever the condition.
template <class Condition, class... Branches>
    requires(!std::invocable<Branches> || ...)
VNode when(const Condition& /*condition*/, Branches&&... /*branches*/)
{
    static_assert((std::invocable<Branches> && ...),
                  "weft: a branch of when() is a function: write when(condition, [&] { return view; })");
    return {};
}

/// A fragment with a view for each of `items`, a range or a source of one.
///
/// `key` is a member pointer or a function. Functions take `(item)` or `(item, index)`.
template <class Items, class KeyOf, class ViewOfItem>
VNode each(Items&& items, KeyOf&& key, ViewOfItem&& view)
{
    if constexpr (Readable<Items>) {
        return each(items(), key, view);
    } else {
        const auto call = [](auto& function, const auto& item, int index) -> decltype(auto) {
            if constexpr (std::is_invocable_v<decltype(function), decltype(item)>) {
                return std::invoke(function, item);
            } else {
                static_assert(std::is_invocable_v<decltype(function), decltype(item), int>,
                              "weft: the key and the view of each() take (item) or (item, index)");
                return function(item, index);
            }
        };
        // Iterating over a const container keeps an implicitly shared one from detaching.
        using Range = std::remove_reference_t<Items>;
        std::conditional_t<std::ranges::range<const Range>, const Range, Range>& range = items;
        std::vector<VNode> nodes;
        if constexpr (requires { std::size(range); })
            nodes.reserve(static_cast<std::size_t>(std::size(range)));
        for (const auto& item : range) {
            const auto index = static_cast<int>(nodes.size());
            Key itemKey = detail::toKey(call(key, item, index));
            const detail::MemoPath path(detail::typeId<std::decay_t<ViewOfItem>>, itemKey);
            using Result = decltype(call(view, item, index));
            static_assert(detail::ComponentUse<std::same_as<Result, Render>>::isWrong || View<Result>,
                          "weft: the last function of each() returns a view");
            if constexpr (View<Result>)
                nodes.push_back(detail::keyedItem(detail::toVNode(call(view, item, index)), std::move(itemKey)));
        }
        return nodes;
    }
}

/// `each` for integers, enumerators, strings or `QUuid`s, which are their own keys.
template <class Items, class ViewOfItem>
VNode each(Items&& items, ViewOfItem&& view)
{
    return each(items, detail::OwnKey(), view);
}

/// Calls `view` in the component's first render only, untracked. Later patches skip its result.
template <std::invocable F>
VNode once(F&& view)
{
    return detail::remembered(view);
}

/// `memo(dependencies..., view)` calls `view`, untracked, only when a dependency differs from that of
/// the last render. Otherwise the patch skips its result.
template <class... Arguments>
    requires(sizeof...(Arguments) > 0)
VNode memo(Arguments&&... arguments)
{
    const auto all = std::tie(arguments...);
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        return detail::remembered(std::get<sizeof...(Index)>(all),
                                  detail::dependencyValue(std::get<Index>(all))...);
    }(std::make_index_sequence<sizeof...(Arguments) - 1>());
}

} // namespace weft
