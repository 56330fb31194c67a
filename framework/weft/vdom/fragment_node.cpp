#include <weft/vdom/fragment_node.h>

#include <weft/vdom/node_list.h>

namespace weft {
namespace detail {
namespace {

class FragmentDescription final : public Description {
public:
    explicit FragmentDescription(std::vector<VNode> nodes)
        : Description(typeId<FragmentDescription>), children(std::move(nodes))
    {
    }
    std::unique_ptr<Node> createNode() const override;

    Children children;
};

class FragmentNode final : public Node {
    void mount(Place place) override
    {
        ops().insert(m_end, place);
        m_children.mount(siteBelow(), described(), {place.parent, &m_end});
    }
    void patch(const VNode& /*previous*/) override
    {
        m_children.patch(siteBelow(), described(), {m_end.parent(), &m_end});
    }
    void unmount(Removal removal) override
    {
        m_children.unmount(removal);
        ops().remove(m_end);
    }
    HostNode& first() override { return m_children.front() ? m_children.front()->first() : m_end; }
    HostNode& last() override { return m_end; }
    std::vector<Node*> children() const override { return m_children.nodes(); }

    std::span<const VNode> described() const
    {
        return descriptionOf<FragmentDescription>(vnode()).children.nodes();
    }

    NodeList m_children;
    HostNode m_end;
};

std::unique_ptr<Node> FragmentDescription::createNode() const
{
    return std::make_unique<FragmentNode>();
}

} // namespace

const std::vector<VNode>* childrenOfFragment(const VNode& node)
{
    if (VNodeAccess::type(node) != typeId<FragmentDescription>)
        return nullptr;
    return &static_cast<const FragmentDescription*>(VNodeAccess::description(node))->children.nodes();
}

} // namespace detail

VNode::VNode(std::vector<VNode> children)
    : m_description(detail::make<detail::FragmentDescription>(std::move(children)))
{
}

} // namespace weft
