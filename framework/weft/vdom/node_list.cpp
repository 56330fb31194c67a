#include <weft/vdom/node_list.h>

#include <weft/base/inlining.h>
#include <weft/reactive/core/scope.h>
#include <weft/vdom/increasing_subsequence.h>

#include <QHash>
#include <QSet>

#include <algorithm>

namespace weft::detail {
namespace {

using Nodes = std::span<std::unique_ptr<Node>>;

bool keysAscend(std::span<const VNode> vnodes)
{
    const Key* previous = nullptr;
    for (const VNode& vnode : vnodes) {
        if (vnode.key().isNull())
            continue;
        if (previous && KeyAccess::number(*previous) >= KeyAccess::number(vnode.key()))
            return false;
        previous = &vnode.key();
    }
    return true;
}

void checkKeys(const Site& site, std::span<const VNode> vnodes)
{
    if (keysAscend(vnodes))
        return;
    QSet<Key> seen;
    seen.reserve(std::ssize(vnodes));
    for (const VNode& vnode : vnodes) {
        if (vnode.key().isNull())
            continue;
        if (seen.contains(vnode.key())) {
            reportDuplicateKey(site, vnode.key());
            return;
        }
        seen.insert(vnode.key());
    }
}

/// For each of `next`, the index of the old node that it continues, or -1.
///
/// Nodes without keys pair up in order: all of them if their number is unchanged, as when one `when`
/// turns off and another on, and otherwise those of each type.
std::vector<int> findOrigins(Nodes old, std::span<const VNode> next)
{
    std::vector<int> origins(next.size(), -1);
    if (old.empty() || next.empty())
        return origins;

    const auto isUnkeyed = [](const VNode& vnode) { return vnode.key().isNull(); };
    const bool pairsByType =
        std::ranges::count_if(old, isUnkeyed, &Node::vnode) != std::ranges::count_if(next, isUnkeyed);
    const auto groupOf = [&](const VNode& vnode) { return pairsByType ? VNodeAccess::type(vnode) : nullptr; };

    // Most rows of a list that is edited stay where they are, and need no table.
    std::vector<bool> staysPut(std::max(old.size(), next.size()));
    std::size_t unsettled = old.size();
    for (std::size_t index = 0; index < std::min(old.size(), next.size()); ++index) {
        if (!isUnkeyed(next[index]) && old[index]->matches(next[index])) {
            staysPut[index] = true;
            origins[index] = static_cast<int>(index);
            --unsettled;
        }
    }

    // Each table gives the first unclaimed node of a group, and `nextInGroup` the one after it.
    QHash<Key, int> keyed;
    QHash<const void*, int> unkeyed;
    keyed.reserve(static_cast<qsizetype>(unsettled));
    std::vector<int> nextInGroup(old.size());
    constexpr int offset = 1; // So that the 0 of a new entry reads as none.
    const auto headOf = [&](const VNode& vnode) -> int& {
        return isUnkeyed(vnode) ? unkeyed[groupOf(vnode)] : keyed[vnode.key()];
    };
    for (std::size_t index = old.size(); index-- > 0;) {
        if (!staysPut[index])
            nextInGroup[index] = std::exchange(headOf(old[index]->vnode()), static_cast<int>(index) + offset);
    }

    for (std::size_t index = 0; index < next.size(); ++index) {
        if (staysPut[index])
            continue;
        int& head = headOf(next[index]);
        if (head == 0)
            continue;
        const auto candidate = static_cast<std::size_t>(head - offset);
        head = nextInGroup[candidate];
        if (old[candidate]->matches(next[index]))
            origins[index] = static_cast<int>(candidate);
    }
    return origins;
}

} // namespace

void reportDuplicateKey(const Site& site, const Key& key)
{
    report(site.scope, Error(QStringLiteral("Duplicate key %1 among siblings").arg(key.toString())));
}

void NodeList::mount(const Site& site, std::span<const VNode> vnodes, Place end)
{
    checkKeys(site, vnodes);
    m_nodes.reserve(vnodes.size());
    for (const VNode& vnode : vnodes)
        m_nodes.emplace_back(Node::create(site, vnode, end));
}

WEFT_FLATTEN void NodeList::patch(const Site& site, std::span<const VNode> next, Place end)
{
    const std::size_t shorter = std::min(m_nodes.size(), next.size());
    std::size_t head = 0;
    while (head < shorter && m_nodes[head]->tryPatch(next[head]))
        ++head;
    if (head < m_nodes.size() || head < next.size())
        patchFrom(head, site, next, end);
}

Q_NEVER_INLINE void NodeList::patchFrom(std::size_t head, const Site& site, std::span<const VNode> next, Place end)
{
    const std::size_t shorter = std::min(m_nodes.size(), next.size());
    std::size_t tail = 0;
    while (head + tail < shorter && m_nodes[m_nodes.size() - 1 - tail]->matches(next[next.size() - 1 - tail]))
        ++tail;
    if (tail > 0)
        end.before = &m_nodes[m_nodes.size() - tail]->first();

    if (rearrange(site, head, m_nodes.size() - head - tail, next.subspan(head, next.size() - head - tail), end))
        checkKeys(site, next);
    for (std::size_t index = next.size() - tail; index < next.size(); ++index)
        m_nodes[index]->patchTo(next[index]);
}

bool NodeList::rearrange(const Site& site, std::size_t start, std::size_t count, std::span<const VNode> next,
                         Place end)
{
    const Nodes old = Nodes(m_nodes).subspan(start, count);
    const std::vector<int> origins = findOrigins(old, next);
    const std::vector<std::size_t> staying = longestIncreasingSubsequence(origins);

    std::vector<std::unique_ptr<Node>> nodes(next.size());
    for (std::size_t index = 0; index < next.size(); ++index) {
        if (origins[index] >= 0)
            nodes[index] = std::move(old[static_cast<std::size_t>(origins[index])]);
    }
    for (const std::unique_ptr<Node>& leaving : old) {
        if (leaving)
            leaving->unmount(Node::Removal::Alone);
    }

    // Going forwards sets new siblings up in document order. Each goes ahead of the next that stays.
    bool madeKeyed = false;
    auto anchor = staying.begin();
    for (std::size_t index = 0; index < next.size(); ++index) {
        std::unique_ptr<Node>& node = nodes[index];
        if (anchor != staying.end() && *anchor == index) {
            ++anchor;
            node->patchTo(next[index]);
            continue;
        }
        const Place place{end.parent, anchor == staying.end() ? end.before : &nodes[*anchor]->first()};
        if (node) {
            node->move(place);
            node->patchTo(next[index]);
        } else {
            node = Node::create(site, next[index], place);
            madeKeyed = madeKeyed || !next[index].key().isNull();
        }
    }

    if (nodes.size() == count) {
        std::ranges::move(nodes, old.begin());
        return madeKeyed;
    }
    ThinVector<std::unique_ptr<Node>> all;
    all.reserve(m_nodes.size() - count + nodes.size());
    for (const Nodes part : {Nodes(m_nodes).first(start), Nodes(nodes), Nodes(m_nodes).subspan(start + count)}) {
        for (std::unique_ptr<Node>& node : part)
            all.emplace_back(std::move(node));
    }
    m_nodes = std::move(all);
    return madeKeyed;
}

void NodeList::unmount(Node::Removal removal)
{
    for (const std::unique_ptr<Node>& node : m_nodes)
        node->unmount(removal);
}

std::vector<Node*> NodeList::nodes() const
{
    std::vector<Node*> result(m_nodes.size());
    std::ranges::transform(m_nodes, result.begin(), &std::unique_ptr<Node>::get);
    return result;
}

} // namespace weft::detail
