#include <weft/widgets/teleport.h>

#include <weft/host/commit/widget_target.h>

namespace weft {

TeleportTarget::TeleportTarget(QWidget* widget)
{
    if (widget)
        m_destination.target = detail::targetIn(*widget);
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
        destination.findTarget = [find = target.m_widget] {
            QWidget* widget = find();
            return widget ? targetIn(*widget) : Ptr<const ExternalTarget>();
        };
    }
    return Component(describeTeleport(std::move(destination), std::move(content)));
}

} // namespace weft
