#pragma once

#include <weft/export.h>
#include <weft/vdom/node_ops.h>

namespace weft::detail {

class Node;
class Tree;

/// A place outside the retained tree that content can be teleported to, such as a widget.
class ExternalTarget : public Counted {
public:
    /// Equal for targets that stand for the same place.
    virtual bool isSamePlace(const ExternalTarget& other) const = 0;
    /// Whether the place is a part of `content`, a fragment.
    virtual bool isInside(Node& content) const = 0;

    /// A host node of `tree` that stands for the place. It is dropped when nothing is left in it.
    class Root {
    public:
        Root() = default;
        virtual ~Root() = default;
        Q_DISABLE_COPY_MOVE(Root)

        /// Null once the place has ceased to exist, at which the root queues the tree's teleporter.
        virtual HostNode* node() = 0;
    };
    /// Null if the place has ceased to exist.
    virtual std::unique_ptr<Root> createRoot(Tree& tree) const = 0;
};

/// Where a `Teleport` sends its content: to an outlet, to a target, nowhere yet, or to its own place.
struct Destination {
    QString outlet{};
    Ptr<const ExternalTarget> target{};
    Function<Ptr<const ExternalTarget>()>
        findTarget{}; ///< For one that changes. It is tracked, and does nothing but read.
    bool isInPlace = false;
};

WEFT_EXPORT Ptr<AttributedDescription> describeTeleport(Destination destination, VNode content);

} // namespace weft::detail

namespace weft {

/// Shows the content of each `Teleport` to `name` in the same app, in the order of the tree.
WEFT_EXPORT VNode Outlet(QString name);

} // namespace weft
