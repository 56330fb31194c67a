#pragma once

#include <weft/export.h>
#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

#include <chrono>

// Each of these ends with the component or scope in which it is made.

namespace weft {
namespace detail {

enum class Pace { Debounce, Throttle };

/// Returns the function to call on each change, which sees to it that `publish` is called in time.
WEFT_EXPORT Function<void()> pace(Pace pace, std::chrono::milliseconds interval, Function<void()> publish);

template <Readable S>
Computed<ValueOf<S>> paced(S source, Pace kind, std::chrono::milliseconds interval)
{
    const Computed<ValueOf<S>> latest(std::move(source));
    const Ref<ValueOf<S>> published(latest.peek());
    watch(latest, pace(kind, interval, [=] { published.set(latest()); }));
    return Computed<ValueOf<S>>(published);
}

} // namespace detail

/// Calls `callback` once, after `delay`.
WEFT_EXPORT WatchHandle onTimeout(std::chrono::milliseconds delay, detail::Function<void()> callback);
/// Calls `callback` every `interval`.
WEFT_EXPORT WatchHandle onInterval(std::chrono::milliseconds interval, detail::Function<void()> callback);

/// Follows `source` once it has been still for `interval`.
template <Readable S>
Computed<ValueOf<S>> debounced(S source, std::chrono::milliseconds interval)
{
    return detail::paced(std::move(source), detail::Pace::Debounce, interval);
}

/// Follows `source` at once, but at most once an `interval`. It always ends on the last value.
template <Readable S>
Computed<ValueOf<S>> throttled(S source, std::chrono::milliseconds interval)
{
    return detail::paced(std::move(source), detail::Pace::Throttle, interval);
}

} // namespace weft
