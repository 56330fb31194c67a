#include <weft/component/component_node.h>

#include <weft/vdom/tree.h>

namespace weft::detail {

void ComponentNode::mount(Place place)
{
    m_instance = makePinned<Instance>(*this, descriptionOf<ComponentDescription>(vnode()));
    Site below = siteBelow();
    below.scope = m_instance.get();
    m_root = Node::create(below, {}, place);
    m_instance->start();
}

void ComponentNode::patch(const VNode& previous)
{
    const auto& component = descriptionOf<ComponentDescription>(vnode());
    m_instance->receive(component);
    if (!component.attributes.isEmpty() || !descriptionOf<ComponentDescription>(previous).attributes.isEmpty())
        patchRoot();
}

void ComponentNode::show(VNode rendered)
{
    site().tree->patch([&] {
        m_rendered = std::move(rendered);
        m_hasRendered = true;
        patchRoot();
    });
}

void ComponentNode::restart()
{
    site().tree->patch([this] {
        const Place place = placeAfter();
        unmount(Removal::Alone);
        m_rendered = {};
        m_hasRendered = false;
        mount(place);
    });
}

void ComponentNode::patchRoot()
{
    const VNode root = fallThrough(m_rendered, m_instance.get());
    Node::update(m_root, site().parent && m_hasRendered ? site().parent->wrapRootBelow(root) : root);
}

void ComponentNode::unmount(Removal removal)
{
    m_instance->beginUnmount();
    m_root->unmount(removal);
    m_instance->endUnmount();
}

} // namespace weft::detail
