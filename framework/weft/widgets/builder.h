#pragma once

#include <weft/export.h>
#include <weft/host/attributes/listener.h>
#include <weft/host/attributes/pointer_property.h>
#include <weft/host/attributes/setter.h>
#include <weft/host/attributes/widget_properties.h>
#include <weft/host/directive.h>
#include <weft/host/editing/binding.h>
#include <weft/host/hint.h>
#include <weft/host/widget_ref.h>
#include <weft/widgets/prop.h>

namespace weft::detail {

/// The untyped half of every builder: a description that is still being added to.
class WEFT_EXPORT Builder {
public:
    explicit Builder(Ptr<AttributedDescription> description) : m_description(std::move(description)) {}

    /// The node described so far. Later calls on the builder do not change it.
    operator VNode() const&;
    operator VNode() &&;

    friend WEFT_EXPORT void addAttribute(Builder& builder, const AttributeType& attribute, Value value);

private:
    template <class Self>
    friend class ObjectMethods;

    Ptr<AttributedDescription> m_description;
    Key m_key;
};

/// `addAttribute`, which takes the value out of `value`.
inline void moveAttribute(Builder& builder, const AttributeType& attribute, Value& value)
{
    addAttribute(builder, attribute, std::move(value));
}
/// The same for a handler.
inline void addHandler(Builder& builder, const AttributeType& attribute, PackedHandler& handler)
{
    addAttribute(builder, attribute, Value::of(std::move(handler)));
}

/// What the methods of `Self` derive from. If `Self` is a `Builder` itself, they can all be empty classes, which
/// spares each program a constructor and a destructor for every family of every widget.
template <class Self>
struct BaseOfMethods {
    using Type = Builder;
};

/// The class that the builder `Self` describes, as far as it is known.
template <class Self>
struct Described {
    using Type = QWidget;
};

/// Whether the object that `Self` describes can be a `Class`.
template <class Self, class Class>
inline constexpr bool mayBe = std::derived_from<typename Described<Self>::Type, Class>;

/// The methods of every builder. Each changes the builder and returns it, as a `Self`.
///
/// A family of widgets adds its own in a class template derived from that of its Qt base class, and
/// makes it known with an overload of `methodsFor`.
template <class Self>
class ObjectMethods : public BaseOfMethods<Self>::Type {
    using Base = typename BaseOfMethods<Self>::Type;

public:
    using Base::Base;

    /// Tells the node from its siblings across renders.
    Self& key(Key key)
    {
        static_cast<Self&>(*this).m_key = std::move(key);
        return static_cast<Self&>(*this);
    }

    Self& objectName(Prop<QString> name) { return with(this, metaProperty<"objectName", QString>, name); }

    /// Sets anything that has a setter: a member function, or a function or lambda of the widget and a value.
    /// Setters are called in the order written, and not with what their getter gives already.
    ///
    /// When the prop disappears, it is reset through `Getter` or else the `Q_PROPERTY` of its name and type.
    /// With neither, the widget is made anew.
    template <auto Setter, auto Getter = nullptr>
        requires IsSetter<Setter>
    Self& set(Prop<typename ShapeOf<Setter>::Type> value)
    {
        return with(this, checkedSetter<Setter, Getter, ShapeOf<Setter>::count>(), value);
    }
    /// The same for a setter of several arguments, each a value or a source. It may be used once for each index,
    /// and `Getter` may take the index. Default arguments of a slot or a `Q_INVOKABLE` may be left out.
    template <auto Setter, auto Getter = nullptr, class First, class... Rest>
        requires(ShapeOf<Setter>::count > 1
                 && (sizeof...(Rest) > 0 || !std::convertible_to<First, Prop<typename ShapeOf<Setter>::Type>>))
    Self& set(First first, Rest... rest)
    {
        constexpr std::size_t count = 1 + sizeof...(Rest);
        static_assert(count <= ShapeOf<Setter>::count,
                      "weft: set<>() was given more arguments than its setter takes");
        using Given = Leading<typename ShapeOf<Setter>::Arguments, count>;
        std::vector<Value> values = [&]<class... T>(std::tuple<T...>* /*types*/, auto&... given) {
            return std::vector<Value>{argumentValue<T>(std::move(given))...};
        }(static_cast<Given*>(nullptr), first, rest...);
        const auto& attribute = checkedSetter<Setter, Getter, count>();
        if constexpr (count == 1)
            return with(this, attribute, std::move(values.front()));
        else
            return with(this, attribute, combineArguments(std::move(values), &packArguments<Given>));
    }
    /// Calls `setter(widget, arguments...)` at first, and whenever one of those values or sources has changed.
    template <std::copy_constructible F, class... Arguments>
        requires(sizeof...(Arguments) > 0)
    Self& set(F setter, Arguments... arguments)
    {
        using W = typename TargetOf<F, typename Described<Self>::Type>::Type;
        constexpr bool fits = std::invocable<const F&, W&, const ArgumentOf<Arguments>&...>;
        static_assert(fits, "weft: the function of set() takes the widget, and then the values that follow it");
        if constexpr (fits)
            set<&callClosure<W, F, ArgumentOf<Arguments>...>>(SetterClosure<F>{std::move(setter)},
                                                              std::move(arguments)...);
        return static_cast<Self&>(*this);
    }

    /// Handles any signal. The handler may take fewer arguments than the signal has.
    template <auto Signal>
        requires IsSignal<Signal>
    Self& on(HandlerOf<Signal> handler)
    {
        static_assert(mayBe<Self, typename decltype(shapeOfSignal(Signal))::Class>,
                      "weft: on<>() was given a signal of another class than the widget's");
        return with(this, signalAttribute<Signal>, Value::of(std::move(handler.packed)));
    }

    /// Makes the widget show `state` and write the user's edits to it. Text can be bound to a number.
    template <class S>
    Self& bind(S state, BindOptions options = {})
    {
        static_assert(Writable<S>,
                      "weft: bind() takes state that can be written, such as a Ref, and not its value");
        if constexpr (Writable<S>)
            with(this, bindingAttribute(options), boundValue(WEFT_PASS(state)));
        return static_cast<Self&>(*this);
    }

    /// Makes a button or an action stand for `value`. It is checked while `state` is that value or, for
    /// a list, a set or flags, has it; and checking it writes the value there.
    template <Writable S, class V>
        requires(!std::same_as<V, BindOptions>)
    Self& bind(S state, V value)
    {
        using Chosen = Choice<S, V>;
        constexpr bool fits = !Chosen::isExclusive || std::convertible_to<V, ValueOf<S>>;
        static_assert(fits, "weft: bind() was given a value that its state cannot hold");
        if constexpr (Chosen::isExclusive)
            with(this, optionGroupAttribute(), Value::of(stateBehind(state)));
        if constexpr (fits)
            bind(Chosen{WEFT_PASS(state), std::move(value)});
        return static_cast<Self&>(*this);
    }

    /// Sets the `Q_PROPERTY` called `name`, or else a dynamic property. Style sheets that test it follow.
    Self& property(const QByteArray& name, Prop<QVariant> value) { return with(this, namedProperty(name), value); }

    /// Fills `handle` while the widget is mounted.
    template <class W>
    Self& ref(const WidgetRef<W>& handle)
    {
        static_assert(mayBe<Self, W>, "weft: the WidgetRef is for another class than the widget's");
        return with(this, widgetRefAttribute(), Value::of(WidgetRefCells{HandleAccess::share(handle)}));
    }

    /// Adds a directive, as in `.use(autofocus())`. An element may have any number.
    template <class W>
    Self& use(DirectiveUse<W> directive)
    {
        static_assert(mayBe<Self, W>, "weft: the directive is for another class than the widget's");
        return with(this, *directive.m_attribute, std::move(directive.m_value));
    }
    /// A hook of this one node, like `Directive::mounted`. It takes a reference to the widget, or nothing.
    template <std::move_constructible F>
    Self& onMounted(F hook)
    {
        return use(Directive<typename Described<Self>::Type>{.mounted = std::move(hook)}());
    }
    /// Like `onMounted`, for `Directive::updated`.
    template <std::move_constructible F>
    Self& onUpdated(F hook)
    {
        return use(Directive<typename Described<Self>::Type>{.updated = std::move(hook)}());
    }
    /// Like `onMounted`, for `Directive::unmounted`.
    template <std::move_constructible F>
    Self& onUnmounted(F hook)
    {
        return use(Directive<typename Described<Self>::Type>{.unmounted = std::move(hook)}());
    }

    /// Tells the parent's container something about this child.
    template <class T>
    Self& hint(const Hint<T>& hint, std::type_identity_t<Prop<T>> value)
    {
        return with(this, hint, value);
    }

private:
    template <auto Setter, auto Getter, std::size_t Count>
    static const AttributeType& checkedSetter()
    {
        static_assert(mayBe<Self, typename ShapeOf<Setter>::Class>,
                      "weft: set<>() was given a setter of another class than the widget's");
        return setterAttribute<Setter, Getter, Count>;
    }
};

/// The rows of a family's table are written with these: `return property<"flat">(this, v);`.
template <class Self>
WEFT_THIN Self& with(ObjectMethods<Self>* builder, const AttributeType& attribute, Value value)
{
    moveAttribute(static_cast<Self&>(*builder), attribute, value);
    return static_cast<Self&>(*builder);
}
template <class Self, class T>
WEFT_THIN Self& with(ObjectMethods<Self>* builder, const AttributeType& attribute, Prop<T>& prop)
{
    moveAttribute(static_cast<Self&>(*builder), attribute, PropAccess::held(prop));
    return static_cast<Self&>(*builder);
}
/// Sets the `Q_PROPERTY` called `Id`.
template <Name Id, class Self, class T>
WEFT_THIN Self& property(ObjectMethods<Self>* builder, Prop<T>& prop)
{
    moveAttribute(static_cast<Self&>(*builder), metaProperty<Id, T>, PropAccess::held(prop));
    return static_cast<Self&>(*builder);
}
template <Name Id, TextSyntax Syntax, class Self>
WEFT_THIN Self& property(ObjectMethods<Self>* builder, Prop<Text>& prop)
{
    moveAttribute(static_cast<Self&>(*builder), textProperty<Id, Syntax>, PropAccess::held(prop));
    return static_cast<Self&>(*builder);
}
/// Sets a property through `Setter`. Clang would instantiate a `setterProperty` wherever a method names one.
template <auto Setter, auto Getter = nullptr, class Self, class T>
WEFT_THIN Self& throughSetter(ObjectMethods<Self>* builder, Prop<T>& prop)
{
    return with(builder, setterProperty<Setter, Getter>, prop);
}
/// Sets a property that points to an object of the application's.
template <Name Id, auto Setter, auto Getter = nullptr, class Self, class T>
Self& pointTo(ObjectMethods<Self>* builder, Prop<QPointer<T>>& prop)
{
    return with(builder, pointerProperty<Id, Setter, Getter>, prop);
}
/// Handles `Signal`.
template <auto Signal, class Self>
WEFT_THIN Self& listen(ObjectMethods<Self>* builder, HandlerOf<Signal>& handler)
{
    addHandler(static_cast<Self&>(*builder), signalAttribute<Signal>, handler.packed);
    return static_cast<Self&>(*builder);
}

/// An object that stays the application's: a pointer, or a source of one such as a `WidgetRef`.
template <class T>
using PointerProp = Prop<QPointer<T>>;

/// The handler of a signal with `Args`.
template <class... Args>
using On = Handler<const Args...>;

/// Brings this namespace into the look-up of `methodsFor`, which is never defined: overload
/// resolution picks the methods of the nearest base class that has any.
template <class Self>
struct For {};

template <class Self>
ObjectMethods<Self> methodsFor(QObject*, For<Self>);

} // namespace weft::detail
