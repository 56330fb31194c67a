#include <weft/component/expose.h>

#include <weft/component/instance.h>
#include <weft/component/lifecycle.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

namespace weft::detail {

void exposeValue(Function<Ptr<RefTarget>()> target, Value api)
{
    Instance* instance = Instance::inSetup("expose");
    if (!instance)
        return;
    // By the hooks, so that the handle is still filled while those run.
    const Ref isParked{false};
    onActivated([isParked] { isParked.set(false); });
    onDeactivated([isParked] { isParked.set(true); });

    const auto wanted = [instance, isParked, target = std::move(target)] {
        return std::pair(isParked() ? Ptr<RefTarget>() : target(), instance->trackPresence());
    };
    const auto fill = [api = std::move(api)](const std::pair<Ptr<RefTarget>, Presence>& now) {
        if (!now.first)
            return;
        onCleanup([claim = RefTarget::claim(now.first, api, now.second)]() mutable {
            claim = {};
            Runtime::current().scheduler.runSyncJobs();
        });
        Runtime::current().scheduler.runSyncJobs();
    };
    watch(wanted, fill, {.immediate = true});
}

void throwEmptyComponentRef()
{
    throw Error(QStringLiteral("A ComponentRef was used while no component has filled it with expose()"));
}

} // namespace weft::detail
