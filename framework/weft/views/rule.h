#pragma once

#include <weft/component/slot.h>
#include <weft/vdom/control_flow.h>
#include <weft/vdom/value.h>

#include <functional>

namespace weft::detail {

/// The address of one of the application's items. Only the typed closures around it know its type.
using ItemAddress = const void*;

template <class T>
const T& itemAt(ItemAddress address)
{
    return *static_cast<const T*>(address);
}

/// A function that is applied to many rows. Every render makes its closures anew, so this tells when a
/// new one is known to give what the old one gave.
template <class Signature>
struct Rule {
    Function<Signature> call;
    Value identity; ///< Empty if there is no telling.

    explicit operator bool() const noexcept { return static_cast<bool>(call); }
    bool operator==(const Rule& other) const
    {
        return call == other.call || (!identity.isEmpty() && identity == other.identity);
    }
};

template <class F>
inline constexpr bool isStable = false;
template <class F>
inline constexpr bool isStable<Stable<F>> = true;

template <class F>
Value identityOf(const F& function)
{
    if constexpr (std::is_member_pointer_v<F> || std::is_pointer_v<F>)
        return Value::of(function);
    else if constexpr (std::is_empty_v<F> || isStable<F>)
        return Value::of(typeId<F>);
    else
        return {};
}

/// Calls a function, a member pointer or a `stable` closure.
template <class F, class... Args>
    requires std::invocable<F&, Args...>
decltype(auto) applyRule(F& function, Args&&... args)
{
    return std::invoke(function, std::forward<Args>(args)...);
}
template <class F, class... Args>
    requires std::invocable<const F&, Args...>
decltype(auto) applyRule(const Stable<F>& function, Args&&... args)
{
    return std::invoke(function.view, std::forward<Args>(args)...);
}

template <class F, class... Args>
concept RuleFor = requires(F& function, const Args&... args) { applyRule(function, args...); };
template <class F, class... Args>
using RuleResult = std::remove_cvref_t<decltype(applyRule(std::declval<F&>(), std::declval<const Args&>()...))>;
template <class F, class Result, class... Args>
concept RuleGiving = RuleFor<F, Args...> && std::convertible_to<RuleResult<F, Args...>, Result>;

/// The rule that gives `convert(function(item))`.
template <class Result, class T, class F, class Convert = std::identity>
Rule<Result(ItemAddress)> ruleOf(F function, Convert convert = {})
{
    Value identity = identityOf(function);
    return {[function = std::move(function), convert](ItemAddress item) mutable -> Result {
                return convert(applyRule(function, itemAt<T>(item)));
            },
            std::move(identity)};
}

using KeyRule = Rule<Key(ItemAddress)>;

/// Calls a function of `(item)` or `(item, index)`.
template <class F, class T>
decltype(auto) applyIndexed(F& function, const T& item, [[maybe_unused]] int index)
{
    if constexpr (RuleFor<F, T>) {
        return applyRule(function, item);
    } else {
        static_assert(RuleFor<F, T, int>,
                      "weft: the key and the view of a VirtualList take (item) or (item, index)");
        return applyRule(function, item, index);
    }
}

template <class T, class F>
KeyRule keyRule(F key)
{
    static_assert(RuleFor<F, T>, "weft: the key of a view is a member pointer or a function of (item)");
    return ruleOf<Key, T>(std::move(key), [](const auto& value) { return toKey(value); });
}

} // namespace weft::detail
