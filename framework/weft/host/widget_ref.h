#pragma once

#include <weft/component/ref_target.h>
#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

#include <QPointer>
#include <QWidget>

namespace weft {
namespace detail {

using WidgetRefCells = QList<Ptr<RefTarget>>;

/// Its value is a `WidgetRefCells`.
WEFT_EXPORT const WidgetAttribute& widgetRefAttribute();
[[noreturn]] WEFT_EXPORT void throwEmptyWidgetRef();

} // namespace detail

/// A handle that `.ref(handle)` fills while a widget is mounted: from before `onMounted` until after
/// `onBeforeUnmount`. Reading it subscribes, so a watcher can wait for the widget. Of several widgets that
/// share a handle, it holds the one that is shown.
template <std::derived_from<QObject> W = QWidget>
class WidgetRef {
public:
    /// The widget, or null.
    W* operator()() const
    {
        const detail::Value held = m_cell->read();
        return held.isEmpty() ? nullptr : dynamic_cast<W*>(held.as<QPointer<QObject>>().data());
    }
    /// The same as `operator()`.
    W* get() const { return (*this)(); }
    /// The widget, or null, without subscribing.
    W* peek() const
    {
        return untracked([this] { return get(); });
    }
    /// The widget. Throws an `Error` if there is none.
    W* operator->() const
    {
        W* widget = get();
        if (!widget)
            detail::throwEmptyWidgetRef();
        return widget;
    }
    /// Whether there is a widget.
    explicit operator bool() const { return get() != nullptr; }

    bool operator==(const WidgetRef&) const = default;

private:
    friend struct detail::HandleAccess;
    detail::Ptr<detail::RefTarget> m_cell = detail::make<detail::RefTarget>();
};

} // namespace weft
