#include "explorer.h"
#include "tiles.h"
#include "views.h"

#include <weft/kit.h>

#include <QApplication>

#include <ranges>

using namespace weft;

namespace disk_usage {
namespace {

/// Files of one type have one colour.
QColor colorOf(const Entry& file, bool isDark)
{
    const qsizetype dot = file.name.lastIndexOf('.');
    const int hue = (205 + 30 * (dot <= 0 ? 0 : qChecksum(file.name.mid(dot).toLower()) % 12)) % 360;
    return isDark ? QColor::fromHsl(hue, 85, 92) : QColor::fromHsl(hue, 140, 192);
}

void paintTile(QPainter& painter, const Tally& tally, const Tile& tile, const Theme& colors)
{
    const Entry& entry = tally.scan().entries[tile.id];
    const bool isFolder = entry.kind == Entry::Kind::Folder;
    if (isFolder && !tile.hasCaption && !tile.isRest)
        return;
    const QRect rect(tile.rect.topLeft().toPoint(), tile.rect.bottomRight().toPoint() - QPoint(2, 2));
    const QPalette::ColorRole frame = tile.depth % 2 == 1 ? QPalette::Midlight : QPalette::Window;
    if (tile.isRest) {
        // Faint, in the colour of a file that is typical of it.
        Id typical = tile.firstOfRest;
        while (!tally.childrenOf(typical).empty())
            typical = tally.childrenOf(typical).front();
        QColor color = colorOf(tally.scan().entries[typical], colors.isDark());
        color.setAlpha(120);
        painter.fillRect(rect, color);
        return;
    }
    painter.fillRect(rect, isFolder ? colors.color(frame) : colorOf(entry, colors.isDark()));
    if (rect.width() < 48 || rect.height() < captionHeight)
        return;

    const QString name = nameOf(tally.scan(), tile.id);
    const QString size = sizeText(tally.sizeOf(tile.id));
    const auto write = [&](const QString& text, int line) {
        const QRectF place(rect.x() + 4, rect.y() + line * (captionHeight - 3), rect.width() - 6, captionHeight);
        painter.drawText(place, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, int(place.width())));
    };
    write(isFolder ? name + "  " + size : name, 0);
    if (!isFolder && rect.height() > 2 * captionHeight)
        write(size, 1);
}

QImage pictureOf(const Tally& tally, const std::vector<Tile>& tiles, QSize size, double pixelRatio)
{
    const Theme colors = theme();
    QImage picture(size * pixelRatio, QImage::Format_RGB32);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(colors.color(QPalette::Base));
    QPainter painter(&picture);
    QFont font = QApplication::font();
    font.setPixelSize(11);
    painter.setFont(font);
    painter.setPen(colors.color(QPalette::Text));
    for (const Tile& tile : tiles)
        paintTile(painter, tally, tile, colors);
    return picture;
}

VNode breadcrumbs(const Explorer& explorer)
{
    if (!explorer.tally())
        return {};
    const Scan& scan = explorer.tally()->scan();
    const QList<Id> trail = QList<Id>{0} + scan.trailTo(explorer.zoomedId());
    QStringList names;
    for (const Id id : trail)
        names += id == 0 ? nameOf(scan, id).section('/', -1) : nameOf(scan, id);
    if (names.first().isEmpty())
        names.first() = "/";
    return kit::Breadcrumb(names).objectName("breadcrumbs").onActivated([=](int index) {
        explorer.zoomTo(trail[index]);
    });
}

} // namespace

Render Treemap()
{
    const auto explorer = inject<Explorer>();
    const WidgetRef<> canvas;
    const Ref<std::optional<QPointF>> pointer;
    const Computed tiles{[=] {
        const auto& tally = explorer.tally();
        return tally ? layOutTiles(*tally, explorer.zoomedId(), QRectF({}, canvas.size())) : std::vector<Tile>();
    }};
    // Drawn once for each layout, so that a new selection costs one copy.
    const Computed picture{
        [=] { return pictureOf(*explorer.tally(), tiles(), canvas.size(), canvas->devicePixelRatioF()); }};
    const Computed hovered{[=]() -> std::optional<Id> {
        const auto tile = std::find_if(tiles().rbegin(), tiles().rend(),
                                       [&](const Tile& it) { return pointer() && it.rect.contains(*pointer()); });
        return tile == tiles().rend() ? std::nullopt : std::optional(tile->id);
    }};

    const auto paint = [=](QPainter& painter, QSize room) {
        const Theme colors = theme();
        if (tiles().empty()) {
            painter.fillRect(QRect({}, room), colors.color(QPalette::Base));
            painter.setPen(colors.muted());
            painter.drawText(QRect({}, room), Qt::AlignCenter, "Nothing to show");
            return;
        }
        painter.drawImage(0, 0, picture());
        const auto outline = [&](std::optional<Id> id, const QPen& pen) {
            if (const auto tile = std::ranges::find(tiles(), id, &Tile::id); tile != tiles().end()) {
                painter.setPen(pen);
                painter.drawRect(QRectF(tile->rect.toRect()).adjusted(1, 1, -1, -1));
            }
        };
        outline(hovered(), QPen(colors.color(QPalette::Text), 1));
        outline(explorer.selectedId(), QPen(colors.color(QPalette::Highlight), 3));
    };
    const auto select = [=](QMouseEvent& event) {
        pointer.set(event.position());
        if (hovered())
            explorer.reveal(*hovered());
    };
    // One level at a time, towards what is under the pointer.
    const auto zoomIn = [=](QMouseEvent& event) {
        const auto tile =
            std::ranges::find_if(tiles(), [&](const Tile& it) { return it.rect.contains(event.position()); });
        if (tile != tiles().end())
            explorer.zoomTo(tile->id);
    };
    const auto toolTip = [=] {
        if (!hovered())
            return QString();
        const Tally& tally = *explorer.tally();
        return printable(tally.scan().pathOf(*hovered())) + '\n' + sizeText(tally.sizeOf(*hovered()));
    };

    return [=] {
        return Column(breadcrumbs(explorer),
                      Canvas(paint, ContextMenu(explorer.menuFor(explorer.selection().value_or(0))))
                          .objectName("treemap")
                          .ref(canvas)
                          .minimumSize({280, 260})
                          .mouseTracking(true)
                          .toolTip(toolTip)
                          .onMouseMove([=](QMouseEvent& event) { pointer.set(event.position()); })
                          .onLeave([=] { pointer.set({}); })
                          .onMousePress(select)
                          .onMouseDoubleClick(zoomIn))
            .spacing(2)
            .margins(0);
    };
}

} // namespace disk_usage
