#include <weft/devtools/reload/kept_states.h>

#include <weft/component/component_node.h>
#include <weft/devtools/reload/reload_log.h>

namespace weft::detail {
namespace {

QStringList pathOf(const ComponentRecord& component, const QString& name)
{
    QStringList path{name};
    for (const ComponentRecord* above = &component; above && above->instance;
         above = Recorder::instance().component(above->parent))
        path << above->name << above->instance->node()->vnode().key().toString();
    return path;
}

} // namespace

KeptStates& KeptStates::instance()
{
    static KeptStates& states = *new KeptStates;
    return states;
}

void KeptStates::saveOwn(const ComponentRecord& component, Saved& saved)
{
    for (const ComponentRecord::Kept& kept : component.kept) {
        const bool hasFailed = component.instance && component.instance->isStopped();
        if (const StateRecord* state = Recorder::instance().state(kept.state); state && !hasFailed)
            saved[pathOf(component, kept.name)].emplace_back(*kept.shape, state->value);
    }
}

void KeptStates::replaceBy(Saved saved)
{
    saved.merge(m_saved);
    m_saved = std::move(saved);
}

void KeptStates::saveGlobals()
{
    m_isReloading = true;
    m_resets.clear();
    Saved saved;
    saveOwn(*Recorder::instance().component(0), saved);
    replaceBy(std::move(saved));
}

void KeptStates::saveBelow(const std::vector<RecordId>& roots, const ChildComponents& children)
{
    Saved saved;
    const auto saveTree = [&](const auto& self, const ComponentRecord& component) -> void {
        saveOwn(component, saved);
        if (const auto below = children.find(component.id); below != children.end()) {
            for (const ComponentRecord* child : below->second)
                self(self, *child);
        }
    };
    for (const RecordId root : roots)
        saveTree(saveTree, *Recorder::instance().component(root));
    replaceBy(std::move(saved));
}

QStringList KeptStates::finish()
{
    // What is left on a path that was asked for belonged to components that are no more.
    for (const Claim& claim : m_claims)
        m_saved.erase(claim.path);
    // A setup that failed after it had asked gets another chance.
    for (Claim& claim : std::exchange(m_claims, {})) {
        if (claim.claimant && claim.claimant->isStopped())
            m_saved[claim.path].push_back(std::move(claim.value));
    }
    m_isReloading = false;
    return std::exchange(m_resets, {});
}

bool KeptStates::claim(const ComponentRecord& component, const QString& name, const Shape& shape, void* restored)
{
    const auto found = m_saved.empty() ? m_saved.end() : m_saved.find(pathOf(component, name));
    if (found == m_saved.end() || found->second.empty())
        return false;
    const SavedValue value = std::move(found->second.front());
    found->second.pop_front();
    if (m_isReloading)
        m_claims.push_back({found->first, value, component.instance});

    const QString obstacle =
        restored ? value.obstacleTo(shape) : QStringLiteral("its type has no default constructor");
    if (obstacle.isEmpty()) {
        value.restore(shape, restored);
        return true;
    }
    const QString owner = component.instance ? QStringLiteral(" of ") + component.name : QString();
    const QString message = QStringLiteral("The kept state \"%1\"%2 was reset: %3.").arg(name, owner, obstacle);
    if (!m_resets.contains(message)) {
        m_resets += message;
        qCWarning(reloadLog, "%s", qUtf8Printable(message));
    }
    return false;
}

bool recordKept(QAnyStringView name, Source& state, const Shape& shape, const void* value, void* restored)
{
    Recorder* recorder = Recorder::ofThisThread();
    ComponentRecord* component = recorder ? recorder->runningComponent() : nullptr;
    if (!component)
        return false;
    const StateRecord* known = recorder->stateOf(state);
    const RecordId id =
        known ? known->id
              : recorder->declare(
                    {.role = Declaration::Role::Container, .source = &state, .shape = &shape, .value = value});

    // Outside components, old state lives on beside the new one that takes its name.
    const QString label = name.toString();
    std::erase_if(component->kept, [&](const ComponentRecord::Kept& kept) {
        return !recorder->state(kept.state) || (!component->instance && kept.name == label);
    });
    component->kept.push_back({label, id, &shape});
    return KeptStates::instance().claim(*component, label, shape, restored);
}

} // namespace weft::detail
