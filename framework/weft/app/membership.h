#pragma once

#include <weft/reactive/watch.h>

namespace weft::detail {

/// Runs `leave` when the active scope ends or the handle is stopped. Guards, rules and fields are let go
/// of in this way, so they may capture the handle that holds them without making a cycle.
inline WatchHandle untilScopeEnds(Function<void()> leave)
{
    return watchEffect([leave = std::move(leave)] { onCleanup(leave); });
}

} // namespace weft::detail
