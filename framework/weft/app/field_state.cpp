#include <weft/app/field_state.h>

#include <weft/app/membership.h>
#include <weft/builtins/future_wait.h>
#include <weft/builtins/subscription.h>
#include <weft/builtins/timers.h>

namespace weft {
namespace detail {
namespace {

RuleAnswer failureAbout(const Value& value)
{
    return {value, QCoreApplication::translate("weft", "This could not be checked. Try again."), true};
}

/// In a watcher: asks `rule` about `value`, unless the watcher runs again first.
void ask(const AsyncValidationRule& rule, const Value& value, std::chrono::milliseconds delay,
         const Ref<RuleAnswer>& answer)
{
    // What is thrown goes on to be reported, and leaves the field with an error.
    const auto orFail = [=](CallRef step) {
        try {
            step();
        } catch (...) {
            answer.set(failureAbout(value));
            throw;
        }
    };
    const Ptr<Subscription> subscription = Subscription::start();
    const auto asked = std::make_shared<QFuture<QString>>();
    const auto takeAnswer = [=] {
        bool hasResult = false;
        orFail([&] { hasResult = hasSucceeded(QFuture<void>(*asked)) && asked->resultCount() > 0; });
        answer.set(hasResult ? RuleAnswer{value, asked->result()} : failureAbout(value));
    };
    const WatchHandle timer = onTimeout(delay, [=] {
        orFail([&] { *asked = rule(value); });
        if (QObject* context = subscription->context())
            new FutureWait(QFuture<void>(*asked), [=] { subscription->deliver(takeAnswer); }, context);
    });
    onCleanup([=] {
        timer.stop();
        subscription->stop();
        cancelUnfinished(QFuture<void>(*asked));
    });
}

} // namespace

void RuleList::add(const ValidationRule& rule) const
{
    m_rules.update([&](QList<ValidationRule>& rules) { rules.append(rule); });
    untilScopeEnds(
        [all = m_rules, rule] { all.update([&](QList<ValidationRule>& rules) { rules.removeOne(rule); }); });
}

QString RuleList::first() const
{
    for (const ValidationRule& rule : QList(m_rules())) {
        if (QString message = rule(); !message.isEmpty())
            return message;
    }
    return {};
}

FieldState::FieldState(Function<Value()> readValue, Function<void(const Value&)> writeValue,
                       std::array<const Source*, 2> states)
    : value(std::move(readValue))
    , write(std::move(writeValue))
    , cleanValue(value.peek())
    , m_states(states)
    , m_plainError([rules = rules] { return rules.first(); })
{
}

QString FieldState::error() const
{
    if (!m_refusedText().message.isEmpty() && m_refusedText().about == value())
        return m_refusedText().message;
    if (!m_plainError().isEmpty())
        return m_plainError();
    for (const Ref<RuleAnswer>& result : QList{refusal} + m_answers()) {
        if (!result().message.isEmpty() && result().about == value())
            return result().message;
    }
    return {};
}

bool FieldState::isChecking() const
{
    return error().isEmpty() && std::ranges::any_of(m_answers(), [&](const Ref<RuleAnswer>& answer) {
               return answer().about != value();
           });
}

void FieldState::addAsyncRule(const AsyncValidationRule& rule, std::chrono::milliseconds delay) const
{
    using Answers = QList<Ref<RuleAnswer>>;
    const Ref<RuleAnswer> answer;
    m_answers.update([&](Answers& answers) { answers.append(answer); });
    untilScopeEnds(
        [all = m_answers, answer] { all.update([&](Answers& answers) { answers.removeOne(answer); }); });

    // If the value comes back, the answer may be another.
    watch(value, [answer](const Value& now) {
        if (answer.peek().about != now)
            answer.set({});
    });
    const auto unanswered = [value = value, plainError = m_plainError, resets = m_resets, answer] {
        return std::pair(plainError().isEmpty() && answer().about != value() ? value() : Value(), resets());
    };
    const auto start = [=](const std::pair<Value, int>& asked) {
        if (!asked.first.isEmpty())
            ask(rule, asked.first, delay, answer);
    };
    watch(unanswered, start, {.immediate = true});
}

void FieldState::forgetAnswers() const
{
    for (const Ref<RuleAnswer>& answer : QList(m_answers.peek()))
        answer.set({});
    m_resets.set(m_resets.peek() + 1);
}

bool FieldState::isEditedBy(const Source* state, const QWidget* widget) const
{
    const QWidget* own = editor.peek();
    return (state && std::ranges::find(m_states, state) != m_states.end()) || (own && own == widget);
}

void FieldState::setRefusal(const QString& message)
{
    callGuarded(nullptr, Error::Origin::Handler,
                [&] { m_refusedText.set(message.isEmpty() ? RuleAnswer() : RuleAnswer{value.peek(), message}); });
}

bool FieldState::showRefusal()
{
    isTouched.set(true);
    return editor.peek() != nullptr;
}

void FieldState::retry() const
{
    for (const Ref<RuleAnswer>& answer : QList(m_answers.peek())) {
        if (answer.peek().isFailure)
            answer.set({});
    }
}

} // namespace detail

using detail::FieldState;

FieldStatus::FieldStatus(detail::Function<detail::Value()> read,
                         detail::Function<void(const detail::Value&)> write,
                         std::array<const detail::Source*, 2> states)
    : m_state(detail::make<FieldState>(std::move(read), std::move(write), states))
{
}

QString FieldStatus::error() const
{
    return FieldState::of(*this).error();
}

QString FieldStatus::message() const
{
    return isTouched() ? error() : QString();
}

bool FieldStatus::isValid() const
{
    return error().isEmpty() && !isChecking();
}

bool FieldStatus::isChecking() const
{
    return FieldState::of(*this).isChecking();
}

bool FieldStatus::isTouched() const
{
    return FieldState::of(*this).isTouched();
}

bool FieldStatus::isDirty() const
{
    return FieldState::of(*this).value() != FieldState::of(*this).cleanValue();
}

void FieldStatus::touch() const
{
    FieldState::of(*this).isTouched.set(true);
}

void FieldStatus::setError(const QString& message) const
{
    FieldState::of(*this).refusal.set({FieldState::of(*this).value.peek(), message});
    touch();
}

void FieldStatus::addRule(detail::ValidationRule rule) const
{
    FieldState::of(*this).rules.add(rule);
}

void FieldStatus::addAsyncRule(detail::AsyncValidationRule rule, std::chrono::milliseconds delay) const
{
    FieldState::of(*this).addAsyncRule(rule, delay);
}

} // namespace weft
