#pragma once

#include <weft/export.h>
#include <weft/reactive/core/mistakes.h>
#include <weft/reactive/error.h>
#include <weft/vdom/vnode.h>

#include <functional>

class QWidget;

namespace weft {
namespace detail {

class AppState;

/// Lives as long as the statement that calls `mount`, so an `App` that ends before it was not kept.
class WEFT_EXPORT MountStatement {
public:
    MountStatement();
    ~MountStatement();
    Q_DISABLE_COPY_MOVE(MountStatement)

    std::shared_ptr<bool> isRunning;
};

#ifndef NDEBUG
/// A program's debug build gets the warnings from any build of Weft.
inline const bool isDebugBuild = (setWarnsOfMistakes(true), true);
#endif

} // namespace detail

/// Options of `mount`.
struct MountOptions {
    /// The widget to render inside, after what its layout already holds. One without a layout gets a
    /// column. If this is null, each top widget of the view is a window.
    QWidget* into = nullptr;
    /// Gets each error that no component has stopped. By default, they are logged.
    std::function<void(const Error&)> onError = nullptr;
};

/// A mounted view. Destroying it unmounts, and so does the end of its host widget or of the
/// `QApplication`, in any order.
class [[nodiscard("the view is unmounted when its App is destroyed")]] App {
public:
    /// An app with nothing mounted.
    WEFT_EXPORT App();
    WEFT_EXPORT App(App&& other) noexcept;
    WEFT_EXPORT App& operator=(App&& other) noexcept;
    App(const App&) = delete;
    App& operator=(const App&) = delete;
    WEFT_EXPORT ~App();

    /// Patches the mounted view to `view`, at the next flush.
    WEFT_EXPORT void render(const VNode& view);
    /// Takes the view's widgets out, and runs its last hooks.
    WEFT_EXPORT void unmount();
    /// Whether a view is mounted.
    WEFT_EXPORT bool isMounted() const;
    /// The first top widget of the view, or null.
    WEFT_EXPORT QWidget* widget() const;

private:
    friend WEFT_EXPORT App mount(const VNode& view, MountOptions options, const detail::MountStatement& statement);
    std::unique_ptr<detail::AppState> m_state;
};

/// Shows `view`. On return its widgets exist and are laid out, and its `onMounted` hooks have run.
/// Throws an `Error` if there is no `QApplication`, or on another thread than that one's.
WEFT_EXPORT App mount(const VNode& view, MountOptions options = {}, const detail::MountStatement& statement = {});

/// Says what to write for a component that was called or passed.
template <class T>
    requires detail::isBareComponent<T>
App mount(T /*component*/, MountOptions /*options*/ = {})
{
    static_assert(detail::ComponentUse<detail::isBareComponent<T>>::isWrong);
    return {};
}

} // namespace weft
