#include "../api.h"

#include <weft/builtins/on_demand_resource.h>
#include <weft/task.h>

namespace api {

[[maybe_unused]] static Task<int> useTasks(QObject* sender)
{
    is<int>(co_await later<int>());
    is<QString>(co_await nextSignal(sender, &QObject::objectNameChanged));
    co_await delay(1ms);
    co_await nextTick();
    is<std::tuple<int, std::monostate>>(co_await whenAll(later<int>(), delay(1ms)));
    is<std::variant<int, std::monostate>>(co_await whenAny(later<int>(), delay(1ms)));
    is<std::vector<int>>(co_await whenAll(some<QList<Task<int>>>()));
    is<std::pair<std::size_t, int>>(co_await whenAny(some<std::vector<QFuture<int>>>()));
    reportProgress({});

    const Task<int> task = startTask(useTasks, sender);
    is<bool>(task.isRunning());
    is<QFuture<int>>(task.future());
    task.cancel();
    try {
        co_return co_await withTimeout(task, 1s);
    } catch (const TaskTimedOut& error) {
        is<QString>(error.message());
    } catch (const TaskCancelled& error) {
        is<const char*>(error.what());
    }
    co_return 0;
}

[[maybe_unused]] static void useWorkOnDemand()
{
    const OnDemandOptions options{
        .whileLoading = RepeatPolicy::Queue, .timeout = 1s, .retries = 1, .cancels = false};
    const OnDemandResource<int, QObject*> work = resourceOnDemand(useTasks, options);
    is<bool>(work.start(nullptr));
    is<RefList<int>>(work.results());
    takes<const Resource<int>&>(work);
    takes(RepeatPolicy::Ignore, RepeatPolicy::Restart);
}

} // namespace api
