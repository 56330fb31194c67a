#pragma once

#include "tally.h"

#include <QRectF>

namespace disk_usage {

struct Tile {
    Id id = 0;
    QRectF rect;
    int depth = 0;
    bool hasCaption = false; ///< A folder with a strip for its name.
    bool isRest = false;     ///< Stands for all that is too small to draw in the folder `id`.
    Id firstOfRest = 0;      ///< The largest of that.
};

inline constexpr double captionHeight = 17;

/// Tiles for what is inside `folder`, with areas in proportion to size and as square as they can be. A folder
/// comes before its content. Their number depends on `bounds`, and not on the number of files.
std::vector<Tile> layOutTiles(const Tally& tally, Id folder, const QRectF& bounds);

} // namespace disk_usage
