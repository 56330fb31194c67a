#include <weft/kit/style/parts.h>

#include <weft/kit/buttons.h>

#include <QApplication>
#include <QTabBar>

#include <algorithm>

namespace weft::detail::parts {
namespace {

using kit::ButtonVariant;

/// Marks an option whose label this style draws too. A style sheet or a subclass may ask for the panel alone and
/// write on it in the palette's colour, so only then may the panel be solid.
constexpr QStyle::StateFlag ownLabel = QStyle::State_Sibling;

bool hasOwnButtonColors(const QPalette& palette)
{
    const QPalette common = QApplication::palette();
    return std::ranges::any_of(std::array{QPalette::Button, QPalette::ButtonText}, [&](QPalette::ColorRole role) {
        return palette.color(QPalette::Active, role) != common.color(QPalette::Active, role);
    });
}

ButtonVariant variantOf(const Subject& s)
{
    if (s.widget && s.widget->dynamicPropertyNames().contains("variant")) {
        const QString name = s.widget->property("variant").toString();
        if (name == u"primary")
            return ButtonVariant::Primary;
        if (name == u"quiet")
            return ButtonVariant::Quiet;
        if (name == u"destructive")
            return ButtonVariant::Destructive;
        if (name == u"standard")
            return ButtonVariant::Standard;
    }
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&s.option);
    if (!button)
        return s.is(QStyle::State_AutoRaise) ? ButtonVariant::Quiet : ButtonVariant::Standard;
    if (button->features & (QStyleOptionButton::Flat | QStyleOptionButton::CommandLinkButton))
        return ButtonVariant::Quiet;
    const bool isDefault = button->features.testFlag(QStyleOptionButton::DefaultButton);
    return isDefault && !hasOwnButtonColors(s.option.palette) ? ButtonVariant::Primary : ButtonVariant::Standard;
}

struct ButtonColors {
    QColor fill = {};
    QColor border = {};
    QColor text = {};
    bool isSolid = false;
};

ButtonColors solidColors(const Subject& s, const QColor& fill, bool isDown)
{
    const kit::Tokens& t = s.tokens;
    const bool isHovered = s.is(QStyle::State_MouseOver);
    const QColor text = kit::textColorOn(fill);
    if (fill == t.accent)
        return {isDown ? t.accentPressed : isHovered ? t.accentHover : fill, fill, text, true};
    const QColor away = text == Qt::white ? Qt::black : Qt::white;
    return {kit::mix(fill, away, isDown ? 0.28 : isHovered ? 0.14 : 0), fill, text, true};
}

ButtonColors buttonColors(const Subject& s, bool mayBeSolid)
{
    const kit::Tokens& t = s.tokens;
    const ButtonVariant variant = variantOf(s);
    const bool isOn = s.is(QStyle::State_On);
    const bool isQuiet = variant == ButtonVariant::Quiet;
    const QColor text = s.color(QPalette::ButtonText);
    if (!s.is(QStyle::State_Enabled)) {
        if (isQuiet)
            return {isOn ? t.hover : QColor(), {}, text};
        return {isOn ? t.track : t.disabledFill, t.disabledOutline, text};
    }
    const bool isHovered = s.is(QStyle::State_MouseOver);
    const bool isPressed = s.is(QStyle::State_Sunken);
    const bool isDestructive = variant == ButtonVariant::Destructive;
    const bool isStrong = isDestructive || variant == ButtonVariant::Primary;
    const kit::StatusColors& error = t.status(kit::Status::Error);
    if (mayBeSolid && (isStrong || (isOn && t.isHighContrast)))
        return solidColors(s, isDestructive ? error.fill : t.accent, isPressed || (isOn && isStrong));
    if (isStrong || isOn) {
        const QColor border = isDestructive ? error.fill : t.accent;
        const QColor tint = isDestructive ? error.surface : t.accentSurface;
        const QColor fill = kit::mix(tint, border, isPressed ? 0.2 : isHovered ? 0.1 : 0);
        return {fill, isQuiet && !t.isHighContrast ? kit::mix(fill, border, 0.35) : border,
                kit::withContrast(t.accentText, fill)};
    }
    if (isQuiet) {
        const QColor border = t.isHighContrast && (isPressed || isHovered) ? t.outline : QColor();
        return {isPressed ? t.pressed : isHovered ? t.hover : QColor(), border, text};
    }
    return {isPressed   ? t.controlPressed
            : isHovered ? t.controlHover
                        : t.control,
            isHovered || isPressed ? t.outlineHover : t.outline, text};
}

void drawPanel(const Drawing& d, const QRect& rect, const ButtonColors& colors)
{
    const int radius = std::min(d.tokens.radius, std::min(rect.width(), rect.height()) / 4);
    if (!d.state().hasFocusRing) {
        d.box(rect, colors.fill, colors.border, radius);
        return;
    }
    if (colors.isSolid) {
        d.box(rect, d.tokens.window, {}, radius);
        d.box(rect.adjusted(3, 3, -3, -3), colors.fill, {}, radius - 3);
    } else {
        d.box(rect, colors.fill, {}, radius);
    }
    d.focusRing(rect, radius);
}

int textWidthOf(const QFontMetrics& metrics, const QString& text)
{
    return text.isEmpty() ? 0 : metrics.size(Qt::TextShowMnemonic, text).width();
}

const char* arrowGlyph(Qt::ArrowType arrow)
{
    switch (arrow) {
    case Qt::UpArrow: return "chevron-up";
    case Qt::LeftArrow: return "chevron-left";
    case Qt::RightArrow: return "chevron-right";
    default: return "chevron-down";
    }
}

bool isInCalendarBar(const QWidget* widget)
{
    return widget && widget->objectName().startsWith(u"qt_calendar_");
}

bool hasInlineArrow(const QStyleOptionToolButton& button)
{
    return button.features.testFlag(QStyleOptionToolButton::HasMenu)
        && !button.features.testFlag(QStyleOptionToolButton::MenuButtonPopup);
}

void drawToolPicture(const Drawing& d, const QStyleOptionToolButton& button, const QRect& rect,
                     const QColor& color)
{
    const QSize size = button.iconSize.boundedTo(rect.size());
    if (button.features.testFlag(QStyleOptionToolButton::Arrow))
        d.glyph(arrowGlyph(button.arrowType), rect, color);
    else if (isInCalendarBar(d.widget)) // It keeps the icons of the style that it was made under.
        d.glyph(d.widget->objectName().contains(u"prev") ? "chevron-back" : "chevron-forward", rect, color);
    else
        d.icon(button.icon, centeredIn(rect, size.width(), size.height()), color);
}

void drawIndicator(const Drawing& d, bool isRound)
{
    const kit::Tokens& t = d.tokens;
    const kit::ControlState state = d.state();
    const bool isItem = d.option.type == QStyleOption::SO_ViewItem;
    const bool isMarked = d.is(QStyle::State_On) || d.is(QStyle::State_NoChange);
    const int side = std::min(d.option.rect.width(), d.option.rect.height());
    const QRect outer = centeredIn(d.option.rect, side, side);
    const int inset = side < indicatorSize ? 0 : 2;
    const QRect rect = outer.adjusted(inset, inset, -inset, -inset);
    const int radius = isRound ? side : t.smallRadius;

    ButtonColors colors{state.isPressed   ? t.controlPressed
                        : state.isHovered ? t.controlHover
                                          : t.field,
                        state.isHovered ? t.outlineHover : t.outline};
    const QColor error = t.status(kit::Status::Error).fill;
    if (isItem && d.is(QStyle::State_Selected))
        colors = {isMarked ? d.color(QPalette::HighlightedText) : QColor(), d.color(QPalette::HighlightedText),
                  d.color(QPalette::Highlight)};
    else if (!state.isEnabled)
        colors = {isMarked ? t.track : t.disabledFill, t.disabledOutline, t.disabledText};
    else if (isMarked)
        colors = solidColors(d, state.isInvalid && !isItem ? error : t.accent, state.isPressed);
    else if (state.isInvalid && !isItem)
        colors.border = error;

    if (state.hasFocusRing && !isItem) {
        d.focusRing(outer, isRound ? side : radius + 2);
        d.box(outer.adjusted(3, 3, -3, -3), colors.fill, colors.border, isRound ? side : radius - 1);
    } else {
        d.box(rect, colors.fill, colors.border, radius);
    }
    if (!isMarked)
        return;
    if (isRound)
        d.dot(rect, rect.width() * 0.375, colors.text);
    else
        d.glyph(d.is(QStyle::State_NoChange) ? "dash" : "tick", rect, colors.text, rect.width());
}

} // namespace

void drawPushButton(const Drawing& d, const QStyleOptionButton& button)
{
    QStyleOptionButton part = button;
    part.state |= ownLabel;
    d.style.drawControl(QStyle::CE_PushButtonBevel, &part, &d.painter, d.widget);
    part.rect = d.style.subElementRect(QStyle::SE_PushButtonContents, &button, d.widget);
    d.style.drawControl(QStyle::CE_PushButtonLabel, &part, &d.painter, d.widget);
}

void drawButtonPanel(const Drawing& d)
{
    drawPanel(d, d.option.rect, buttonColors(d, d.is(ownLabel)));
}

void drawButtonBevel(const Drawing& d, const QStyleOptionButton& button)
{
    d.style.drawPrimitive(QStyle::PE_PanelButtonCommand, &button, &d.painter, d.widget);
    if (!button.features.testFlag(QStyleOptionButton::HasMenu))
        return;
    QRect arrow = button.rect;
    if (!button.text.isEmpty() || !button.icon.isNull())
        arrow.setLeft(arrow.right() - menuArrowWidth - d.tokens.fieldPadding);
    d.glyph("chevron-down", d.visual(arrow), buttonColors(d, d.is(ownLabel)).text, 14);
}

void drawButtonLabel(const Drawing& d, const QStyleOptionButton& button)
{
    const QColor color = d.is(ownLabel) ? buttonColors(d, true).text : d.color(QPalette::ButtonText);
    QRect rect = button.rect;
    if (button.features.testFlag(QStyleOptionButton::HasMenu))
        rect.setRight(rect.right() - menuArrowWidth + 2);
    if (button.icon.isNull()) {
        d.text(d.visual(rect), Qt::AlignCenter, button.text, color);
        return;
    }
    const QSize icon = button.iconSize;
    const int textWidth = textWidthOf(button.fontMetrics, button.text);
    const int width = icon.width() + (textWidth > 0 ? iconGap + textWidth : 0);
    QRect both = centeredIn(rect, width, icon.height());
    if (textWidth > 0 && both.left() < rect.left())
        both.moveLeft(rect.left());
    d.icon(button.icon, d.visual({both.topLeft(), icon}), color);
    rect.setLeft(both.left() + icon.width() + iconGap);
    d.text(d.visual(rect), Qt::AlignLeft | Qt::AlignVCenter, button.text, color);
}

QSize pushButtonSize(const Subject& s, const QStyleOptionButton& button, QSize contents)
{
    const kit::Tokens& t = s.tokens;
    const int height = std::max(t.controlHeight, contents.height() + t.fieldPadding);
    if (button.text.isEmpty())
        return {std::max(t.controlHeight, contents.width() + t.fieldPadding), height};
    const int width = contents.width() + 2 * t.controlPadding + (button.icon.isNull() ? 0 : iconGap - 4);
    const bool isWord = button.text.size() > 1 && button.text != u"..." && variantOf(s) != ButtonVariant::Quiet;
    return {std::max(width, isWord ? 40 + t.controlHeight : t.controlHeight), height};
}

void drawToolButton(const Drawing& d, const QStyleOptionToolButton& button)
{
    const QRect main = d.partOf(QStyle::CC_ToolButton, QStyle::SC_ToolButton);
    const bool isSplit = button.features.testFlag(QStyleOptionToolButton::MenuButtonPopup);
    const bool isMenuDown = isSplit && !button.activeSubControls.testFlag(QStyle::SC_ToolButton);
    QStyleOptionToolButton part = button;
    part.state |= ownLabel;
    if (isMenuDown)
        part.state &= ~QStyle::State_Sunken;
    const QWidget* parent = d.widget ? d.widget->parentWidget() : nullptr;
    if (qobject_cast<const QTabBar*>(parent) && button.features.testFlag(QStyleOptionToolButton::Arrow)) {
        // It scrolls the tabs, which pass under it. So does the line of the page.
        const QRect clear = button.arrowType == Qt::LeftArrow || button.arrowType == Qt::RightArrow
                              ? button.rect.adjusted(0, 1, 0, -1)
                              : button.rect.adjusted(1, 0, -1, 0);
        d.painter.fillRect(clear, button.palette.window());
        part.state |= QStyle::State_AutoRaise;
    }
    if (isInCalendarBar(d.widget))
        part.palette = parent ? parent->palette() : part.palette; // It expects a bar in the accent.
    if (!d.inherits("QDockWidgetTitleButton"))
        d.style.drawPrimitive(QStyle::PE_PanelButtonTool, &part, &d.painter, d.widget);

    const ButtonColors colors = buttonColors({d.style, part, d.widget, d.tokens}, true);
    QRect label = QStyle::visualRect(button.direction, button.rect, main).adjusted(2, 2, -2, -2);
    if (std::min(label.width(), label.height()) < 16)
        label.adjust(-2, -2, 2, 2);
    if (isSplit) {
        const QRect menu = d.partOf(QStyle::CC_ToolButton, QStyle::SC_ToolButtonMenu);
        if (isMenuDown && d.is(QStyle::State_Sunken))
            d.wash(menu.adjusted(1, 1, -1, -1), false, true, d.tokens.radius - 1);
        if (colors.fill.isValid())
            d.edge(menu.adjusted(0, 6, 0, -6), d.isRightToLeft() ? Qt::RightEdge : Qt::LeftEdge,
                   colors.isSolid ? colors.text : d.tokens.disabledOutline);
        d.glyph("chevron-down", menu, colors.text, 12);
    } else if (hasInlineArrow(button)) {
        // A button that was not given room for the arrow has a small one in its corner.
        if (label.width() >= button.iconSize.width() + 14) {
            d.glyph("chevron-down", d.visual({label.right() - 13, label.y(), 12, label.height()}), colors.text,
                    12);
            label.setRight(label.right() - 12);
        } else {
            d.glyph("chevron-down", d.visual({button.rect.right() - 8, button.rect.bottom() - 8, 8, 8}),
                    colors.text, 8);
        }
    }
    part.rect = d.visual(label);
    d.style.drawControl(QStyle::CE_ToolButtonLabel, &part, &d.painter, d.widget);
}

void drawToolLabel(const Drawing& d, const QStyleOptionToolButton& button)
{
    const QColor color = d.is(ownLabel) ? buttonColors(d, true).text : d.color(QPalette::ButtonText);
    const bool hasPicture = !button.icon.isNull() || button.features.testFlag(QStyleOptionToolButton::Arrow);
    const QRect rect = button.rect;
    if (hasPicture && (button.toolButtonStyle == Qt::ToolButtonIconOnly || button.text.isEmpty())) {
        drawToolPicture(d, button, rect, color);
        return;
    }
    const FontChange font(d.painter, button.font);
    const QFontMetrics metrics = d.painter.fontMetrics();
    const auto write = [&](const QRect& where, Qt::Alignment alignment) {
        const bool fits = textWidthOf(metrics, button.text) <= where.width();
        d.text(d.visual(where), alignment,
               fits ? button.text
                    : metrics.elidedText(button.text, Qt::ElideRight, where.width(), Qt::TextShowMnemonic),
               color);
    };
    if (!hasPicture || button.toolButtonStyle == Qt::ToolButtonTextOnly) {
        write(rect, Qt::AlignCenter);
    } else if (button.toolButtonStyle == Qt::ToolButtonTextUnderIcon) {
        const int textHeight = metrics.size(Qt::TextShowMnemonic, button.text).height();
        const QRect both = centeredIn(rect, rect.width(), button.iconSize.height() + 4 + textHeight);
        drawToolPicture(d, button, both.adjusted(0, 0, 0, -textHeight - 4), color);
        write(both.adjusted(0, both.height() - textHeight, 0, 0), Qt::AlignCenter);
    } else {
        const int spare = rect.width() - button.iconSize.width() - iconGap - textWidthOf(metrics, button.text);
        const int left = rect.left() + std::clamp(spare / 2, 0, d.tokens.fieldPadding);
        drawToolPicture(d, button, d.visual({left, rect.y(), button.iconSize.width(), rect.height()}), color);
        write({QPoint(left + button.iconSize.width() + iconGap, rect.y()), rect.bottomRight()},
              Qt::AlignLeft | Qt::AlignVCenter);
    }
}

QSize toolButtonSize(const Subject& s, const QStyleOptionToolButton& button, QSize contents)
{
    const kit::Tokens& t = s.tokens;
    const bool isSplit = button.features.testFlag(QStyleOptionToolButton::MenuButtonPopup);
    const int arrow = isSplit ? s.metric(QStyle::PM_MenuButtonIndicator) : 0;
    const bool hasText = button.toolButtonStyle != Qt::ToolButtonIconOnly;
    const int width = std::max(t.controlHeight, contents.width() - arrow + t.fieldPadding + (hasText ? 4 : 0));
    return {width + (hasInlineArrow(button) ? 12 : arrow),
            std::max(t.controlHeight, contents.height() + t.fieldPadding)};
}

void drawCheckIndicator(const Drawing& d)
{
    drawIndicator(d, false);
}

void drawRadioIndicator(const Drawing& d)
{
    drawIndicator(d, true);
}

void drawFocusRect(const Drawing& d)
{
    // Views claim that the keyboard is in use whether it is or not.
    const bool isKeyboard = d.widget ? d.widget->window()->testAttribute(Qt::WA_KeyboardFocusChange)
                                     : d.is(QStyle::State_KeyboardFocusChange);
    if (!isKeyboard || d.inherits("QCheckBox") || d.inherits("QRadioButton")) // Their indicators have the ring.
        return;
    if (d.inherits("QAbstractItemView"))
        drawItemFocus(d);
    else
        d.focusRing(d.option.rect, d.tokens.radius);
}

} // namespace weft::detail::parts
