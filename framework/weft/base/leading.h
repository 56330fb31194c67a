#pragma once

#include <weft/base/inlining.h>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

// A handler may take only the first few of the arguments that it is offered.

namespace weft::detail {

template <class F, class Arguments, std::size_t... Index>
constexpr int longestCall(std::index_sequence<Index...> /*indices*/)
{
    if constexpr (std::is_invocable_v<F&, std::tuple_element_t<Index, Arguments>...>)
        return sizeof...(Index);
    else if constexpr (sizeof...(Index) == 0)
        return -1;
    else
        return longestCall<F, Arguments>(std::make_index_sequence<sizeof...(Index) - 1>());
}

/// How many of the leading `Args` an `F` takes, or -1 if it fits no leading part of them.
template <class F, class... Args>
inline constexpr int argumentsTaken = longestCall<F, std::tuple<Args...>>(std::index_sequence_for<Args...>());

template <class F, class... Args>
concept TakesLeading = argumentsTaken<F, Args...> >= 0;

template <class First, class... Rest>
WEFT_THIN First& firstOf(First& first, Rest&... /*rest*/) noexcept
{
    return first; // NOLINT(bugprone-return-const-ref-from-parameter): the arguments are lvalues of the caller.
}

/// Calls `function` with as many of the leading arguments as it takes.
template <class F, class... Args>
WEFT_THIN decltype(auto) callWithLeading(F& function, Args&... args)
{
    constexpr int count = argumentsTaken<F, Args&...>;
    if constexpr (count == sizeof...(Args)) {
        return function(args...);
    } else if constexpr (count == 0) {
        return function();
    } else if constexpr (count == 1) {
        return function(firstOf(args...));
    } else {
        return [&]<std::size_t... Index>(std::index_sequence<Index...>) -> decltype(auto) {
            return function(std::get<Index>(std::tie(args...))...);
        }(std::make_index_sequence<count>());
    }
}

} // namespace weft::detail
