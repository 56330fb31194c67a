#pragma once

#include <support/stage.h>

#include <QAbstractAnimation>

namespace weft::test {

/// Animations that are too slow to move by themselves, so that a test says how far they are.
class Animations {
public:
    static inline const TransitionTiming slow{.duration = std::chrono::hours(100), .easing = QEasingCurve::Linear};

    /// `effect`, with its animations under this one's control.
    TransitionEffect of(const TransitionEffect& effect = TransitionEffect::fade(slow))
    {
        return [this, effect](QWidget& widget) {
            std::unique_ptr<QAbstractAnimation> animation = effect(widget);
            m_made << animation.get();
            return animation;
        };
    }

    /// The effects and glides that are running.
    QList<QPointer<QAbstractAnimation>> running()
    {
        m_made.removeAll(nullptr);
        QList<QPointer<QAbstractAnimation>> all = m_made;
        for (const QWidget* widget : QApplication::allWidgets()) {
            for (QAbstractAnimation* glide :
                 widget->findChildren<QAbstractAnimation*>(Qt::FindDirectChildrenOnly)) {
                if (glide->duration() == slow.duration.count())
                    all << glide;
            }
        }
        all.removeIf([](const auto& animation) { return animation->state() != QAbstractAnimation::Running; });
        return all;
    }

    /// Takes `animation` on by `part` of its length.
    static void advance(QAbstractAnimation* animation, double part)
    {
        if (!animation)
            return;
        const int step = qRound(animation->totalDuration() * part);
        const bool isForward = animation->direction() == QAbstractAnimation::Forward;
        animation->setCurrentTime(animation->currentTime() + (isForward ? step : -step));
    }

    /// Takes all that are running on, by default to their ends, and settles.
    void advance(double part = 1)
    {
        for (const auto& animation : running())
            advance(animation, part);
        settle();
    }

private:
    QList<QPointer<QAbstractAnimation>> m_made;
};

} // namespace weft::test
