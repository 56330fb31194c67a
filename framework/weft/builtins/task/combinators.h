#pragma once

#include <weft/builtins/task/handle.h>

#include <ranges>

// Each of these takes tasks and futures. When it ends, it cancels those that it was given as temporaries or with
// `std::move`, and leaves alone those that have a name.

namespace weft {
namespace detail {

template <class R>
concept AwaitableRange = std::ranges::input_range<R> && !Awaitable<R> && Awaitable<std::ranges::range_value_t<R>>;
template <class R>
using ItemResult = AwaitedResult<std::ranges::range_value_t<R>>;

template <class... Parts>
std::vector<Awaited> awaitedParts(Parts&&... parts)
{
    return {toAwaited(parts, std::is_lvalue_reference_v<Parts>)...};
}

template <class R>
std::vector<Awaited> awaitedItems(R&& range)
{
    std::vector<Awaited> parts;
    if constexpr (std::ranges::sized_range<R>)
        parts.reserve(static_cast<std::size_t>(std::ranges::size(range)));
    for (const auto& item : range)
        parts.push_back(toAwaited(item, std::is_lvalue_reference_v<R>));
    return parts;
}

template <class... T, std::size_t... Index>
Ptr<Counted> allResults([[maybe_unused]] const std::vector<Awaited>& parts, std::index_sequence<Index...> /*all*/)
{
    return boxed(std::tuple<Storable<T>...>(takeResult<T>(*parts[Index].state)...));
}

template <class... T, std::size_t... Index>
Ptr<Counted> firstResult(TaskState& first, std::size_t index, std::index_sequence<Index...> /*all*/)
{
    Ptr<Counted> result;
    const auto takeIf = [&]<std::size_t Place, class Result>() {
        if (index == Place)
            result = boxed(std::variant<Storable<T>...>(std::in_place_index<Place>, takeResult<Result>(first)));
    };
    (takeIf.template operator()<Index, T>(), ...);
    return result;
}

} // namespace detail

/// Gives a tuple of all the results, with `std::monostate` for none. It ends at once, and in the same way, when
/// one of `parts` throws or is cancelled.
template <detail::Awaitable... Parts>
auto whenAll(Parts&&... parts)
{
    using namespace detail;
    const auto take = [](const std::vector<Awaited>& all, std::size_t) {
        return allResults<AwaitedResult<Parts>...>(all, std::index_sequence_for<Parts...>());
    };
    return TaskAccess::from<std::tuple<Storable<AwaitedResult<Parts>>...>>(
        waitForGroup(GroupKind::All, awaitedParts(std::forward<Parts>(parts)...), take));
}

/// The same for a list, whose results come as a `std::vector` in its order.
template <detail::AwaitableRange R>
auto whenAll(R&& parts)
{
    using namespace detail;
    using Results = std::vector<Storable<ItemResult<R>>>;
    const auto take = [](const std::vector<Awaited>& all, std::size_t) {
        Results results;
        results.reserve(all.size());
        for (const Awaited& part : all)
            results.push_back(takeResult<ItemResult<R>>(*part.state));
        return boxed(std::move(results));
    };
    return TaskAccess::from<Results>(waitForGroup(GroupKind::All, awaitedItems(std::forward<R>(parts)), take));
}

/// Ends as the first of `parts` to end does. Its result is a `std::variant`, whose `index()` tells which that was.
template <detail::Awaitable... Parts>
    requires(sizeof...(Parts) > 0)
auto whenAny(Parts&&... parts)
{
    using namespace detail;
    const auto take = [](const std::vector<Awaited>& all, std::size_t first) {
        return firstResult<AwaitedResult<Parts>...>(*all[first].state, first, std::index_sequence_for<Parts...>());
    };
    return TaskAccess::from<std::variant<Storable<AwaitedResult<Parts>>...>>(
        waitForGroup(GroupKind::Any, awaitedParts(std::forward<Parts>(parts)...), take));
}

/// The same for a list, which must not be empty. Its result is a pair of the index and the result.
template <detail::AwaitableRange R>
auto whenAny(R&& parts)
{
    using namespace detail;
    using First = std::pair<std::size_t, Storable<ItemResult<R>>>;
    const auto take = [](const std::vector<Awaited>& all, std::size_t first) {
        return boxed(First(first, takeResult<ItemResult<R>>(*all[first].state)));
    };
    return TaskAccess::from<First>(waitForGroup(GroupKind::Any, awaitedItems(std::forward<R>(parts)), take));
}

/// Ends as `work` does, or throws `TaskTimedOut` if that takes longer than `limit`.
template <detail::Awaitable Work>
auto withTimeout(Work&& work, std::chrono::milliseconds limit)
{
    using namespace detail;
    using T = AwaitedResult<Work>;
    const auto take = [limit]([[maybe_unused]] const std::vector<Awaited>& all,
                              std::size_t first) -> Ptr<Counted> {
        if (first != 0)
            throw TaskTimedOut(limit);
        return boxed(takeResult<T>(*all.front().state));
    };
    std::vector<Awaited> parts = awaitedParts(std::forward<Work>(work));
    parts.push_back({waitForDelay(limit), true});
    return TaskAccess::from<T>(waitForGroup(GroupKind::Limited, std::move(parts), take));
}

} // namespace weft
