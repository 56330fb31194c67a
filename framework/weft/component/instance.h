#pragma once

#include <weft/component/component.h>
#include <weft/export.h>
#include <weft/reactive/core/job.h>
#include <weft/vdom/memo_table.h>

#include <optional>

namespace weft::detail {

class ComponentNode;

enum class Hook : quint8 {
    BeforeMount,
    Mounted,
    BeforeUpdate,
    Updated,
    BeforeUnmount,
    Unmounted,
    Activated,
    Deactivated,
};

/// One living component: its props, render function, hooks and provided values.
///
/// The node calls in during a patch, so all that those calls do with the application's code is queue it.
class WEFT_EXPORT Instance final : public Scope {
public:
    Instance(ComponentNode& node, const ComponentDescription& description);
    ~Instance() override;
    Q_DISABLE_COPY_MOVE(Instance)

    /// The component that `scope` belongs to, or null.
    static Instance* enclosing(Scope* scope);
    /// The component whose setup is running. If there is none, reports that `function` needs one.
    static Instance* inSetup(const char* function);

    /// Queues the setup and the first render.
    void start();
    /// Takes the props of `description`.
    void receive(const ComponentDescription& description);
    /// These come before and after the unmounting of the component's subtree.
    void beginUnmount();
    void endUnmount();
    void forceUpdate();
    /// The node's presence has changed: catches up on what waited for that, and queues an activation hook.
    void followPresence();
    /// Once unmounted, parked.
    Presence presence() const override;
    /// The same, and subscribes.
    Presence trackPresence();
    bool postponeUntilShown(Job& job) override;
    /// The first render waits until each call of the one, in the setup, has had a call of the other.
    void postponeFirstRender() noexcept { ++m_postponements; }
    void resumeFirstRender();

    /// Null once unmounted.
    ComponentNode* node() const noexcept { return m_node; }
    QString name() const override { return QString::fromUtf8(nameInSignature(m_signature)); }

    bool isRendering() const override;
    void noteNewState(Source& state) override;
    /// Whether the setup has made a ref or a container.
    bool hasOwnState() const noexcept { return m_hasOwnState; }

    void addHook(Hook hook, Function<void()> callback);
    bool hasHook(Hook hook) const noexcept { return (m_hookMask & maskOf(hook)) != 0; }
    void callHooks(Hook hook);
    /// `handler` returns false to keep an error from going further up.
    void addErrorHandler(Function<bool(const Error&)> handler);
    bool handleError(const Error& error, const Scope& origin) override;

    void provide(Value value);
    /// What the nearest ancestor provides as `type`, or null.
    const Value* findProvided(const std::type_info& type) const;
    std::span<const Value> provided() const noexcept { return m_provided; }

private:
    class RenderJob;

    static unsigned maskOf(Hook hook) noexcept { return 1U << static_cast<unsigned>(hook); }
    bool setUp();
    bool hasWidgets() const noexcept { return m_wasShown && m_postponements == 0; }
    void releasePostponed();
    void queueHooksAfterRender(bool isFirst);
    void queueMountedHooks();
    bool hasActivationHooks() const noexcept { return hasHook(Hook::Activated) || hasHook(Hook::Deactivated); }
    void callActivationHooks();
    void dropClosures();

    ComponentNode* m_node;
    const char* m_signature;
    Ptr<PropsState> m_props;
    Pin<RenderJob> m_job;
    Pin<Source> m_presenceSource; // Made for its first reader.
    ThinVector<Pin<Job>> m_postponed;
    ThinVector<std::pair<Hook, Function<void()>>> m_hooks;
    ThinVector<Function<bool(const Error&)>> m_errorHandlers;
    ThinVector<Value> m_provided;
    unsigned m_hookMask = 0;
    int m_postponements = 0;
    bool m_wasShown;
    bool m_isMountOverdue = false;
    bool m_isInSetup = false;
    bool m_hasOwnState = false;
    bool m_awaitsUpdated = false;
    bool m_isRenderOverdue = false;
    bool m_isMounted = false; // Kept only for the activation hooks, as is the next.
    bool m_isActivated = false;
};

} // namespace weft::detail
