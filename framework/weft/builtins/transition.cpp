#include <weft/builtins/transition.h>

#include <weft/builtins/node_cache.h>
#include <weft/reactive/ref.h>
#include <weft/vdom/tree.h>

#include <algorithm>

namespace weft {
namespace detail {
namespace {

const Ref<bool>& animationSwitch()
{
    static const auto& state = *new Ref(true); // Never destroyed, since a global App may outlive any static.
    return state;
}

class TransitionDescription final : public AttributedDescription {
public:
    TransitionDescription(VNode view, TransitionSettings transitionSettings)
        : AttributedDescription(typeId<TransitionDescription>)
        , child(std::move(view))
        , settings(std::move(transitionSettings))
    {
    }
    std::unique_ptr<Node> createNode() const override;
    Ptr<AttributedDescription> clone() const override { return make<TransitionDescription>(*this); }

    VNode child;
    TransitionSettings settings;
};

/// One child on its way in, at rest, or on its way out.
struct AnimatedChild {
    std::unique_ptr<Node> node; ///< Null once it is gone.
    Ptr<Motion> motion;
    std::optional<Motion::Direction> started; ///< What the motion was last told.
    bool isMoving = false;
};
using ChildPtr = std::shared_ptr<AnimatedChild>;

/// Shows one child, and before it those that are leaving, which are paused.
///
/// A patch only notes where each child is heading. Motions need final geometry and run the application's
/// effects, so a job starts them after the commit, and takes out the children that have left.
class TransitionNode final : public Node {
public:
    bool isOccupied() const noexcept { return m_current || !m_leaving.empty(); }

    void enterAgain(const Node& child)
    {
        if (!m_current || m_current->node.get() != &child || presence() == Presence::Waiting)
            return;
        endMotion(*m_current);
        m_current->isMoving = true;
        scheduleMotions();
    }

private:
    class MotionJob final : public Effect {
    public:
        explicit MotionJob(TransitionNode& transition)
            : Effect(transition.site().scope, Queue::Post), node(transition)
        {
        }
        void scheduleMotions()
        {
            invalidate();
            schedule();
        }

        TransitionNode& node; ///< It stops this before it goes, and any of the calls below may end it.

    private:
        void react() override;
        void start(const ChildPtr& animated, Motion::Direction direction);
        QString description() const override { return QStringLiteral("A Transition"); }
    };

    void mount(Place place) override
    {
        ops().insert(m_end, place);
        follow(settings().appear);
    }

    void patch(const VNode& /*previous*/) override { follow(true); }

    void unmount(Removal removal) override
    {
        if (m_motionJob)
            m_motionJob->stop();
        m_cache.clear();
        if (m_current)
            m_leaving.push_back(std::move(m_current));
        for (const ChildPtr& animated : m_leaving)
            release(*animated)->unmount(removal);
        ops().remove(m_end);
    }

    void presenceChanged() override
    {
        if (m_current && m_current->isMoving)
            scheduleMotions();
    }

    HostNode& first() override
    {
        const ChildPtr& front = m_leaving.empty() ? m_current : m_leaving.front();
        return front ? front->node->first() : m_end;
    }
    HostNode& last() override { return m_end; }

    std::vector<Node*> children() const override
    {
        std::vector<Node*> nodes;
        nodes.reserve(m_leaving.size() + 1);
        for (const ChildPtr& animated : m_leaving)
            nodes.push_back(animated->node.get());
        if (m_current)
            nodes.push_back(m_current->node.get());
        return nodes;
    }

    /// A component that swaps its own root is animated too, by a transition of its own.
    VNode wrapRootBelow(VNode root) const override
    {
        if (VNodeAccess::type(root) == typeId<TransitionDescription>)
            return root;
        TransitionSettings inner = settings();
        inner.appear = false;
        return VNode(describeTransition(std::move(root), std::move(inner)));
    }

    const TransitionSettings& settings() const { return descriptionOf<TransitionDescription>(vnode()).settings; }

    /// The child to show. For a `KeepAlive` it is that one's child, since only this node knows when to park it.
    VNode wantedChild()
    {
        const VNode child = fallThrough(descriptionOf<TransitionDescription>(vnode()).child, site().scope);
        const KeepAliveDescription* keepAlive = KeepAliveDescription::of(child);
        m_cache.configure(site(), keepAlive ? &keepAlive->options : nullptr);
        try {
            return keepAlive ? withAttributes(keepAlive->child, keepAlive->attributes) : child;
        } catch (...) {
            reportCurrentException(site().scope, Error::Origin::Usage);
            return keepAlive->child;
        }
    }

    void follow(bool isAnimated)
    {
        const VNode child = wantedChild();
        if (m_current && m_current->node->matches(child)) {
            m_cache.resume(*m_current->node, child);
        } else {
            if (m_current)
                startLeaving();
            if (!child.isNull())
                startEntering(child, isAnimated);
        }
        m_cache.trim(m_current ? m_current->node.get() : nullptr);
    }

    void startLeaving()
    {
        ChildPtr animated = std::move(m_current);
        if (animationSwitch().peek()) {
            animated->node->impose(Presence::Leaving);
            animated->isMoving = true;
            m_leaving.push_back(std::move(animated));
            scheduleMotions();
        } else {
            m_cache.retire(release(*animated));
            announce(&TransitionSettings::onLeft);
        }
    }

    void startEntering(const VNode& child, bool isAnimated)
    {
        const auto isChild = [&](const ChildPtr& animated) { return animated->node->matches(child); };
        if (const auto back = std::ranges::find_if(m_leaving, isChild); back != m_leaving.end()) {
            m_current = std::move(*back);
            if (const auto next = m_leaving.erase(back); next != m_leaving.end())
                m_current->node->move({m_end.parent(), &m_end});
            m_cache.resume(*m_current->node, child);
        } else if (settings().mode != TransitionMode::OutIn || m_leaving.empty()) {
            m_current = std::make_shared<AnimatedChild>();
            m_current->node = m_cache.obtain(siteBelow(), child, {m_end.parent(), &m_end});
        }
        if (!m_current || !isAnimated || (presence() == Presence::Waiting && !settings().appear))
            return;
        m_current->isMoving = true;
        scheduleMotions();
    }

    /// Takes out the children that have left, and mounts one that was waiting for that.
    void removeLeft()
    {
        const auto hasLeft = [](const ChildPtr& animated) { return !animated->isMoving; };
        if (std::ranges::none_of(m_leaving, hasLeft))
            return;
        if (site().parent)
            noteDeparture(*site().parent);
        for (const ChildPtr& animated : m_leaving) {
            if (hasLeft(animated)) {
                m_cache.retire(release(*animated));
                announce(&TransitionSettings::onLeft);
            }
        }
        std::erase_if(m_leaving, hasLeft);
        follow(true);
    }

    void endMotion(AnimatedChild& animated)
    {
        // Ending a motion runs the application's effect, so it waits until the widgets are out of sight.
        if (animated.motion)
            queueCall(Queue::Post, *site().scope, Error::Origin::Widget, [motion = std::move(animated.motion)] {});
        animated.started.reset();
        animated.isMoving = false;
    }

    std::unique_ptr<Node> release(AnimatedChild& animated)
    {
        endMotion(animated);
        return std::move(animated.node);
    }

    /// Queues a call of the listener, unless the node that it was given to has gone by then.
    void announce(Event<> TransitionSettings::* event)
    {
        if (!(settings().*event))
            return;
        Job* groupLife = lifeOfGroup(site().parent);
        queueCall(Queue::Post, *site().scope, Error::Origin::Handler,
                  [life = Pin<Job>(groupLife ? groupLife : &motionJob()), listener = settings().*event] {
                      if (!life->isStopped())
                          listener();
                  });
    }

    MotionJob& motionJob()
    {
        if (!m_motionJob)
            m_motionJob = makePinned<MotionJob>(*this);
        return *m_motionJob;
    }
    void scheduleMotions() { motionJob().scheduleMotions(); }

    std::vector<ChildPtr> m_leaving; // In the host's order.
    ChildPtr m_current;
    NodeCache m_cache;
    Pin<MotionJob> m_motionJob;
    HostNode m_end;
};

void TransitionNode::MotionJob::react()
{
    std::vector<ChildPtr> moving = node.m_leaving;
    // A child that a `Suspense` keeps out of sight enters when that shows it.
    if (node.m_current && node.m_current->isMoving && node.presence() != Presence::Waiting)
        moving.insert(moving.begin(), node.m_current);
    bool isAnimated = false;
    observe(Error::Origin::Widget, [&] { isAnimated = !moving.empty() && animationsEnabled(); });

    for (const ChildPtr& animated : moving) {
        if (isStopped())
            return;
        const auto direction = animated == node.m_current ? Motion::Direction::In : Motion::Direction::Out;
        if (!animated->node || !animated->isMoving)
            continue;
        if (!isAnimated || !callGuarded(owner(), Error::Origin::Widget, [&] { start(animated, direction); }))
            animated->isMoving = false;
    }
    if (isStopped())
        return;

    if (const ChildPtr current = node.m_current; current && !current->isMoving) {
        const bool hasEntered = current->motion || (!moving.empty() && moving.front() == current);
        const Ptr<Motion> spent = std::move(current->motion);
        current->started.reset();
        if (hasEntered)
            node.announce(&TransitionSettings::onEntered);
    }
    if (!isStopped())
        node.site().tree->patch([this] { node.removeLeft(); });
}

void TransitionNode::MotionJob::start(const ChildPtr& animated, Motion::Direction direction)
{
    const bool waits = direction == Motion::Direction::Out && node.settings().mode == TransitionMode::InOut
                    && node.m_current && node.m_current->isMoving && node.presence() != Presence::Waiting;
    if (!animated->motion) {
        const Ptr<const Animator> animator = node.settings().animator;
        animated->motion = animator->createMotion(*owner());
    }
    const Ptr<Motion> motion = animated->motion;
    if (!animated->node || animated->started == direction)
        return;
    motion->cover(animated->node->first(), animated->node->last());
    if (waits) {
        animated->started.reset();
        motion->hold();
        return;
    }
    animated->started = direction;
    motion->run(direction, [self = Pin(this), weak = std::weak_ptr(animated), direction, own = motion.get()] {
        // A patch may have turned the child round since, which the next run tells the motion.
        const ChildPtr arrived = weak.lock();
        if (!arrived || arrived->motion.get() != own)
            return;
        arrived->started.reset();
        if ((arrived == self->node.m_current) == (direction == Motion::Direction::In))
            arrived->isMoving = false;
        self->scheduleMotions();
    });
}

std::unique_ptr<Node> TransitionDescription::createNode() const
{
    return std::make_unique<TransitionNode>();
}

} // namespace

Ptr<AttributedDescription> describeTransition(VNode child, TransitionSettings settings)
{
    return make<TransitionDescription>(std::move(child), std::move(settings));
}

void noteNewContent(const Node& child)
{
    if (auto* transition = dynamic_cast<TransitionNode*>(child.site().parent))
        transition->enterAgain(child);
}

bool isOccupied(const Node& node)
{
    const auto* transition = dynamic_cast<const TransitionNode*>(&node);
    return transition && transition->isOccupied();
}

} // namespace detail

bool animationsEnabled()
{
    return detail::animationSwitch()();
}

void setAnimationsEnabled(bool enabled)
{
    detail::animationSwitch().set(enabled);
}

} // namespace weft
