#include <weft/kit/style/drawing.h>

#include <weft/kit/icons.h>
#include <weft/kit/icons/icon_engine.h>
#include <weft/kit/look/boxes.h>
#include <weft/kit/look/device_pixels.h>

#include <QAbstractItemView>

namespace weft::detail {

QRect Subject::partOf(QStyle::ComplexControl control, QStyle::SubControl part) const
{
    return style.subControlRect(control, static_cast<const QStyleOptionComplex*>(&option), part, widget);
}

QColor Subject::color(QPalette::ColorRole role) const
{
    if (!is(QStyle::State_Enabled))
        return option.palette.color(QPalette::Disabled, role);
    const QPalette::ColorGroup group = option.palette.currentColorGroup();
    return option.palette.color(group == QPalette::Disabled ? QPalette::Active : group, role);
}

kit::ControlState Subject::state() const
{
    if (!is(QStyle::State_Enabled))
        return {.isEnabled = false};
    return {.isHovered = is(QStyle::State_MouseOver),
            .isPressed = is(QStyle::State_Sunken),
            .isFocused = is(QStyle::State_HasFocus),
            .hasFocusRing = is(QStyle::State_HasFocus) && is(QStyle::State_KeyboardFocusChange),
            .isReadOnly = is(QStyle::State_ReadOnly),
            .isInvalid = widget && kit::isInvalid(*widget)};
}

bool Subject::isCellEditor() const
{
    const QWidget* parent = widget ? widget->parentWidget() : nullptr;
    const auto* view = parent ? qobject_cast<const QAbstractItemView*>(parent->parentWidget()) : nullptr;
    return view && view->viewport() == parent;
}

void Drawing::box(const QRectF& rect, const QColor& fill, const QColor& border, int radius, int borderWidth) const
{
    kit::drawBox(painter, rect, {fill, border, static_cast<double>(radius), static_cast<double>(borderWidth)});
}

void Drawing::pill(const QRectF& rect, const QColor& fill) const
{
    kit::drawBox(painter, rect, {.fill = fill, .radius = rect.width() + rect.height()});
}

void Drawing::dot(const QRectF& rect, double diameter, const QColor& fill) const
{
    const DevicePixels pixels(painter);
    const QRect outer = pixels.inside(rect);
    const int inset = qRound((outer.width() - diameter * pixels.scale()) / 2);
    drawDeviceBox(painter, outer.adjusted(inset, inset, -inset, -inset),
                  {.fill = fill, .radius = 1.0 * outer.width()});
}

void Drawing::edge(const QRect& rect, Qt::Edge side, const QColor& color) const
{
    kit::drawEdge(painter, rect, side, color);
}

void Drawing::line(const QRect& rect, Qt::Orientation along, const QColor& color) const
{
    if (along == Qt::Horizontal)
        edge(centeredIn(rect, rect.width(), 1), Qt::TopEdge, color);
    else
        edge(centeredIn(rect, 1, rect.height()), Qt::LeftEdge, color);
}

void Drawing::focusRing(const QRect& rect, int radius) const
{
    kit::drawFocusRing(painter, rect, tokens, radius);
}

void Drawing::glyph(const char* name, const QRectF& rect, const QColor& color, int size) const
{
    QRectF square(0, 0, size, size);
    square.moveCenter(rect.center());
    drawShapeNamed(painter, square, name, color, option.direction);
}

void Drawing::icon(const QIcon& picture, const QRect& rect, const QColor& color) const
{
    const QIcon::Mode enabled =
        is(QStyle::State_MouseOver) && is(QStyle::State_AutoRaise) ? QIcon::Active : QIcon::Normal;
    kit::drawIcon(painter, rect, picture, color, is(QStyle::State_Enabled) ? enabled : QIcon::Disabled,
                  is(QStyle::State_On) ? QIcon::On : QIcon::Off);
}

void Drawing::text(const QRect& rect, Qt::Alignment alignment, const QString& words, const QColor& color) const
{
    if (words.isEmpty())
        return;
    int flags = static_cast<int>(QStyle::visualAlignment(option.direction, alignment)) | Qt::TextShowMnemonic;
    if (words.contains(u'&') && !style.styleHint(QStyle::SH_UnderlineShortcut, &option, widget))
        flags |= Qt::TextHideMnemonic;
    const QPen before = painter.pen();
    painter.setPen(color);
    painter.drawText(rect, flags, words);
    painter.setPen(before);
}

void Drawing::wash(const QRect& rect, bool isHovered, bool isPressed, int radius) const
{
    if (is(QStyle::State_Enabled) && (isHovered || isPressed))
        box(rect, isPressed ? tokens.pressed : tokens.hover, tokens.isHighContrast ? tokens.outline : QColor(),
            radius);
}

QRect centeredIn(const QRect& rect, int width, int height)
{
    return {rect.x() + (rect.width() - width) / 2, rect.y() + (rect.height() - height) / 2, width, height};
}

} // namespace weft::detail
