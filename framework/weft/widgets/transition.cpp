#include <weft/widgets/transition.h>

#include <weft/host/transitions/widget_animator.h>

namespace weft {

Component Transition(VNode child, const TransitionOptions& options)
{
    return Component(
        detail::describeTransition(std::move(child), {.animator = detail::widgetAnimator(options.effect, {}),
                                                      .mode = options.mode,
                                                      .appear = options.appear,
                                                      .onEntered = options.onEntered,
                                                      .onLeft = options.onLeft}));
}

Component TransitionGroup(VNode items, const TransitionGroupOptions& options)
{
    return Component(detail::describeTransitionGroup(
        std::move(items), {.animator = detail::widgetAnimator(options.effect, options.moves),
                           .appear = options.appear,
                           .onEntered = options.onEntered,
                           .onLeft = options.onLeft}));
}

} // namespace weft
