#include <weft/devtools/trace/recorder.h>

#include <weft/devtools/trace/causes.h>
#include <weft/host/commit/host_element.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/parts/part.h>

#include <QLoggingCategory>

#include <typeinfo>

namespace weft::detail {
namespace {

Q_LOGGING_CATEGORY(traceLog, "weft.trace", QtInfoMsg)

// Statics are made on the main thread, before any other thread can declare state.
[[maybe_unused]] const Recorder& startedEarly = Recorder::instance();

void log(const FlushRecord& flush)
{
    qCDebug(traceLog, "Flush %lld took %s. Renders: %d. Live props: %d.", flush.number,
            qUtf8Printable(durationText(flush.nanoseconds)), flush.renders, flush.liveProps);
    for (const SharedUpdate& update : flush.updates) {
        qCDebug(traceLog, "  %s, %s: %s", qUtf8Printable(update->title),
                qUtf8Printable(durationText(update->nanoseconds)), qUtf8Printable(update->reason()));
    }
}

} // namespace

QString durationText(qint64 nanoseconds)
{
    return QStringLiteral("%1 ms").arg(static_cast<double>(nanoseconds) / 1e6, 0, 'f', 2);
}

Recorder::Recorder() : m_runtime(Runtime::current())
{
    m_components.try_emplace(0);
    m_runtime.tracer = this;
}

Recorder& Recorder::instance()
{
    // Never destroyed, since global state may outlive any static.
    static Recorder& recorder = *new Recorder;
    return recorder;
}

Recorder* Recorder::ofThisThread()
{
    return instance().m_runtime.isCurrent() ? &instance() : nullptr;
}

bool Recorder::isRecording() const
{
    return m_listener || traceLog().isDebugEnabled();
}

void Recorder::noteChange() const
{
    if (m_listener)
        m_listener->changed();
}

const ComponentRecord* Recorder::component(RecordId id) const
{
    const auto found = m_components.find(id);
    return found == m_components.end() ? nullptr : &found->second;
}

ComponentRecord* Recorder::componentOf(Scope* scope)
{
    const Instance* instance = Instance::enclosing(scope);
    if (!instance)
        return &m_components[0];
    const auto found = m_componentsByScope.find(instance);
    return found == m_componentsByScope.end() ? nullptr : found->second;
}

ComponentRecord* Recorder::runningComponent()
{
    return componentOf(m_runtime.context.scope);
}

const StateRecord* Recorder::state(RecordId id) const
{
    const auto found = m_statesById.find(id);
    return found == m_statesById.end() ? nullptr : found->second;
}

const StateRecord* Recorder::stateOf(const Source& source) const
{
    const auto found = m_states.find(&source);
    return found == m_states.end() ? nullptr : &found->second;
}

const WriteRecord* Recorder::lastWriteTo(const Source& source) const
{
    const auto found = m_writes.find(&source);
    return found == m_writes.end() ? nullptr : &found->second;
}

RecordId Recorder::declare(StateRecord state)
{
    ComponentRecord* owner = runningComponent();
    if (!owner)
        return 0;
    state.id = ++m_lastId;
    state.component = owner->id;
    GraphAccess::trace(*state.source);
    owner->states[state.id] = m_statesById[state.id] = &(m_states[state.source] = state);
    noteChange();
    return state.id;
}

void Recorder::forget(const Source& source)
{
    m_writes.erase(&source);
    const StateRecord* state = stateOf(source);
    if (!state)
        return;
    if (const auto owner = m_components.find(state->component); owner != m_components.end())
        owner->second.states.erase(state->id);
    m_statesById.erase(state->id);
    m_states.erase(&source);
    noteChange();
}

void Recorder::changing(Source& source)
{
    // The state that a part lies in is marked too, and stands for it.
    if (!isRecording() || dynamic_cast<Part*>(&source))
        return;
    const StateRecord* state = stateOf(source);
    const ComponentRecord* writer = runningComponent();
    const bool isProps = dynamic_cast<PropsState*>(&source) != nullptr;
    GraphAccess::trace(source);
    m_writes[&source] = {.serial = m_runtime.nextSerial(),
                         .writer = writer && !isProps ? writer->name : QString(),
                         .container = 0,
                         .update = isProps && !m_updates.empty() ? m_updates.back().record : nullptr};

    // A container marks the plain sources that stand for its size and items, and then itself.
    if (typeid(source) == typeid(Source)) {
        m_markedParts.push_back(&source);
        return;
    }
    for (const Source* part : std::exchange(m_markedParts, {})) {
        if (state && state->role == Declaration::Role::Container && m_writes.contains(part))
            m_writes[part].container = state->id;
    }
    if (state)
        noteChange();
}

void Recorder::flushBegan()
{
    m_markedParts.clear();
    m_flushes.emplace_back().timer.start();
}

void Recorder::flushEnded()
{
    FlushRecord flush = std::move(m_flushes.back().record);
    flush.nanoseconds = m_flushes.back().timer.nsecsElapsed();
    m_flushes.pop_back();
    if (flush.updates.empty())
        return;
    flush.number = ++m_lastFlush;
    flush.time = QTime::currentTime();
    log(flush);
    if (m_listener)
        m_listener->flushed(std::move(flush));
}

void Recorder::componentMounted(Scope& component)
{
    const ComponentRecord* parent = componentOf(component.owner());
    if (!parent || (parent->id == 0 && std::exchange(m_ignoresNextRoot, false)))
        return;
    ComponentRecord& record = m_components[++m_lastId];
    record.id = m_lastId;
    record.parent = parent->id;
    record.instance = static_cast<Instance*>(&component);
    record.name = component.name();
    m_componentsByScope[&component] = &record;
    noteChange();
}

void Recorder::componentUnmounted(Scope& component)
{
    if (const auto entry = m_componentsByScope.extract(&component)) {
        m_components.erase(entry.mapped()->id);
        noteChange();
    }
}

void Recorder::updateBegan(Scope& owner, Observer& observer, HostNode* element, const QByteArray& prop)
{
    OpenUpdate& update = m_updates.emplace_back();
    ComponentRecord* component = componentOf(&owner);
    if (component && prop.isEmpty())
        ++component->renders;
    update.lastRun = GraphAccess::lastRun(observer);
    if (!component || !isRecording())
        return;

    std::vector<Cause> causes;
    for (const Link* link = GraphAccess::firstSource(observer); link; link = link->nextSource) {
        if (GraphAccess::isComputed(*link->source))
            update.computeds.emplace_back(link->source, link->seenVersion);
        else if (GraphAccess::version(*link->source) != link->seenVersion)
            addCauses(*link->source, {}, causes);
    }
    // A live prop is read again after each render, which that render accounts for.
    if (element && causes.empty() && update.computeds.empty())
        return;

    update.record = std::make_shared<UpdateRecord>();
    update.record->id = ++m_lastId;
    update.record->component = component->id;
    update.record->title = component->id == 0 ? QStringLiteral("The root") : component->name;
    update.record->isRender = !element;
    update.record->isFirst = update.lastRun == 0;
    update.record->causes = std::move(causes);
    if (const HostElement* host = HostElement::from(element)) {
        update.record->title += QStringLiteral(": %1 of %2").arg(QString::fromUtf8(prop), host->describe());
        update.record->widget = host->widget();
    } else if (!prop.isEmpty()) {
        update.record->title += QStringLiteral(": ") + QString::fromUtf8(prop);
    }
    update.startedAt = m_runtime.nextSerial();
    update.timer.start();
}

void Recorder::updateEnded()
{
    const OpenUpdate update = std::move(m_updates.back());
    m_updates.pop_back();
    UpdateRecord* record = update.record.get();
    if (!record)
        return;
    record->nanoseconds = update.timer.nsecsElapsed();
    for (const auto& [computed, seenVersion] : update.computeds) {
        if (GraphAccess::version(*computed) != seenVersion)
            addCausesBehind(*computed, update.lastRun, update.startedAt, record->causes);
    }
    if (!record->isRender && record->causes.empty())
        return;

    if (const auto component = m_components.find(record->component); component != m_components.end()) {
        std::deque<SharedUpdate>& recent = component->second.updates;
        recent.push_back(update.record);
        if (recent.size() > updatesPerComponent)
            recent.pop_front();
    }
    if (m_flushes.empty())
        return;
    FlushRecord& flush = m_flushes.back().record;
    ++(record->isRender ? flush.renders : flush.liveProps);
    if (flush.updates.size() < updatesPerFlush)
        flush.updates.push_back(update.record);
}

void recordState(const Declaration::Facts& facts, Declaration::Role role, Source& state, const void* value)
{
    if (Recorder* recorder = Recorder::ofThisThread()) {
        recorder->declare({.role = role,
                           .source = &state,
                           .shape = &facts.shape(),
                           .value = value,
                           .file = facts.file,
                           .line = facts.line});
    }
}

void recordProvided(const std::type_info& type, const Shape& shape, const void* (*addressIn)(const Value&))
{
    Recorder* recorder = Recorder::ofThisThread();
    if (ComponentRecord* component = recorder ? recorder->runningComponent() : nullptr) {
        std::erase_if(component->provided, [&](const auto& provided) { return isSameType(*provided.type, type); });
        component->provided.push_back({&type, &shape, addressIn});
    }
}

} // namespace weft::detail
