#include <weft/host/drawing/image.h>

#include <weft/base/equality.h>
#include <weft/reactive/error.h>

#include <QImageReader>
#include <QPainter>
#include <QStyle>

namespace weft::detail {

QPixmap ImageSource::load() const
{
    if (m_path.isEmpty())
        return m_image.isNull() ? m_pixmap : QPixmap::fromImage(m_image);
    QImageReader reader(m_path);
    reader.setAutoTransform(true);
    QImage image = reader.read();
    if (image.isNull())
        throw Error(QStringLiteral("The image \"%1\" cannot be shown: %2").arg(m_path, reader.errorString()));
    return QPixmap::fromImage(std::move(image));
}

bool ImageSource::operator==(const ImageSource& other) const
{
    return sameValue(m_pixmap, other.m_pixmap) && sameValue(m_image, other.m_image)
        && sameValue(m_icon, other.m_icon) && m_path == other.m_path;
}

ImageWidget::ImageWidget(QWidget* parent) : QFrame(parent) {}

void ImageWidget::setSource(const ImageSource& source)
{
    // If loading fails, the old picture must not pass for the new one.
    m_source = source;
    m_pixmap = m_scaled = {};
    updateGeometry();
    update();
    m_pixmap = source.load();
}

void ImageWidget::setAspectRatioMode(Qt::AspectRatioMode mode)
{
    m_mode = mode;
    update();
}

void ImageWidget::setAlignment(Qt::Alignment alignment)
{
    m_alignment = alignment;
    update();
}

QSize ImageWidget::naturalSize() const
{
    if (m_source.icon().isNull())
        return m_pixmap.deviceIndependentSize().toSize();
    const int extent = style()->pixelMetric(QStyle::PM_LargeIconSize, nullptr, this);
    return {extent, extent};
}

QSize ImageWidget::sizeHint() const
{
    return naturalSize().grownBy(contentsMargins());
}

void ImageWidget::paintEvent(QPaintEvent* event)
{
    QFrame::paintEvent(event);
    const QRect room = contentsRect();
    QPainter painter(this);
    painter.setClipRect(room);
    if (m_pixmap.isNull()) {
        m_source.icon().paint(&painter, room, m_alignment, isEnabled() ? QIcon::Normal : QIcon::Disabled);
        return;
    }
    const QSize size = m_pixmap.size().scaled(room.size(), m_mode);
    if (const QSize pixels = size * devicePixelRatio(); m_scaled.size() != pixels)
        m_scaled = m_pixmap.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    painter.drawPixmap(QStyle::alignedRect(layoutDirection(), m_alignment, size, room), m_scaled);
}

} // namespace weft::detail
