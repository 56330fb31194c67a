#pragma once

#include <weft/kit/icons/icon_source.h>
#include <weft/kit/tokens.h>

#include <QIconEngine>

#include <memory>

namespace weft::detail {

/// Colours an `IconSource` when it is painted, so that an icon never has to be replaced.
class IconEngine final : public QIconEngine {
public:
    /// That of the text, of a status, or a fixed one.
    using Color = std::variant<std::monostate, kit::Status, QRgb>;

    IconEngine(QString name, std::shared_ptr<const IconSource> source, Color color);

    /// `text` is the colour of the text beside the icon.
    void draw(QPainter& painter, const QRectF& rect, const QColor& text, QIcon::Mode mode) const;

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override;
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override;
    QSize actualSize(const QSize& size, QIcon::Mode mode, QIcon::State state) override;
    QList<QSize> availableSizes(QIcon::Mode mode, QIcon::State state) override;
    QString iconName() override { return m_name; }
    QIconEngine* clone() const override { return new IconEngine(m_name, m_source, m_color); }

private:
    QColor colorFor(const QColor& text, QIcon::Mode mode) const;

    QString m_name;
    std::shared_ptr<const IconSource> m_source;
    Color m_color;
};

/// The kit's own drawing of `name`, whatever the application's folders hold.
QIcon drawnIcon(const char* name, IconEngine::Color color = {});

/// Draws that at once. `name` is a literal.
void drawShapeNamed(QPainter& painter, const QRectF& rect, const char* name, const QColor& color,
                    Qt::LayoutDirection direction);

} // namespace weft::detail
