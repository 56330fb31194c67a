#pragma once

#include <weft/vdom/vnode.h>

namespace weft::detail {

/// Null if `node` is not a fragment.
const std::vector<VNode>* childrenOfFragment(const VNode& node);

} // namespace weft::detail
