#include <weft/host/transitions/widget_animator.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/layout/layout_settling.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/effect_scope.h>
#include <weft/reactive/watch.h>

#include <QEvent>
#include <QHash>
#include <QScopedValueRollback>

#include <algorithm>
#include <map>

namespace weft::detail {
namespace {

using Objects = std::vector<QPointer<QObject>>;

Objects objectsBetween(HostNode& first, const HostNode& last)
{
    Objects objects;
    for (HostNode* node = &first;; node = node->nextSibling()) {
        if (const auto* element = HostElement::from(node); element && element->object())
            objects.emplace_back(element->object());
        if (node == &last)
            return objects;
    }
}

class WidgetMotion final : public Motion {
public:
    WidgetMotion(TransitionEffect effect, Scope& scope) : m_effect(std::move(effect)), m_scope(&scope) {}
    ~WidgetMotion() override
    {
        m_arrived = {};
        while (!m_animations.empty())
            finish(m_animations.begin()->first);
    }
    Q_DISABLE_COPY_MOVE(WidgetMotion)

    void cover(HostNode& first, HostNode& last) override
    {
        const Objects known = m_objects;
        for (const QPointer<QObject>& object : objectsBetween(first, last)) {
            if (std::ranges::find(known, object) == known.end())
                m_objects.push_back(object);
        }
    }

    void run(Direction direction, Function<void()> arrived) override
    {
        m_arrived = {};
        createAnimations(direction == Direction::In ? m_effect : m_effect.leaving());
        for (const auto& [widget, animation] : m_animations) {
            animation->setDirection(direction == Direction::In ? QAbstractAnimation::Forward
                                                               : QAbstractAnimation::Backward);
            animation->start();
        }
        m_arrived = std::move(arrived);
        checkArrival();
    }

    void hold() override
    {
        m_arrived = {};
        for (const auto& [widget, animation] : m_animations) {
            if (animation->state() == QAbstractAnimation::Running)
                animation->pause();
        }
    }

private:
    /// Nested transitions may share a widget. Two effects on it would restore each other's changes.
    static QHash<const QWidget*, WidgetMotion*>& owners()
    {
        static auto& all = *new QHash<const QWidget*, WidgetMotion*>;
        return all;
    }

    /// Whether an effect that was cut short has left a widget with a size that is not its own.
    static inline bool hasStaleGeometry = false;

    void createAnimations(const TransitionEffect& effect)
    {
        for (const QPointer<QObject>& object : m_objects) {
            auto* widget = qobject_cast<QWidget*>(object);
            if (!widget || !widget->isVisible() || m_animations.contains(widget))
                continue;
            if (WidgetMotion* owner = owners().value(widget))
                owner->finish(widget);
            if (std::exchange(hasStaleGeometry, false))
                settleLayouts();
            std::unique_ptr<QAbstractAnimation> animation = effect(*widget);
            if (!animation)
                continue;
            if (animation->totalDuration() < 0)
                throw Error(QStringLiteral("The animation of a TransitionEffect must have an end"));
            animation->setParent(nullptr);
            QObject::connect(animation.get(), &QAbstractAnimation::stateChanged, [this] { checkArrival(); });
            owners().insert(widget, this);
            m_animations.emplace(widget, std::move(animation));
        }
    }

    /// Leaves `widget` in its normal look.
    void finish(const QWidget* widget)
    {
        owners().remove(widget);
        const std::unique_ptr<QAbstractAnimation> animation = std::move(m_animations.extract(widget).mapped());
        QObject::disconnect(animation.get(), &QAbstractAnimation::stateChanged, nullptr, nullptr);
        if (std::ranges::find(m_objects, widget, &QPointer<QObject>::data) != m_objects.end()) {
            callGuarded(m_scope.get(), Error::Origin::Widget, [&] {
                // A property animation writes only while it runs.
                const bool isAtEnd = animation->direction() == QAbstractAnimation::Forward
                                  && animation->currentTime() == animation->totalDuration();
                if (isAtEnd)
                    return;
                hasStaleGeometry = true;
                animation->setDirection(QAbstractAnimation::Forward);
                animation->start();
                animation->setCurrentTime(animation->totalDuration());
            });
        }
        checkArrival();
    }

    void checkArrival()
    {
        const auto isStopped = [](const auto& entry) {
            return entry.second->state() == QAbstractAnimation::Stopped;
        };
        if (m_arrived && std::ranges::all_of(m_animations, isStopped))
            std::exchange(m_arrived, {})();
    }

    Objects m_objects;
    TransitionEffect m_effect;
    Pin<Scope> m_scope;
    std::map<const QWidget*, std::unique_ptr<QAbstractAnimation>> m_animations; // The keys may be gone.
    Function<void()> m_arrived;
};

/// Keeps a widget at a shrinking distance from where its layout puts it, also if that changes meanwhile.
class Glide final : public ProgressAnimation {
public:
    /// Makes `widget` set off from `origin` in its window.
    static void from(QPoint origin, QWidget& widget, const TransitionTiming& timing)
    {
        for (QObject* child : QObjectList(widget.children())) {
            if (auto* earlier = dynamic_cast<Glide*>(child); earlier && earlier->state() == Running)
                earlier->setCurrentTime(earlier->duration());
        }
        const QPoint distance = origin - widget.mapTo(widget.window(), QPoint());
        const QRect path = widget.geometry() | widget.geometry().translated(distance);
        if (!distance.isNull() && widget.parentWidget()->visibleRegion().intersects(path))
            (new Glide(widget, distance, timing))->start(DeleteWhenStopped);
    }

private:
    Glide(QWidget& widget, QPoint distance, const TransitionTiming& timing)
        : ProgressAnimation(timing), m_widget(widget), m_home(widget.pos()), m_distance(distance)
    {
        setParent(&widget);
        widget.installEventFilter(this);
        m_scope.run([this] {
            watch(animationsEnabled, [this] {
                if (state() == Running)
                    setCurrentTime(duration());
            });
        });
    }

    void show(double progress) override
    {
        m_offset = m_distance * (1 - progress);
        place();
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Move && !m_isPlacing && state() == Running) {
            m_home = m_widget.pos();
            place();
        }
        return false;
    }

    void place()
    {
        const QScopedValueRollback placing(m_isPlacing, true);
        m_widget.move(m_home + m_offset);
    }

    EffectScope m_scope{EffectScope::Lifetime::Detached};
    QWidget& m_widget;
    QPoint m_home;
    QPoint m_distance;
    QPoint m_offset;
    bool m_isPlacing = false;
};

class WidgetAnimator final : public Animator {
public:
    WidgetAnimator(TransitionEffect effect, TransitionTiming moves)
        : m_effect(std::move(effect)), m_moves(std::move(moves))
    {
    }

private:
    Ptr<Motion> createMotion(Scope& scope) const override { return make<WidgetMotion>(m_effect, scope); }

    Function<void()> noteMoves(HostNode& first, HostNode& last) const override
    {
        const auto canGlide = [](const QWidget* widget) {
            return widget && widget->isVisible() && !widget->isWindow();
        };
        std::vector<std::pair<QPointer<QWidget>, QPoint>> origins;
        for (const QPointer<QObject>& object : objectsBetween(first, last)) {
            if (auto* widget = qobject_cast<QWidget*>(object); canGlide(widget))
                origins.emplace_back(widget, widget->mapTo(widget->window(), QPoint()));
        }
        return [origins = std::move(origins), canGlide, timing = m_moves] {
            settleLayouts(); // An effect that has just begun may have changed sizes.
            for (const auto& [widget, origin] : origins) {
                if (canGlide(widget))
                    Glide::from(origin, *widget, timing);
            }
        };
    }

    TransitionEffect m_effect;
    TransitionTiming m_moves;
};

} // namespace

Ptr<const Animator> widgetAnimator(TransitionEffect effect, TransitionTiming moves)
{
    return make<WidgetAnimator>(std::move(effect), std::move(moves));
}

} // namespace weft::detail
