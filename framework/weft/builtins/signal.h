#pragma once

#include <weft/builtins/subscription.h>

#include <QObject>

namespace weft {
namespace detail {

template <class... Args, class F>
auto shareHandler(F handler)
{
    if constexpr (StartsTask<F, Args...>)
        return shareHandler<Args...>(taskHandler<Args...>(std::move(handler)));
    else
        return std::make_shared<F>(std::move(handler));
}

/// The functor that brings a signal with `Args` to `handler`.
template <class... Args, class F>
auto signalReceiver(Subscription& subscription, F handler)
{
    checkHandler<F>();
    constexpr bool fits = TakesLeading<F, Args&...>;
    static_assert(fits, "weft: the handler must take the signal's arguments, or the first few of them");
    return [self = &subscription, shared = shareHandler<Args...>(std::move(handler))](Args... args) {
        if constexpr (fits) {
            if (self->canCall())
                self->call([&, kept = shared] { callWithLeading(*kept, args...); });
            else if constexpr ((isCopyable<std::decay_t<Args>>() && ...))
                self->deliver([shared, ... copies = args]() mutable { callWithLeading(*shared, copies...); });
            else
                self->reportLostCall();
        }
    };
}

} // namespace detail

/// Calls `handler` whenever `sender` emits `signal`, until the component or scope ends. The handler
/// may take fewer arguments than the signal, and runs on this thread whichever one emits.
template <class Sender, class Class, class... Args, std::move_constructible F>
    requires std::derived_from<Sender, Class>
WatchHandle onSignal(const Sender* sender, void (Class::*signal)(Args...), F handler)
{
    if (!sender)
        throw Error(QStringLiteral("onSignal() was given a null sender"));
    const auto subscription = detail::Subscription::start();

    // A private signal ends with an empty tag, which a queued call does not carry.
    constexpr bool hasTag = std::is_empty_v<std::tuple_element_t<sizeof...(Args), std::tuple<int, Args...>>>;
    const auto receive = [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        return detail::signalReceiver<std::tuple_element_t<Index, std::tuple<Args...>>...>(*subscription,
                                                                                           std::move(handler));
    }(std::make_index_sequence<sizeof...(Args) - (hasTag ? 1 : 0)>());

    if (subscription->context() && !QObject::connect(sender, signal, subscription->context(), receive)) {
        subscription->stop();
        throw Error(QStringLiteral("onSignal() was given a member function that is not a signal"));
    }
    return WatchHandle(subscription);
}

} // namespace weft
