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
struct Actor {
    std::unique_ptr<Node> node; ///< Null once it is gone.
    Ptr<Motion> motion;
    std::optional<Motion::Direction> started; ///< What the motion was last told.
    bool isMoving = false;
};
using ActorPtr = std::shared_ptr<Actor>;

/// Shows one child, and before it those that are leaving, which are paused.
///
/// A patch only notes where each child is heading. Motions need final geometry and run the application's
/// effects, so the director starts them after the commit, and takes out the children that have left.
class TransitionNode final : public Node {
public:
    bool isOccupied() const noexcept { return m_current || !m_leaving.empty(); }

    void enterAgain(const Node& child)
    {
        if (!m_current || m_current->node.get() != &child || activity().isOffstage)
            return;
        endMotion(*m_current);
        m_current->isMoving = true;
        cue();
    }

private:
    class Director final : public Effect {
    public:
        explicit Director(TransitionNode& transition)
            : Effect(transition.site().scope, Queue::Post), node(transition)
        {
        }
        void cue()
        {
            invalidate();
            schedule();
        }

        TransitionNode& node; ///< It stops this before it goes, and any of the calls below may end it.

    private:
        void react() override;
        void start(const ActorPtr& actor, Motion::Direction direction);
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
        if (m_director)
            m_director->stop();
        m_cache.clear();
        if (m_current)
            m_leaving.push_back(std::move(m_current));
        for (const ActorPtr& actor : m_leaving)
            dismiss(*actor)->unmount(removal);
        ops().remove(m_end);
    }

    void activityChanged() override
    {
        if (m_current && m_current->isMoving)
            cue();
    }

    HostNode& first() override
    {
        const ActorPtr& front = m_leaving.empty() ? m_current : m_leaving.front();
        return front ? front->node->first() : m_end;
    }
    HostNode& last() override { return m_end; }

    std::vector<Node*> children() const override
    {
        std::vector<Node*> nodes;
        nodes.reserve(m_leaving.size() + 1);
        for (const ActorPtr& actor : m_leaving)
            nodes.push_back(actor->node.get());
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
                sendOff();
            if (!child.isNull())
                bringOn(child, isAnimated);
        }
        m_cache.trim(m_current ? m_current->node.get() : nullptr);
    }

    void sendOff()
    {
        ActorPtr actor = std::move(m_current);
        if (animationSwitch().peek()) {
            actor->node->impose({.isPaused = true});
            actor->isMoving = true;
            m_leaving.push_back(std::move(actor));
            cue();
        } else {
            m_cache.retire(dismiss(*actor));
            announce(&TransitionSettings::onLeft);
        }
    }

    void bringOn(const VNode& child, bool isAnimated)
    {
        const auto isChild = [&](const ActorPtr& actor) { return actor->node->matches(child); };
        if (const auto back = std::ranges::find_if(m_leaving, isChild); back != m_leaving.end()) {
            m_current = std::move(*back);
            if (const auto next = m_leaving.erase(back); next != m_leaving.end())
                m_current->node->move({m_end.parent(), &m_end});
            m_cache.resume(*m_current->node, child);
        } else if (settings().mode != TransitionMode::OutIn || m_leaving.empty()) {
            m_current = std::make_shared<Actor>();
            m_current->node = m_cache.obtain(siteBelow(), child, {m_end.parent(), &m_end});
        }
        if (!m_current || !isAnimated || (activity().isOffstage && !settings().appear))
            return;
        m_current->isMoving = true;
        cue();
    }

    /// Takes out the children that have left, and brings on one that was waiting for that.
    void clearStage()
    {
        const auto hasLeft = [](const ActorPtr& actor) { return !actor->isMoving; };
        if (std::ranges::none_of(m_leaving, hasLeft))
            return;
        if (site().parent)
            noteDeparture(*site().parent);
        for (const ActorPtr& actor : m_leaving) {
            if (hasLeft(actor)) {
                m_cache.retire(dismiss(*actor));
                announce(&TransitionSettings::onLeft);
            }
        }
        std::erase_if(m_leaving, hasLeft);
        follow(true);
    }

    void endMotion(Actor& actor)
    {
        // Ending a motion runs the application's effect, so it waits until the widgets are out of sight.
        if (actor.motion)
            queueCall(Queue::Post, *site().scope, Error::Origin::Widget, [motion = std::move(actor.motion)] {});
        actor.started.reset();
        actor.isMoving = false;
    }

    std::unique_ptr<Node> dismiss(Actor& actor)
    {
        endMotion(actor);
        return std::move(actor.node);
    }

    /// Queues a call of the listener, unless the node that it was given to has gone by then.
    void announce(Event<> TransitionSettings::* event)
    {
        if (!(settings().*event))
            return;
        Job* groupLife = lifeOfGroup(site().parent);
        queueCall(Queue::Post, *site().scope, Error::Origin::Handler,
                  [life = Pin<Job>(groupLife ? groupLife : &director()), listener = settings().*event] {
                      if (!life->isStopped())
                          listener();
                  });
    }

    Director& director()
    {
        if (!m_director)
            m_director = makePinned<Director>(*this);
        return *m_director;
    }
    void cue() { director().cue(); }

    std::vector<ActorPtr> m_leaving; // In the host's order.
    ActorPtr m_current;
    NodeCache m_cache;
    Pin<Director> m_director;
    HostNode m_end;
};

void TransitionNode::Director::react()
{
    std::vector<ActorPtr> actors = node.m_leaving;
    // A child that a `Suspense` keeps out of sight enters when that shows it.
    if (node.m_current && node.m_current->isMoving && !node.activity().isOffstage)
        actors.insert(actors.begin(), node.m_current);
    bool isAnimated = false;
    observe(Error::Origin::Widget, [&] { isAnimated = !actors.empty() && animationsEnabled(); });

    for (const ActorPtr& actor : actors) {
        if (isStopped())
            return;
        const auto direction = actor == node.m_current ? Motion::Direction::In : Motion::Direction::Out;
        if (!actor->node || !actor->isMoving)
            continue;
        if (!isAnimated || !callGuarded(owner(), Error::Origin::Widget, [&] { start(actor, direction); }))
            actor->isMoving = false;
    }
    if (isStopped())
        return;

    if (const ActorPtr current = node.m_current; current && !current->isMoving) {
        const bool hasEntered = current->motion || (!actors.empty() && actors.front() == current);
        const Ptr<Motion> spent = std::move(current->motion);
        current->started.reset();
        if (hasEntered)
            node.announce(&TransitionSettings::onEntered);
    }
    if (!isStopped())
        node.site().tree->patch([this] { node.clearStage(); });
}

void TransitionNode::Director::start(const ActorPtr& actor, Motion::Direction direction)
{
    const bool waits = direction == Motion::Direction::Out && node.settings().mode == TransitionMode::InOut
                    && node.m_current && node.m_current->isMoving && !node.activity().isOffstage;
    if (!actor->motion) {
        const Ptr<const Animator> animator = node.settings().animator;
        actor->motion = animator->createMotion(*owner());
    }
    const Ptr<Motion> motion = actor->motion;
    if (!actor->node || actor->started == direction)
        return;
    motion->cover(actor->node->first(), actor->node->last());
    if (waits) {
        actor->started.reset();
        motion->hold();
        return;
    }
    actor->started = direction;
    motion->run(direction, [self = Pin(this), weak = std::weak_ptr(actor), direction, own = motion.get()] {
        // A patch may have turned the child round since, which the next run tells the motion.
        const ActorPtr arrived = weak.lock();
        if (!arrived || arrived->motion.get() != own)
            return;
        arrived->started.reset();
        if ((arrived == self->node.m_current) == (direction == Motion::Direction::In))
            arrived->isMoving = false;
        self->cue();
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
