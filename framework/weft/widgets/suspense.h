#pragma once

#include <weft/builtins/suspense.h>
#include <weft/widgets/element.h>

namespace weft {

/// Keeps `content` out of sight until all the components in it have what they wait for. Meanwhile it
/// shows the content that it had before or, if there is none, `fallback`.
template <View Content, View Fallback = VNode>
Component Suspense(Content&& content, Fallback&& fallback = {}, const SuspenseOptions& options = {})
{
    return Component(detail::describeSuspense(detail::toVNode(std::forward<Content>(content)),
                                              detail::toVNode(std::forward<Fallback>(fallback)), options));
}

} // namespace weft
