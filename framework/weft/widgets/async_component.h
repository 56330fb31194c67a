#pragma once

#include <weft/builtins/async_component.h>
#include <weft/widgets/element.h>

namespace weft {

/// A component that needs something loaded first, such as a plug-in or a dictionary. Define it once,
/// outside any render, and call it with `Args` wherever it is to stand.
///
/// The load starts when the first use mounts, and is cancelled if the last unmounts before it ends.
/// All uses share its result, which is kept.
template <std::copy_constructible... Args>
class AsyncComponent {
public:
    /// `load` returns a `QFuture<T>` or a `Task<T>`, and `view` takes `(const T&, Args...)`, or `(Args...)` if `T`
    /// is void.
    template <detail::Fetcher F, class V>
    AsyncComponent(F load, V view, const AsyncComponentOptions& options = {})
        : m_definition(detail::defineAsync(
              [load = detail::keptIfTask(std::move(load))]() mutable { return detail::toLoad(load()); }, options))
        , m_view([view = std::move(view)](const detail::Value& loaded, const Args&... args) mutable {
            if constexpr (std::is_void_v<detail::Fetched<F>>)
                return detail::toVNode(view(args...));
            else
                return detail::toVNode(view(loaded.as<detail::Fetched<F>>(), args...));
        })
    {
    }

    /// Describes a use.
    Component operator()(Args... args) const
    {
        return Component(detail::describeAsync(
            m_definition, [view = m_view, ... args = std::move(args)](const detail::Value& loaded) {
                return view(loaded, args...);
            }));
    }

    bool operator==(const AsyncComponent&) const = default;

private:
    detail::Ptr<detail::Counted> m_definition;
    detail::Function<VNode(const detail::Value&, const Args&...)> m_view;
};

} // namespace weft
