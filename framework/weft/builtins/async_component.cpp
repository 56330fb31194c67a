#include <weft/builtins/async_component.h>

#include <weft/builtins/suspense.h>
#include <weft/builtins/timers.h>
#include <weft/component/component_node.h>
#include <weft/reactive/effect_scope.h>

namespace weft::detail {
namespace {

class Definition final : public Counted {
public:
    Definition(Function<Load()> load, const AsyncComponentOptions& asyncOptions)
        : options(asyncOptions), m_load(std::move(load))
    {
    }

    /// Starts the load unless it is running or has succeeded. Each call needs a `leave()`.
    Ptr<ResourceState> join()
    {
        ++m_uses;
        if (!m_resource) {
            m_scope.emplace(EffectScope::Lifetime::Detached).run([this] {
                m_resource = ResourceState::start([load = m_load] { return untracked(load); },
                                                  {.timeout = options.timeout, .retries = options.retries});
            });
        }
        return m_resource;
    }

    void leave()
    {
        if (--m_uses > 0)
            return;
        if (!m_resource->hasValue())
            m_resource = {};
        m_scope.reset();
    }

    AsyncComponentOptions options;

private:
    Function<Load()> m_load;
    std::optional<EffectScope> m_scope; // Belongs to no use, since any of them may go first.
    Ptr<ResourceState> m_resource;
    int m_uses = 0;
};

using LoadedView = Function<VNode(const Value&)>;

Render AsyncComponent(const Ptr<Definition>& definition, const Props<LoadedView>& view)
{
    Instance* instance = Instance::inSetup("AsyncComponent");
    const Ptr<ResourceState> resource = definition->join();
    onCleanup([definition] { definition->leave(); });

    const Ref isSlow{false};
    watchEffect([=] {
        isSlow.set(definition->options.delay.count() <= 0);
        if (!resource->isLoading() || !instance->node())
            return;
        const WatchHandle delay = onTimeout(definition->options.delay, [isSlow] { isSlow.set(true); });
        const auto hold = definition->options.suspensible ? holdSuspense(*instance->node()) : Ptr<Counted>();
        onCleanup([delay, hold] { delay.stop(); });
    });
    if (!definition->options.error) {
        watchEffect([=] {
            if (const std::optional<Error>& error = resource->error())
                untracked([&] { report(instance, *error); });
        });
    }

    const Event<> retry = [resource] {
        if (resource->error())
            resource->reload();
    };
    return [=] {
        // The keys keep the three views from sharing widgets.
        if (resource->hasValue())
            return (*view)(resource->value());
        if (const std::optional<Error>& error = resource->error())
            return definition->options.error(*error, retry).key("error");
        return isSlow() ? definition->options.loading().key("loading") : VNode();
    };
}

class AsyncDescription final : public ComponentDescription {
public:
    /// Each definition is a kind of component of its own.
    AsyncDescription(Ptr<Definition> definition, LoadedView view)
        : ComponentDescription(reinterpret_cast<TypeId>(definition.get()))
        , m_definition(std::move(definition))
        , m_view(std::move(view))
    {
    }

    Ptr<AttributedDescription> clone() const override { return make<AsyncDescription>(*this); }
    const char* signature() const override { return signatureNaming<AsyncComponent>(); }
    Ptr<PropsState> createProps() const override { return make<Cell>(m_view); }
    void updateProps(PropsState& props) const override { static_cast<Cell&>(props).assign(m_view); }
    Render setUp(const Ptr<PropsState>& props) const override
    {
        return AsyncComponent(m_definition, Props(Ptr<Cell>::share(static_cast<Cell*>(props.get()))));
    }

private:
    using Cell = PropsCell<LoadedView>;

    Ptr<Definition> m_definition;
    LoadedView m_view;
};

} // namespace

Ptr<Counted> defineAsync(Function<Load()> load, const AsyncComponentOptions& options)
{
    return make<Definition>(std::move(load), options);
}

Ptr<AttributedDescription> describeAsync(const Ptr<Counted>& definition, Function<VNode(const Value&)> view)
{
    return make<AsyncDescription>(Ptr<Definition>::share(static_cast<Definition*>(definition.get())),
                                  std::move(view));
}

} // namespace weft::detail
