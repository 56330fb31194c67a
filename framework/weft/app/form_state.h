#pragma once

#include <weft/export.h>
#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/vdom/value.h>
#include <weft/widgets/element.h>

#include <QFuture>

#include <array>
#include <chrono>

namespace weft {
namespace detail {

class FieldState;

/// Gives a message, or an empty string if all is well.
using ValidationRule = Function<QString()>;
using AsyncValidationRule = Function<QFuture<QString>(const Value&)>;

} // namespace detail

/// The part of a `FormField` that does not depend on its type. Its readers subscribe.
class WEFT_EXPORT FieldStatus {
public:
    /// The message of the first rule that objects, or an empty string.
    QString error() const;
    /// The error once the field is touched, which is when to show it.
    QString message() const;
    /// Whether no rule objects, and none has yet to answer.
    bool isValid() const;
    /// Whether an asynchronous rule has yet to answer for the present value.
    bool isChecking() const;
    /// Whether the user has left the field, or has tried to submit the form.
    bool isTouched() const;
    /// Whether the value differs from the first one, or from that at the form's last `setClean()`.
    bool isDirty() const;

    /// Makes the field count as touched.
    void touch() const;
    /// Objects to the present value until that changes, as when a server has refused it.
    void setError(const QString& message) const;

    bool operator==(const FieldStatus&) const = default;

protected:
    FieldStatus(detail::Function<detail::Value()> read, detail::Function<void(const detail::Value&)> write,
                std::array<const detail::Source*, 2> states);

    void addRule(detail::ValidationRule rule) const;
    void addAsyncRule(detail::AsyncValidationRule rule, std::chrono::milliseconds delay) const;

private:
    friend class detail::FieldState;
    detail::Ptr<detail::Shared> m_state;
};

/// A handle to one value of a form, with its rules. It is read, written and bound like any state.
template <std::copyable T>
class FormField : public Computed<T>, public FieldStatus {
    static_assert(detail::isComparable<T>(), "weft: the value of a form's field needs an operator==");

public:
    /// Adds a rule: a function of the value that returns a message, or an empty string if all is well. It may
    /// read other fields and state, and ends with the component or scope.
    template <std::invocable<const T&> F>
    FormField rule(F check) const
    {
        addRule([value = Computed<T>(asComputed()), check = std::move(check)]() mutable {
            return QString(check(value()));
        });
        return *this;
    }
    /// Adds a rule that answers with a `QFuture<QString>` or a `Task<QString>`. It is asked once the value has
    /// been still for `delay` and no plain rule objects. A future that is no longer wanted is cancelled.
    template <std::invocable<const T&> F>
    FormField asyncRule(F check, std::chrono::milliseconds delay = std::chrono::milliseconds(300)) const
    {
        const auto ask =
            [shared = detail::Function<std::invoke_result_t<F&, const T&>(const T&)>(
                 detail::keptIfTask<const T&>(std::move(check)))](const detail::Value& value) -> QFuture<QString> {
            if constexpr (detail::StartsTask<F, const T&>)
                return shared(value.as<T>()).future();
            else
                return shared(value.as<T>());
        };
        addAsyncRule(ask, delay);
        return *this;
    }

    bool operator==(const FormField&) const = default;

private:
    friend class FormState;

    FormField(const Computed<T>& value, const detail::Source* state)
        : Computed<T>(value)
        , FieldStatus([value] { return detail::Value::of<T>(value()); },
                      [value](const detail::Value& next) { value.set(next.as<T>()); },
                      {detail::stateBehind(value), state})
    {
    }
    const Computed<T>& asComputed() const { return *this; }
};

/// A handle to a group of fields that are checked and submitted together. Its readers subscribe.
class WEFT_EXPORT FormState {
public:
    FormState();

    /// Adds a field that reads and writes `state`. It leaves the form when the component or scope ends.
    template <Writable S>
    FormField<ValueOf<S>> field(S state) const
    {
        using T = ValueOf<S>;
        FormField<T> added(
            Computed<T>([state] { return state(); }, [state](T value) { state.set(std::move(value)); }),
            detail::stateBehind(state));
        add(added);
        return added;
    }
    /// The same for a field that holds its own value: `form.field<QString>()`, `form.field(18)`.
    template <std::copyable T>
        requires(!Readable<T> && !std::is_pointer_v<T>)
    FormField<T> field(T initial = T()) const
    {
        return field(Ref<T>(std::move(initial)));
    }
    template <std::same_as<char> C>
    FormField<QString> field(const C* initial) const
    {
        return field(QString::fromUtf8(initial));
    }

    /// Adds a rule that belongs to no one field: a function that returns a message, or an empty string.
    void rule(detail::Function<QString()> check) const;

    /// The message of the first of the form's own rules that objects, or an empty string.
    QString error() const;
    /// The error once the user has tried to submit, which is when to show it.
    QString message() const;
    /// Whether no rule of the form or its fields objects, and none has yet to answer.
    bool isValid() const;
    /// Whether any field is dirty.
    bool isDirty() const;
    /// Whether `submit` is waiting for asynchronous rules, or its task is running.
    bool isSubmitting() const;

    /// Touches all fields. Calls `onValid` if the form is valid, now or when its rules have answered, unless
    /// a value changes meanwhile. Otherwise shows the first field on the screen that has an error, and gives it
    /// the focus. What the user is still typing is committed first.
    void submit(detail::Function<void()> onValid) const;
    /// The same for a function that returns a `Task`. Until that has ended, a further `submit` does nothing.
    template <detail::StartsTask F>
    void submit(F onValid) const
    {
        submitTask([start = detail::taskFunction(std::move(onValid))] {
            return detail::TaskTraits<detail::LeadingResult<F>>::started(start());
        });
    }
    /// Puts the clean values back, makes all fields untouched, and forgets typed text and the rules' answers.
    void reset() const;
    /// Makes the present values the clean ones, as after saving, and all fields untouched.
    void setClean() const;

    bool operator==(const FormState&) const = default;

private:
    class State;
    State& state() const;
    void add(const FieldStatus& field) const;
    void submitTask(detail::Function<detail::Ptr<detail::TaskState>()> start) const;

    detail::Ptr<detail::Shared> m_state;
};

/// `editor`, which is one widget, over a line for the message of `field`. Leaving the editor touches the field.
/// While there is a message, it is the editor's accessible description, and its property `invalid` is true.
WEFT_EXPORT Component Validated(const FieldStatus& field, const VNode& editor);

} // namespace weft
