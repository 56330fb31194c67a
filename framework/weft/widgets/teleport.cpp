#include <weft/widgets/teleport.h>

#include <weft/host/widget_landing.h>

namespace weft {

TeleportTarget::TeleportTarget(QWidget* widget)
{
    if (widget)
        m_destination.landing = detail::landingIn(*widget);
}

TeleportTarget TeleportTarget::inPlace()
{
    TeleportTarget target(QString{});
    target.m_destination.isInPlace = true;
    return target;
}

Component detail::teleport(const TeleportTarget& target, VNode content)
{
    Destination destination = target.m_destination;
    if (target.m_widget) {
        destination.findLanding = [find = target.m_widget] {
            QWidget* widget = find();
            return widget ? landingIn(*widget) : Ptr<const Landing>();
        };
    }
    return Component(describeTeleport(std::move(destination), std::move(content)));
}

} // namespace weft
