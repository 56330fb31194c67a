#include <weft/component/instance.h>

#include <weft/component/component_node.h>
#include <weft/component/state_of_render.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>
#include <weft/vdom/tree.h>

#include <QScopedValueRollback>

#include <algorithm>

namespace weft::detail {

/// Runs the setup once, and the render whenever something that it read has changed.
class Instance::RenderJob final : public Effect {
public:
    explicit RenderJob(Instance& instance)
        : Effect(&instance, Queue::Followup, updateOrder(instance, Turn::Render)), m_instance(instance)
    {
    }

    bool isTracking() const noexcept { return runtime().context.observer == this; }

    std::optional<Render> render;
    MemoTable memos;
    StateOfRender madeState;

private:
    // Each step runs the application's code, which may flush and so unmount the component.
    void react() override
    {
        const ComponentNode& node = *m_instance.m_node;
        m_instance.m_isRenderOverdue =
            pausesRenders(node.presence()) || (!render && node.site().tree->repeatsOverflow(node));
        if (m_instance.m_isRenderOverdue)
            return;
        setQueue(Queue::Update);
        if (!render && !m_instance.setUp()) {
            stop();
            return;
        }
        if (m_instance.m_postponements > 0)
            return;
        const bool isFirst = !std::exchange(m_hasRendered, true);
        if (const Hook hook = isFirst ? Hook::BeforeMount : Hook::BeforeUpdate; m_instance.hasHook(hook))
            absorbWrites([&] { m_instance.callHooks(hook); });
        if (isStopped())
            return;

        const TracedUpdate traced(runtime().tracer);
        if (Tracer* tracer = runtime().tracer) [[unlikely]]
            tracer->updateBegan(m_instance, *this, nullptr, {});
        VNode view;
        const bool succeeded = observe(Error::Origin::Render, [&] { memos.use([&] { view = (*render)(); }); });
        madeState.review(m_instance);
        if (succeeded && !isStopped())
            m_instance.m_node->show(std::move(view));
        if ((succeeded || isFirst) && !isStopped())
            m_instance.queueHooksAfterRender(isFirst);
    }

    void dispose() override { render.reset(); }
    QString description() const override { return QStringLiteral("The render of %1").arg(m_instance.name()); }

    Instance& m_instance;
    bool m_hasRendered = false;
};

Instance::Instance(ComponentNode& node, const ComponentDescription& description)
    : Scope(node.site().scope)
    , m_node(&node)
    , m_signature(description.signature())
    , m_wasShown(node.presence() == Presence::Shown)
{
    setAge(runtime().nextSerial());
}

Instance::~Instance() = default;

Instance* Instance::enclosing(Scope* scope)
{
    for (; scope; scope = scope->owner()) {
        if (auto* instance = dynamic_cast<Instance*>(scope))
            return instance;
    }
    return nullptr;
}

Instance* Instance::inSetup(const char* function)
{
    Instance* instance = enclosing(Runtime::current().context.scope);
    if (instance && instance->m_isInSetup)
        return instance;
    reportMisuse(QStringLiteral("%1() was called outside a component's setup").arg(QLatin1String(function)));
    return nullptr;
}

bool Instance::isRendering() const
{
    return m_job && m_job->isTracking();
}

void Instance::noteNewState(Source& state)
{
    if (isRendering())
        m_job->madeState.add(state);
    else if (m_isInSetup)
        m_hasOwnState = true;
}

void Instance::start()
{
    if (Tracer* tracer = runtime().tracer) [[unlikely]]
        tracer->componentMounted(*this);
    m_job = makePinned<RenderJob>(*this);
    m_job->schedule();
}

bool Instance::setUp()
{
    const VNode vnode = m_node->vnode();
    const auto& description = static_cast<const ComponentDescription&>(*VNodeAccess::description(vnode));
    const Pin<RenderJob> job = m_job;
    const bool succeeded = callGuarded(this, Error::Origin::Setup, [&] {
        m_props = description.createProps();
        const QScopedValueRollback inSetup(m_isInSetup, true);
        job->render = description.setUp(Ptr(m_props));
    });
    if (!succeeded) {
        // Half a setup must not go on working, nor get hooks for a mount that never happens.
        m_hookMask = 0;
        stop();
    }
    return succeeded;
}

void Instance::receive(const ComponentDescription& description)
{
    // One that the depth limit kept from being set up may fit by now.
    if (std::exchange(m_isRenderOverdue, false))
        forceUpdate();
    try {
        if (m_props)
            description.updateProps(*m_props);
    } catch (...) {
        reportCurrentException(this, Error::Origin::Render);
    }
    if (m_props && m_job)
        m_job->memos.forget(m_props->outdatedEvents());
}

void Instance::forceUpdate()
{
    if (!m_job)
        return;
    m_job->invalidate();
    m_job->schedule();
}

void Instance::resumeFirstRender()
{
    if (--m_postponements == 0)
        forceUpdate();
    releasePostponed();
}

Presence Instance::presence() const
{
    return m_node ? m_node->presence() : Presence::Parked;
}

Presence Instance::trackPresence()
{
    if (!m_presenceSource)
        m_presenceSource = makePinned<Source>();
    m_presenceSource->track();
    return presence();
}

bool Instance::postponeUntilShown(Job& job)
{
    if (hasWidgets())
        return false;
    if (m_node)
        m_postponed.emplace_back(&job);
    return true;
}

void Instance::releasePostponed()
{
    if (!hasWidgets())
        return;
    for (const Pin<Job>& job : std::exchange(m_postponed, {}))
        job->schedule();
}

void Instance::followPresence()
{
    if (m_presenceSource)
        m_presenceSource->markChanged();
    if (presence() == Presence::Shown) {
        m_wasShown = true;
        releasePostponed();
        if (m_isMountOverdue)
            queueMountedHooks();
    }
    if (!pausesRenders(presence()) && std::exchange(m_isRenderOverdue, false))
        forceUpdate();
    if (hasActivationHooks())
        queueCall(Queue::Post, *this, Error::Origin::Hook, [this] { callActivationHooks(); });
}

void Instance::callActivationHooks()
{
    const bool isActive = m_node && m_isMounted && m_node->isKept() && !pausesRenders(presence());
    if (std::exchange(m_isActivated, isActive) != isActive)
        callHooks(isActive ? Hook::Activated : Hook::Deactivated);
}

void Instance::queueMountedHooks()
{
    m_isMountOverdue = m_node && presence() != Presence::Shown;
    if (m_isMountOverdue)
        return;
    queueCall(Queue::Post, *this, Error::Origin::Hook, [this] {
        if (m_node)
            callHooks(Hook::Mounted);
        m_isMounted = true;
        callActivationHooks();
    });
}

void Instance::queueHooksAfterRender(bool isFirst)
{
    if (isFirst && (hasHook(Hook::Mounted) || hasActivationHooks())) {
        // This follows the children's first renders, so that their hooks are queued ahead.
        queueCall(Queue::Followup, *this, Error::Origin::Hook, [this] { queueMountedHooks(); });
    } else if (!isFirst && hasHook(Hook::Updated) && presence() != Presence::Waiting
               && !std::exchange(m_awaitsUpdated, true)) {
        const auto deepestFirst = static_cast<quint64>(limits::treeDepth - m_node->site().depth);
        const auto call = [this] {
            m_awaitsUpdated = false;
            if (m_node)
                callHooks(Hook::Updated);
        };
        queueCall(Queue::Post, *this, Error::Origin::Hook, call, deepestFirst);
    }
}

void Instance::beginUnmount()
{
    if (Tracer* tracer = runtime().tracer) [[unlikely]]
        tracer->componentUnmounted(*this);
    m_node = nullptr;
    std::exchange(m_job, {})->stop();
    m_postponed.clear();
    // What `onUnmounted` would undo has not been done.
    if (!hasWidgets() && hasHook(Hook::Mounted))
        m_hookMask &= ~maskOf(Hook::Unmounted);
    if (!hasHook(Hook::BeforeUnmount) && !holdsAnything()) {
        stop();
        return;
    }
    queueCall(Queue::Followup, *this, Error::Origin::Hook, [this] {
        callHooks(Hook::BeforeUnmount);
        stop();
    });
}

void Instance::endUnmount()
{
    // The last hooks of this component and of those below may still emit, inject and throw.
    const bool isNeededLater = !isStopped() || !m_hooks.empty() || !m_errorHandlers.empty() || !m_provided.empty();
    if (!isNeededLater && !(m_props && m_props->hasEvents()))
        return;
    queueCall(Queue::Post, *this, Error::Origin::Hook, [this] {
        callActivationHooks();
        callHooks(Hook::Unmounted);
        dropClosures();
    });
}

void Instance::dropClosures()
{
    // Any of these may hold a handle to the component, which would keep both alive.
    m_hookMask = 0;
    m_hooks.clear();
    m_errorHandlers.clear();
    m_provided.clear();
    if (const Ptr<PropsState> props = std::exchange(m_props, {}))
        props->disconnectEvents();
}

void Instance::addHook(Hook hook, Function<void()> callback)
{
    m_hooks.emplace_back(hook, std::move(callback));
    m_hookMask |= maskOf(hook);
}

void Instance::callHooks(Hook hook)
{
    // By index and by copy, since a hook may unmount the component and release the list.
    for (std::size_t index = 0; hasHook(hook) && index < m_hooks.size(); ++index) {
        if (m_hooks[index].first == hook)
            callGuarded(this, Error::Origin::Hook, Function(m_hooks[index].second));
    }
}

void Instance::addErrorHandler(Function<bool(const Error&)> handler)
{
    m_errorHandlers.emplace_back(std::move(handler));
}

bool Instance::handleError(const Error& error, const Scope& origin)
{
    // A component captures the errors of its descendants, and not its own.
    const Scope* failed = &origin;
    while (failed && !dynamic_cast<const Instance*>(failed))
        failed = failed->owner();
    if (failed == this)
        return false;
    return std::ranges::any_of(ThinVector(m_errorHandlers), [&](const auto& handler) {
        bool goesOn = true;
        callGuarded(this, Error::Origin::Hook, [&] { goesOn = handler(error); });
        return !goesOn;
    });
}

void Instance::provide(Value value)
{
    m_provided.eraseIf([&](const Value& earlier) { return isSameType(earlier.type(), value.type()); });
    m_provided.emplace_back(std::move(value));
}

const Value* Instance::findProvided(const std::type_info& type) const
{
    for (const Instance* above = enclosing(owner()); above; above = enclosing(above->owner())) {
        for (const Value& value : above->m_provided) {
            if (isSameType(value.type(), type))
                return &value;
        }
    }
    return nullptr;
}

} // namespace weft::detail
