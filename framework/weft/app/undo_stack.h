#pragma once

#include <weft/export.h>
#include <weft/host/directive.h>
#include <weft/reactive/computed.h>

#include <chrono>

class QUndoStack;

namespace weft {

/// Describes one step of an `UndoStack`.
struct UndoStep {
    QString text = {}; ///< What the step is called, as in "Undo Rename".
    /// A write joins the step before if that wrote the same state, has the same text and is no older than this.
    std::chrono::milliseconds mergeWithin = std::chrono::milliseconds(0);
};

namespace detail {

/// One write that can be taken back.
struct StateChange {
    Function<void(const Value&)> write;
    Value before;
    Value after;
    const Source* state = nullptr; ///< What is written, if that is known.
};

} // namespace detail

/// A handle to a history of changes to reactive state, kept in a `QUndoStack`. Its readers subscribe.
class WEFT_EXPORT UndoStack {
public:
    /// Keeps the last `limit` steps, or all of them if that is 0.
    explicit UndoStack(int limit);
    UndoStack() : UndoStack(0) {}

    /// Writes `value` to `state` as a step. A write that changes nothing is none.
    template <Writable S>
    void set(const S& state, ValueOf<S> value, const UndoStep& step = {}) const
    {
        using T = ValueOf<S>;
        if constexpr (detail::isSubRef<S>) {
            if (!detail::HandleAccess::share(state).beginWrite())
                return; // A write to a part that has gone is reported, and is no step.
        }
        record({.write = [state](const detail::Value& kept) { state.set(kept.as<T>()); },
                .before = untracked([&] { return detail::Value::of<T>(state()); }),
                .after = detail::Value::of<T>(std::move(value)),
                .state = detail::stateBehind(state)},
               step);
    }
    /// The same for what `change` makes of a copy of the value.
    template <Writable S, std::invocable<ValueOf<S>&> F>
    void update(const S& state, F&& change, const UndoStep& step = {}) const
    {
        ValueOf<S> value = untracked([&] { return ValueOf<S>(state()); });
        detail::changeInPlace(change, value);
        set(state, std::move(value), step);
    }
    /// State that reads `state` and writes it through `set`, for `bind`. By default, typing is one step
    /// until it pauses for a second.
    template <Writable S>
    Computed<ValueOf<S>> recorded(S state, const QString& text = {},
                                  std::chrono::milliseconds mergeWithin = std::chrono::seconds(1)) const
    {
        const auto write = [self = *this, state, step = UndoStep{text, mergeWithin}](ValueOf<S> value) {
            self.set(state, std::move(value), step);
        };
        return Computed<ValueOf<S>>([state] { return state(); }, write);
    }
    /// Calls `apply` as a step that `revert` takes back, for state that is too large to copy.
    void push(const QString& text, detail::Function<void()> apply, detail::Function<void()> revert) const;
    /// Makes one step of all that `changes` records. If it throws, those are taken back.
    template <std::invocable F>
    void group(const QString& text, F&& changes) const
    {
        runGroup({.text = text}, [&] { changes(); });
    }
    /// Keeps the next write from joining the last step.
    void seal() const;

    /// Takes back the last step, if there is one.
    void undo() const;
    /// Makes the step that was last taken back again, if there is one.
    void redo() const;
    /// Forgets all steps, and counts the present state as clean.
    void clear() const;
    /// Counts the present state as the saved one.
    void setClean() const;

    /// Whether there is a step to undo.
    bool canUndo() const;
    /// Whether there is a step to redo.
    bool canRedo() const;
    /// The text of the step that `undo` would take back.
    QString undoText() const;
    /// The text of the step that `redo` would repeat.
    QString redoText() const;
    /// Whether the present state is the saved one.
    bool isClean() const;

    /// The stack itself, for an `UndoView` or a `QUndoGroup`. It lives as long as a handle does.
    QUndoStack* stack() const;

    bool operator==(const UndoStack&) const = default;

private:
    class State;
    State& state() const;
    void record(detail::StateChange change, const UndoStep& step) const;
    void runGroup(const UndoStep& step, detail::CallRef changes) const;

    detail::Ptr<detail::Shared> m_state;
};

/// A directive that makes the keys for undo and redo in a text field work `history`, and not the field's own.
WEFT_EXPORT DirectiveUse<QWidget> undoKeys(const UndoStack& history);

} // namespace weft
