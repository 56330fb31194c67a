#pragma once

#include <weft/host/commit/widget_type.h>
#include <weft/vdom/element.h>
#include <weft/widgets/child_rules.h>
#include <weft/widgets/widget.h>

namespace weft {

template <std::derived_from<QObject> W>
class Element;
class Component;

namespace detail {

template <class W>
struct Described<Element<W>> {
    using Type = W;
};

template <class W>
struct BaseOfMethods<Element<W>> {
    struct Type {};
};

/// The class of a component's root is known only once that exists.
template <class Class>
inline constexpr bool mayBe<Component, Class> = true;

template <class W>
using MethodsOf = decltype(methodsFor(static_cast<W*>(nullptr), For<Element<W>>()));

template <class... Args>
struct ConstructorArguments {
    std::tuple<Args...> values;
};

/// How a constructor argument is kept: a string literal as a `QString`.
template <class T>
using Kept = std::conditional_t<std::convertible_to<T, const char*> && !std::is_null_pointer_v<T>, QString, T>;

/// Whether the first argument of `h<W>` is the text on the widget, as in `Button("Add")`.
template <class W, class First>
concept IsCaption =
    requires(Element<W>& element, First first) { setCaption(element, std::forward<First>(first)); };

template <class W, class First>
concept IsOrientation =
    (std::same_as<std::decay_t<First>, Qt::Orientation>
     || (StateHandle<std::decay_t<First>> && std::same_as<ValueOf<std::decay_t<First>>, Qt::Orientation>))
    && requires(Element<W>& element) { element.orientation(Qt::Vertical); };

template <class W, class... Views>
WEFT_THIN Element<W> makeElement(const WidgetType& type, Value&& arguments, Views&&... children)
{
    checkChildren<W, Views...>();
    return Element<W>(describeElement(type, toVNodeArray(WEFT_PASS(children)...), WEFT_PASS(arguments)));
}

} // namespace detail

/// Describes a `W`, with a method for each of its properties and signals. Converts to a `VNode`.
template <std::derived_from<QObject> W>
class Element final : public detail::Builder, public detail::MethodsOf<W> {
public:
    WEFT_THIN explicit Element(detail::Ptr<detail::AttributedDescription> description)
        : Builder(WEFT_PASS(description))
    {
    }
    WEFT_THIN Element(const Element&) = default;
    WEFT_THIN Element(Element&&) noexcept = default;
    Element& operator=(const Element&) = default;
    Element& operator=(Element&&) noexcept = default;
    WEFT_THIN ~Element() = default;
};

/// Describes a use of a component. What is set on it falls through to the component's root widget.
class Component final : public detail::WidgetMethods<Component> {
public:
    using WidgetMethods::WidgetMethods;
};

/// Arguments for a widget's constructor, as in `h<Gauge>(arguments(0, 100))`. If they change, the
/// widget is made anew.
template <std::copyable... Args>
detail::ConstructorArguments<detail::Kept<Args>...> arguments(Args... args)
{
    static_assert((detail::isComparable<Args>() && ...), "weft: a constructor argument needs an operator==");
    const auto keep = []<class T>(T& value) {
        if constexpr (std::same_as<detail::Kept<T>, T>)
            return std::move(value);
        else
            return QString::fromUtf8(value);
    };
    return {{keep(args)...}};
}

/// Describes any widget, or another `QObject`, with `children`.
template <std::derived_from<QObject> W, class... Views>
Element<W> h(Views&&... children)
{
    return detail::makeElement<W>(detail::widgetType<W>, {}, WEFT_PASS(children)...);
}

/// Describes a widget that has a text of its own, such as a label, a button or a group box.
template <std::derived_from<QObject> W, class Caption, class... Views>
    requires detail::IsCaption<W, Caption>
Element<W> h(Caption&& caption, Views&&... children)
{
    Element<W> element = detail::makeElement<W>(detail::widgetType<W>, {}, WEFT_PASS(children)...);
    setCaption(element, WEFT_PASS(caption));
    return element;
}

/// Describes a widget that has an orientation: `Splitter(Qt::Vertical, top, bottom)`.
template <std::derived_from<QObject> W, class Orientation, class... Views>
    requires(detail::IsOrientation<W, Orientation> && !detail::IsCaption<W, Orientation>)
Element<W> h(Orientation&& orientation, Views&&... children)
{
    Element<W> element = detail::makeElement<W>(detail::widgetType<W>, {}, WEFT_PASS(children)...);
    element.orientation(WEFT_PASS(orientation));
    return element;
}

/// Describes a widget whose constructor takes `arguments`.
template <std::derived_from<QObject> W, class... Args, class... Views>
Element<W> h(detail::ConstructorArguments<Args...> arguments, Views&&... children)
{
    return detail::makeElement<W>(detail::widgetType<W, Args...>, detail::Value::of(std::move(arguments.values)),
                                  WEFT_PASS(children)...);
}

/// Describes an object that exists already, and that Weft borrows and never deletes. When it unmounts,
/// what was set on it is reset, and it goes back to the parent that it had, hidden.
template <std::derived_from<QObject> W, class... Views>
Element<W> wrap(W* object, Views&&... children)
{
    return detail::makeElement<W>(detail::borrowedType<W>, detail::Value::of(QPointer<QObject>(object)),
                                  WEFT_PASS(children)...);
}

// Braces that fit no overload get only a list of all that were tried. But anything fits `...`, which is chosen
// last, so a refused overload of that kind can give advice. With no arguments it would tie with the right one,
// which each compiler has its own way to prefer.
QT_WARNING_PUSH
QT_WARNING_DISABLE_CLANG("-Wgcc-compat")
#if defined(__clang__)
#define WEFT_PREFERRED __attribute__((enable_if(true, "")))
#define WEFT_REFUSED(condition, advice)                                                                           \
    template <auto Setup>                                                                                         \
        requires(condition)                                                                                       \
    __attribute__((unavailable(advice))) Component h(...);
#elif defined(__GNUC__)
#define WEFT_PREFERRED
#define WEFT_REFUSED(condition, advice)                                                                           \
    template <auto Setup, detail::Name Advice = advice, class... None>                                            \
        requires(condition)                                                                                       \
    Component h(None..., ...) = delete;
#else
#define WEFT_PREFERRED
#define WEFT_REFUSED(condition, advice)
#endif

/// Describes a use of the component `Setup`, a function `Render f(Props<P>)`.
template <auto Setup>
    requires detail::SetupWithProps<Setup>
WEFT_PREFERRED Component h(detail::PropsOf<Setup> props = {})
{
    return Component(detail::describeComponent<Setup>(WEFT_PASS(props)));
}

/// Describes a use of the component `Setup`, a function `Render f()`.
template <auto Setup>
    requires(!detail::SetupWithProps<Setup>)
WEFT_PREFERRED Component h()
{
    static_assert(
        detail::SetupWithoutProps<Setup>,
        "weft: a component is a function Render f() or Render f(Props<P>); call a helper that returns a VNode");
    if constexpr (detail::SetupWithoutProps<Setup>)
        return Component(detail::describeComponent<Setup>());
    else
        return Component(detail::Ptr<detail::AttributedDescription>());
}

/// @cond
WEFT_REFUSED(
    detail::SetupWithProps<Setup>,
    "weft: a prop has a wrong name, type or order; to see which, name the struct: h<Card>(CardProps{...})")
WEFT_REFUSED(!detail::SetupWithProps<Setup>,
             "weft: a component gets its arguments as one struct P: declare it as Render f(Props<P> props)")
/// @endcond

#undef WEFT_PREFERRED
#undef WEFT_REFUSED
QT_WARNING_POP

/// A short name for `h<W>`, as in `inline constexpr ShortName<Gauge> Meter;`. It is not an alias of
/// `Element<W>`, for which `Row(Row())` would be a copy.
template <std::derived_from<QObject> W>
struct ShortName {
    template <class... Arguments>
    WEFT_THIN Element<W> operator()(Arguments&&... arguments) const
    {
        return h<W>(WEFT_PASS(arguments)...);
    }
};

} // namespace weft
