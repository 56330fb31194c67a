#include <weft/reactive/error.h>

#include <QDebug>

namespace weft {
namespace {

QString describePlace(Error::Origin origin, const QStringList& componentPath)
{
    // Runaway recursion makes paths of a thousand names, of which the two ends say everything.
    constexpr qsizetype shownAtEachEnd = 6;
    QStringList names = componentPath;
    if (names.size() > 3 * shownAtEachEnd)
        names = names.first(shownAtEachEnd) << QStringLiteral("...") << names.last(shownAtEachEnd);
    QString path = names.join(QStringLiteral(" > "));

    const auto within = [&](const QString& code) {
        return path.isEmpty() ? code : QStringLiteral("%1 of %2").arg(code, path);
    };
    switch (origin) {
    case Error::Origin::Setup: return within(QStringLiteral("the setup"));
    case Error::Origin::Render: return within(QStringLiteral("the render"));
    case Error::Origin::Hook: return within(QStringLiteral("a hook"));
    case Error::Origin::Watcher: return within(QStringLiteral("a watcher"));
    case Error::Origin::Handler: return within(QStringLiteral("a handler"));
    case Error::Origin::Widget: return within(QStringLiteral("a widget"));
    case Error::Origin::Load: return within(QStringLiteral("a load"));
    case Error::Origin::Usage: break;
    }
    return path;
}

} // namespace

Error::Error(QString message, Origin origin, QStringList componentPath, std::exception_ptr exception)
    : m_message(std::move(message)), m_origin(origin), m_componentPath(std::move(componentPath))
{
    m_exception = std::move(exception);
    const QString place = describePlace(m_origin, m_componentPath);
    m_description = (place.isEmpty() ? m_message : QStringLiteral("%1 (in %2)").arg(m_message, place)).toUtf8();
}

QDebug operator<<(QDebug debug, const Error& error)
{
    return debug << error.what();
}

} // namespace weft
