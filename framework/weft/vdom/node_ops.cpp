#include <weft/vdom/node_ops.h>

namespace weft::detail {

void NodeOps::insert(HostNode& node, Place place)
{
    link(node, place);
    if (!node.isMarker())
        inserted(node);
}

void NodeOps::move(HostNode& node, Place place)
{
    m_hasMoved = true;
    HostNode& oldParent = unlink(node);
    link(node, place);
    if (!node.isMarker())
        moved(node, oldParent);
}

void NodeOps::remove(HostNode& node)
{
    HostNode& oldParent = unlink(node);
    if (!node.isMarker())
        removed(node, oldParent);
}

void NodeOps::link(HostNode& node, Place place) noexcept
{
    node.m_parent = place.parent;
    node.m_next = place.before;
    node.m_previous = std::exchange(place.before ? place.before->m_previous : place.parent->m_lastChild, &node);
    (node.m_previous ? node.m_previous->m_next : place.parent->m_firstChild) = &node;
}

HostNode& NodeOps::unlink(HostNode& node) noexcept
{
    HostNode& parent = *std::exchange(node.m_parent, nullptr);
    (node.m_previous ? node.m_previous->m_next : parent.m_firstChild) = node.m_next;
    (node.m_next ? node.m_next->m_previous : parent.m_lastChild) = node.m_previous;
    node.m_previous = nullptr;
    node.m_next = nullptr;
    return parent;
}

} // namespace weft::detail
