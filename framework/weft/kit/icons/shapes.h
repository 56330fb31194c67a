#pragma once

#include <QImage>
#include <QStringList>

namespace weft::detail {

/// One of the icons that the kit draws.
struct Shape {
    const char* name;
    /// On a grid of 16 by 16: `M x y`, `L x y`, `Q x y x y` and `Z` as in SVG, `R x y width height radius`,
    /// `O x y radius`, `A x y radius from span` for an arc and `D x y radius` for a dot. A leading `B` makes the
    /// stroke bold, two bolder, and a leading `F` fills what is outlined.
    const char* outline;
    /// The outline in a right-to-left layout is its mirror image.
    bool followsDirection = false;
};

/// Null if there is none of that name.
const Shape* shapeNamed(QStringView name);
QStringList shapeNames();
/// `shape` at `size` device pixels, with its straight lines on whole ones.
QImage drawShape(const Shape& shape, int size, const QColor& color);

} // namespace weft::detail
