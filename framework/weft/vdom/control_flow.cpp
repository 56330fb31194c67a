#include <weft/vdom/control_flow.h>

namespace weft::detail {

VNode keyedItem(VNode node, Key key)
{
    const Key& own = std::as_const(node).key();
    // Under a key the branches of a `when` would match, so those go one level down too.
    if ((!own.isNull() && own != key) || VNodeAccess::branch(node) != 0)
        return Fragment(std::move(node)).key(std::move(key));
    return std::move(node).key(std::move(key));
}

} // namespace weft::detail
