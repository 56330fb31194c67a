#pragma once

#include <weft/app/form_state.h>

namespace weft::detail {

/// Rules that each last until the scope in which they were added ends.
class RuleList {
public:
    void add(const ValidationRule& rule) const;
    /// The first message, or an empty string. Subscribes.
    QString first() const;

private:
    Ref<QList<ValidationRule>> m_rules;
};

/// What was said about one value. It counts only while the field has that value, so it is never stale.
struct RuleResult {
    Value about;
    QString message;
    bool isFailure = false; ///< The rule did not get to an answer.

    bool operator==(const RuleResult&) const = default;
};

/// The untyped half of a `FormField`.
class FieldState final : public Shared {
public:
    FieldState(Function<Value()> readValue, Function<void(const Value&)> writeValue);
    static FieldState& of(const FieldStatus& field) { return static_cast<FieldState&>(*field.m_state); }

    QString error() const;
    bool isChecking() const;
    void addAsyncRule(const AsyncValidationRule& rule, std::chrono::milliseconds delay) const;
    /// Asks the asynchronous rules that failed again.
    void retry() const;

    Computed<Value> value;
    Function<void(const Value&)> write;
    Ref<Value> cleanValue;
    Ref<bool> isTouched;
    Ref<RuleResult> refusal;
    RuleList rules;
    WidgetRef<> editor;

private:
    Computed<QString> m_plainError;
    Ref<QList<Ref<RuleResult>>> m_answers; // One for each asynchronous rule.
};

} // namespace weft::detail
