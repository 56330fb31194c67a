#pragma once

#include <weft/export.h>

#include <QFrame>
#include <QIcon>
#include <QImage>
#include <QPixmap>

namespace weft::detail {

/// What an `Image` shows: a pixmap, an image, an icon, or the path of a file or a resource.
class WEFT_EXPORT ImageSource {
public:
    ImageSource() = default;
    ImageSource(QPixmap pixmap) : m_pixmap(std::move(pixmap)) {}
    ImageSource(QImage image) : m_image(std::move(image)) {}
    ImageSource(QIcon icon) : m_icon(std::move(icon)) {}
    ImageSource(QString path) : m_path(std::move(path)) {}
    ImageSource(const char* path) : m_path(QString::fromUtf8(path)) {}

    const QIcon& icon() const noexcept { return m_icon; }
    /// Null for an icon. Throws an `Error` if the file cannot be read.
    QPixmap load() const;

    bool operator==(const ImageSource& other) const;

private:
    QPixmap m_pixmap;
    QImage m_image;
    QIcon m_icon;
    QString m_path;
};

/// Shows a picture at the size that it is given, where a label would crop or distort it.
class WEFT_EXPORT ImageWidget final : public QFrame {
public:
    explicit ImageWidget(QWidget* parent = nullptr);

    const ImageSource& source() const noexcept { return m_source; }
    void setSource(const ImageSource& source);
    Qt::AspectRatioMode aspectRatioMode() const noexcept { return m_mode; }
    void setAspectRatioMode(Qt::AspectRatioMode mode);
    Qt::Alignment alignment() const noexcept { return m_alignment; }
    void setAlignment(Qt::Alignment alignment);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QSize naturalSize() const;

    ImageSource m_source;
    QPixmap m_pixmap;
    QPixmap m_scaled; // m_pixmap, as it was last painted.
    Qt::AspectRatioMode m_mode = Qt::KeepAspectRatio;
    Qt::Alignment m_alignment = Qt::AlignCenter;
};

} // namespace weft::detail
