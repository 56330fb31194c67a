#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

#include <QMetaMethod>
#include <QObject>

namespace weft::detail {

/// The addresses of a signal's arguments, which lets all but the two ends of a call be compiled once.
using PackedArguments = const void* const*;
using PackedHandler = Function<void(PackedArguments)>;

template <class Indices, class... Args>
struct Unpack;
template <std::size_t... Index, class... Args>
struct Unpack<std::index_sequence<Index...>, Args...> {
    template <class F>
    static WEFT_THIN void call(F& function, [[maybe_unused]] PackedArguments arguments)
    {
        callWithLeading(function,
                        *static_cast<std::remove_reference_t<Args>*>(const_cast<void*>(arguments[Index]))...);
    }
};

/// The application's function for a signal or an event with `Args`. It may take only the first few.
template <class... Args>
class Handler {
public:
    template <class F>
        requires(!std::same_as<F, Handler>)
    Handler(F function)
    {
        checkHandler<F>();
        constexpr bool fits = TakesLeading<F, Args&...>;
        static_assert(fits, "weft: a handler must take the signal's arguments, or the first few of them");
        if constexpr (StartsTask<F, Args&...>) {
            packed = Handler(taskHandler<Args&...>(std::move(function))).packed;
        } else if constexpr (fits) {
            packed =
                PackedHandler::through<Unpack<std::index_sequence_for<Args...>, Args...>>(WEFT_PASS(function));
        }
    }

    PackedHandler packed;
};

/// An attribute whose value is a `PackedHandler`. Given twice, it calls both.
class WEFT_EXPORT HandlerAttribute : public WidgetAttribute {
public:
    Value combine(const Value& earlier, Value later) const final;
    void prepare(HostElement& element, AttributeRecord& record) const override;

protected:
    ~HandlerAttribute() = default;
};

/// The one connection of one signal of one element.
class WEFT_EXPORT Listener final : public Counted {
public:
    void fire(PackedArguments arguments) const;

    bool isOfObject = false;        ///< The sender is the element's object, and not a part of it.
    HostElement* element = nullptr; ///< Null once detached; a queued call may still arrive.
    const AttributeType* attribute = nullptr;
    QMetaMethod signal;
    QMetaObject::Connection connection;
};

class WEFT_EXPORT SignalAttribute : public HandlerAttribute {
public:
    QByteArray name() const final { return signal().name(); }
    bool isTwinOf(const AttributeType& other) const final { return isSameType(typeid(*this), typeid(other)); }
    void apply(HostElement& element, AttributeRecord& record) const final;
    void detach(HostElement& element, AttributeRecord& record) const final;

protected:
    ~SignalAttribute() = default;
    /// The part of `object` that has the signal; null if there is none for now.
    virtual QObject* senderOf(QObject& object) const { return &object; }
    virtual QMetaMethod signal() const = 0;
    virtual QMetaObject::Connection connect(QObject& sender, Ptr<Listener> listener) const = 0;
};

/// How a handler gets an argument of a signal: as a constant, unless the signal asks for an answer in it.
template <class Argument>
using Received = std::conditional_t<std::is_lvalue_reference_v<Argument>, std::remove_reference_t<Argument>,
                                    const std::remove_cvref_t<Argument>>;

template <class C, class... Args>
struct SignalShape {
    using Class = C;
    using Handler = detail::Handler<Received<Args>...>;

    static auto forwardTo(Ptr<Listener> listener)
    {
        return [listener = std::move(listener)](Received<Args>&... args) {
            const std::array<const void*, sizeof...(Args)> arguments{
                static_cast<const void*>(std::addressof(args))...};
            listener->fire(arguments.data());
        };
    }
};

/// A private signal ends with an empty tag that only its class can name.
template <class C, class Arguments, std::size_t... Index>
SignalShape<C, std::tuple_element_t<Index, Arguments>...> shapeOfArguments(std::index_sequence<Index...> kept);
template <class C, class... Args>
auto shapeOfSignal(void (C::*signal)(Args...)) -> decltype(shapeOfArguments<C, std::tuple<Args...>>(
    std::make_index_sequence<
        sizeof...(Args) - std::is_empty_v<std::tuple_element_t<sizeof...(Args), std::tuple<int, Args...>>>>()));

template <auto Signal>
concept IsSignal = requires { shapeOfSignal(Signal); };
template <auto Signal>
using HandlerOf = typename decltype(shapeOfSignal(Signal))::Handler;

template <auto Signal>
class SignalAttributeFor : public SignalAttribute {
    using Shape = decltype(shapeOfSignal(Signal));

    QMetaMethod signal() const override { return QMetaMethod::fromSignal(Signal); }
    QMetaObject::Connection connect(QObject& sender, Ptr<Listener> listener) const override
    {
        auto* typed = qobject_cast<typename Shape::Class*>(&sender);
        return typed ? QObject::connect(typed, Signal, typed, Shape::forwardTo(std::move(listener)))
                     : QMetaObject::Connection();
    }
};

template <auto Signal>
inline constexpr SignalAttributeFor<Signal> signalAttribute{};

} // namespace weft::detail
