#pragma once

#include <weft/builtins/transition.h>
#include <weft/export.h>
#include <weft/host/transitions/transition_effect.h>
#include <weft/widgets/element.h>

namespace weft {

/// Options of `Transition`.
struct TransitionOptions {
    TransitionEffect effect = TransitionEffect::fade();
    TransitionMode mode = TransitionMode::Together;
    bool appear = false; ///< Whether the first child is animated too.
    Event<> onEntered{}; ///< A child has finished entering.
    Event<> onLeft{};    ///< A child has left, and has been taken out.
};

/// Options of `TransitionGroup`.
struct TransitionGroupOptions {
    TransitionEffect effect = TransitionEffect::fade();
    TransitionTiming moves{}; ///< Of the items that change places. With no duration, they jump.
    bool appear = false;      ///< Whether the first items are animated too.
    Event<> onEntered{};      ///< An item has finished entering.
    Event<> onLeft{};         ///< An item has left, and has been taken out.
};

/// Animates `child` as it comes, goes or is replaced. One that is leaving stays in place, takes no input and
/// does not render. If it comes back meanwhile, it turns round.
WEFT_EXPORT Component Transition(VNode child, const TransitionOptions& options = {});

/// The same for each of the keyed `items`, which also glide when their places change. It adds no widget.
WEFT_EXPORT Component TransitionGroup(VNode items, const TransitionGroupOptions& options = {});

} // namespace weft
