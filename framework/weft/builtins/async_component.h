#pragma once

#include <weft/builtins/resource.h>
#include <weft/component/event.h>
#include <weft/component/slot.h>
#include <weft/export.h>
#include <weft/vdom/attributes.h>

namespace weft {

/// Options of `AsyncComponent`.
struct AsyncComponentOptions {
    /// Shown while the load runs, from `delay` on.
    Slot<> loading = {};
    /// Shown if the load fails; takes `()`, `(error)` or `(error, retry)`. Without it, the error goes up.
    Slot<Error, Event<>> error = {};
    /// Keeps a quick load from flashing the loading view.
    std::chrono::milliseconds delay{200};
    /// A try that takes longer fails.
    std::optional<std::chrono::milliseconds> timeout = std::nullopt;
    /// How many more tries follow a failure before it counts.
    int retries = 0;
    /// Whether a `Suspense` above waits for the load.
    bool suspensible = true;
};

namespace detail {

/// What all uses of one `AsyncComponent` share.
WEFT_EXPORT Ptr<Counted> defineAsync(Function<Load()> load, const AsyncComponentOptions& options);
WEFT_EXPORT Ptr<AttributedDescription> describeAsync(const Ptr<Counted>& definition,
                                                     Function<VNode(const Value&)> view);

} // namespace detail
} // namespace weft
