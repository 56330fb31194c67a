#include <weft/base/recursion_limit.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>

#include <QLoggingCategory>

namespace weft::detail {
namespace {

Q_LOGGING_CATEGORY(errorLog, "weft")

void offerToHandlers(Scope& origin, const Error& error)
{
    const Pin<Scope> alive(&origin);
    for (Scope* scope = &origin; scope; scope = scope->owner()) {
        if (scope->handleError(error, origin))
            return;
    }
    const auto& fallbacks = origin.runtime().errorFallbacks;
    const Pin<Scope> fallback(fallbacks.empty() ? nullptr : fallbacks.back());
    if (!fallback || !fallback->handleError(error, origin))
        logError(error);
}

void deliver(Scope& origin, const Error& error)
{
    static constinit thread_local RecursionLimit deliveries(limits::nestedErrors);
    const auto complain = [] {
        logError(
            Error(QStringLiteral("Handling an error has led to another %1 times over, so the rest are only logged")
                      .arg(limits::nestedErrors)));
    };
    if (!deliveries.run([&] { offerToHandlers(origin, error); }, complain))
        logError(error);
}

} // namespace

QStringList componentPath(const Scope* scope)
{
    QStringList path;
    for (; scope; scope = scope->owner()) {
        if (const QString name = scope->name(); !name.isEmpty())
            path.prepend(name);
    }
    return path;
}

void report(Scope* scope, const Error& error)
{
    Runtime& runtime = Runtime::current();
    Scope& origin = scope ? *scope : runtime.rootScope();
    const Error located(error.message(), error.origin(), componentPath(scope), error.exception());
    // Error handlers open message boxes and unmount things, neither of which a patch can bear.
    if (runtime.scheduler.isPatching())
        queueCall(Queue::Followup, origin, Error::Origin::Hook, [&origin, located] { deliver(origin, located); });
    else
        deliver(origin, located);
}

Q_NEVER_INLINE void reportCurrentException(Scope* scope, Error::Origin origin)
{
    QString message;
    try {
        throw;
    } catch (const Error& error) {
        message = error.message();
    } catch (const std::exception& exception) {
        message = QString::fromUtf8(exception.what());
    } catch (...) {
        message = QStringLiteral("Something was thrown that is not a std::exception");
    }
    report(scope, Error(message, origin, {}, std::current_exception()));
}

void reportMisuse(const QString& message)
{
    report(Runtime::current().context.scope, Error(message));
}

void logError(const Error& error)
{
    qCWarning(errorLog, "%s", error.what());
}

bool callGuarded(Scope* scope, Error::Origin origin, CallRef code)
{
    const Pin<Scope> alive(scope);
    const Callback callback(Runtime::current(), {.scope = scope, .origin = origin});
    try {
        code();
        return true;
    } catch (...) {
        reportCurrentException(scope, origin);
        return false;
    }
}

} // namespace weft::detail
