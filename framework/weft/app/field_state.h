#pragma once

#include <weft/app/form_state.h>
#include <weft/host/editing/edited_field.h>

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
struct RuleAnswer {
    Value about;
    QString message;
    bool isFailure = false; ///< The rule did not get to an answer.

    bool operator==(const RuleAnswer&) const = default;
};

/// The untyped half of a `FormField`.
class FieldState final : public EditedField {
public:
    FieldState(Function<Value()> readValue, Function<void(const Value&)> writeValue,
               std::array<const Source*, 2> states);
    static FieldState& of(const FieldStatus& field) { return static_cast<FieldState&>(*field.m_state); }

    QString error() const;
    bool isChecking() const;
    void addAsyncRule(const AsyncValidationRule& rule, std::chrono::milliseconds delay) const;
    /// Asks the asynchronous rules that failed again.
    void retry() const;
    /// Forgets their answers, and the questions that are under way.
    void forgetAnswers() const;

    bool isEditedBy(const Source* state, const QWidget* widget) const override;
    void setRefusal(const QString& message) override;
    bool showRefusal() override;

    Computed<Value> value;
    Function<void(const Value&)> write;
    Ref<Value> cleanValue;
    Ref<bool> isTouched;
    Ref<RuleAnswer> refusal;
    RuleList rules;
    WidgetRef<> editor;             ///< That of a `Validated`.
    WidgetRef<> frame;              ///< Around the editor and its message.
    bool isResetUnderFocus = false; ///< If so, leaving the editor unchanged is not the user's doing.

private:
    std::array<const Source*, 2> m_states; // The field, and the state that it was made from.
    Ref<RuleAnswer> m_refusedText;
    Ref<int> m_resets;
    Computed<QString> m_plainError;
    Ref<QList<Ref<RuleAnswer>>> m_answers; // One for each asynchronous rule.
};

} // namespace weft::detail
