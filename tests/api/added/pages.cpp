#include "../api.h"

[[maybe_unused]] static weft::VNode usePagesByKey(const weft::Ref<QString>& name,
                                                  const weft::Ref<std::optional<int>>& id)
{
    using namespace weft;
    return Column(Tabs().bindCurrent(name), Stack().bindCurrent(id), ToolBox().bindCurrent(name));
}
