#include <weft/kit/icons.h>

#include <weft/host/application_state.h>
#include <weft/kit/icons/icon_engine.h>
#include <weft/kit/look/device_pixels.h>
#include <weft/reactive/ref.h>

#include <QDir>
#include <QHash>

#include <map>

namespace weft {
namespace {

using detail::IconEngine;
using detail::IconSource;

/// Every icon that has been handed out.
class IconStore final : public QObject {
public:
    using QObject::QObject;

    enum class Search { Everywhere, Drawn };

    QIcon icon(const QString& name, const IconEngine::Color& color, Search search)
    {
        const auto [entry, isNew] = m_icons.try_emplace({name, color, search});
        if (!isNew)
            return entry->second;
        if (std::shared_ptr<const IconSource> source = sourceOf(name, search)) {
            auto* engine = new IconEngine(name, std::move(source), color);
            entry->second = QIcon(engine);
            m_engines.insert(entry->second.cacheKey(), {entry->second, engine});
        } else if (QIcon::hasThemeIcon(name)) {
            entry->second = QIcon::fromTheme(name);
        }
        return entry->second;
    }

    const IconEngine* engineOf(const QIcon& icon) const
    {
        const auto found = m_engines.constFind(icon.cacheKey());
        return found == m_engines.cend() ? nullptr : found->second;
    }

    void addFolder(const QString& path)
    {
        forget();
        folders.set(QStringList(path) + folders.peek());
    }

    void followSystemTheme()
    {
        if (const QString name = QIcon::themeName(); std::exchange(m_themeName, name) != name)
            forget();
    }

    Ref<QStringList> folders{QStringList(QStringLiteral(":/weft/icons"))};

private:
    void forget()
    {
        m_icons.clear();
        m_sources.clear();
    }

    std::shared_ptr<const IconSource> sourceOf(const QString& name, Search search)
    {
        const auto [entry, isNew] = m_sources.try_emplace({name, search});
        if (std::optional<IconSource::Origin> origin = isNew ? originOf(name, search) : std::nullopt)
            entry->second = std::make_shared<IconSource>(std::move(*origin));
        return entry->second;
    }

    std::optional<IconSource::Origin> originOf(const QString& name, Search search) const
    {
        for (const QString& folder : search == Search::Everywhere ? folders.peek() : QStringList()) {
            QFile file(folder + u'/' + name + QStringLiteral(".svg"));
            if (!file.open(QIODevice::ReadOnly))
                continue;
            if (QByteArray svg = file.readAll(); detail::canDrawSvg(svg))
                return svg;
        }
        if (const detail::Shape* shape = detail::shapeNamed(name))
            return shape;
        const QString symbolic = name.endsWith(u"-symbolic") ? name : name + QStringLiteral("-symbolic");
        if (QIcon::hasThemeIcon(symbolic))
            return QIcon::fromTheme(symbolic);
        return {};
    }

    std::map<std::tuple<QString, IconEngine::Color, Search>, QIcon> m_icons;
    std::map<std::pair<QString, Search>, std::shared_ptr<const IconSource>> m_sources;
    QHash<qint64, std::pair<QIcon, const IconEngine*>> m_engines; // The icon keeps its engine alive.
    QString m_themeName = QIcon::themeName();
};

QIcon iconIn(const QString& name, const IconEngine::Color& color)
{
    auto& store = detail::applicationState<IconStore>("kit::icon");
    static_cast<void>(store.folders()); // A render looks again when a folder is added.
    store.followSystemTheme();
    return store.icon(name, color, IconStore::Search::Everywhere);
}

} // namespace

QIcon detail::drawnIcon(const char* name, IconEngine::Color color)
{
    return applicationState<IconStore>("kit::icon").icon(QLatin1String(name), color, IconStore::Search::Drawn);
}

namespace kit {

QIcon icon(const QString& name)
{
    return iconIn(name, {});
}

QIcon icon(const QString& name, Status status)
{
    return iconIn(name, status);
}

QIcon icon(const QString& name, const QColor& color)
{
    return color.isValid() ? iconIn(name, color.rgba()) : icon(name);
}

QIcon statusIcon(Status status)
{
    static constexpr std::array names{"info", "info", "success", "warning", "error"};
    return icon(QLatin1String(names.at(static_cast<std::size_t>(status))), status);
}

void addIconFolder(const QString& path)
{
    if (path.isEmpty() || !QDir(path).exists())
        throw Error(QStringLiteral("kit::addIconFolder(): there is no folder \"%1\"").arg(path));
    detail::applicationState<IconStore>("kit::addIconFolder").addFolder(QDir(path).absolutePath());
}

QStringList drawnIconNames()
{
    return detail::shapeNames();
}

void drawIcon(QPainter& painter, const QRectF& rect, const QIcon& picture, const QColor& color, QIcon::Mode mode,
              QIcon::State state)
{
    if (picture.isNull())
        return;
    if (const IconEngine* engine = detail::applicationState<IconStore>("kit::drawIcon").engineOf(picture)) {
        engine->draw(painter, rect, color, mode);
        return;
    }
    const QPixmap pixmap = picture.pixmap(rect.size().toSize(), painter.device()->devicePixelRatio(), mode, state);
    const detail::DevicePixels pixels(painter);
    const QRect target = pixels.centered(rect, (pixmap.deviceIndependentSize() * pixels.scale()).toSize());
    const bool wasSmooth = painter.testRenderHint(QPainter::SmoothPixmapTransform);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, target.size() != pixmap.size());
    painter.drawPixmap(target, pixmap);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, wasSmooth);
}

} // namespace kit
} // namespace weft
