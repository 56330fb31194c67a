#include <weft/host/transitions/visibility_transition.h>

#include <weft/host/commit/qt_host.h>
#include <weft/host/transitions/visibility_effect.h>
#include <weft/host/transitions/widget_animator.h>

namespace weft::detail {
namespace {

/// Only holds the effect, for the element's parent to find.
class VisibilityEffectAttribute final : public WidgetAttribute {
    QByteArray name() const override { return QByteArrayLiteral("visibilityEffect"); }
    void prepare(HostElement& /*element*/, AttributeRecord& record) const override
    {
        record.stage = Stage::Listener;
    }
    void apply(HostElement& /*element*/, AttributeRecord& /*record*/) const override {}
};

} // namespace

const WidgetAttribute& visibilityEffectAttribute()
{
    static constexpr VisibilityEffectAttribute attribute;
    return attribute;
}

Value visibilityEffect(const TransitionEffect& effect)
{
    return Value::of(widgetAnimator(effect, {}));
}

VisibilityTransition::VisibilityTransition(HostElement& element)
    : Effect(element.scope(), Queue::Post), m_element(element)
{
}

void VisibilityTransition::follow(HostElement& element, bool isVisible, Pin<VisibilityTransition>& transition)
{
    const Value* effect = element.find(visibilityEffectAttribute());
    const QWidget* widget = element.widget();
    // One that the user has closed is gone already.
    const bool isAnimated = effect && widget && element.presence() == Presence::Shown
                         && (isVisible || widget->isVisible()) && animationsEnabled();
    if (transition && (!isAnimated || transition->isStopped()))
        std::exchange(transition, {})->stop();
    if (!isAnimated)
        return;
    if (!transition) {
        transition = makePinned<VisibilityTransition>(element);
        transition->m_animator = effect->as<Ptr<const Animator>>();
    }
    transition->m_heading = isVisible ? Motion::Direction::In : Motion::Direction::Out;
    transition->m_barrier.reset();
    transition->invalidate();
    transition->schedule();
}

void VisibilityTransition::react()
{
    bool isAnimated = false;
    observe(Error::Origin::Widget, [&] { isAnimated = animationsEnabled(); });
    if (!isAnimated || m_arrived == m_heading || !m_element.widget()) {
        arrive();
        return;
    }
    // As a patch, since no handler may run half-way.
    if (isLeaving() && !m_barrier)
        m_element.host().tree().patch([this] { m_barrier.emplace(*m_element.widget(), Presence::Leaving); });
    if (isStopped() || m_started == m_heading)
        return;
    m_started = m_heading;
    m_arrived.reset();
    const bool hasStarted = callGuarded(owner(), Error::Origin::Widget, [this] {
        if (!m_motion)
            m_motion = m_animator->createMotion(*owner());
        const Ptr<Motion> motion = m_motion;
        motion->cover(m_element, m_element);
        motion->run(m_heading, [self = Pin(this)] {
            self->m_arrived = self->m_started;
            self->invalidate();
            self->schedule();
        });
    });
    if (!hasStarted)
        arrive();
}

void VisibilityTransition::arrive()
{
    HostElement* parent = isLeaving() ? m_element.arrangement().placedIn() : nullptr;
    if (isLeaving())
        m_element.arrangement().hintsChanged();
    if (parent)
        m_element.host().rearrange(*parent);
    stop();
}

void VisibilityTransition::stopped()
{
    m_barrier.reset();
    // Ending a motion runs the application's effect, which a commit cannot bear.
    if (m_motion)
        queueCall(Queue::Post, *owner(), Error::Origin::Widget, [motion = std::move(m_motion)] {});
    Effect::stopped();
}

} // namespace weft::detail
