#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

#include <QPointer>
#include <QWidget>

namespace weft {
namespace detail {

class WidgetRefCell final : public Source {
public:
    QPointer<QObject> object;
    const HostElement* element = nullptr; ///< The one that filled it last.
};

using WidgetRefCells = QList<Ptr<WidgetRefCell>>;

/// Its value is a `WidgetRefCells`.
WEFT_EXPORT const WidgetAttribute& widgetRefAttribute();
[[noreturn]] WEFT_EXPORT void throwEmptyWidgetRef();

} // namespace detail

/// A handle that `.ref(handle)` fills while a widget is mounted: from before `onMounted` until after
/// `onBeforeUnmount`. Reading it subscribes, so a watcher can wait for the widget.
template <std::derived_from<QObject> W = QWidget>
class WidgetRef {
public:
    /// The widget, or null.
    W* operator()() const { return m_cell->track() ? dynamic_cast<W*>(m_cell->object.data()) : nullptr; }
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
    detail::Ptr<detail::WidgetRefCell> m_cell = detail::make<detail::WidgetRefCell>();
};

} // namespace weft
