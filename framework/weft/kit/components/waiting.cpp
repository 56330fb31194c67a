#include <weft/kit/feedback.h>

#include <weft/builtins/transition.h>
#include <weft/kit/components/spoken.h>
#include <weft/kit/components/support.h>
#include <weft/kit/painting.h>

#include <QBasicTimer>
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QPainter>
#include <QStyle>
#include <QTimerEvent>

#include <algorithm>
#include <cmath>
#include <numbers>

// Spinners and skeletons.

namespace weft {
namespace detail::components {
namespace {

/// Each paint asks for one more. Qt paints nothing that is hidden, scrolled away or minimised, so that ends it.
class BusyView : public QWidget, public Spoken {
public:
    using QWidget::QWidget;

    void setAnimated(bool isAnimated)
    {
        m_isAnimated = isAnimated;
        m_timer.stop();
        update();
    }

    QAccessible::Role spokenRole() const override { return QAccessible::Animation; }
    QString spokenName() const override { return QCoreApplication::translate("weft", "Loading"); }
    void amendState(QAccessible::State& state) const override
    {
        state.busy = true;
        state.animated = m_isAnimated;
    }

protected:
    /// For a paint: how far a cycle of `period` milliseconds has come, from 0 to 1. All views are in step.
    double nextPhase(int period, int frameTime)
    {
        if (!m_isAnimated || !isEnabled())
            return 0;
        if (!m_timer.isActive() && isVisible())
            m_timer.start(frameTime, this);
        QElapsedTimer now;
        now.start();
        return static_cast<double>(now.msecsSinceReference() % period) / period;
    }

    void hideEvent(QHideEvent* /*event*/) override { m_timer.stop(); }

    void timerEvent(QTimerEvent* event) override
    {
        if (event->timerId() != m_timer.timerId())
            return QWidget::timerEvent(event);
        m_timer.stop();
        update();
    }

private:
    QBasicTimer m_timer;
    bool m_isAnimated = false;
};

class SpinnerView final : public BusyView {
public:
    using BusyView::BusyView;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const kit::Tokens t = kit::tokens(*this);
        const double side = std::min(width(), height());
        const double stroke = std::max(2.0, std::floor(side / 10));
        QRectF ring(0, 0, side - stroke, side - stroke);
        ring.moveCenter(QRectF(rect()).center());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(t.track, stroke));
        painter.drawEllipse(ring);
        painter.setPen(QPen(isEnabled() ? t.focusRing : t.disabledText, stroke, Qt::SolidLine, Qt::RoundCap));
        painter.drawArc(ring, qRound(16 * (90 - 360 * nextPhase(900, 20))), -16 * 110);
    }
};

class SkeletonView final : public BusyView {
public:
    using BusyView::BusyView;

    void setShape(kit::SkeletonShape shape, int lines)
    {
        m_shape = shape;
        m_lines = std::clamp(lines, 1, 1000);
        setSizePolicy(shape == kit::SkeletonShape::Circle ? QSizePolicy::Fixed : QSizePolicy::Preferred,
                      QSizePolicy::Fixed);
        updateGeometry();
        update();
    }

    QSize sizeHint() const override
    {
        const int control = kit::tokens(*this).controlHeight;
        return m_shape == kit::SkeletonShape::Circle ? QSize(control, control)
                                                     : QSize(10 * lineHeight(), m_lines * lineHeight());
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const kit::Tokens t = kit::tokens(*this);
        QPainter painter(this);
        painter.setOpacity(0.75 + 0.25 * std::cos(2 * std::numbers::pi * nextPhase(1600, 60)));
        if (m_shape != kit::SkeletonShape::Text) {
            const int radius = m_shape == kit::SkeletonShape::Circle ? height() : t.radius;
            kit::drawBox(painter, rect(), {t.track, {}, 1.0 * radius});
            return;
        }
        for (int line = 0; line < m_lines; ++line) {
            const bool endsParagraph = line > 0 && line == m_lines - 1;
            const QRect bar(0, line * lineHeight() + kit::space(1), endsParagraph ? width() * 3 / 5 : width(),
                            lineHeight() - kit::space(2));
            kit::drawBox(painter, QStyle::visualRect(layoutDirection(), rect(), bar),
                         {t.track, {}, 1.0 * t.smallRadius});
        }
    }

private:
    int lineHeight() const { return fontMetrics().height() + kit::space(1); }

    kit::SkeletonShape m_shape = kit::SkeletonShape::Text;
    int m_lines = 1;
};

Render Spinner(Props<SpinnerProps> props)
{
    return [=] {
        const int diameter = std::max(props->diameter(kit::tokens().iconSize), 1);
        return h<SpinnerView>().set<&BusyView::setAnimated>(animationsEnabled()).fixedSize(diameter, diameter);
    };
}

Render Skeleton(Props<SkeletonProps> props)
{
    return [=] {
        const kit::SkeletonShape shape = props->shape();
        return h<SkeletonView>()
            .set<&BusyView::setAnimated>(animationsEnabled())
            .set<&SkeletonView::setShape>(shape, props->lines(shape == kit::SkeletonShape::Block ? 4 : 1));
    };
}

} // namespace

VNode describe(const SpinnerProps& props, const VNode& blank)
{
    return describeAs<Spinner>(props, blank);
}

VNode describe(const SkeletonProps& props, const VNode& blank)
{
    return describeAs<Skeleton>(props, blank);
}

} // namespace detail::components

detail::components::SpinnerBuilder kit::Spinner()
{
    return detail::components::SpinnerBuilder();
}

detail::components::SkeletonBuilder kit::Skeleton(Prop<SkeletonShape> shape)
{
    return detail::components::SkeletonBuilder({std::move(shape)});
}

} // namespace weft
