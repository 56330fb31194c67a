#include <weft/vdom/fragment_node.h>

#include <weft/reactive/core/mistakes.h>
#include <weft/vdom/missing_keys.h>
#include <weft/vdom/node_list.h>

#include <algorithm>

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

    std::vector<VNode> children;
    bool isFixed = false;
};

class FragmentNode final : public Node {
    void mount(Place place) override
    {
        ops().insert(m_end, place);
        m_children.mount(siteBelow(), described(), {place.parent, &m_end});
    }
    void patch(const VNode& /*previous*/) override
    {
        if (warnsOfMistakes() && mayLackKeys())
            MissingKeyCheck::beforePatch(*this, m_keyCheck);
        m_children.patch(siteBelow(), described(), {m_end.parent(), &m_end});
    }
    void unmount(Removal removal) override
    {
        if (m_keyCheck)
            m_keyCheck->cancel();
        m_children.unmount(removal);
        ops().remove(m_end);
    }
    HostNode& first() override { return m_children.front() ? m_children.front()->first() : m_end; }
    HostNode& last() override { return m_end; }
    std::vector<Node*> children() const override { return m_children.nodes(); }

    std::span<const VNode> described() const { return descriptionOf<FragmentDescription>(vnode()).children; }

    bool mayLackKeys() const
    {
        const auto lacksKey = [](const VNode& child) { return child.key().isNull() && !child.isNull(); };
        return !descriptionOf<FragmentDescription>(vnode()).isFixed && std::ranges::any_of(described(), lacksKey);
    }

    NodeList m_children;
    HostNode m_end;
    Ptr<MissingKeyCheck> m_keyCheck;
};

std::unique_ptr<Node> FragmentDescription::createNode() const
{
    return std::make_unique<FragmentNode>();
}

} // namespace

VNode fixedFragment(std::vector<VNode> children)
{
    Ptr<FragmentDescription> description = make<FragmentDescription>(std::move(children));
    description->isFixed = true;
    return VNode(std::move(description));
}

const std::vector<VNode>* childrenOfFragment(const VNode& node)
{
    if (VNodeAccess::type(node) != typeId<FragmentDescription>)
        return nullptr;
    return &static_cast<const FragmentDescription*>(VNodeAccess::description(node))->children;
}

} // namespace detail

VNode::VNode(std::vector<VNode> children)
    : m_description(detail::make<detail::FragmentDescription>(std::move(children)))
{
}

} // namespace weft
