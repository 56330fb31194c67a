#pragma once

#include <weft/builtins/keep_alive.h>
#include <weft/vdom/node.h>

#include <optional>

namespace weft::detail {

/// The parked children of a `KeepAlive`. Its owner makes and drops all children through it.
class NodeCache {
public:
    /// `site` is the owner's. With null `options`, nothing is kept.
    void configure(const Site& site, const KeepAliveOptions* options);

    /// Shows `vnode` at `place`, with a parked node if one matches.
    std::unique_ptr<Node> obtain(const Site& site, const VNode& vnode, Place place);
    /// Makes a node that is in place, and may have been paused, show `vnode`.
    void resume(Node& node, const VNode& vnode) const;
    /// Parks `node` or unmounts it.
    void retire(std::unique_ptr<Node> node);
    /// Unmounts the parked nodes that the options no longer allow beside `shown`, which may be null.
    void trim(const Node* shown);
    void clear();
    /// Whether a node for `vnode` would be parked.
    bool keeps(const VNode& vnode) const;

private:
    Scope* m_scope = nullptr;
    std::optional<KeepAliveOptions> m_options;
    std::vector<std::unique_ptr<Node>> m_parked; // The least recently shown is first.
    HostNode m_hiddenParent;
};

/// A `Suspense` without a key is one child whatever it shows, so a `KeepAlive` has it keep its own content.
/// Any other `view` is returned as it is.
VNode keepingContent(VNode view, const KeepAliveOptions& options);
/// The content of `view` if that is a `Suspense`, and otherwise `view`.
VNode behindSuspense(const VNode& view);

} // namespace weft::detail
