#pragma once

#include <weft/component/event.h>
#include <weft/export.h>
#include <weft/reactive/core/job.h>
#include <weft/vdom/node_ops.h>

#include <span>

namespace weft {

/// How a `Transition` times a child that replaces another.
enum class TransitionMode {
    Together, ///< Both at once, side by side.
    OutIn,    ///< The new one is mounted when the old one has left.
    InOut,    ///< The old one leaves when the new one has entered.
};

/// Whether transitions are animated, which they are by default. Reading it subscribes.
WEFT_EXPORT bool animationsEnabled();
/// Turns all animation on or off, for reduced motion and for tests. Those that are running end at the next flush.
WEFT_EXPORT void setAnimationsEnabled(bool enabled);

namespace detail {

/// The host's animation of one child. When it is destroyed, the widgets are as they were before it.
class Motion : public Counted {
public:
    enum class Direction { In, Out };
    /// Takes on the host nodes from `first` to `last`, which have been committed, as well as any before.
    virtual void cover(HostNode& first, HostNode& last) = 0;
    /// Sets off, or turns round where it is, and calls `arrived` at the end, which may be at once.
    virtual void run(Direction direction, Function<void()> arrived) = 0;
    /// Stands still until `run`.
    virtual void hold() = 0;
};

/// What a transition needs of its host. Only `noteMoves` is called during a patch.
class Animator : public Counted {
public:
    virtual Ptr<Motion> createMotion(Scope& scope) const = 0;
    /// Notes where the nodes from `first` to `last` are. Called after the commit, the result lets them glide from
    /// there.
    virtual Function<void()> noteMoves(HostNode& first, HostNode& last) const = 0;
};

struct TransitionSettings {
    Ptr<const Animator> animator;
    TransitionMode mode = TransitionMode::Together;
    bool appear = false;
    Event<> onEntered;
    Event<> onLeft;
};

WEFT_EXPORT Ptr<AttributedDescription> describeTransition(VNode child, TransitionSettings settings);
/// The attributes of a group fall through to each item.
WEFT_EXPORT Ptr<AttributedDescription> describeTransitionGroup(VNode items, TransitionSettings settings);

/// Whether `node`, a transition, has a child that is shown or still leaving.
WEFT_EXPORT bool isOccupied(const Node& node);
/// Tells the parent of a transition, if that is a group, that a child is about to be taken out.
WEFT_EXPORT void noteDeparture(Node& parent);
/// If `node` is a group, a job that is stopped when it unmounts; otherwise null.
WEFT_EXPORT Job* lifeOfGroup(Node* node);
/// Makes `child` enter again, if it is that of a transition, since it has replaced all that it shows.
WEFT_EXPORT void noteNewContent(const Node& child);

} // namespace detail
} // namespace weft
