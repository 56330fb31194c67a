#include <weft/vdom/node.h>

#include <weft/reactive/limits.h>
#include <weft/vdom/tree.h>

#include <algorithm>

namespace weft::detail {
namespace {

class EmptyNode final : public Node {
    void mount(Place place) override { ops().insert(m_marker, place); }
    void patch(const VNode& /*previous*/) override {}
    void unmount(Removal /*removal*/) override { ops().remove(m_marker); }
    HostNode& first() override { return m_marker; }
    HostNode& last() override { return m_marker; }

    HostNode m_marker;
};

} // namespace

std::unique_ptr<Node> Node::create(const Site& site, const VNode& vnode, Place place)
{
    const Description* description = VNodeAccess::description(vnode);
    if (description && (site.depth >= limits::treeDepth || site.elementDepth >= limits::elementDepth))
        [[unlikely]] {
        site.tree->reportOverflow(site);
        return create(site, VNode().key(vnode.key()), place);
    }
    std::unique_ptr<Node> node = description ? description->createNode() : std::make_unique<EmptyNode>();
    node->m_site = site;
    node->m_vnode = vnode;
    if (site.parent)
        node->m_inEffect = site.parent->m_inEffect;
    node->mount(place);
    return node;
}

void Node::update(std::unique_ptr<Node>& node, const VNode& next)
{
    if (node->tryPatch(next))
        return;
    const Place place = node->placeAfter();
    node->unmount(Removal::Alone);
    const Imposed imposed = node->m_imposed;
    node = create(node->m_site, next, place);
    node->impose(imposed.presence, imposed.isKept);
}

bool Node::matches(const VNode& next) const
{
    if (!hasKindOf(next))
        return false;
    if (next.isNull())
        return true;
    const Description& shown = *VNodeAccess::description(m_vnode);
    const Description& wanted = *VNodeAccess::description(next);
    try {
        return &shown == &wanted || wanted.canFollow(shown);
    } catch (...) {
        reportCurrentException(m_site.scope, Error::Origin::Render);
        return true; // Keeping the widget keeps what the user typed into it.
    }
}

void Node::patchTo(const VNode& next)
{
    if (VNodeAccess::description(m_vnode) != VNodeAccess::description(next))
        patch(follow(next));
}

bool Node::tryPatch(const VNode& next)
{
    if (!matches(next))
        return false;
    patchTo(next);
    return true;
}

void Node::addContent(NodeContent& content) const
{
    for (const Node* child : children()) {
        if (!content.holdsState || content.marks.size() < NodeContent::mostMarks)
            child->addContent(content);
    }
}

void Node::move(Place place)
{
    const HostNode* const lastNode = &last();
    for (HostNode* node = &first();;) {
        HostNode* const next = node->nextSibling();
        ops().move(*node, place);
        if (node == lastNode)
            return;
        node = next;
    }
}

Place Node::placeAfter()
{
    const HostNode& end = last();
    return {end.parent(), end.nextSibling()};
}

void Node::impose(Presence presence, bool isKept)
{
    m_imposed = {presence, isKept};
    inherit();
}

void Node::inherit()
{
    const Imposed above = m_site.parent ? m_site.parent->m_inEffect : Imposed();
    const Imposed now{std::max(above.presence, m_imposed.presence), above.isKept || m_imposed.isKept};
    if (std::exchange(m_inEffect, now) == now)
        return;
    for (Node* child : children())
        child->inherit();
    presenceChanged();
}

VNode Node::fallThrough(const VNode& child, Scope* scope) const
{
    try {
        return withAttributes(child, descriptionOf<AttributedDescription>(m_vnode).attributes);
    } catch (...) {
        reportCurrentException(scope, Error::Origin::Usage);
        return child;
    }
}

NodeOps& Node::ops() const
{
    return m_site.tree->ops();
}

bool isSame(const Value& a, const Value& b, Scope* scope)
{
    try {
        return a == b;
    } catch (...) {
        reportCurrentException(scope, Error::Origin::Render);
        return false;
    }
}

} // namespace weft::detail
