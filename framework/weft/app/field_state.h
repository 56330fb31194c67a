#pragma once

#include <weft/app/form_state.h>

namespace weft::detail {

/// Rules that each last until the scope in which they were added ends.
class Objections {
public:
    void add(const Objection& rule) const;
    /// The first message, or an empty string. Subscribes.
    QString first() const;

private:
    Ref<QList<Objection>> m_rules;
};

/// What was said about one value. It counts only while the field has that value, so it is never stale.
struct Finding {
    Value about;
    QString message;
    bool isFailure = false; ///< The rule did not get to an answer.

    bool operator==(const Finding&) const = default;
};

/// The untyped half of a `FormField`.
class FieldState final : public Shared {
public:
    FieldState(Function<Value()> readValue, Function<void(const Value&)> writeValue);
    static FieldState& of(const FieldStatus& field) { return static_cast<FieldState&>(*field.m_state); }

    QString error() const;
    bool isChecking() const;
    void addAsyncRule(const LaterObjection& rule, std::chrono::milliseconds delay) const;
    /// Asks the asynchronous rules that failed again.
    void retry() const;

    Computed<Value> value;
    Function<void(const Value&)> write;
    Ref<Value> cleanValue;
    Ref<bool> isTouched;
    Ref<Finding> refusal;
    Objections rules;
    WidgetRef<> editor;

private:
    Computed<QString> m_plainError;
    Ref<QList<Ref<Finding>>> m_answers; // One for each asynchronous rule.
};

} // namespace weft::detail
