#include <weft/kit/placement.h>

#include <QGuiApplication>
#include <QScreen>
#include <QStyle>
#include <QWidget>

#include <algorithm>

namespace weft::kit {
namespace {

/// A stretch of one axis.
struct Span {
    int start = 0;
    int length = 0;

    int end() const { return start + length; }
};

Span keptInside(Span span, Span screen)
{
    span.length = std::min(span.length, screen.length);
    span.start = std::clamp(span.start, screen.start, screen.end() - span.length);
    return span;
}

Span spanBeside(int length, Span anchor, Span screen, bool isAfter, int gap)
{
    constexpr int leastUsefulRoom = 96;
    const auto roomOn = [&](bool after) {
        return (after ? screen.end() - anchor.end() : anchor.start - screen.start) - gap;
    };
    if (roomOn(isAfter) < length && roomOn(!isAfter) > roomOn(isAfter))
        isAfter = !isAfter;
    if (roomOn(isAfter) >= leastUsefulRoom)
        length = std::min(length, roomOn(isAfter));
    return keptInside({isAfter ? anchor.end() + gap : anchor.start - gap - length, length}, screen);
}

Span spanAlong(int length, Span anchor, Span screen, bool isCentered, bool isAtEnd)
{
    const int spare = anchor.length - length;
    return keptInside({anchor.start + (isCentered ? spare / 2 : isAtEnd ? spare : 0), length}, screen);
}

} // namespace

QRect placePopup(QSize size, const QRect& anchor, const QRect& screen, Placement placement,
                 Qt::LayoutDirection direction)
{
    const auto across = [](const QRect& rect) { return Span{rect.x(), std::max(rect.width(), 0)}; };
    const auto down = [](const QRect& rect) { return Span{rect.y(), std::max(rect.height(), 0)}; };
    const Qt::Alignment alignment = QStyle::visualAlignment(direction, placement.alignment);
    size = size.expandedTo({0, 0});

    Span x;
    Span y;
    if (placement.edge == Qt::TopEdge || placement.edge == Qt::BottomEdge) {
        x = spanAlong(size.width(), across(anchor), across(screen), alignment.testFlag(Qt::AlignHCenter),
                      alignment.testFlag(Qt::AlignRight));
        y = spanBeside(size.height(), down(anchor), down(screen), placement.edge == Qt::BottomEdge, placement.gap);
    } else {
        const bool isRight = (placement.edge == Qt::RightEdge) != (direction == Qt::RightToLeft);
        x = spanBeside(size.width(), across(anchor), across(screen), isRight, placement.gap);
        y = spanAlong(size.height(), down(anchor), down(screen), alignment.testFlag(Qt::AlignVCenter),
                      alignment.testFlag(Qt::AlignBottom));
    }
    return {x.start, y.start, x.length, y.length};
}

QRect placePopup(QSize size, const QWidget& anchor, Placement placement)
{
    const QRect place(anchor.mapToGlobal(QPoint()), anchor.size());
    const QScreen* screen = QGuiApplication::screenAt(place.center());
    return placePopup(size, place, (screen ? screen : anchor.screen())->availableGeometry(), placement,
                      anchor.layoutDirection());
}

} // namespace weft::kit
