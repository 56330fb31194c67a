#include <weft/kit/icons/icon_engine.h>

#include <weft/kit/look/device_pixels.h>
#include <weft/reactive/readable.h>

#include <QApplication>
#include <QWidget>

#include <map>

namespace weft::detail {
namespace {

const QWidget* widgetOf(const QPainter& painter)
{
    return dynamic_cast<const QWidget*>(painter.device());
}

QColor textColorIn(const QPalette& palette, QIcon::Mode mode)
{
    return palette.color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                         mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
}

void drawSource(QPainter& painter, const QRectF& rect, const IconSource& source, const QColor& color,
                Qt::LayoutDirection direction)
{
    const DevicePixels pixels(painter);
    const int size = qRound(std::min(rect.width(), rect.height()) * pixels.scale());
    if (size > 0)
        painter.drawImage(pixels.centered(rect, {size, size}).topLeft(), source.image(size, color, direction));
}

} // namespace

void drawShapeNamed(QPainter& painter, const QRectF& rect, const char* name, const QColor& color,
                    Qt::LayoutDirection direction)
{
    thread_local std::map<const char*, IconSource> sources;
    auto found = sources.find(name);
    if (found == sources.end())
        found = sources.try_emplace(name, shapeNamed(QString::fromLatin1(name))).first;
    drawSource(painter, rect, found->second, color, direction);
}

IconEngine::IconEngine(QString name, std::shared_ptr<const IconSource> source, Color color)
    : m_name(std::move(name)), m_source(std::move(source)), m_color(color)
{
}

QColor IconEngine::colorFor(const QColor& text, QIcon::Mode mode) const
{
    if (mode == QIcon::Disabled || mode == QIcon::Selected)
        return text;
    if (const auto* status = std::get_if<kit::Status>(&m_color))
        return untracked([&] { return kit::tokens().status(*status).text; });
    const auto* fixed = std::get_if<QRgb>(&m_color);
    return fixed ? QColor::fromRgba(*fixed) : text;
}

void IconEngine::draw(QPainter& painter, const QRectF& rect, const QColor& text, QIcon::Mode mode) const
{
    const QWidget* widget = widgetOf(painter);
    drawSource(painter, rect, *m_source, colorFor(text, mode),
               widget ? widget->layoutDirection() : QApplication::layoutDirection());
}

void IconEngine::paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/)
{
    const QWidget* widget = widgetOf(*painter);
    draw(*painter, rect, textColorIn(widget ? widget->palette() : QApplication::palette(), mode), mode);
}

QPixmap IconEngine::pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state)
{
    if (size.isEmpty())
        return {};
    const QColor color = colorFor(textColorIn(QApplication::palette(), mode), mode);
    return QPixmap::fromImage(
        m_source->image(actualSize(size, mode, state).width(), color, QApplication::layoutDirection()));
}

QSize IconEngine::actualSize(const QSize& size, QIcon::Mode /*mode*/, QIcon::State /*state*/)
{
    return size.boundedTo(size.transposed());
}

QList<QSize> IconEngine::availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/)
{
    return {{16, 16}, {24, 24}, {32, 32}, {48, 48}, {64, 64}};
}

} // namespace weft::detail
