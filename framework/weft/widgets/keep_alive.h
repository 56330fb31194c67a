#pragma once

#include <weft/builtins/keep_alive.h>
#include <weft/widgets/element.h>

namespace weft {

/// Shows `child`. When another takes its place, it is parked with its state and widgets until it returns.
/// Children are told apart as siblings are: by key, by component or widget class, and by branch of `when`.
template <View V>
Component KeepAlive(V&& child, KeepAliveOptions options = {})
{
    return Component(
        detail::make<detail::KeepAliveDescription>(detail::toVNode(std::forward<V>(child)), std::move(options)));
}

} // namespace weft
