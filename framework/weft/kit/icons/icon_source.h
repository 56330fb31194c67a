#pragma once

#include <weft/kit/icons/shapes.h>

#include <QCache>
#include <QIcon>

#include <variant>

namespace weft::detail {

/// A picture that can be had at any size and in any colour.
class IconSource {
public:
    /// A shape, the contents of an SVG file, or a symbolic icon of the system's theme.
    using Origin = std::variant<const Shape*, QByteArray, QIcon>;
    explicit IconSource(Origin origin) : m_origin(std::move(origin)) {}

    /// A square of `size` device pixels.
    QImage image(int size, const QColor& color, Qt::LayoutDirection direction) const;

private:
    Origin m_origin;
    mutable QCache<quint64, QImage> m_images{1 << 16};
};

/// Whether Qt has the plugin that reads SVG, and that can make sense of `svg`.
bool canDrawSvg(const QByteArray& svg);

} // namespace weft::detail
