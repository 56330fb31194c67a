#include <weft/builtins/node_cache.h>

#include <weft/component/component.h>
#include <weft/reactive/core/scope.h>

#include <algorithm>

namespace weft::detail {
namespace {

QString componentNameOf(const VNode& vnode)
{
    const auto* component = dynamic_cast<const ComponentDescription*>(VNodeAccess::description(vnode));
    return component ? QString::fromUtf8(nameInSignature(component->signature())) : QString();
}

} // namespace

void NodeCache::configure(const Site& site, const KeepAliveOptions* options)
{
    m_scope = site.scope;
    m_options = options ? std::optional(*options) : std::nullopt;
    if (options && options->max < 0) {
        report(m_scope,
               Error(QStringLiteral("The max of a KeepAlive is %1, but must be 0 or more").arg(options->max)));
    }
}

std::unique_ptr<Node> NodeCache::obtain(const Site& site, const VNode& vnode, Place place)
{
    std::unique_ptr<Node> node;
    const auto parked = std::ranges::find_if(m_parked, [&](const auto& each) { return each->matches(vnode); });
    if (parked == m_parked.end()) {
        node = Node::create(site, vnode, place);
    } else {
        node = std::move(*parked);
        m_parked.erase(parked);
        node->move(place);
    }
    resume(*node, vnode);
    return node;
}

void NodeCache::resume(Node& node, const VNode& vnode) const
{
    node.impose(Presence::Shown, keeps(vnode));
    node.patchTo(vnode);
}

void NodeCache::retire(std::unique_ptr<Node> node)
{
    if (!keeps(node->vnode())) {
        node->unmount(Node::Removal::Alone);
        return;
    }
    node->impose(Presence::Parked, true);
    node->move({&m_hiddenParent, nullptr});
    m_parked.push_back(std::move(node));
}

void NodeCache::trim(const Node* shown)
{
    const auto drop = [](std::unique_ptr<Node>& node) { std::exchange(node, {})->unmount(Node::Removal::Alone); };
    for (std::unique_ptr<Node>& node : m_parked) {
        if (!keeps(node->vnode()))
            drop(node);
    }
    std::erase(m_parked, nullptr);
    if (!m_options || m_options->max <= 0)
        return;
    const std::size_t room = static_cast<std::size_t>(m_options->max) - (shown && keeps(shown->vnode()) ? 1 : 0);
    for (std::size_t index = 0; index + room < m_parked.size(); ++index)
        drop(m_parked[index]);
    std::erase(m_parked, nullptr);
}

void NodeCache::clear()
{
    m_options.reset();
    trim(nullptr);
}

bool NodeCache::keeps(const VNode& vnode) const
{
    if (!m_options || vnode.isNull())
        return false;
    // Like a comparison, the filter runs in the patch. If it throws, keeping loses nothing.
    bool isKept = true;
    if (m_options->filter) {
        callGuarded(m_scope, Error::Origin::Render, [&] {
            const VNode content = behindSuspense(vnode);
            isKept = m_options->filter(
                {.key = (vnode.key().isNull() ? content : vnode).key(), .component = componentNameOf(content)});
        });
    }
    return isKept;
}

} // namespace weft::detail
