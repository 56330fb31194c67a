#include <weft/builtins/suspense.h>

#include <weft/builtins/node_cache.h>
#include <weft/builtins/transition.h>
#include <weft/component/component_node.h>
#include <weft/reactive/watch.h>
#include <weft/vdom/tree.h>

#include <QTimer>

#include <limits>

namespace weft::detail {
namespace {

class SuspenseNode;

class SuspenseDescription final : public AttributedDescription {
public:
    SuspenseDescription(VNode contentView, VNode fallbackView, const SuspenseOptions& suspenseOptions)
        : AttributedDescription(typeId<SuspenseDescription>)
        , content(std::move(contentView))
        , fallback(std::move(fallbackView))
        , options(suspenseOptions)
    {
    }

    std::unique_ptr<Node> createNode() const override;
    Ptr<AttributedDescription> clone() const override { return make<SuspenseDescription>(*this); }

    VNode content;
    VNode fallback;
    SuspenseOptions options;
    std::optional<KeepAliveOptions> keep; ///< Those of a `KeepAlive` directly above.
};

/// Counts what one piece of new content waits for, and looks at it whenever that may be nothing.
///
/// Setups are queued, so the count is known only after every render. The job therefore comes last
/// before the commit, inner ones first, and content that need not wait never shows the fallback.
class Wait final : public Job {
public:
    Wait(SuspenseNode& node, const Site& site)
        : Job(site.scope, Queue::Update, std::numeric_limits<quint64>::max() - static_cast<quint64>(site.depth))
        , m_node(node)
    {
    }

    int holds = 0;
    bool hasTimedOut = false;
    std::unique_ptr<QTimer> timer;

private:
    void run() override;
    void stopped() override { timer.reset(); }
    QString description() const override { return QStringLiteral("A Suspense"); }

    SuspenseNode& m_node; // It stops this job before it goes.
};

class Hold final : public Counted {
public:
    explicit Hold(Wait& wait) : m_wait(&wait) { ++wait.holds; }
    ~Hold() override
    {
        if (--m_wait->holds == 0)
            m_wait->schedule();
    }
    Q_DISABLE_COPY_MOVE(Hold)

private:
    Pin<Wait> m_wait;
};

class SuspenseNode final : public Node {
public:
    /// What `child` is waiting in, or null if it is shown.
    Wait* waitOf(const Node& child) const { return &child == m_pending.get() ? m_wait.get() : nullptr; }
    const SuspenseOptions& options() const { return described().options; }

    void settle()
    {
        site().tree->patch([this] { m_wait->holds == 0 ? reveal() : keepWaiting(); });
    }

private:
    enum class Showing { Nothing, Fallback, Content };

    void mount(Place place) override
    {
        m_shown = Node::create(siteBelow(), {}, place);
        followKeepOptions();
        prepare(fallThrough(described().content, site().scope));
    }

    void patch(const VNode& /*previous*/) override
    {
        followKeepOptions();
        const VNode content = fallThrough(described().content, site().scope);
        if (m_pending && m_pending->matches(content)) {
            m_pending->patchTo(content);
        } else if (m_showing == Showing::Content && m_shown->matches(content)) {
            m_shownContent = described().content;
            m_cache.resume(*m_shown, content);
            if (m_pending) {
                dropPending();
                endWaiting();
            }
            return;
        } else {
            prepare(content);
        }
        if (m_showing != Showing::Nothing)
            Node::update(m_shown, standIn(m_showing == Showing::Content ? m_shownContent : described().fallback));
    }

    void unmount(Removal removal) override
    {
        dropPending();
        m_outerHold = {};
        m_cache.clear();
        m_shown->unmount(removal);
    }

    HostNode& first() override { return m_shown->first(); }
    HostNode& last() override { return m_shown->last(); }
    std::vector<Node*> children() const override
    {
        return m_pending ? std::vector{m_shown.get(), m_pending.get()} : std::vector{m_shown.get()};
    }

    void followKeepOptions()
    {
        const std::optional<KeepAliveOptions>& keep = described().keep;
        m_cache.configure(site(), keep ? &*keep : nullptr);
        m_cache.trim(m_showing == Showing::Content ? m_shown.get() : nullptr);
    }

    void prepare(const VNode& content)
    {
        dropPending();
        m_pending = m_cache.obtain(siteBelow(), content, {&m_hiddenParent, nullptr});
        m_pending->impose(Presence::Waiting, m_cache.keeps(content));
        m_wait = makePinned<Wait>(*this, site());
        m_wait->schedule();
    }

    void dropPending()
    {
        if (!m_pending)
            return;
        std::exchange(m_wait, {})->stop();
        m_pending->unmount(Removal::Alone);
        m_pending.reset();
    }

    void keepWaiting()
    {
        if (!std::exchange(m_isWaiting, true)) {
            announce(options().onPending);
            if (options().suspensible)
                m_outerHold = holdSuspense(*this);
        }
        if (m_showing == Showing::Fallback)
            return;
        const auto& timeout = options().timeout;
        if (m_showing == Showing::Nothing || m_wait->hasTimedOut || (timeout && timeout->count() <= 0)) {
            m_shown = Node::create(siteBelow(), standIn(described().fallback), vacate());
            m_showing = Showing::Fallback;
            m_shownContent = {};
            announce(options().onFallback);
        } else if (timeout && !m_wait->timer) {
            m_wait->timer = std::make_unique<QTimer>();
            m_wait->timer->setSingleShot(true);
            m_wait->timer->callOnTimeout(m_wait->timer.get(), [wait = m_wait.get()] {
                wait->hasTimedOut = true;
                wait->schedule();
            });
            m_wait->timer->start(*timeout);
        }
    }

    void reveal()
    {
        std::exchange(m_wait, {})->stop();
        m_pending->move(vacate());
        m_shown = std::move(m_pending);
        m_showing = Showing::Content;
        m_shownContent = described().content;
        m_cache.resume(*m_shown, m_shown->vnode());
        m_cache.trim(m_shown.get());
        endWaiting();
    }

    void endWaiting()
    {
        m_isWaiting = false;
        m_outerHold = {};
        announce(options().onResolved);
    }

    /// Takes out what is shown, and returns its place.
    Place vacate()
    {
        const Place place = m_shown->placeAfter();
        if (m_showing == Showing::Content)
            m_cache.retire(std::move(m_shown));
        else
            m_shown->unmount(Removal::Alone);
        if (m_showing != Showing::Nothing)
            noteNewContent(*this);
        return place;
    }

    void announce(const Event<>& event) const
    {
        if (!event)
            return;
        queueCall(Queue::Post, *site().scope, Error::Origin::Handler, [event, isMounted = std::weak_ptr(m_life)] {
            if (!isMounted.expired())
                event();
        });
    }

    /// What stands in for the content takes the attributes if it can, but need not be one element.
    VNode standIn(const VNode& view) const
    {
        try {
            return withAttributes(view, described().attributes);
        } catch (const Error&) {
            return view;
        }
    }

    const SuspenseDescription& described() const { return descriptionOf<SuspenseDescription>(vnode()); }

    HostNode m_hiddenParent; // The parent of m_pending, which therefore has no widgets.
    std::unique_ptr<Node> m_shown;
    std::unique_ptr<Node> m_pending;
    NodeCache m_cache;
    VNode m_shownContent; // Without the attributes that fall through.
    Pin<Wait> m_wait;     // Set while m_pending is.
    Ptr<Counted> m_outerHold;
    std::shared_ptr<bool> m_life = std::make_shared<bool>();
    Showing m_showing = Showing::Nothing;
    bool m_isWaiting = false;
};

void Wait::run()
{
    m_node.settle();
}

std::unique_ptr<Node> SuspenseDescription::createNode() const
{
    return std::make_unique<SuspenseNode>();
}

} // namespace

Ptr<AttributedDescription> describeSuspense(VNode content, VNode fallback, const SuspenseOptions& options)
{
    return make<SuspenseDescription>(std::move(content), std::move(fallback), options);
}

VNode keepingContent(VNode view, const KeepAliveOptions& options)
{
    if (VNodeAccess::type(view) != typeId<SuspenseDescription> || !view.key().isNull())
        return view;
    auto keeping =
        make<SuspenseDescription>(static_cast<const SuspenseDescription&>(*VNodeAccess::description(view)));
    keeping->keep = options;
    VNodeAccess::setDescription(view, std::move(keeping));
    return view;
}

VNode behindSuspense(const VNode& view)
{
    if (VNodeAccess::type(view) != typeId<SuspenseDescription>)
        return view;
    return static_cast<const SuspenseDescription*>(VNodeAccess::description(view))->content;
}

Ptr<Counted> holdSuspense(const Node& node)
{
    for (const Node* child = &node; const Node* parent = child->site().parent; child = parent) {
        const auto* suspense = dynamic_cast<const SuspenseNode*>(parent);
        if (!suspense)
            continue;
        if (Wait* wait = suspense->waitOf(*child))
            return make<Hold>(*wait);
        if (!suspense->options().suspensible)
            break;
    }
    return {};
}

void suspendUntilLoaded(const Ptr<ResourceState>& resource)
{
    Instance* instance = Instance::inSetup("suspendUntil");
    if (!instance || !instance->node())
        return;
    watchEffect([instance, resource] {
        if (const std::optional<Error>& error = resource->error())
            untracked([&] { report(instance, *error); });
    });
    if (resource->hasValue() || !instance->node())
        return;

    instance->postponeFirstRender();
    watchEffect([instance, resource, hold = Ptr<Counted>(), isWaiting = true]() mutable {
        if (!isWaiting || !instance->node())
            return;
        isWaiting = !resource->hasValue();
        // A load that has failed or was cancelled must not keep the rest of the content back.
        hold = isWaiting && resource->isLoading() ? holdSuspense(*instance->node()) : Ptr<Counted>();
        if (!isWaiting)
            instance->resumeFirstRender();
    });
}

} // namespace weft::detail
