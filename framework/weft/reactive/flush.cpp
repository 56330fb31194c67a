#include <weft/reactive/flush.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>

#include <QScopedValueRollback>

#include <memory>
#include <optional>

namespace weft {
namespace detail {
namespace {

/// The `nextTick` callbacks that go back to one that was queued from elsewhere.
struct TickFamily {
    int distantMembers = 0; ///< Those past the second generation.
    bool isStopped = false;
};

struct Tick {
    int generation = 1;
    std::shared_ptr<TickFamily> family; ///< Made for the first child.
    const Callback* callback = nullptr; ///< Set while it runs.
};
constinit thread_local Tick* runningTick = nullptr;

/// The place in its family of a callback that is queued now, or nothing if that has run away.
std::optional<Tick> nextInFamily(const Runtime& runtime)
{
    if (!runningTick || runningTick->callback != runtime.innermostCallback)
        return Tick();
    if (!runningTick->family)
        runningTick->family = std::make_shared<TickFamily>();
    Tick tick{.generation = runningTick->generation + 1, .family = runningTick->family};
    TickFamily& family = *tick.family;
    if (family.isStopped)
        return std::nullopt;

    // Callbacks that each queue two would fill the memory long before their last generation.
    family.distantMembers += tick.generation > 2 ? 1 : 0;
    const bool isTooLong = tick.generation > limits::runsPerFlush;
    family.isStopped = isTooLong || family.distantMembers > limits::runsPerFlush * limits::runsPerFlush;
    if (!family.isStopped)
        return tick;
    reportMisuse(QStringLiteral("nextTick() queued itself %1 times in one flush and was stopped")
                     .arg(isTooLong ? limits::runsPerFlush : limits::runsPerFlush * limits::runsPerFlush));
    return std::nullopt;
}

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
    const std::optional<Tick> place = nextInFamily(runtime);
    if (!place)
        return;

    Scope& scope = runtime.activeScope();
    const bool wasStopped = scope.isStopped();
    queueCall(Queue::Tick, scope, Error::Origin::Hook, [&scope, wasStopped, tick = *place, callback]() mutable {
        if (scope.isStopped() && !wasStopped)
            return;
        tick.callback = scope.runtime().innermostCallback;
        const QScopedValueRollback running(runningTick, &tick);
        callback();
    });
}

} // namespace weft
