#include "../api.h"

#include <weft/widgets/when_shown.h>

[[maybe_unused]] static weft::VNode usePagesByKey(const weft::Ref<QString>& name,
                                                  const weft::Ref<std::optional<int>>& id)
{
    using namespace weft;
    return Column(Tabs().bindCurrent(name), Stack().bindCurrent(id), ToolBox().bindCurrent(name));
}

[[maybe_unused]] static weft::VNode useLazyPages()
{
    using namespace weft;
    return Tabs(WhenShown(Label("a")).label("A"), WhenShown([] { return Label("b"); }));
}
