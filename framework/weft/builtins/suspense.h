#pragma once

#include <weft/builtins/resource.h>
#include <weft/component/event.h>
#include <weft/export.h>
#include <weft/vdom/attributes.h>

namespace weft {

/// Options of `Suspense`.
struct SuspenseOptions {
    /// How long old content may stay while new content loads, before the fallback takes its place.
    /// By default, for as long as it takes.
    std::optional<std::chrono::milliseconds> timeout = std::nullopt;
    /// Whether a `Suspense` above waits for this one too.
    bool suspensible = false;
    Event<> onPending = {};  ///< Content has begun to wait.
    Event<> onFallback = {}; ///< The fallback is shown.
    Event<> onResolved = {}; ///< Content is shown.
};

namespace detail {

WEFT_EXPORT Ptr<AttributedDescription> describeSuspense(VNode content, VNode fallback,
                                                        const SuspenseOptions& options);
WEFT_EXPORT void suspendUntilLoaded(const Ptr<ResourceState>& resource);

/// Keeps the `Suspense` that is preparing `node`, if there is one, waiting while the result lives.
WEFT_EXPORT Ptr<Counted> holdSuspense(const Node& node);

} // namespace detail

/// In a setup, puts off the component's first render until `resource` has a value, and makes the
/// nearest `Suspense` wait for that. The resource's failures become errors of the component.
template <class T>
void suspendUntil(const Resource<T>& resource)
{
    detail::suspendUntilLoaded(resource.m_cell);
}

} // namespace weft
