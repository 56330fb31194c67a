#include <weft/kit/painting.h>

#include <weft/kit/look/boxes.h>
#include <weft/kit/look/colors.h>
#include <weft/kit/look/device_pixels.h>
#include <weft/kit/look/look.h>

#include <QCache>
#include <QPainterPath>
#include <QWidget>

namespace weft {
namespace {

struct BoxKey {
    int width;
    int height;
    int radius; // In half pixels.
    int border;
    QRgb fillColor;
    QRgb borderColor;

    bool operator==(const BoxKey&) const = default;
    friend std::size_t qHash(const BoxKey& key, std::size_t seed) { return qHashBits(&key, sizeof key, seed); }
};

/// Antialiasing a curve takes many times longer than copying it, so each box is drawn once.
const QImage& pictureOf(const BoxKey& key)
{
    thread_local QCache<BoxKey, QImage> cache(1 << 20);
    if (const QImage* known = cache.object(key))
        return *known;
    auto* image = new QImage(key.width, key.height, QImage::Format_ARGB32_Premultiplied);
    image->fill(Qt::transparent);
    QPainter painter(image);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto shape = [&](double inset) {
        const double radius = std::max(0.0, key.radius / 2.0 - inset);
        QPainterPath path;
        path.addRoundedRect(QRectF(image->rect()).adjusted(inset, inset, -inset, -inset), radius, radius);
        return path;
    };
    // Under an opaque border the fill stops short, or it would show as a fringe around the corners.
    painter.fillPath(shape(qAlpha(key.borderColor) == 255 ? key.border / 2.0 : 0),
                     QColor::fromRgba(key.fillColor));
    if (key.border > 0) {
        QPainterPath ring = shape(0);
        if (2 * key.border < std::min(key.width, key.height))
            ring.addPath(shape(key.border));
        painter.fillPath(ring, QColor::fromRgba(key.borderColor));
    }
    painter.end();
    cache.insert(key, image, std::min<qsizetype>(qsizetype(key.width) * key.height, cache.maxCost()));
    return *image;
}

} // namespace

void detail::drawDeviceBox(QPainter& painter, const QRect& rect, const kit::Box& box)
{
    const auto rgba = [](const QColor& color) { return color.isValid() ? color.rgba() : 0; };
    const int w = rect.width();
    const int h = rect.height();
    BoxKey key{w, h, 0, 0, rgba(box.fill), rgba(box.border)};
    if (rect.isEmpty() || (qAlpha(key.fillColor) == 0 && qAlpha(key.borderColor) == 0))
        return;
    key.radius = qRound(std::clamp<double>(2 * box.radius, 0, std::min(w, h)));
    key.border = qAlpha(key.borderColor) == 0 ? 0 : qRound(box.borderWidth);
    const int corner = std::max((key.radius + 1) / 2, key.border);
    if ((w <= 192 && h <= 64) || 2 * corner > std::min(w, h) + 1) {
        painter.drawImage(rect.topLeft(), pictureOf(key));
        return;
    }

    // A large box is its four corners, and plain rectangles between them. The far corners may be a pixel less.
    const int farX = std::min(corner, w - corner);
    const int farY = std::min(corner, h - corner);
    key.width = std::min(w, 2 * corner + 1);
    key.height = std::min(h, 2 * corner + 1);
    const int x = rect.x();
    const int y = rect.y();
    if (corner > 0) {
        const QImage& corners = pictureOf(key);
        painter.drawImage(x, y, corners, 0, 0, corner, corner);
        painter.drawImage(x + w - farX, y, corners, key.width - farX, 0, farX, corner);
        painter.drawImage(x, y + h - farY, corners, 0, key.height - farY, corner, farY);
        painter.drawImage(x + w - farX, y + h - farY, corners, key.width - farX, key.height - farY, farX, farY);
    }
    const int across = w - corner - farX;
    const int down = h - corner - farY;
    const auto fill = [&](const QRect& part, QRgb color) {
        if (qAlpha(color) != 0 && !part.isEmpty())
            painter.fillRect(part, QColor::fromRgba(color));
    };
    fill({x + corner, y, across, corner}, key.fillColor);
    fill({x, y + corner, w, down}, key.fillColor);
    fill({x + corner, y + h - farY, across, farY}, key.fillColor);
    fill({x + corner, y, across, key.border}, key.borderColor);
    fill({x + corner, y + h - key.border, across, key.border}, key.borderColor);
    fill({x, y + corner, key.border, down}, key.borderColor);
    fill({x + w - key.border, y + corner, key.border, down}, key.borderColor);
}

kit::Box detail::fieldBox(const kit::Tokens& tokens, kit::ControlState state)
{
    kit::Box box{tokens.field, tokens.outline, static_cast<double>(tokens.radius)};
    if (!state.isEnabled)
        return {tokens.disabledFill, tokens.disabledOutline, box.radius};
    if (state.isReadOnly)
        box.fill = tokens.isDark && !tokens.isHighContrast ? tokens.sunken
                                                           : kit::mix(tokens.window, tokens.outline, 0.08);
    else if (state.isHovered)
        box.border = tokens.outlineHover;
    if (state.isFocused) {
        box.border = tokens.focusRing;
        box.borderWidth = 2;
    }
    if (state.isInvalid) {
        box.border = tokens.status(kit::Status::Error).fill;
        box.borderWidth += tokens.isHighContrast ? 1 : 0; // So that it is not told by colour alone.
    }
    return box;
}

namespace kit {

bool hasFocusRing(const QWidget& widget)
{
    detail::Look::of("kit::hasFocusRing"); // It watches the input.
    return widget.hasFocus() && widget.window()->testAttribute(Qt::WA_KeyboardFocusChange);
}

bool isInvalid(const QWidget& widget)
{
    return widget.dynamicPropertyNames().contains("invalid") && widget.property("invalid").toBool();
}

ControlState stateOf(const QWidget& widget)
{
    return {.isEnabled = widget.isEnabled(),
            .isHovered = widget.underMouse(),
            .isFocused = widget.hasFocus(),
            .hasFocusRing = hasFocusRing(widget),
            .isReadOnly = widget.property("readOnly").toBool(),
            .isInvalid = isInvalid(widget)};
}

void drawBox(QPainter& painter, const QRectF& rect, const Box& box)
{
    const detail::DevicePixels pixels(painter);
    detail::drawDeviceBox(
        painter, pixels.inside(rect),
        {box.fill, box.border, box.radius * pixels.scale(), static_cast<double>(pixels.line(box.borderWidth))});
}

void drawEdge(QPainter& painter, const QRectF& rect, Qt::Edge edge, const QColor& color)
{
    const detail::DevicePixels pixels(painter);
    // Along the edge it meets its neighbours, and across it it stays clear of the clip.
    const QRect along = pixels.nearest(rect);
    const bool isLevel = edge == Qt::TopEdge || edge == Qt::BottomEdge;
    const QRect across = pixels.inside(isLevel ? rect.adjusted(0, 0, 0.25, 0) : rect.adjusted(0, 0, 0, 0.25));
    const int width = pixels.line(1);
    switch (edge) {
    case Qt::TopEdge: painter.fillRect(along.x(), across.y(), along.width(), width, color); break;
    case Qt::BottomEdge:
        painter.fillRect(along.x(), across.bottom() + 1 - width, along.width(), width, color);
        break;
    case Qt::LeftEdge: painter.fillRect(across.x(), along.y(), width, along.height(), color); break;
    case Qt::RightEdge:
        painter.fillRect(across.right() + 1 - width, along.y(), width, along.height(), color);
        break;
    }
}

void drawField(QPainter& painter, const QRectF& rect, const Tokens& tokens, ControlState state)
{
    drawBox(painter, rect, detail::fieldBox(tokens, state));
}

void drawFocusRing(QPainter& painter, const QRectF& rect, const Tokens& tokens, double radius)
{
    drawBox(painter, rect, {.border = tokens.focusRing, .radius = radius, .borderWidth = 2});
}

void drawShadow(QPainter& painter, const QRectF& rect, const Tokens& tokens, double radius, int extent)
{
    if (tokens.isHighContrast)
        return;
    // Rings that fade outwards, a little lower than the box.
    const int drop = extent / 4;
    const int reach = extent - drop;
    for (int ring = 1; ring <= reach + drop; ++ring) {
        const double left = 1 - (ring - 0.5) / (reach + drop);
        const double out = ring - drop;
        const QColor color = detail::withAlpha(tokens.shadow, tokens.shadow.alphaF() * left * left * left);
        const detail::DevicePixels pixels(painter);
        const QRect core = pixels.nearest(rect.translated(0, drop));
        const int outer = qRound(out * pixels.scale());
        const int width = outer - qRound((out - 1) * pixels.scale());
        detail::drawDeviceBox(
            painter, core.adjusted(-outer, -outer, outer, outer),
            {{}, color, std::max(0.0, radius * pixels.scale() + outer), static_cast<double>(width)});
    }
}

} // namespace kit
} // namespace weft
