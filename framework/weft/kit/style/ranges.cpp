#include <weft/kit/style/parts.h>

#include <QAbstractScrollArea>
#include <QSlider>
#include <QtMath>

#include <algorithm>

namespace weft::detail::parts {
namespace {

/// What `QSlider` adds to its size for each row of ticks.
constexpr int tickRoom = 5;

/// Rectangles are worked out for a horizontal control, and turned for a vertical one.
QRect turned(const QStyleOptionSlider& slider, const QRect& rect)
{
    return slider.orientation == Qt::Horizontal ? rect : QRect(rect.y(), rect.x(), rect.height(), rect.width());
}

int positionOf(const QStyleOptionSlider& slider, int value, int span)
{
    return QStyle::sliderPositionFromValue(slider.minimum, slider.maximum, value, span, slider.upsideDown);
}

void drawTicks(const Drawing& d, const QStyleOptionSlider& slider, const QRect& handle)
{
    const QRect all = turned(slider, slider.rect);
    const int span = all.width() - handle.width();
    const qint64 range = qint64(slider.maximum) - slider.minimum;
    if (range <= 0 || span <= 0)
        return;
    qint64 step = slider.tickInterval > 0 ? slider.tickInterval : slider.singleStep;
    if (slider.tickInterval <= 0 && step * span < 4 * range)
        step = slider.pageStep;
    step = std::max<qint64>(step, 1);
    while (step * span < 3 * range) // Closer than that, they would be a grey band.
        step *= 2;
    const Qt::Orientation across = slider.orientation == Qt::Horizontal ? Qt::Vertical : Qt::Horizontal;
    const QColor color = d.is(QStyle::State_Enabled) ? d.tokens.outline : d.tokens.disabledOutline;
    // A range of 0 to 99 has a mark at its end, as if it were 100.
    for (qint64 value = slider.minimum; value <= slider.maximum + step / 4; value += step) {
        const int x = all.x() + positionOf(slider, static_cast<int>(std::min<qint64>(value, slider.maximum)), span)
                    + handle.width() / 2;
        if (slider.tickPosition & QSlider::TicksAbove)
            d.line(turned(slider, {x, handle.top() - tickRoom, 1, tickRoom - 1}), across, color);
        if (slider.tickPosition & QSlider::TicksBelow)
            d.line(turned(slider, {x, handle.bottom() + 2, 1, tickRoom - 1}), across, color);
    }
}

void drawKnob(const Drawing& d, const QRectF& rect, bool isHovered, bool isPressed)
{
    const kit::Tokens& t = d.tokens;
    const kit::ControlState state = d.state();
    const int side = qRound(rect.width());
    if (!state.isEnabled) {
        d.box(rect, t.disabledFill, t.disabledOutline, side);
        d.dot(rect, side * 0.5, t.disabledOutline);
        return;
    }
    const QColor accent = state.isInvalid ? t.status(kit::Status::Error).fill : t.accent;
    const QColor border = state.hasFocusRing ? t.focusRing : isHovered ? t.outlineHover : t.outline;
    d.box(rect, t.field, border, side, state.hasFocusRing ? 2 : 1);
    d.dot(rect, side * (isPressed ? 0.4 : isHovered ? 0.62 : 0.5), accent);
}

} // namespace

QRect sliderPart(const Subject& s, const QStyleOptionSlider& slider, QStyle::SubControl part)
{
    const QRect all = turned(slider, slider.rect);
    const int side = std::min(s.metric(QStyle::PM_SliderLength), all.height());
    const int above = slider.tickPosition & QSlider::TicksAbove ? tickRoom : 0;
    const int below = slider.tickPosition & QSlider::TicksBelow ? tickRoom : 0;
    const int top = all.y() + std::clamp((all.height() - side + above - below) / 2, 0, all.height() - side);
    if (part == QStyle::SC_SliderGroove)
        return turned(slider, {all.x(), top, all.width(), side});
    if (part != QStyle::SC_SliderHandle)
        return {};
    // A slider tells of its direction through `upsideDown`.
    return turned(slider,
                  {all.x() + positionOf(slider, slider.sliderPosition, all.width() - side), top, side, side});
}

void drawSlider(const Drawing& d, const QStyleOptionSlider& slider)
{
    const kit::Tokens& t = d.tokens;
    const bool isEnabled = d.is(QStyle::State_Enabled);
    const QRect handle = turned(slider, d.partOf(QStyle::CC_Slider, QStyle::SC_SliderHandle));
    if (slider.subControls.testFlag(QStyle::SC_SliderGroove)) {
        const QRect groove = turned(slider, d.partOf(QStyle::CC_Slider, QStyle::SC_SliderGroove));
        QRect track = centeredIn(groove, groove.width() - 4, 4);
        d.pill(turned(slider, track), isEnabled ? t.outline : t.track);
        if (slider.upsideDown)
            track.setLeft(handle.center().x());
        else
            track.setRight(handle.center().x());
        d.pill(turned(slider, track), isEnabled ? t.accent : t.disabledText);
    }
    if (slider.subControls.testFlag(QStyle::SC_SliderTickmarks))
        drawTicks(d, slider, handle);
    if (slider.subControls.testFlag(QStyle::SC_SliderHandle)) {
        const bool isActive = slider.activeSubControls.testFlag(QStyle::SC_SliderHandle);
        drawKnob(d, turned(slider, handle), d.is(QStyle::State_MouseOver), isActive && d.is(QStyle::State_Sunken));
    }
}

QRect scrollBarPart(const Subject& s, const QStyleOptionSlider& bar, QStyle::SubControl part)
{
    const QRect all = turned(bar, bar.rect);
    const qint64 range = qint64(bar.maximum) - bar.minimum;
    const qint64 share =
        range > 0 ? qint64(bar.pageStep) * all.width() / (range + std::max(bar.pageStep, 0)) : all.width();
    const int length =
        std::min(std::max(static_cast<int>(share), s.metric(QStyle::PM_ScrollBarSliderMin)), all.width());
    const int start = positionOf(bar, bar.sliderPosition, all.width() - length);
    const auto run = [&](int from, int size) {
        return s.visual(turned(bar, {all.x() + from, all.y(), size, all.height()}));
    };
    switch (part) {
    case QStyle::SC_ScrollBarSlider: return run(start, length);
    case QStyle::SC_ScrollBarSubPage: return run(0, start);
    case QStyle::SC_ScrollBarAddPage: return run(start + length, all.width() - start - length);
    case QStyle::SC_ScrollBarGroove: return bar.rect;
    default: return {};
    }
}

void drawScrollGround(const Drawing& d)
{
    // The bar seems to lie on what it scrolls.
    const QWidget* candidate = d.widget;
    for (int level = 0; candidate && level < 3; ++level, candidate = candidate->parentWidget()) {
        const auto* area = qobject_cast<const QAbstractScrollArea*>(candidate);
        if (!area || level == 1)
            continue;
        const QWidget* viewport = area->viewport();
        const bool isFilled = area->frameShape() == QFrame::StyledPanel && !area->isWindow(); // See drawFrame.
        if (viewport->autoFillBackground() && viewport->backgroundRole() == QPalette::Base && !isFilled)
            d.painter.fillRect(d.option.rect, viewport->palette().base());
        return;
    }
}

void drawScrollBar(const Drawing& d, const QStyleOptionSlider& bar)
{
    const kit::Tokens& t = d.tokens;
    if (d.widget && d.widget->testAttribute(Qt::WA_OpaquePaintEvent))
        d.painter.fillRect(bar.rect, bar.palette.window());
    drawScrollGround(d);
    const kit::ControlState state = d.state();
    const bool isWide = state.isHovered || state.isPressed;
    const auto narrowed = [&](const QRect& rect) {
        const QRect level = turned(bar, rect);
        const int thickness = std::min(level.height(), isWide ? 8 : 4);
        return turned(bar, centeredIn(level, level.width() - 4, thickness));
    };
    if (isWide || bar.maximum <= bar.minimum)
        d.pill(narrowed(bar.rect), t.hover);
    if (bar.maximum <= bar.minimum || !bar.subControls.testFlag(QStyle::SC_ScrollBarSlider))
        return;
    const bool isActive = bar.activeSubControls.testFlag(QStyle::SC_ScrollBarSlider);
    QColor color = isActive && state.isHovered ? t.outlineHover : t.outline;
    if ((isActive && state.isPressed) || state.hasFocusRing)
        color = t.accent;
    d.pill(narrowed(d.partOf(QStyle::CC_ScrollBar, QStyle::SC_ScrollBarSlider)),
           state.isEnabled ? color : t.disabledOutline);
}

void drawDial(const Drawing& d, const QStyleOptionSlider& dial)
{
    const kit::Tokens& t = d.tokens;
    const bool isEnabled = d.is(QStyle::State_Enabled);
    const int side = std::min(dial.rect.width(), dial.rect.height());
    const int knob = std::clamp(side / 8 * 2, 10, d.metric(QStyle::PM_SliderLength));
    const double radius = (side - knob) / 2.0 - 1;
    const QPointF center = QRectF(dial.rect).center();
    const double range = static_cast<double>(dial.maximum) - dial.minimum;
    const double share = range > 0 ? (static_cast<double>(dial.sliderPosition) - dial.minimum) / range : 0;
    // The angles at which `QDial` takes the mouse. For a dial, upside down is the ordinary way.
    const double sweep = (dial.dialWrapping ? 360 : 300) * (dial.upsideDown ? -1 : 1);
    const double start = dial.dialWrapping ? 270 : dial.upsideDown ? 240 : -60;
    const auto at = [&](double part, double distance) {
        const double angle = qDegreesToRadians(start + sweep * part);
        return center + distance * QPointF(std::cos(angle), -std::sin(angle));
    };

    d.painter.save();
    d.painter.setRenderHint(QPainter::Antialiasing);
    const QRectF circle(center - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    d.painter.setPen(QPen(isEnabled ? t.outline : t.track, 4, Qt::SolidLine, Qt::RoundCap));
    d.painter.drawArc(circle, qRound(start * 16), qRound(sweep * 16));
    d.painter.setPen(QPen(isEnabled ? t.accent : t.disabledText, 4, Qt::SolidLine, Qt::RoundCap));
    if (!dial.dialWrapping)
        d.painter.drawArc(circle, qRound(start * 16), qRound(sweep * share * 16));
    if (dial.subControls.testFlag(QStyle::SC_DialTickmarks) && dial.tickInterval > 0 && range > 0) {
        d.painter.setPen(QPen(isEnabled ? t.outline : t.disabledOutline, 1));
        const double step =
            dial.tickInterval / range * std::ceil(range / dial.tickInterval / std::max(1.0, radius * 0.6));
        for (int notch = 0; notch * step < 1.0001; ++notch)
            d.painter.drawLine(at(notch * step, radius - 6), at(notch * step, radius - 9));
    }
    d.painter.restore();
    const QPoint corner = (at(share, radius) - QPointF(knob, knob) / 2).toPoint();
    drawKnob(d, QRect(corner, QSize(knob, knob)), d.is(QStyle::State_MouseOver), d.is(QStyle::State_Sunken));
}

} // namespace weft::detail::parts
