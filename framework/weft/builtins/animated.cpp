#include <weft/builtins/animated.h>

#include <weft/builtins/transition.h>

#include <QVariantAnimation>

namespace weft::detail {
namespace {

class Interpolation final : public QVariantAnimation {
public:
    bool canInterpolate(const QVariant& value)
    {
        setKeyValues({{0, value}, {1, value}});
        return interpolated(value, value, 0).isValid();
    }
};

/// The animation's signals only queue this, so the application's code never runs under the animation.
class Tween final : public Watcher {
public:
    Tween(QVariant start, Function<QVariant()> target, Function<void(const QVariant&)> show,
          const TransitionTiming& timing)
        : Watcher(Flush::Pre), m_readTarget(std::move(target)), m_show(std::move(show)), m_target(std::move(start))
    {
        m_animation->setDuration(millisecondsOf(timing));
        m_animation->setEasingCurve(timing.easing);
        const auto queue = [this] {
            if (isRunning())
                return;
            invalidate();
            schedule();
        };
        QObject::connect(m_animation.get(), &QVariantAnimation::valueChanged, queue);
        QObject::connect(m_animation.get(), &QVariantAnimation::finished, queue);
    }

private:
    void react() override
    {
        QVariant target = m_target;
        bool isAnimated = false;
        observe(Error::Origin::Watcher, [&] {
            isAnimated = animationsEnabled();
            target = m_readTarget();
        });
        if (isStopped())
            return;
        if (target != m_target) {
            const QVariant from = current();
            m_target = target;
            m_animation->stop();
            m_animation->setKeyValues({{0, from}, {1, target}});
            m_animation->start();
        }
        if (!isAnimated)
            m_animation->stop();
        callGuarded(owner(), Error::Origin::Watcher, [this] { m_show(current()); });
    }

    QVariant current() const
    {
        return m_animation->state() == QAbstractAnimation::Running ? m_animation->currentValue() : m_target;
    }

    void dispose() override
    {
        m_animation.reset();
        m_readTarget = {};
        m_show = {};
    }

    QString description() const override { return QStringLiteral("An animated value"); }

    Function<QVariant()> m_readTarget;
    Function<void(const QVariant&)> m_show;
    QVariant m_target;
    std::unique_ptr<QVariantAnimation> m_animation = std::make_unique<QVariantAnimation>();
};

} // namespace

void tween(QVariant start, Function<QVariant()> target, Function<void(const QVariant&)> show,
           const TransitionTiming& timing)
{
    if (!Interpolation().canInterpolate(start)) {
        throw Error(QStringLiteral("animated() cannot interpolate a %1: see qRegisterAnimationInterpolator()")
                        .arg(QString::fromUtf8(start.typeName())));
    }
    make<Tween>(std::move(start), std::move(target), std::move(show), timing)->launch(Watcher::FirstRun::Now);
}

} // namespace weft::detail
