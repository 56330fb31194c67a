#include <weft/kit/switch.h>

#include <weft/kit/editors/support.h>
#include <weft/kit/icons.h>
#include <weft/kit/look/boxes.h>
#include <weft/kit/painting.h>

#include <QPainter>
#include <QStyle>
#include <QVariantAnimation>

namespace weft::kit {
namespace {

constexpr int roomForRing = 3;

QSize trackSize(const Tokens& look)
{
    const int height = std::max(look.controlHeight * 5 / 16 * 2, space(4));
    return {height * 2 - space(1), height};
}

class AccessibleSwitch final : public detail::AccessibleButton {
public:
    explicit AccessibleSwitch(SwitchButton* button) : AccessibleButton(button, QAccessible::CheckBox) {}
};

} // namespace

SwitchButton::SwitchButton(QWidget* parent) : QCheckBox(parent)
{
    detail::presentWith<SwitchButton, AccessibleSwitch>();
    setAttribute(Qt::WA_Hover);
    setAttribute(Qt::WA_LayoutUsesWidgetRect);
    connect(this, &QAbstractButton::toggled, this, &SwitchButton::slide);
}

void SwitchButton::setReadOnly(bool isReadOnly)
{
    if (std::exchange(m_isReadOnly, isReadOnly) == isReadOnly)
        return;
    detail::announceReadOnly(*this);
    update();
}

QSize SwitchButton::sizeHint() const
{
    ensurePolished();
    const Tokens look = tokens(*this);
    QSize size = trackSize(look).grownBy({roomForRing, roomForRing, roomForRing, roomForRing});
    if (!icon().isNull())
        size.rwidth() += space(1) + iconSize().width();
    if (text().isEmpty())
        return size;
    const QSize caption = fontMetrics().size(Qt::TextShowMnemonic, text());
    return {size.width() + space(2) - roomForRing + caption.width() + 1,
            std::max(size.height(), caption.height())};
}

bool SwitchButton::event(QEvent* event)
{
    if (event->type() == QEvent::DynamicPropertyChange)
        update();
    else if (event->type() == QEvent::Hide && m_slide)
        m_slide->stop();
    return QCheckBox::event(event);
}

bool SwitchButton::hitButton(const QPoint& position) const
{
    const QRect used(0, 0, sizeHint().width(), height());
    return !m_isReadOnly && QStyle::visualRect(layoutDirection(), rect(), used).contains(position);
}

void SwitchButton::nextCheckState()
{
    if (!m_isReadOnly)
        QCheckBox::nextCheckState();
}

void SwitchButton::slide()
{
    const int duration = static_cast<int>(tokens(*this).quick.count());
    if (!m_slide && (duration == 0 || !isVisible()))
        return;
    if (!m_slide) {
        m_slide = new QVariantAnimation(this);
        m_slide->setEasingCurve(QEasingCurve::OutCubic);
        connect(m_slide, &QVariantAnimation::valueChanged, this, [this] { update(); });
    }
    // A change that the state has refused turns back from where the knob is.
    const double to = isChecked() ? 1 : 0;
    const double from =
        m_slide->state() == QAbstractAnimation::Running ? m_slide->currentValue().toDouble() : 1 - to;
    m_slide->stop();
    if (duration == 0 || !isVisible())
        return;
    m_slide->setStartValue(from);
    m_slide->setEndValue(to);
    m_slide->setDuration(duration);
    m_slide->start();
}

void SwitchButton::paintEvent(QPaintEvent* /*event*/)
{
    const Tokens look = tokens(*this);
    const ControlState state = stateOf(*this);
    const bool isLive = state.isEnabled && !m_isReadOnly;
    const bool isHovered = isLive && state.isHovered;
    const bool isPressed = isLive && isDown();
    const auto mirrored = [&](const QRect& area) { return QStyle::visualRect(layoutDirection(), rect(), area); };
    const QSize size = trackSize(look);
    const QRect place(QPoint(roomForRing, (height() - size.height()) / 2), size);
    const QRectF track = mirrored(place);

    Box ground{.radius = track.height() / 2};
    QColor knob;
    if (!state.isEnabled) {
        ground.fill = isChecked() ? look.disabledOutline : look.disabledFill;
        ground.border = look.disabledOutline;
        knob = isChecked() ? look.window : look.disabledText;
    } else if (isChecked()) {
        ground.fill = m_isReadOnly ? look.muted
                    : isPressed    ? look.accentPressed
                    : isHovered    ? look.accentHover
                                   : look.accent;
        knob = m_isReadOnly ? look.window : look.onAccent;
    } else {
        ground.fill = m_isReadOnly ? QColor()
                    : isPressed    ? look.controlPressed
                    : isHovered    ? look.controlHover
                                   : look.field;
        ground.border = isHovered ? look.outlineHover : look.outline;
        knob = m_isReadOnly ? look.outline : isHovered ? look.text : look.muted;
    }
    if (state.isEnabled && state.isInvalid) {
        const StatusColors& error = look.status(Status::Error);
        const Box field = detail::fieldBox(look, {.isInvalid = true});
        ground.border = field.border;
        ground.borderWidth = field.borderWidth;
        ground.fill = isChecked() ? error.fill : ground.fill;
        knob = isChecked() ? error.onFill : ground.border;
    }

    QPainter painter(this);
    drawBox(painter, track, ground);
    const bool isSliding = m_slide && m_slide->state() == QAbstractAnimation::Running;
    const double share = isSliding ? m_slide->currentValue().toDouble() : isChecked() ? 1 : 0;
    const double inset = 4 - share;
    const double diameter = track.height() - 2 * inset;
    const double length = diameter + (isPressed ? 3 : 0);
    const double travel = (track.width() - 2 * inset - length) * (isRightToLeft() ? 1 - share : share);
    drawBox(painter, {track.left() + inset + travel, track.top() + inset, length, diameter},
            {.fill = knob, .radius = diameter / 2});
    if (state.hasFocusRing) {
        drawFocusRing(painter, track.adjusted(-roomForRing, -roomForRing, roomForRing, roomForRing), look,
                      ground.radius + roomForRing);
    }

    QRect caption = rect().adjusted(place.right() + 1 + space(2), 0, 0, 0);
    const QColor ink = state.isEnabled ? palette().color(QPalette::WindowText) : look.disabledText;
    if (!icon().isNull()) {
        const QRect picture(QPoint(caption.left(), (height() - iconSize().height()) / 2), iconSize());
        drawIcon(painter, mirrored(picture), icon(), ink, state.isEnabled ? QIcon::Normal : QIcon::Disabled);
        caption.setLeft(picture.right() + 1 + space(1));
    }
    const bool underlines = style()->styleHint(QStyle::SH_UnderlineShortcut, nullptr, this) != 0;
    painter.setPen(ink);
    painter.drawText(mirrored(caption),
                     detail::textFlags(text(), *this, Qt::AlignLeft)
                         | (underlines ? Qt::TextShowMnemonic : Qt::TextHideMnemonic),
                     text());
}

} // namespace weft::kit
