#include <weft/vdom/vnode.h>

namespace weft::detail {

bool Description::canFollow(const Description& /*previous*/) const
{
    return true;
}

Ptr<const Description> Description::withAttributes(const Attributes& /*attributes*/) const
{
    return {};
}

} // namespace weft::detail
