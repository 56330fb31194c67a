#pragma once

#include <weft/builtins/error_boundary.h>
#include <weft/widgets/element.h>

namespace weft {

/// Shows `content`, a view or a function that returns one, until an error comes out of it. Then it
/// unmounts that and shows `fallback`, which takes `()`, `(error)` or `(error, retry)`. Calling
/// `retry` mounts the content afresh. An error of the fallback goes on up.
inline Component ErrorBoundary(Slot<> content, Slot<Error, Event<>> fallback,
                               const ErrorBoundaryOptions& options = {})
{
    return Component(detail::describeErrorBoundary(std::move(content), std::move(fallback), options));
}

} // namespace weft
