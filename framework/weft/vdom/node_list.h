#pragma once

#include <weft/vdom/node.h>

#include <span>

namespace weft::detail {

/// The retained children of an element or a fragment, and the diff between two lists of them.
class NodeList {
public:
    /// `site` is that of the children, and `end` the place after the last of them.
    void mount(const Site& site, std::span<const VNode> vnodes, Place end);
    /// Keeps every node that matches one of `next`, and moves as few as possible.
    void patch(const Site& site, std::span<const VNode> next, Place end);
    void unmount(Node::Removal removal);

    Node* front() const noexcept { return m_nodes.empty() ? nullptr : m_nodes[0].get(); }
    std::vector<Node*> nodes() const;

private:
    /// The rest of a patch in which only the first `head` nodes have matched.
    void patchFrom(std::size_t head, const Site& site, std::span<const VNode> next, Place end);
    /// Replaces `count` nodes from `start` on by nodes for `next`. True if a keyed one was made.
    bool rearrange(const Site& site, std::size_t start, std::size_t count, std::span<const VNode> next, Place end);

    ThinVector<std::unique_ptr<Node>> m_nodes;
};

void reportDuplicateKey(const Site& site, const Key& key);

} // namespace weft::detail
