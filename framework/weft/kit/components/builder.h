#pragma once

#include <weft/component/event.h>
#include <weft/kit/export.h>
#include <weft/widgets/element.h>

#include <optional>

// Lets a component have builder methods of its own, as a widget has. They fill in its props.

namespace weft::detail::components {

/// A `Prop` that a render reads.
template <class T>
class Given {
public:
    Given() = default;
    Given(Prop<T> prop) : m_value(PropAccess::take(prop)) {}

    bool isGiven() const noexcept { return !m_value.isEmpty(); }
    T operator()() const { return (*this)(T()); }
    T operator()(T fallback) const
    {
        if (m_value.holds<LiveSource>())
            return m_value.as<LiveSource>().read().template as<T>();
        return isGiven() ? m_value.as<T>() : fallback;
    }

    bool operator==(const Given&) const = default;

private:
    Value m_value;
};

/// A value that the user changes. It is controlled if it is bound, or given together with a handler.
template <class T>
struct Held {
    Given<T> value;
    Function<void(T)> write = {};
    Event<T> onChanged = {};

    template <Writable S>
    void bind(S state)
    {
        value = Prop<T>([state] { return static_cast<T>(state()); });
        write = [state](T next) { state.set(static_cast<ValueOf<S>>(std::move(next))); };
    }

    bool operator==(const Held&) const = default;
};

/// Children, and the room between and around them.
struct Content {
    VNode children;
    Given<int> spacing = {};
    Given<QMargins> margins = {};

    bool operator==(const Content&) const = default;
};

/// Collects what the methods of every widget set.
WEFT_KIT_EXPORT Ptr<AttributedDescription> blankDescription();

/// `describe(props, blank)` gives the component, with the key and the attributes of `blank`.
template <class Self, class P>
class Methods : public WidgetMethods<Self> {
public:
    explicit Methods(P props = {}) : WidgetMethods<Self>(blankDescription()), m_props(std::move(props)) {}

    operator VNode() const { return describe(m_props, VNode(static_cast<const Builder&>(*this))); }

protected:
    template <class Field, class V>
    Self& keep(Field& field, const V& value)
    {
        field = value;
        return static_cast<Self&>(*this);
    }
    P& props() noexcept { return m_props; }

private:
    P m_props;
};

/// For what holds children, and is open or closed.
template <class Self, class P>
class OpenMethods : public Methods<Self, P> {
public:
    using Methods<Self, P>::Methods;

    /// It is open while `state` is true, and writes there when the user opens or closes it.
    template <class S>
    Self& bind(S state)
    {
        constexpr bool fits = requires { requires Writable<S> && std::same_as<ValueOf<S>, bool>; };
        static_assert(fits, "weft: this is bound to a bool that can be written, such as a Ref<bool>");
        if constexpr (fits)
            this->props().open.bind(std::move(state));
        return static_cast<Self&>(*this);
    }
    /// It is open while `state` is `value` or, for a list, a set or flags, has it. Closing it empties an optional.
    template <Writable S, class V>
    Self& bind(S state, V value)
    {
        const Choice<S, V> choice{state, std::move(value)};
        bind(choice);
        if constexpr (StateTraits<ValueOf<S>>::type.isOptional)
            this->props().open.write = [choice](bool isOpen) { isOpen ? choice.set(true) : choice.state.set({}); };
        return static_cast<Self&>(*this);
    }

    // clang-format off
    Self& open(Prop<bool> v) { return this->keep(this->props().open.value, v); }
    Self& onOpenChanged(Event<bool> f) { return this->keep(this->props().open.onChanged, f); }
    /// These are for the children.
    Self& spacing(Prop<int> v) { return this->keep(this->props().content.spacing, v); }
    Self& margins(Prop<QMargins> v) { return this->keep(this->props().content.margins, v); }
    Self& margins(int all) { return margins({all, all, all, all}); }
    // clang-format on
};

/// For what has a current place among several, counted from 0.
template <class Self, class P>
class IndexMethods : public Methods<Self, P> {
public:
    using Methods<Self, P>::Methods;

    /// Shows the index that `state` holds, as a number or an enum, and writes the user's choice there.
    template <class S>
    Self& bind(S state)
    {
        constexpr bool fits =
            requires { requires Writable<S> && (std::integral<ValueOf<S>> || std::is_enum_v<ValueOf<S>>); };
        static_assert(fits,
                      "weft: this is bound to an integer or an enum that can be written, such as a Ref<int>");
        if constexpr (fits)
            this->props().current.bind(std::move(state));
        return static_cast<Self&>(*this);
    }

    // clang-format off
    Self& currentIndex(Prop<int> v) { return this->keep(this->props().current.value, v); }
    Self& onCurrentChanged(Event<int> f) { return this->keep(this->props().current.onChanged, f); }
    // clang-format on
};

} // namespace weft::detail::components
