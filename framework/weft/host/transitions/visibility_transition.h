#pragma once

#include <weft/builtins/transition.h>
#include <weft/host/focus/input_barrier.h>

#include <optional>

namespace weft::detail {

class HostElement;

/// One widget on its way to being shown or hidden by `visible`. Stopping it leaves the widget in its normal look.
///
/// A commit only notes where the widget is heading. This job starts the motion afterwards, as for a `Transition`.
class VisibilityTransition final : public Effect {
public:
    explicit VisibilityTransition(HostElement& element);

    /// Called by the commit in which the `visible` of `element` has changed to `isVisible`, before that is
    /// applied. Starts, turns round or drops `transition`.
    static void follow(HostElement& element, bool isVisible, Pin<VisibilityTransition>& transition);

    /// Whether the widget has to stay in sight, though it is described as hidden.
    bool isLeaving() const noexcept { return !isStopped() && m_heading == Motion::Direction::Out; }

private:
    void react() override;
    void arrive();
    void stopped() override;
    QString description() const override { return QStringLiteral("The effect of visible()"); }

    HostElement& m_element; // It stops this before it goes.
    Ptr<const Animator> m_animator;
    Ptr<Motion> m_motion;
    std::optional<InputBarrier> m_barrier;
    Motion::Direction m_heading = Motion::Direction::In;
    std::optional<Motion::Direction> m_started;
    std::optional<Motion::Direction> m_arrived;
};

} // namespace weft::detail
