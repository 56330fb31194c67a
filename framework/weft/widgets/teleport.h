#pragma once

#include <weft/builtins/teleport.h>
#include <weft/export.h>
#include <weft/host/layout/overlay_panel.h>
#include <weft/widgets/element.h>

namespace weft {

class TeleportTarget;

namespace detail {

WEFT_EXPORT Component teleport(const TeleportTarget& target, VNode content);

template <class Self>
class OverlayMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// Where in the window it floats. Along an axis with no alignment, it fills the window.
    Self& alignment(Prop<Qt::Alignment> v)
    {
        return throughSetter<&OverlayPanel::setAlignment, &OverlayPanel::alignment>(this, v);
    }
};
template <class Self>
OverlayMethods<Self> methodsFor(OverlayPanel*, For<Self>);

} // namespace detail

/// Where a `Teleport` shows its content.
class WEFT_EXPORT TeleportTarget {
public:
    /// The `Outlet` of that name.
    TeleportTarget(QString outlet) : m_destination{.outlet = std::move(outlet)} {}
    TeleportTarget(const char* outlet) : TeleportTarget(QString::fromUtf8(outlet)) {}
    /// A widget, after what it already holds. If it is null, or is deleted, the content waits.
    TeleportTarget(QWidget* widget);
    /// The same for the widget that `handle` holds at any time.
    template <std::derived_from<QWidget> W>
    TeleportTarget(const WidgetRef<W>& handle) : m_widget([handle]() -> QWidget* { return handle(); })
    {
    }

    /// The place where the `Teleport` stands. This turns it off, and keeps the content's state.
    static TeleportTarget inPlace();

private:
    friend WEFT_EXPORT Component detail::teleport(const TeleportTarget& target, VNode content);

    detail::Destination m_destination;
    detail::Function<QWidget*()> m_widget;
};

/// Shows `children` at `target`, once that exists. For state, `inject` and errors they stay where they are
/// written.
template <class... Views>
Component Teleport(const TeleportTarget& target, Views&&... children)
{
    std::vector<VNode> nodes = detail::toVNodes(std::forward<Views>(children)...);
    return detail::teleport(target, nodes.size() == 1 ? nodes.front() : VNode(nodes));
}

/// A column of children that floats above the enclosing window's content, and takes no room where it stands.
inline constexpr ShortName<detail::OverlayPanel> Overlay;

} // namespace weft
