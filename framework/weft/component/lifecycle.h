#pragma once

#include <weft/base/function.h>
#include <weft/export.h>
#include <weft/reactive/error.h>

// Each hook is registered in a component's setup, any number of times.

namespace weft {
namespace detail {

WEFT_EXPORT void addErrorHandler(Function<bool(const Error&)> handler);

} // namespace detail

/// Runs `hook` just before the first render.
WEFT_EXPORT void onBeforeMount(detail::Function<void()> hook);
/// Runs `hook` once the component's widgets are shown and laid out, after the hooks of its children.
WEFT_EXPORT void onMounted(detail::Function<void()> hook);
/// Runs `hook` just before each later render, while the widgets still show the last one.
WEFT_EXPORT void onBeforeUpdate(detail::Function<void()> hook);
/// Runs `hook` once a later render has reached the widgets.
WEFT_EXPORT void onUpdated(detail::Function<void()> hook);
/// Runs `hook` when the component has been dropped, while its widgets and watchers still exist.
WEFT_EXPORT void onBeforeUnmount(detail::Function<void()> hook);
/// Runs `hook` once the component's widgets have been taken out, after the hooks of its children.
WEFT_EXPORT void onUnmounted(detail::Function<void()> hook);
/// Runs `hook` when a `KeepAlive` above shows the component, also for the first time.
WEFT_EXPORT void onActivated(detail::Function<void()> hook);
/// Runs `hook` when a `KeepAlive` above parks the component.
WEFT_EXPORT void onDeactivated(detail::Function<void()> hook);

/// Calls `hook` with each error of a descendant. If it returns false, the error goes no further up.
template <std::invocable<const Error&> F>
void onErrorCaptured(F hook)
{
    if constexpr (detail::StartsTask<F, const Error&>) {
        onErrorCaptured(detail::taskHandler<const Error&>(std::move(hook)));
    } else if constexpr (std::is_void_v<std::invoke_result_t<F&, const Error&>>) {
        detail::addErrorHandler([hook = std::move(hook)](const Error& error) mutable {
            hook(error);
            return true;
        });
    } else {
        detail::addErrorHandler(std::move(hook));
    }
}

/// A handle to a component, which does nothing once that has unmounted.
class ComponentHandle {
public:
    ComponentHandle() = default;

    /// Renders the component at the next flush, for state that Weft cannot track.
    void forceUpdate() const
    {
        if (m_forceUpdate)
            m_forceUpdate();
    }

    bool operator==(const ComponentHandle&) const = default;

private:
    friend WEFT_EXPORT ComponentHandle currentComponent();
    detail::Function<void()> m_forceUpdate;
};

/// The component whose setup is running.
WEFT_EXPORT ComponentHandle currentComponent();

} // namespace weft
