#include <weft/reactive/flush.h>

#include <weft/reactive/limits.h>
#include <weft/reactive/runtime.h>

#include <QScopedValueRollback>

namespace weft {
namespace detail {
namespace {

/// How many `nextTick` callbacks led to the one that is running, each queued by the last.
struct TickChain {
    int length = 0;
    const Callback* callback = nullptr;
};
thread_local TickChain runningChain;

} // namespace
} // namespace detail

void flush()
{
    detail::Runtime::current().scheduler.flush();
}

void nextTick(detail::Function<void()> callback)
{
    using namespace detail;
    Runtime& runtime = Runtime::current();
    const int length = runningChain.callback == runtime.innermostCallback ? runningChain.length + 1 : 1;
    if (length > limits::runsPerFlush) {
        reportMisuse(QStringLiteral("nextTick() queued itself %1 times in one flush and was stopped")
                         .arg(limits::runsPerFlush));
        return;
    }

    Scope& scope = runtime.activeScope();
    const bool wasStopped = scope.isStopped();
    queueCall(Queue::Tick, scope, Error::Origin::Hook, [&scope, wasStopped, length, callback] {
        if (scope.isStopped() && !wasStopped)
            return;
        const QScopedValueRollback chain(runningChain, {length, scope.runtime().innermostCallback});
        callback();
    });
}

} // namespace weft
