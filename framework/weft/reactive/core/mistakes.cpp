#include <weft/reactive/core/mistakes.h>

#include <weft/reactive/core/scope.h>

#include <QLoggingCategory>
#include <QMutex>
#include <QSet>

#include <atomic>

namespace weft::detail {
namespace {

Q_LOGGING_CATEGORY(mistakeLog, "weft.mistakes")

#ifdef NDEBUG
constinit std::atomic<bool> isWarningOn{false};
#else
constinit std::atomic<bool> isWarningOn{true};
#endif

struct GivenWarnings {
    QMutex mutex;
    QSet<QString> all;
};

GivenWarnings& givenWarnings()
{
    static auto& given = *new GivenWarnings; // Never destroyed, since a global App may outlive any static.
    return given;
}

} // namespace

bool warnsOfMistakes() noexcept
{
    return isWarningOn.load(std::memory_order_relaxed);
}

void setWarnsOfMistakes(bool warns) noexcept
{
    isWarningOn.store(warns, std::memory_order_relaxed);
}

void forgetMistakes()
{
    const QMutexLocker lock(&givenWarnings().mutex);
    givenWarnings().all.clear();
}

void warnOfMistake(const Scope* scope, const QString& message)
{
    const QStringList path = componentPath(scope);
    {
        GivenWarnings& given = givenWarnings();
        const QMutexLocker lock(&given.mutex);
        const QString warning = path.value(path.size() - 1) + u':' + message;
        if (given.all.contains(warning))
            return;
        given.all.insert(warning);
    }
    const QString place = path.isEmpty() ? QString() : path.join(QStringLiteral(" > ")) + QStringLiteral(": ");
    qCWarning(mistakeLog, "%s", qUtf8Printable(place + message));
}

} // namespace weft::detail
