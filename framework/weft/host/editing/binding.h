#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>
#include <weft/reactive/ref.h>

#include <optional>

namespace weft {

/// Options of `bind`.
struct BindOptions {
    bool lazy = false; ///< Write the state when editing is finished, and not at each change.
    bool trim = false; ///< Keep white space at the ends of a text out of the state.
};

namespace detail {

/// What kind of value a piece of state holds.
struct StateType {
    QMetaType type;
    bool isOptional = false; ///< If so, an invalid `QVariant` stands for its being empty.

    bool operator==(const StateType&) const = default;
};

/// Unlike the `==` of `QVariant`, this is exact for floating-point numbers, and NaN is the same as NaN.
WEFT_EXPORT bool isSameState(const QVariant& a, const QVariant& b);

/// The value of a binding: the state as it is now, and the way to change it.
struct Bound {
    QVariant state = {};
    Function<void(const QVariant&)> write; ///< Takes a value of the state's type.
    StateType type;
    Function<QVariant()> read = {};
    const Source* source = nullptr; ///< What is behind `read` and `write`, if that is known.

    bool operator==(const Bound& other) const
    {
        return type == other.type && write == other.write && isSameState(state, other.state);
    }
};

WEFT_EXPORT const WidgetAttribute& bindingAttribute(BindOptions options);

template <class T>
struct StateTraits {
    static constexpr StateType type{QMetaType::fromType<T>()};
    static QVariant pack(const T& value) { return QVariant::fromValue<T>(value); }
    static T unpack(const QVariant& value)
    {
        if constexpr (std::same_as<T, QVariant>)
            return value;
        else
            return *static_cast<const T*>(value.constData()); // It may have no default constructor.
    }
};
template <class T>
struct StateTraits<std::optional<T>> {
    static constexpr StateType type{QMetaType::fromType<T>(), true};
    static QVariant pack(const std::optional<T>& value)
    {
        return value ? StateTraits<T>::pack(*value) : QVariant();
    }
    static std::optional<T> unpack(const QVariant& value)
    {
        return value.isValid() ? std::optional(StateTraits<T>::unpack(value)) : std::nullopt;
    }
};

struct ReadPacked {
    template <class S>
    static WEFT_THIN QVariant call(S& source)
    {
        return StateTraits<ValueOf<S>>::pack(source());
    }
};
struct WriteUnpacked {
    template <class S>
    static WEFT_THIN void call(const S& source, const QVariant& value)
    {
        source.set(StateTraits<ValueOf<S>>::unpack(value));
    }
};

/// A live value that gives a `Bound` of these, with the state as it is now.
WEFT_EXPORT Value liveBound(Function<QVariant()> read, Function<void(const QVariant&)> write, StateType type,
                            const Source* source);

template <Writable S>
Value boundValue(S source)
{
    const Source* state = stateBehind(source);
    auto write = Function<void(const QVariant&)>::through<WriteUnpacked>(S(source));
    return liveBound(Function<QVariant()>::through<ReadPacked>(WEFT_PASS(source)), std::move(write),
                     StateTraits<ValueOf<S>>::type, state);
}
// What nearly every program binds is compiled here, once.
WEFT_EXPORT Value boundValue(Ref<bool> source);
WEFT_EXPORT Value boundValue(Ref<int> source);
WEFT_EXPORT Value boundValue(Ref<double> source);
WEFT_EXPORT Value boundValue(Ref<QString> source);

/// State that holds any number of `V`s: flags, a set or a list.
template <class T, class V>
concept HoldsSeveral = requires(T& flags, V value) { flags.setFlag(value, true); }
                    || (!std::convertible_to<V, T> && requires(T& items, V value) { *items.begin() == value; });

/// Whether `state` is `value`, or has it among its items, as state of its own.
template <Writable S, class V>
struct Choice {
    using T = ValueOf<S>;
    static constexpr bool isExclusive = !HoldsSeveral<T, V>;

    bool operator()() const
    {
        if constexpr (isExclusive) {
            return state() == value;
        } else if constexpr (requires { state().testFlag(value); }) {
            return state().testFlag(value);
        } else {
            const T& items = state();
            return std::find(items.begin(), items.end(), value) != items.end();
        }
    }

    void set(bool isChosen) const
    {
        if constexpr (isExclusive) {
            if (isChosen)
                state.set(T(value));
        } else if (isChosen != (*this)()) {
            T items = state();
            if constexpr (requires { items.setFlag(value, true); })
                items.setFlag(value, isChosen);
            else if (isChosen)
                items.insert(items.cend(), value);
            else
                items.erase(std::find(items.cbegin(), items.cend(), value));
            state.set(std::move(items));
        }
    }

    S state;
    V value;
};

/// Makes a button exclusive with those of its siblings that choose for the same state, and with no
/// others. Its value is a `const Source*`.
WEFT_EXPORT const WidgetAttribute& optionGroupAttribute();

} // namespace detail
} // namespace weft
