#include <weft/widgets/shared_action.h>

#include <weft/host/application_state.h>
#include <weft/host/commit/adoption.h>
#include <weft/host/commit/deferred_deletion.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/shell/action_hub.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/flush.h>
#include <weft/reactive/watch.h>

#include <algorithm>

namespace weft {
namespace detail {
namespace {

/// Keeps the definition of a shared action as described. It has a tree of its own, since it outlives any one use,
/// and yet its handlers and errors belong to the scope that made it.
class ActionDefinition final : public Counted {
public:
    ActionDefinition(ActionHub& hub, Scope& scope) : m_hub(&hub), m_scope(&scope)
    {
        auto host = std::make_unique<QtHost>(nullptr);
        QtHost& attached = *host;
        m_tree = make<Tree>(std::move(host), Function<void(const Error&)>());
        m_tree->commitFirst();
        attached.attach(*m_tree);
    }

    /// All that have not ended.
    struct Living final : QObject {
        explicit Living(QObject* application) : QObject(application) { qAddPostRoutine(&endAll); }
        std::vector<Ptr<ActionDefinition>> all;
    };

    void show(const VNode& action)
    {
        if (!m_hub)
            return;
        const auto& described = static_cast<const ElementDescription&>(*VNodeAccess::description(action));
        const auto adopted = describeElement(adoptedType<QAction>,
                                             std::vector(described.children().begin(), described.children().end()),
                                             Value::of(QPointer<QObject>(&m_hub->definition())));
        adopted->attributes = described.attributes;
        m_hub->setActsAlone(std::ranges::any_of(described.attributes, [](const Attribute& attribute) {
            const QByteArray name = attribute.type->name();
            return name == "triggered" || name == "toggled" || name == "bind";
        }));
        m_tree->patch([&] {
            if (m_node)
                Node::update(m_node, VNode(adopted));
            else
                m_node = Node::create({.tree = m_tree.get(), .scope = m_scope.get()}, VNode(adopted),
                                      {&m_tree->ops().root(), nullptr});
        });
    }

    void end()
    {
        ActionHub* hub = std::exchange(m_hub, nullptr);
        if (!hub)
            return;
        const auto alive = Ptr<ActionDefinition>::share(this);
        std::erase(applicationState<Living>()->all, alive);
        m_tree->patch([&] {
            hub->close();
            if (const std::unique_ptr<Node> node = std::move(m_node))
                node->unmount(Node::Removal::Alone);
            deleteWhenSafe({hub, m_bornAt, m_bornAtLoopLevel});
        });
        m_tree->unmount();
    }

private:
    /// `QApplication` calls this first as it ends, while widgets still work.
    static void endAll()
    {
        for (const auto& definition : std::vector(applicationState<Living>()->all))
            definition->end();
        flush();
        deleteDeferredIfIdle();
    }

    QPointer<ActionHub> m_hub;
    Pin<Scope> m_scope;
    Ptr<Tree> m_tree;
    std::unique_ptr<Node> m_node;
    quint64 m_bornAt = Runtime::current().nextSerial();
    int m_bornAtLoopLevel = QThread::currentThread()->loopLevel();
};

template <class Part>
Ptr<AttributedDescription> describePart(const QPointer<QObject>& hub)
{
    const QPointer<ActionHub> typed = static_cast<ActionHub*>(hub.data());
    return describeElement(widgetType<Part, QPointer<ActionHub>>, {}, Value::of(std::tuple(typed)));
}

} // namespace
} // namespace detail

SharedAction::SharedAction(const Element<detail::ActionItem>& action)
{
    define([node = VNode(action)] { return node; });
}

void SharedAction::define(detail::Function<VNode()> describe)
{
    using namespace detail;
    auto& living = applicationState<ActionDefinition::Living>("SharedAction");
    Scope& scope = Runtime::current().activeScope();
    if (scope.isRendering())
        throw Error(QStringLiteral("A SharedAction was made in a render. It belongs in the setup"));

    auto* hub = new ActionHub(m_isEnabled);
    m_hub = hub;
    const auto definition = make<ActionDefinition>(*hub, scope);
    living.all.push_back(definition);
    watchEffect([definition, describe = std::move(describe)] { definition->show(describe()); });
    scope.addCleanup([definition] { definition->end(); });
}

SharedAction::operator VNode() const
{
    return VNode(detail::describePart<detail::ActionUse>(m_hub));
}

Element<QAction> SharedAction::supply() const
{
    return Element<QAction>(detail::describePart<detail::ActionSupplier>(m_hub));
}

void SharedAction::trigger() const
{
    if (!detail::HandleAccess::cell(m_isEnabled).checkThread("Triggering an action") || !m_hub)
        return;
    static_cast<detail::ActionHub&>(*m_hub).refresh();
    if (QAction* front = action())
        front->trigger();
}

QAction* SharedAction::action() const
{
    return m_hub ? &static_cast<detail::ActionHub&>(*m_hub).front() : nullptr;
}

} // namespace weft
