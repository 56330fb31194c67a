#include <weft/kit/icons/icon_source.h>

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

#include <algorithm>
#include <optional>

namespace weft::detail {
namespace {

/// Through the image plugin, so that the kit does not link Qt SVG.
QImage readSvg(QByteArray svg, int size)
{
    QBuffer buffer(&svg);
    QImageReader reader(&buffer, "svg");
    const QSize natural = reader.size();
    reader.setScaledSize(natural.isEmpty() ? QSize(size, size) : natural.scaled(size, size, Qt::KeepAspectRatio));
    return reader.read();
}

bool hasOneColor(const QImage& image)
{
    std::optional<QRgb> first;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QColor color = image.pixelColor(x, y);
            if (color.alpha() < 96) // The colour of a faint pixel is mostly rounding.
                continue;
            first = first.value_or(color.rgb());
            if (std::max({std::abs(color.red() - qRed(*first)), std::abs(color.green() - qGreen(*first)),
                          std::abs(color.blue() - qBlue(*first))})
                > 12)
                return false;
        }
    }
    return true;
}

/// `picture` in the middle of a square. A picture in several colours keeps them.
QImage squared(QImage picture, int size, const QColor& color)
{
    picture.setDevicePixelRatio(1);
    QImage image(size, size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.drawImage((size - picture.width()) / 2, (size - picture.height()) / 2, picture);
    if (hasOneColor(picture)) {
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(image.rect(), color);
    }
    painter.end();
    return image;
}

} // namespace

bool canDrawSvg(const QByteArray& svg)
{
    return QImageReader::supportedImageFormats().contains("svg") && !readSvg(svg, 16).isNull();
}

QImage IconSource::image(int size, const QColor& color, Qt::LayoutDirection direction) const
{
    const auto* shape = std::get_if<const Shape*>(&m_origin);
    const bool isMirrored = shape && (*shape)->followsDirection && direction == Qt::RightToLeft;
    const quint64 key = (quint64(size) << 33U) | (quint64(isMirrored) << 32U) | color.rgba();
    if (const QImage* known = m_images.object(key))
        return *known;

    QImage made;
    if (shape) {
        made = drawShape(**shape, size, color).transformed(QTransform::fromScale(isMirrored ? -1 : 1, 1));
    } else if (const auto* svg = std::get_if<QByteArray>(&m_origin)) {
        made =
            squared(readSvg(QByteArray(*svg).replace("currentColor", color.name().toLatin1()), size), size, color);
    } else {
        const QImage themed = std::get<QIcon>(m_origin).pixmap(QSize(size, size), 1.0).toImage();
        made = squared(themed.scaled(size, size, Qt::KeepAspectRatio, Qt::SmoothTransformation), size, color);
    }
    m_images.insert(key, new QImage(made), qsizetype(size) * size);
    return made;
}

} // namespace weft::detail
