#pragma once

#include <weft/component/slot.h>
#include <weft/export.h>
#include <weft/widgets/element.h>

namespace weft {

/// A widget whose `content`, a view or a function that returns one, is mounted when it is first about to be seen,
/// and then stays: `Tabs(WhenShown(h<General>()).label("General"), WhenShown(h<Network>()).label("Network"))`.
WEFT_EXPORT Component WhenShown(Slot<> content);

} // namespace weft
