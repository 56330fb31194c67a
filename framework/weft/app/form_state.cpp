#include <weft/app/form_state.h>

#include <weft/app/field_state.h>
#include <weft/app/membership.h>
#include <weft/builtins/task/task_state.h>
#include <weft/host/editing/pending_edit.h>
#include <weft/host/focus/reveal.h>
#include <weft/host/layout/waiting_content.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/effect_scope.h>
#include <weft/reactive/flush.h>

namespace weft {

using detail::FieldState;

class FormState::State final : public detail::Shared {
public:
    struct Submission {
        detail::Function<void()> onValid;
        QList<detail::Value> values;
        detail::Pin<detail::Scope> scope; ///< Of whoever submitted.
    };

    QList<detail::Value> values() const
    {
        QList<detail::Value> all;
        for (const FieldStatus& field : fields())
            all.append(FieldState::of(field).value());
        return all;
    }

    bool hasError() const
    {
        return !rules.first().isEmpty()
            || std::ranges::any_of(fields(), [](const FieldStatus& field) { return !field.error().isEmpty(); });
    }

    /// Whether there is a submission that has no reason to wait.
    bool canConclude() const
    {
        return submission().onValid
            && (submission().values != values() || hasError()
                || std::ranges::none_of(fields(), &FieldStatus::isChecking));
    }

    void conclude() const
    {
        const Submission concluded = submission();
        submission.set({});
        if (concluded.values != values() || concluded.scope->isStopped())
            return;
        if (!hasError()) {
            concluded.onValid();
            return;
        }
        goToFirstError();
    }

    void goToFirstError() const
    {
        // The editor may be on a page that has not been made, and need not be in the form's component.
        const auto lacksEditor = [](const FieldStatus& field) {
            const FieldState& state = FieldState::of(field);
            return !field.error().isEmpty() && !state.editor() && state.editors().isEmpty();
        };
        if (std::ranges::any_of(fields(), lacksEditor))
            detail::makeWaitingContent(nullptr);

        QHash<QWidget*, QWidget*> frames;
        QList<QWidget*> editors;
        for (const FieldStatus& field : fields()) {
            if (field.error().isEmpty())
                continue;
            const FieldState& state = FieldState::of(field);
            editors += state.editor() ? QList{state.editor()} : state.editors();
            frames.insert(state.editor(), state.frame());
        }
        const QPointer editor = detail::firstOnScreen(editors);
        if (!editor)
            return;
        const QPointer frame = frames.value(editor, editor);
        detail::reveal(*editor);
        if (editor)
            editor->setFocus(Qt::OtherFocusReason);
        // Again, when the messages have taken their room.
        nextTick([frame] {
            if (frame && frame->isVisible())
                detail::reveal(*frame);
        });
    }

    void untouch() const
    {
        submission.set({});
        wasSubmitted.set(false);
        for (const FieldStatus& field : QList(fields.peek())) {
            FieldState::of(field).isTouched.set(false);
            FieldState::of(field).refusal.set({});
            FieldState::of(field).isResetUnderFocus = true;
        }
    }

    Ref<QList<FieldStatus>> fields;
    detail::RuleList rules;
    Ref<bool> wasSubmitted;
    Ref<Submission> submission;
    Ref<bool> hasRunningTask;
    const detail::Scope* component = nullptr; ///< The one that has made the form, if any. Compared only.
};

FormState::FormState() : m_state(detail::make<State>())
{
    const detail::Scope* scope = &state().runtime().activeScope();
    while (scope && scope->name().isEmpty())
        scope = scope->owner();
    state().component = scope;

    const auto concludeIfReady = [self = *this] {
        if (self.state().canConclude())
            untracked([&] { self.state().conclude(); });
    };
    // The submission is watched too, because a second may be ready as soon as the first is concluded.
    const auto readySubmission = [self = *this] {
        return self.state().canConclude() ? self.state().submission().onValid : detail::Function<void()>();
    };
    watch(readySubmission, concludeIfReady);
    detail::untilScopeEnds([submission = state().submission] { submission.set({}); });
}

FormState::State& FormState::state() const
{
    return static_cast<State&>(*m_state);
}

void FormState::add(const FieldStatus& field) const
{
    state().fields.update([&](QList<FieldStatus>& fields) { fields.append(field); });
    detail::untilScopeEnds([all = state().fields, field] {
        all.update([&](QList<FieldStatus>& fields) { fields.removeOne(field); });
    });
}

void FormState::rule(detail::Function<QString()> check) const
{
    state().rules.add(check);
}

QString FormState::error() const
{
    return state().rules.first();
}

QString FormState::message() const
{
    return state().wasSubmitted() ? error() : QString();
}

bool FormState::isValid() const
{
    return error().isEmpty() && std::ranges::all_of(state().fields(), &FieldStatus::isValid);
}

bool FormState::isDirty() const
{
    return std::ranges::any_of(state().fields(), &FieldStatus::isDirty);
}

bool FormState::isSubmitting() const
{
    return state().hasRunningTask() || static_cast<bool>(state().submission().onValid);
}

void FormState::submit(detail::Function<void()> onValid) const
{
    if (!state().checkThread("Submitting a form") || state().hasRunningTask.peek())
        return;
    const detail::UntrackedGuard untracked;
    const detail::Pin<State> self(&state());
    const bool areEditsAccepted = commitPendingEdits();
    detail::makeWaitingContent(self->component); // Its components may have fields and rules to add.
    self->wasSubmitted.set(true);
    for (const FieldStatus& field : QList(self->fields())) {
        field.touch();
        FieldState::of(field).retry();
    }
    if (!areEditsAccepted) {
        self->submission.set({});
        self->goToFirstError();
        return;
    }
    // Code goes on in a nested event loop, and after one, though the component of its handler has ended.
    detail::Scope& submitter = self->runtime().activeScope();
    self->submission.set(
        {std::move(onValid), self->values(), submitter.isStopped() ? &self->runtime().rootScope() : &submitter});
    if (self->canConclude())
        self->conclude();
}

void FormState::submitTask(detail::Function<detail::Ptr<detail::TaskState>()> start) const
{
    if (!state().checkThread("Submitting a form"))
        return;
    // The task is the submitter's, also when a watcher of the form starts it because the rules have answered.
    submit([start = std::move(start), isRunning = state().hasRunningTask,
            scope = detail::Pin(&state().runtime().activeScope())] {
        const detail::ScopeEntry entry(*scope);
        isRunning.set(true);
        try {
            start()->follow([isRunning] { isRunning.set(false); });
        } catch (...) {
            isRunning.set(false);
            throw;
        }
    });
}

void FormState::reset() const
{
    for (const FieldStatus& field : QList(state().fields.peek())) {
        const FieldState& each = FieldState::of(field);
        each.discardEdits();
        each.write(each.cleanValue.peek());
        each.forgetAnswers();
    }
    state().untouch();
}

void FormState::setClean() const
{
    for (const FieldStatus& field : QList(state().fields.peek()))
        FieldState::of(field).cleanValue.set(FieldState::of(field).value.peek());
    state().untouch();
}

} // namespace weft
