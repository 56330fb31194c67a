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

Children::~Children()
{
    constexpr int deepestRecursion = 128;
    thread_local int depth = 0;
    thread_local std::vector<std::vector<VNode>>* postponed = nullptr;

    if (m_nodes.empty())
        return;
    if (depth == deepestRecursion) {
        postponed->push_back(std::move(m_nodes));
        return;
    }
    std::vector<std::vector<VNode>> rest;
    if (depth++ == 0)
        postponed = &rest;
    m_nodes.clear();
    while (!rest.empty()) {
        const std::vector<VNode> next = std::move(rest.back());
        rest.pop_back();
    }
    if (--depth == 0)
        postponed = nullptr;
}

} // namespace weft::detail
