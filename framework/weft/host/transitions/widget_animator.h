#pragma once

#include <weft/builtins/transition.h>
#include <weft/host/transitions/transition_effect.h>

namespace weft::detail {

/// The Qt host's animator: `effect` for entering and leaving, and `moves` for gliding to a new place.
Ptr<const Animator> widgetAnimator(TransitionEffect effect, TransitionTiming moves);

} // namespace weft::detail
