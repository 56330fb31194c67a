#include <weft/kit/range_slider.h>

#include <weft/kit/editors/accessible_range.h>
#include <weft/kit/editors/support.h>
#include <weft/kit/painting.h>

#include <QKeyEvent>
#include <QPainter>
#include <QStyle>

#include <algorithm>
#include <cmath>

namespace weft::kit {
namespace {

using Handle = RangeBar::Handle;

int handleSize(const QWidget& bar)
{
    return std::max(bar.style()->pixelMetric(QStyle::PM_SliderLength, nullptr, &bar) / 2 * 2, space(4));
}

/// From the middle of the first place of a handle to that of its last.
std::pair<double, double> travelOf(const QWidget& bar)
{
    const double margin = handleSize(bar) / 2.0;
    return bar.isRightToLeft() ? std::pair(bar.width() - margin, margin) : std::pair(margin, bar.width() - margin);
}

class RangeEditor final : public detail::KitEditor {
    using Fractions = std::pair<double, double>;

public:
    RangeEditor(detail::HostElement& element, detail::StateType type) : KitEditor(element, type)
    {
        if (type != detail::StateTraits<RangeBar::Ends>::type && type != detail::StateTraits<Fractions>::type)
            refuseState("RangeSlider",
                        QStringLiteral("a std::pair of ints or doubles, or two numbers: bind(a, b)"));
    }

    QByteArrayList changeSignals() const override { return {"valuesChanged"}; }
    bool editsInSteps() const override { return bar().isSliderDown(); }
    void letGo() override { bar().setSliderDown(false); }
    QVariant held() const override { return QVariant::fromValue(bar().values()); }

    std::optional<QVariant> meant() const override
    {
        if (stateType() == detail::StateTraits<RangeBar::Ends>::type)
            return held();
        // An end that has not been moved keeps its fraction.
        const auto end = [](int shown, double state) { return shown == rounded(state) ? state : shown; };
        return QVariant::fromValue(
            Fractions(end(bar().values().first, m_state.first), end(bar().values().second, m_state.second)));
    }

    void show(const QVariant& state, bool /*followsEdit*/) override
    {
        const bool isWhole = stateType() == detail::StateTraits<RangeBar::Ends>::type;
        m_state = isWhole ? Fractions(state.value<RangeBar::Ends>()) : state.value<Fractions>();
        bar().setValues({rounded(m_state.first), rounded(m_state.second)});
    }

private:
    static int rounded(double value)
    {
        using Limits = std::numeric_limits<int>;
        return std::isnan(value)
                 ? 0
                 : static_cast<int>(std::clamp<double>(std::round(value), Limits::min(), Limits::max()));
    }

    RangeBar& bar() const { return static_cast<RangeBar&>(object()); }
    void clear() override { bar().setValues({bar().minimum(), bar().maximum()}); }

    Fractions m_state;
};

} // namespace

RangeBar::RangeBar(QWidget* parent) : QAbstractSlider(parent)
{
    detail::bindWith<RangeBar, RangeEditor>();
    detail::presentWith<RangeBar, detail::AccessibleRange>();
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy({QSizePolicy::Expanding, QSizePolicy::Fixed, QSizePolicy::Slider});
    setAttribute(Qt::WA_Hover);
}

void RangeBar::setValues(const Ends& values)
{
    const Ends before = this->values();
    m_values = values;
    if (values == before)
        return;
    update();
    for (const Handle handle : {Handle::Lower, Handle::Upper}) {
        if (handle == Handle::Lower ? values.first == before.first : values.second == before.second)
            continue;
        QAccessibleValueChangeEvent changed(this, valueOf(handle));
        changed.setChild(static_cast<int>(handle));
        QAccessible::updateAccessibility(&changed);
    }
    Q_EMIT valuesChanged(Ends(values));
}

int RangeBar::valueOf(Handle handle) const
{
    const int lower = std::clamp(values().first, minimum(), maximum());
    return handle == Handle::Lower ? lower : std::clamp(values().second, lower, maximum());
}

void RangeBar::moveHandle(Handle handle, qint64 value)
{
    const int lower = valueOf(Handle::Lower);
    const int upper = valueOf(Handle::Upper);
    const bool isLower = handle == Handle::Lower;
    const auto to =
        static_cast<int>(std::clamp<qint64>(value, isLower ? minimum() : lower, isLower ? upper : maximum()));
    if (m_isReadOnly || to == valueOf(handle))
        return;
    // The other end stays as it was given, unless the two would then be out of order.
    if (isLower)
        setValues({to, values().second < upper ? upper : values().second});
    else
        setValues({values().first > lower ? lower : values().first, to});
}

void RangeBar::setCurrentHandle(Handle handle)
{
    m_current = handle;
    update();
    if (hasFocus())
        detail::announceFocus(*this, static_cast<int>(handle));
}

void RangeBar::setReadOnly(bool isReadOnly)
{
    if (std::exchange(m_isReadOnly, isReadOnly) == isReadOnly)
        return;
    detail::announceReadOnly(*this);
    update();
}

QSize RangeBar::sizeHint() const
{
    ensurePolished();
    return {8 * handleSize(*this), handleSize(*this)};
}

QSize RangeBar::minimumSizeHint() const
{
    return {3 * sizeHint().height(), sizeHint().height()};
}

QRect RangeBar::handleRect(Handle handle) const
{
    const auto [first, last] = travelOf(*this);
    const double span = static_cast<double>(maximum()) - minimum();
    const double share = span > 0 ? (static_cast<double>(valueOf(handle)) - minimum()) / span : 0;
    const int size = handleSize(*this);
    return {qRound(std::lerp(first, last, share) - size / 2.0), (height() - size) / 2, size, size};
}

qint64 RangeBar::valueAt(double x) const
{
    const auto [first, last] = travelOf(*this);
    const double share = first == last ? 0 : std::clamp((x - first) / (last - first), 0.0, 1.0);
    const qint64 step = std::max(singleStep(), 1);
    const double span = static_cast<double>(maximum()) - minimum();
    return share == 1 ? maximum() : minimum() + std::llround(share * span / static_cast<double>(step)) * step;
}

Handle RangeBar::handleNear(double x) const
{
    const auto middle = [&](Handle handle) { return QRectF(handleRect(handle)).center().x(); };
    const double between = (middle(Handle::Lower) + middle(Handle::Upper)) / 2;
    return (x < between) != isRightToLeft() ? Handle::Lower : Handle::Upper;
}

bool RangeBar::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::KeyPress: {
        const auto& key = static_cast<QKeyEvent&>(*event);
        const bool isTab = (key.key() == Qt::Key_Tab || key.key() == Qt::Key_Backtab)
                        && !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
        const bool goesBack = key.key() == Qt::Key_Backtab || key.modifiers().testFlag(Qt::ShiftModifier);
        if (const Handle next = goesBack ? Handle::Lower : Handle::Upper; isTab && next != m_current) {
            setCurrentHandle(next);
            return true;
        }
        break;
    }
    case QEvent::HoverEnter:
    case QEvent::HoverMove:
    case QEvent::HoverLeave: {
        const std::optional<Handle> hovered =
            event->type() == QEvent::HoverLeave
                ? std::nullopt
                : std::optional(handleNear(static_cast<QHoverEvent*>(event)->position().x()));
        if (std::exchange(m_hovered, hovered) != hovered)
            update();
        break;
    }
    case QEvent::DynamicPropertyChange: update(); break;
    default: break;
    }
    return QAbstractSlider::event(event);
}

void RangeBar::focusInEvent(QFocusEvent* event)
{
    const Qt::FocusReason reason = event->reason();
    const bool isFirst = reason == Qt::TabFocusReason || reason == Qt::ShortcutFocusReason;
    setCurrentHandle(isFirst ? Handle::Lower : reason == Qt::BacktabFocusReason ? Handle::Upper : m_current);
}

void RangeBar::keyPressEvent(QKeyEvent* event)
{
    const qint64 value = valueOf(m_current);
    switch (detail::unmirroredKey(event->key(), *this)) {
    case Qt::Key_Left:
    case Qt::Key_Down: moveHandle(m_current, value - singleStep()); break;
    case Qt::Key_Right:
    case Qt::Key_Up: moveHandle(m_current, value + singleStep()); break;
    case Qt::Key_PageDown: moveHandle(m_current, value - pageStep()); break;
    case Qt::Key_PageUp: moveHandle(m_current, value + pageStep()); break;
    case Qt::Key_Home: moveHandle(m_current, minimum()); break;
    case Qt::Key_End: moveHandle(m_current, maximum()); break;
    default: event->ignore();
    }
}

void RangeBar::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || m_isReadOnly) {
        event->ignore();
        return;
    }
    const double x = event->position().x();
    setCurrentHandle(handleNear(x));
    const QRectF handle = handleRect(m_current);
    const bool isOnHandle = x >= handle.left() && x <= handle.right();
    m_grip = isOnHandle ? x - handle.center().x() : 0;
    m_isUndecided = isOnHandle && handleRect(Handle::Lower) == handleRect(Handle::Upper);
    setSliderDown(true);
    if (!isOnHandle && isSliderDown())
        moveHandle(m_current, valueAt(x));
}

void RangeBar::mouseMoveEvent(QMouseEvent* event)
{
    if (!isSliderDown() || !event->buttons().testFlag(Qt::LeftButton)) {
        event->ignore();
        return;
    }
    const qint64 value = valueAt(event->position().x() - m_grip);
    if (m_isUndecided && value >= valueOf(Handle::Lower) && value <= valueOf(Handle::Upper))
        return;
    if (std::exchange(m_isUndecided, false))
        setCurrentHandle(value < valueOf(Handle::Lower) ? Handle::Lower : Handle::Upper);
    moveHandle(m_current, value);
}

void RangeBar::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !isSliderDown()) {
        event->ignore();
        return;
    }
    update();
    setSliderDown(false);
}

void RangeBar::wheelEvent(QWheelEvent* event)
{
    event->ignore(); // It would not say which handle is meant, and the page may want to scroll.
}

void RangeBar::paintEvent(QPaintEvent* /*event*/)
{
    const Tokens look = tokens(*this);
    const ControlState state = stateOf(*this);
    const bool isLive = state.isEnabled && !m_isReadOnly;
    const QColor chosen = !state.isEnabled ? look.disabledText
                        : state.isInvalid  ? look.status(Status::Error).fill
                        : m_isReadOnly     ? look.muted
                                           : look.accent;
    constexpr int thickness = 4;
    const QRectF lower = handleRect(Handle::Lower);
    const QRectF upper = handleRect(Handle::Upper);
    const double top = lower.center().y() - thickness / 2.0;

    QPainter painter(this);
    drawBox(painter, QRectF(2, top, width() - 4, thickness),
            {.fill = isLive ? look.outline : look.track, .radius = thickness / 2.0});
    drawBox(painter,
            QRectF(lower.center().x(), top, upper.center().x() - lower.center().x(), thickness).normalized(),
            {.fill = chosen});
    for (const Handle handle : {m_current == Handle::Lower ? Handle::Upper : Handle::Lower, m_current}) {
        const QRectF knob = handle == Handle::Lower ? lower : upper;
        const bool isPressed = isSliderDown() && handle == m_current;
        const bool isHovered = isLive && !isSliderDown() && m_hovered == handle;
        Box rim{look.field, isHovered ? look.outlineHover : look.outline, knob.height()};
        if (!state.isEnabled)
            rim = {look.disabledFill, look.disabledOutline, knob.height()};
        else if (state.hasFocusRing && handle == m_current)
            rim = {look.field, look.focusRing, knob.height(), 2};
        drawBox(painter, knob, rim);
        const double inset = std::round(knob.height() * (isPressed ? 0.3 : isHovered ? 0.2 : 0.25));
        drawBox(painter, knob.adjusted(inset, inset, -inset, -inset),
                {.fill = state.isEnabled ? chosen : look.disabledOutline, .radius = knob.height()});
    }
}

} // namespace weft::kit
