#include <weft/component/component_node.h>

#include <weft/vdom/tree.h>

namespace weft::detail {
namespace {

/// Equal to another if a component that had the one's props would not render for the other's.
struct DescribedProps {
    VNode node;

    const ComponentDescription& description() const
    {
        return static_cast<const ComponentDescription&>(*VNodeAccess::description(node));
    }
    bool operator==(const DescribedProps& other) const
    {
        if (VNodeAccess::type(node) != VNodeAccess::type(other.node))
            return false;
        // Listeners count as equal only in a transfer.
        const Ptr<PropsState> props = description().createProps();
        if (props) {
            other.description().updateProps(*props);
            props->disconnectEvents();
        }
        return !props || props->version() == 0;
    }
};

} // namespace

void ComponentNode::addContent(NodeContent& content) const
{
    if (content.marks.empty()) {
        content.marks.push_back(Value::of(DescribedProps{vnode()}));
        content.startsWithProps = true;
    }
    content.holdsState = content.holdsState || m_instance->hasOwnState();
    Node::addContent(content);
}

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
