#pragma once

#include <weft/reactive/ref.h>
#include <weft/vdom/vnode.h>

namespace weft::detail {

/// The inspector's window, which writes to `isOpen` when the user closes it.
VNode inspectorView(const Ref<bool>& isOpen);

} // namespace weft::detail
