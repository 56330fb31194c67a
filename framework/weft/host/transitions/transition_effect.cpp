#include <weft/host/transitions/transition_effect.h>

#include <weft/host/layout/layout_pause.h>

#include <QCoreApplication>
#include <QGraphicsEffect>
#include <QLayout>
#include <QPainter>
#include <QPointer>
#include <QWidget>

#include <algorithm>
#include <optional>

namespace weft {
namespace detail {
namespace {

/// Paints a widget translucent and shifted within its own place, so that no layout is disturbed.
class FadeEffect final : public QGraphicsEffect {
public:
    void set(double opacity, QPointF shift)
    {
        m_opacity = opacity;
        m_shift = shift;
        update();
    }

private:
    void draw(QPainter* painter) override
    {
        QPoint origin;
        const QPixmap source = sourcePixmap(Qt::LogicalCoordinates, &origin, NoPad);
        const QRectF place = sourceBoundingRect();
        painter->save();
        painter->setClipRect(place, Qt::IntersectClip);
        painter->setOpacity(m_opacity);
        painter->drawPixmap(origin + QPointF(m_shift.x() * place.width(), m_shift.y() * place.height()), source);
        painter->restore();
    }

    double m_opacity = 1;
    QPointF m_shift; // In widths and heights.
};

class FadeAnimation final : public ProgressAnimation {
public:
    FadeAnimation(QWidget& widget, QPointF from, const TransitionTiming& timing)
        : ProgressAnimation(timing), m_widget(&widget), m_effect(new FadeEffect), m_from(from)
    {
        widget.setGraphicsEffect(m_effect);
    }
    ~FadeAnimation() override
    {
        if (m_widget && m_effect)
            m_widget->setGraphicsEffect(nullptr);
    }
    Q_DISABLE_COPY_MOVE(FadeAnimation)

private:
    void show(double progress) override
    {
        if (m_effect)
            m_effect->set(std::clamp(progress, 0.0, 1.0), m_from * (1 - progress));
    }

    QPointer<QWidget> m_widget;
    QPointer<FadeEffect> m_effect;
    QPointF m_from;
};

class WindowFade final : public ProgressAnimation {
public:
    WindowFade(QWidget& window, const TransitionTiming& timing)
        : ProgressAnimation(timing), m_window(&window), m_opacity(window.windowOpacity())
    {
    }

private:
    void show(double progress) override
    {
        if (m_window)
            m_window->setWindowOpacity(m_opacity * progress);
    }

    QPointer<QWidget> m_window;
    double m_opacity;
};

/// `invalidate` asks for nothing if a request has been made already, even one that a pause ignored.
void requestAgain(QLayout& layout)
{
    layout.invalidate();
    QCoreApplication::postEvent(layout.parentWidget(), new QEvent(QEvent::LayoutRequest));
}

class Collapse final : public ProgressAnimation {
public:
    Collapse(QWidget& widget, Qt::Orientation orientation, const TransitionTiming& timing)
        : ProgressAnimation(timing)
        , m_widget(&widget)
        , m_isVertical(orientation == Qt::Vertical)
        , m_extent(m_isVertical ? widget.height() : widget.width())
        , m_own(bounds())
        , m_written(m_own)
    {
        // With its layout off, the content is cut off and not squeezed.
        if (widget.layout() && widget.layout()->isEnabled())
            m_pause.emplace(*widget.layout());
    }
    ~Collapse() override
    {
        if (QLayout* layout = m_pause ? m_pause->layout() : nullptr) {
            m_pause.reset();
            requestAgain(*layout);
        }
        if (m_widget) {
            notePatches();
            setBounds(m_own);
        }
    }
    Q_DISABLE_COPY_MOVE(Collapse)

private:
    using Bounds = std::pair<int, int>;

    void show(double progress) override
    {
        if (!m_widget)
            return;
        notePatches();
        const int extent = std::max(qRound(m_extent * progress), 0);
        setBounds({extent, extent});
    }

    /// A bound that was set meanwhile is the one to restore.
    void notePatches()
    {
        const Bounds now = bounds();
        if (now.first != m_written.first)
            m_own.first = now.first;
        if (now.second != m_written.second)
            m_own.second = now.second;
    }

    Bounds bounds() const
    {
        return m_isVertical ? Bounds(m_widget->minimumHeight(), m_widget->maximumHeight())
                            : Bounds(m_widget->minimumWidth(), m_widget->maximumWidth());
    }

    void setBounds(Bounds bounds)
    {
        if (m_isVertical) {
            m_widget->setMinimumHeight(bounds.first);
            m_widget->setMaximumHeight(bounds.second);
        } else {
            m_widget->setMinimumWidth(bounds.first);
            m_widget->setMaximumWidth(bounds.second);
        }
        m_written = bounds;
    }

    QPointer<QWidget> m_widget;
    std::optional<LayoutPause> m_pause;
    bool m_isVertical;
    int m_extent;
    Bounds m_own;
    Bounds m_written;
};

std::unique_ptr<QAbstractAnimation> fadeIn(QWidget& widget, QPointF from, const TransitionTiming& timing)
{
    if (widget.isWindow())
        return std::make_unique<WindowFade>(widget, timing);
    // A widget has one graphics effect, and setting another would delete the application's.
    return widget.graphicsEffect() ? nullptr : std::make_unique<FadeAnimation>(widget, from, timing);
}

} // namespace

int ProgressAnimation::duration() const
{
    return millisecondsOf(m_timing);
}

void ProgressAnimation::updateCurrentTime(int time)
{
    show(time < duration() ? m_timing.easing.valueForProgress(static_cast<double>(time) / duration()) : 1);
}

} // namespace detail

TransitionEffect TransitionEffect::leavingBy(const TransitionEffect& leave) const
{
    TransitionEffect both = *this;
    both.m_createLeaving = leave.leaving().m_create;
    return both;
}

TransitionEffect TransitionEffect::leaving() const
{
    return m_createLeaving ? m_createLeaving : m_create;
}

TransitionEffect TransitionEffect::fade(const TransitionTiming& timing)
{
    return [timing](QWidget& widget) { return detail::fadeIn(widget, {}, timing); };
}

TransitionEffect TransitionEffect::slide(Qt::Edge edge, const TransitionTiming& timing)
{
    const auto towards = [edge](Qt::Edge high, Qt::Edge low) { return edge == high ? 1 : edge == low ? -1 : 0; };
    const QPointF from(towards(Qt::RightEdge, Qt::LeftEdge), towards(Qt::BottomEdge, Qt::TopEdge));
    return [from, timing](QWidget& widget) { return detail::fadeIn(widget, from, timing); };
}

TransitionEffect TransitionEffect::collapse(Qt::Orientation orientation, const TransitionTiming& timing)
{
    return [orientation, timing](QWidget& widget) -> std::unique_ptr<QAbstractAnimation> {
        if (widget.isWindow())
            return detail::fadeIn(widget, {}, timing);
        return std::make_unique<detail::Collapse>(widget, orientation, timing);
    };
}

} // namespace weft
