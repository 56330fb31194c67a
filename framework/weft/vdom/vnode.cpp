#include <weft/vdom/vnode.h>

namespace weft::detail {

std::vector<VNode> toVector(MovableNodes nodes)
{
    return {std::move_iterator(nodes.nodes.begin()), std::move_iterator(nodes.nodes.end())};
}

bool Description::canFollow(const Description& /*previous*/) const
{
    return true;
}

Ptr<const Description> Description::withAttributes(const Attributes& /*attributes*/) const
{
    return {};
}

} // namespace weft::detail
