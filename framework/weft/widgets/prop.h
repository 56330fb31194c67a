#pragma once

#include <weft/vdom/attributes.h>

#include <QList>

namespace weft {

class Text;

namespace detail {

template <class S, class T>
concept SourceOf = Readable<S> && std::convertible_to<std::invoke_result_t<S&>, T>;

/// A lambda or a string literal converts to `bool`, and a handle may too, but none is meant as that value.
template <class U, class T>
concept ValueFor =
    std::convertible_to<U, T> && !(std::same_as<T, bool> && std::is_array_v<std::remove_reference_t<U>>)
    && (std::same_as<std::decay_t<U>, T> || !std::invocable<std::decay_t<U>&>);

template <class T>
struct ItemOf {
    struct Type {};
};
template <class T>
struct ItemOf<QList<T>> {
    using Type = T;
};

struct PropAccess {
    template <class P>
    static WEFT_THIN Value& held(P& prop) noexcept
    {
        return prop.m_value;
    }
    template <class P>
    static Value take(P& prop) noexcept
    {
        return std::move(prop.m_value);
    }
};

} // namespace detail

/// What a builder method takes: a `T`, or a source of one. A source (a `Ref`, a `Computed` or a
/// getter) updates that one property when it changes, with no render and no diff.
template <class T>
class Prop {
public:
    /// `T()`.
    Prop() : m_value(detail::Value::of(T())) {}
    /// A value.
    template <detail::ValueFor<T> U>
    Prop(U&& value) : m_value(detail::Value::of<T>(WEFT_PASS(value)))
    {
    }
    /// A string literal, of any length.
    template <std::same_as<char> C>
        requires((std::same_as<T, Text> || std::same_as<T, QString>) && detail::ValueFor<const C*, T>)
    Prop(const C* text) : m_value(detail::Value::of<T>(text))
    {
    }
    /// A source.
    template <detail::SourceOf<T> S>
        requires(!detail::ValueFor<S, T>)
    Prop(S source) : m_value(detail::liveValue<T>(WEFT_PASS(source)))
    {
    }
    /// A value from its parts, such as `{640, 480}`.
    template <class First, class Second, class... Rest>
        requires std::constructible_from<T, First, Second, Rest...>
    Prop(First first, Second second, Rest... rest)
        : m_value(detail::Value::of(T(std::move(first), std::move(second), std::move(rest)...)))
    {
    }
    /// A list from its items.
    Prop(std::initializer_list<typename detail::ItemOf<T>::Type> items) : m_value(detail::Value::of(T(items))) {}

private:
    friend struct detail::PropAccess;
    detail::Value m_value;
};

namespace detail {

/// `given`, which is a value, a source or a `Prop`, as the value of an attribute that takes a `T`.
template <class T, class Given>
Value argumentValue(Given given)
{
    if constexpr (std::convertible_to<Given, Prop<T>>) {
        Prop<T> prop = std::move(given);
        return PropAccess::take(prop);
    } else {
        return Value::of(static_cast<T>(std::move(given)));
    }
}

template <class Given>
struct ArgumentType {
    using Type = std::conditional_t<std::same_as<Given, const char*>, QString, Given>;
};
template <Readable S>
struct ArgumentType<S> {
    using Type = ValueOf<S>;
};
template <class T>
struct ArgumentType<Prop<T>> {
    using Type = T;
};
/// The type that a value, a source or a `Prop` stands for.
template <class Given>
using ArgumentOf = typename ArgumentType<Given>::Type;

} // namespace detail

} // namespace weft
