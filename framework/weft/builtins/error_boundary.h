#pragma once

#include <weft/component/event.h>
#include <weft/component/slot.h>
#include <weft/export.h>
#include <weft/vdom/attributes.h>

#include <functional>

namespace weft {

/// Options of `ErrorBoundary`.
struct ErrorBoundaryOptions {
    /// Chooses the errors to stop; the others go on up and leave the content alone. By default, all.
    std::function<bool(const Error&)> captures = nullptr;
    /// Gets each error that is stopped, for a log.
    Event<Error> onError = {};
};

namespace detail {

WEFT_EXPORT Ptr<AttributedDescription> describeErrorBoundary(Slot<> content, Slot<Error, Event<>> fallback,
                                                             const ErrorBoundaryOptions& options);

} // namespace detail
} // namespace weft
