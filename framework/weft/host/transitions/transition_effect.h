#pragma once

#include <weft/builtins/timing.h>
#include <weft/export.h>

#include <QAbstractAnimation>

#include <concepts>
#include <functional>
#include <memory>

class QWidget;

namespace weft {

/// How a widget enters: an animation from absent to present. Played backwards, it is how the widget leaves.
class WEFT_EXPORT TransitionEffect {
public:
    /// `create` makes the animation for a widget that is shown and laid out, or returns null for none. Its
    /// end must be the widget's normal look, and its duration finite.
    template <class F>
        requires std::is_invocable_r_v<std::unique_ptr<QAbstractAnimation>, F&, QWidget&>
    TransitionEffect(F create) : m_create(std::move(create))
    {
    }

    /// From transparent to opaque.
    static TransitionEffect fade(const TransitionTiming& timing = {});
    /// Into its own place from one `edge` of that, fading. A window only fades.
    static TransitionEffect slide(Qt::Edge edge = Qt::LeftEdge, const TransitionTiming& timing = {});
    /// From no height, or no width, so that its neighbours make way. A window only fades.
    static TransitionEffect collapse(Qt::Orientation orientation = Qt::Vertical,
                                     const TransitionTiming& timing = {});

    /// This effect for entering, and `leave`, played backwards, for leaving. A widget that turns round half-way
    /// keeps the animation that it has.
    [[nodiscard]] TransitionEffect leavingBy(const TransitionEffect& leave) const;
    /// The effect by which a widget leaves, which is this one unless `leavingBy` has named another.
    TransitionEffect leaving() const;

    /// Makes the animation for `widget`, so that one effect can build on others.
    std::unique_ptr<QAbstractAnimation> operator()(QWidget& widget) const { return m_create(widget); }

private:
    using Create = std::function<std::unique_ptr<QAbstractAnimation>(QWidget&)>;

    Create m_create;
    Create m_createLeaving;
};

namespace detail {

/// An animation of one number from 0 to 1, eased.
class WEFT_EXPORT ProgressAnimation : public QAbstractAnimation {
public:
    explicit ProgressAnimation(TransitionTiming timing) : m_timing(std::move(timing)) {}
    int duration() const final;

protected:
    virtual void show(double progress) = 0;

private:
    void updateCurrentTime(int time) final;

    TransitionTiming m_timing;
};

} // namespace detail
} // namespace weft
