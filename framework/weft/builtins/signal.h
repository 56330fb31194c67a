#pragma once

#include <weft/builtins/subscription.h>

#include <QObject>

namespace weft {

/// Calls `handler` whenever `sender` emits `signal`, until the component or scope ends. The handler
/// may take fewer arguments than the signal, and runs on this thread whichever one emits.
template <class Sender, class Class, class... Args, std::move_constructible F>
    requires std::derived_from<Sender, Class>
WatchHandle onSignal(const Sender* sender, void (Class::*signal)(Args...), F handler)
{
    constexpr bool fits = detail::TakesLeading<F, Args&...>;
    static_assert(fits, "weft: the handler must take the signal's arguments, or the first few of them");
    if (!sender)
        throw Error(QStringLiteral("onSignal() was given a null sender"));
    const auto subscription = detail::Subscription::start();
    if constexpr (fits) {
        const auto receive = [self = subscription.get(),
                              shared = std::make_shared<F>(std::move(handler))](Args... args) {
            if (self->canCall()) {
                self->call([&, kept = shared] { detail::callWithLeading(*kept, args...); });
            } else if constexpr ((detail::isCopyable<std::decay_t<Args>>() && ...)) {
                self->deliver(
                    [shared, ... copies = args]() mutable { detail::callWithLeading(*shared, copies...); });
            } else {
                self->reportLostCall();
            }
        };
        if (subscription->context() && !QObject::connect(sender, signal, subscription->context(), receive)) {
            subscription->stop();
            throw Error(QStringLiteral("onSignal() was given a member function that is not a signal"));
        }
    }
    return WatchHandle(subscription);
}

} // namespace weft
