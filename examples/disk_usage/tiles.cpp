#include "tiles.h"

#include <algorithm>

namespace disk_usage {
namespace {

constexpr double smallestArea = 48;

/// Fills `room` with strips along its shorter side. A strip takes tiles for as long as that makes its most
/// oblong one squarer: the method of Bruls, Huizing and van Wijk.
void fill(const Tally& tally, const Tile& folder, QRectF room, std::vector<Tile>& tiles)
{
    std::span<const Id> left = tally.childrenOf(folder.id);
    if (tally.sizeOf(folder.id) <= 0 || room.isEmpty())
        return;
    const double scale = room.width() * room.height() / double(tally.sizeOf(folder.id));
    const auto areaOf = [&](Id id) { return double(tally.sizeOf(id)) * scale; };

    while (!left.empty() && areaOf(left.front()) >= smallestArea && !room.isEmpty()) {
        const bool isWide = room.width() > room.height();
        const double side = isWide ? room.height() : room.width();
        const auto oblongness = [&](double total, Id smallest) {
            const double square = total * total / (side * side);
            return std::max(areaOf(left.front()) / square, square / areaOf(smallest));
        };
        std::size_t count = 1;
        double total = areaOf(left.front());
        for (; count < left.size() && areaOf(left[count]) >= smallestArea; total += areaOf(left[count++])) {
            if (oblongness(total + areaOf(left[count]), left[count]) > oblongness(total, left[count - 1]))
                break;
        }

        const double thickness = total / side;
        QPointF corner = room.topLeft();
        for (const Id id : left.first(count)) {
            const double length = areaOf(id) / thickness;
            tiles.push_back(
                {id, {corner, isWide ? QSizeF(thickness, length) : QSizeF(length, thickness)}, folder.depth + 1});
            corner += isWide ? QPointF(0, length) : QPointF(length, 0);
        }
        room.adjust(isWide ? thickness : 0, isWide ? 0 : thickness, 0, 0);
        left = left.subspan(count);
    }
    if (!left.empty() && room.width() >= 1 && room.height() >= 1)
        tiles.push_back({.id = folder.id,
                         .rect = room,
                         .depth = folder.depth + 1,
                         .isRest = true,
                         .firstOfRest = left.front()});
}

} // namespace

std::vector<Tile> layOutTiles(const Tally& tally, Id folder, const QRectF& bounds)
{
    std::vector<Tile> tiles;
    fill(tally, {.id = folder}, bounds, tiles);
    for (std::size_t index = 0; index < tiles.size(); ++index) { // NOLINT(modernize-loop-convert): it grows.
        Tile& tile = tiles[index];
        if (tile.isRest || tally.scan().entries[tile.id].kind != Entry::Kind::Folder)
            continue;
        tile.hasCaption = tile.depth <= 3 && tile.rect.width() > 70 && tile.rect.height() > 3 * captionHeight;
        const QRectF room = tile.hasCaption ? tile.rect.adjusted(3, captionHeight, -3, -3) : tile.rect;
        fill(tally, Tile(tile), room, tiles);
    }
    return tiles;
}

} // namespace disk_usage
