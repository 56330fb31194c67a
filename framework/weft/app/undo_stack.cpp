#include <weft/app/undo_stack.h>

#include <weft/host/editing/pending_edit.h>
#include <weft/host/editing/slider_drag.h>
#include <weft/host/events.h>
#include <weft/reactive/ref.h>

#include <QScopedValueRollback>
#include <QUndoStack>

namespace weft {
namespace detail {

/// What the steps of one stack share.
struct Replay {
    bool isRunning = false;
    /// Steps merge only within one run of edits, which a seal, an undo or a redo ends.
    quint64 run = 0;
};

} // namespace detail
namespace {

using detail::Replay;
using detail::StateChange;
using Clock = std::chrono::steady_clock;

void writeGuarded(const StateChange& change, const detail::Value& value)
{
    // An UndoView calls this from the event loop.
    detail::callGuarded(nullptr, Error::Origin::Handler, [&] { change.write(value); });
}

/// Changes that have been made by the time that they are pushed.
class Command final : public QUndoCommand {
public:
    Command(std::vector<StateChange> changes, UndoStep step, Replay& replay)
        : m_changes(std::move(changes)), m_step(std::move(step)), m_replay(replay), m_run(replay.run)
    {
        setText(m_step.text.simplified()); // Qt reads a line break as the start of a second text.
    }

    void undo() override
    {
        const QScopedValueRollback replaying(m_replay.isRunning, true);
        ++m_replay.run;
        std::for_each(m_changes.rbegin(), m_changes.rend(),
                      [](const StateChange& change) { writeGuarded(change, change.before); });
    }

    void redo() override
    {
        if (std::exchange(m_isNew, false))
            return;
        const QScopedValueRollback replaying(m_replay.isRunning, true);
        ++m_replay.run;
        for (const StateChange& change : m_changes)
            writeGuarded(change, change.after);
    }

    int id() const override
    {
        constexpr int mergeable = 0x57656674;
        return (m_step.mergeWithin.count() > 0 || m_drag != 0) && m_changes.front().state ? mergeable : -1;
    }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto* next = dynamic_cast<const Command*>(other);
        if (!next || next->m_run != m_run || next->text() != text()
            || !std::ranges::equal(m_changes, next->m_changes, {}, &StateChange::state, &StateChange::state)
            || !std::ranges::all_of(m_changes, &StateChange::state))
            return false;
        // A drag is one step, however it pauses.
        const auto pause = std::chrono::floor<std::chrono::milliseconds>(next->m_madeAt - m_madeAt);
        if (m_drag != 0 ? next->m_drag != m_drag : pause > next->m_step.mergeWithin)
            return false;
        m_drag = next->m_drag;
        for (std::size_t index = 0; index < m_changes.size(); ++index)
            m_changes[index].after = next->m_changes[index].after;
        m_madeAt = next->m_madeAt;
        setObsolete(std::ranges::all_of(m_changes, [](const StateChange& it) { return it.before == it.after; }));
        return true;
    }

private:
    std::vector<StateChange> m_changes;
    UndoStep m_step;
    Replay& m_replay;
    quint64 m_run;
    Clock::time_point m_madeAt = Clock::now();
    quint64 m_drag = detail::SliderDrag::current();
    bool m_isNew = true;
};

} // namespace

class UndoStack::State final : public detail::Shared {
public:
    explicit State(int limit)
    {
        stack.setUndoLimit(std::max(limit, 0));
        follow(&QUndoStack::canUndoChanged, canUndo);
        follow(&QUndoStack::canRedoChanged, canRedo);
        follow(&QUndoStack::undoTextChanged, undoText);
        follow(&QUndoStack::redoTextChanged, redoText);
        follow(&QUndoStack::cleanChanged, isClean);
    }

    /// Whether the stack may be moved, which it may not in the middle of a step.
    bool isIdle(const char* function) const
    {
        if (!checkThread("Undoing"))
            return false;
        if (group || replay.isRunning) {
            detail::reportMisuse(
                QStringLiteral("UndoStack::%1() was called in the middle of a step").arg(QLatin1String(function)));
        }
        return !group && !replay.isRunning;
    }

    Ref<bool> canUndo;
    Ref<bool> canRedo;
    Ref<QString> undoText;
    Ref<QString> redoText;
    Ref<bool> isClean{true};
    Replay replay;
    std::optional<std::vector<StateChange>> group; ///< The changes of the step that is being made.
    QUndoStack stack;

private:
    template <class Signal, class T>
    void follow(Signal signal, const Ref<T>& mirror)
    {
        QObject::connect(&stack, signal, &m_receiver, [mirror](const T& value) { mirror.set(value); });
    }

    QObject m_receiver; // Goes first, since the stack emits as it is destroyed.
};

UndoStack::UndoStack(int limit) : m_state(detail::make<State>(limit)) {}

UndoStack::State& UndoStack::state() const
{
    return static_cast<State&>(*m_state);
}

void UndoStack::record(StateChange change, const UndoStep& step) const
{
    if (!state().checkThread("A write") || change.before == change.after)
        return;
    // What a synchronous watcher derives during an undo is not a new step.
    if (state().replay.isRunning) {
        change.write(change.after);
        return;
    }
    runGroup(step, [&] {
        // Noted first, so that it is undone after whatever its watchers record.
        std::vector<StateChange>& changes = *state().group;
        const auto index = std::ssize(changes);
        changes.push_back(change);
        try {
            untracked([&] { change.write(change.after); });
        } catch (...) {
            changes.erase(changes.begin() + index);
            throw;
        }
    });
}

void UndoStack::runGroup(const UndoStep& step, detail::CallRef changes) const
{
    if (!state().checkThread("A write"))
        return;
    const detail::Pin<State> self(&state());
    const bool isOutermost = !self->group;
    if (isOutermost)
        self->group.emplace();
    const std::size_t start = self->group->size();
    try {
        changes();
    } catch (...) {
        const QScopedValueRollback replaying(self->replay.isRunning, true);
        for (; self->group->size() > start; self->group->pop_back())
            writeGuarded(self->group->back(), self->group->back().before);
        if (isOutermost)
            self->group.reset();
        throw;
    }
    if (!isOutermost)
        return;
    // Not one of Qt's macros, which drops the steps to redo even if it stays empty.
    if (std::vector<StateChange> made = *std::exchange(self->group, std::nullopt); !made.empty())
        self->stack.push(new Command(std::move(made), step, self->replay));
}

void UndoStack::push(const QString& text, detail::Function<void()> apply, detail::Function<void()> revert) const
{
    const auto write = [=](const detail::Value& isApplied) { (isApplied.as<bool>() ? apply : revert)(); };
    record({.write = write, .before = detail::Value::of(false), .after = detail::Value::of(true)}, {.text = text});
}

void UndoStack::seal() const
{
    if (state().checkThread("A write"))
        ++state().replay.run;
}

void UndoStack::undo() const
{
    if (const UndoStack alive = *this; state().isIdle("undo")) {
        commitPendingEdits();
        alive.stack()->undo();
    }
}

void UndoStack::redo() const
{
    if (const UndoStack alive = *this; state().isIdle("redo")) {
        commitPendingEdits();
        alive.stack()->redo();
    }
}

void UndoStack::clear() const
{
    if (state().isIdle("clear"))
        stack()->clear();
}

void UndoStack::setClean() const
{
    if (state().isIdle("setClean"))
        stack()->setClean();
}

bool UndoStack::canUndo() const
{
    return state().canUndo();
}

bool UndoStack::canRedo() const
{
    return state().canRedo();
}

QString UndoStack::undoText() const
{
    return state().undoText();
}

QString UndoStack::redoText() const
{
    return state().redoText();
}

bool UndoStack::isClean() const
{
    return state().isClean();
}

QUndoStack* UndoStack::stack() const
{
    return &state().stack;
}

DirectiveUse<QWidget> undoKeys(const UndoStack& history)
{
    detail::OnEvent<QKeyEvent> handler([history](QKeyEvent& key) {
        if (key.matches(QKeySequence::Undo)) {
            history.undo();
            key.accept();
        } else if (key.matches(QKeySequence::Redo)) {
            history.redo();
            key.accept();
        }
    });
    return {detail::eventAttribute(QEvent::KeyPress), detail::Value::of(std::move(handler.packed))};
}

} // namespace weft
