#include <weft/builtins/keep_alive.h>

#include <weft/builtins/node_cache.h>

namespace weft::detail {
namespace {

class KeepAliveNode final : public Node {
    void mount(Place place) override
    {
        m_cache.configure(site(), &described().options);
        m_shown = m_cache.obtain(siteBelow(), fallThrough(described().child, site().scope), place);
    }

    void patch(const VNode& /*previous*/) override
    {
        const VNode child = fallThrough(described().child, site().scope);
        m_cache.configure(site(), &described().options);
        if (m_shown->matches(child)) {
            m_cache.resume(*m_shown, child);
        } else {
            const Place place = m_shown->placeAfter();
            m_cache.retire(std::move(m_shown));
            m_shown = m_cache.obtain(siteBelow(), child, place);
        }
        m_cache.trim(m_shown.get());
    }

    void unmount(Removal removal) override
    {
        m_cache.clear();
        m_shown->unmount(removal);
    }

    HostNode& first() override { return m_shown->first(); }
    HostNode& last() override { return m_shown->last(); }
    std::vector<Node*> children() const override { return {m_shown.get()}; }

    const KeepAliveDescription& described() const { return descriptionOf<KeepAliveDescription>(vnode()); }

    std::unique_ptr<Node> m_shown;
    NodeCache m_cache;
};

} // namespace

KeepAliveDescription::KeepAliveDescription(VNode view, KeepAliveOptions keepOptions)
    : AttributedDescription(typeId<KeepAliveDescription>)
    , child(keepingContent(std::move(view), keepOptions))
    , options(std::move(keepOptions))
{
}

const KeepAliveDescription* KeepAliveDescription::of(const VNode& node)
{
    if (VNodeAccess::type(node) != typeId<KeepAliveDescription>)
        return nullptr;
    return static_cast<const KeepAliveDescription*>(VNodeAccess::description(node));
}

std::unique_ptr<Node> KeepAliveDescription::createNode() const
{
    return std::make_unique<KeepAliveNode>();
}

} // namespace weft::detail
