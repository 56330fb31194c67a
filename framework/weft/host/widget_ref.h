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

/// These subscribe to that one fact of `widget`, which may be null.
WEFT_EXPORT QSize trackSize(QWidget* widget);
WEFT_EXPORT bool trackHover(QWidget* widget);
WEFT_EXPORT bool trackFocus(QWidget* widget);
WEFT_EXPORT bool trackFocusWithin(QWidget* widget);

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

    /// The widget's size, or 0 by 0 if there is none. This and the next three subscribe to what they give.
    QSize size() const { return detail::trackSize(get()); }
    /// Whether the pointer is over the widget or a child.
    bool isHovered() const { return detail::trackHover(get()); }
    /// Whether the widget has the keyboard focus.
    bool hasFocus() const { return detail::trackFocus(get()); }
    /// Whether it or a child has.
    bool hasFocusWithin() const { return detail::trackFocusWithin(get()); }

    bool operator==(const WidgetRef&) const = default;

private:
    friend struct detail::HandleAccess;
    detail::Ptr<detail::RefTarget> m_cell = detail::make<detail::RefTarget>();
};

} // namespace weft
