#include <weft/component/expose.h>

#include <weft/component/instance.h>
#include <weft/component/lifecycle.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

namespace weft::detail {

Value ExposedCell::read()
{
    return track() ? api : Value();
}

void exposeValue(Function<Ptr<ExposedCell>()> target, Value api)
{
    if (!Instance::inSetup("expose"))
        return;
    const Ref isParked{false};
    onActivated([isParked] { isParked.set(false); });
    onDeactivated([isParked] { isParked.set(true); });

    const auto fill = [api = std::move(api), self = make<Counted>()](const Ptr<ExposedCell>& cell) {
        if (!cell)
            return;
        cell->api = api;
        cell->filledBy = self.get();
        cell->trigger();
        // The component that takes this one's place may have filled the handle already.
        onCleanup([cell, self] {
            if (cell->filledBy != self.get())
                return;
            cell->filledBy = nullptr;
            cell->api = {};
            cell->trigger();
        });
    };
    watch([isParked, target = std::move(target)] { return isParked() ? Ptr<ExposedCell>() : target(); }, fill,
          {.immediate = true});
}

void throwEmptyComponentRef()
{
    throw Error(QStringLiteral("A ComponentRef was used while no component has filled it with expose()"));
}

} // namespace weft::detail
