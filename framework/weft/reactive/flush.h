#pragma once

#include <weft/base/function.h>
#include <weft/export.h>

namespace weft {

/// Applies all pending updates now, without waiting for the event loop.
WEFT_EXPORT void flush();

/// Runs `callback` once pending updates have reached the widgets. If it was queued by a component
/// that unmounts before then, it does not run.
WEFT_EXPORT void nextTick(detail::Function<void()> callback);

} // namespace weft
