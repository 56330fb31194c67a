#pragma once

#include <weft/export.h>
#include <weft/reactive/core/presence.h>
#include <weft/vdom/node_ops.h>

// The retained tree, which owns the host's nodes and the component instances.
//
// Invariant: none of the application's code runs during a patch, apart from comparisons, copies and
// destructors. Whatever a node wants run, it queues. So a tree is whole whenever a setup, render,
// hook or handler sees it, and any of those may flush, unmount or run an event loop.

namespace weft::detail {

class Tree;

/// What tells a subtree from its siblings, and whether it would matter if it took another's place.
struct NodeContent {
    /// Enough to tell one row from another.
    static constexpr std::size_t mostMarks = 12;

    std::vector<Value> marks; ///< Its props, if it is a component, and then its texts.
    bool startsWithProps = false;
    bool holdsState = false;
};

/// Where in the retained tree a node lives.
struct Site {
    Tree* tree = nullptr;
    Scope* scope = nullptr; ///< The nearest component, or the tree.
    Node* parent = nullptr;
    int depth = 0;
    int elementDepth = 0; ///< How many of the nodes above are elements.
};

/// What is mounted for one `VNode`. It always covers a run of one or more sibling host nodes.
class WEFT_EXPORT Node : public Pooled {
public:
    Node() = default;
    virtual ~Node() = default;
    Q_DISABLE_COPY_MOVE(Node)

    /// Makes and mounts the node for `vnode`. Past the depth limit, reports that and mounts nothing.
    static std::unique_ptr<Node> create(const Site& site, const VNode& vnode, Place place);
    /// Makes `node` show `next`: by a patch if they match, and otherwise by replacing it.
    static void update(std::unique_ptr<Node>& node, const VNode& next);
    /// Whether this has the key and the kind that a patch to `next` needs.
    bool matches(const VNode& next) const;
    /// Patches to `next`, which must match.
    void patchTo(const VNode& next);
    /// Both in one. False if `next` does not match.
    virtual bool tryPatch(const VNode& next);

    virtual void move(Place place);
    /// Whether a node's host nodes have to be taken out of their parent, or end with it.
    enum class Removal { Alone, WithParent };
    virtual void unmount(Removal removal) = 0;

    virtual HostNode& first() = 0;
    virtual HostNode& last() = 0;
    /// The nodes directly below, in order.
    virtual std::vector<Node*> children() const { return {}; }
    /// Adds what this node and those below it show and hold. Only the search for missing keys asks.
    virtual void addContent(NodeContent& content) const;

    const VNode& vnode() const noexcept { return m_vnode; }
    const Site& site() const noexcept { return m_site; }
    /// The place just after this node.
    Place placeAfter();

    /// What has been imposed on this node and on those above it.
    Presence presence() const noexcept { return m_inEffect.presence; }
    /// Whether a `KeepAlive` above will park it, so that its components get the activation hooks.
    bool isKept() const noexcept { return m_inEffect.isKept; }
    /// Replaces what the parent imposes on this node and all below it.
    void impose(Presence presence, bool isKept = false);
    /// What a component directly below this node is to show, given what it has rendered.
    virtual VNode wrapRootBelow(VNode root) const { return root; }

protected:
    /// Both find the description to show in `vnode()`.
    virtual void mount(Place place) = 0;
    /// `previous` has no key.
    virtual void patch(const VNode& previous) = 0;
    /// Also called when `isKept` has changed, and after the same call on the nodes below.
    virtual void presenceChanged() {}

    /// Whether `next` has the key, the type and the branch that it needs to match.
    bool hasKindOf(const VNode& next) const noexcept
    {
        return m_vnode.key() == next.key() && VNodeAccess::type(m_vnode) == VNodeAccess::type(next)
            && (next.isNull() || !next.key().isNull()
                || VNodeAccess::branch(m_vnode) == VNodeAccess::branch(next));
    }
    /// Makes `next`, which matches, the `vnode()`. Returns the last one, without its key.
    VNode follow(const VNode& next) noexcept { return VNodeAccess::follow(m_vnode, next); }

    template <std::derived_from<Description> D>
    static const D& descriptionOf(const VNode& vnode) noexcept
    {
        return static_cast<const D&>(*VNodeAccess::description(vnode));
    }
    Site siteBelow() noexcept { return {m_site.tree, m_site.scope, this, m_site.depth + 1, m_site.elementDepth}; }
    NodeOps& ops() const;
    /// `child` with the attributes of this node's `AttributedDescription`. If it cannot take them, that is
    /// reported to `scope`.
    VNode fallThrough(const VNode& child, Scope* scope) const;

private:
    struct Imposed {
        Presence presence = Presence::Shown;
        bool isKept = false;
        bool operator==(const Imposed&) const = default;
    };

    void inherit();

    Site m_site;
    VNode m_vnode;
    Imposed m_imposed;
    Imposed m_inEffect;
};

/// Whether two values are equal. A comparison that throws is reported to `scope`, and says no.
WEFT_EXPORT bool isSame(const Value& a, const Value& b, Scope* scope);

} // namespace weft::detail
