#include <weft/builtins/timers.h>

#include <weft/builtins/subscription.h>

#include <QTimer>

namespace weft {
namespace detail {
namespace {

QTimer& addTimer(Subscription& subscription, std::chrono::milliseconds interval)
{
    auto* timer = new QTimer(subscription.context());
    timer->setInterval(std::max(interval, std::chrono::milliseconds(0)));
    return *timer;
}

WatchHandle startTimer(std::chrono::milliseconds interval, bool isSingleShot, Function<void()> callback)
{
    const auto subscription = Subscription::start();
    if (subscription->isStopped())
        return {};
    QTimer& timer = addTimer(*subscription, interval);
    timer.setSingleShot(isSingleShot);
    timer.callOnTimeout(&timer, [self = subscription.get(), isSingleShot, callback = std::move(callback)] {
        self->deliver([self, isSingleShot, callback] {
            if (isSingleShot)
                self->stop();
            callback();
        });
    });
    timer.start();
    return WatchHandle(subscription);
}

} // namespace

Function<void()> pace(Pace pace, std::chrono::milliseconds interval, Function<void()> publish)
{
    const auto subscription = Subscription::start();
    if (subscription->isStopped())
        return [] {};
    QTimer* timer = &addTimer(*subscription, interval);
    timer->setSingleShot(true);

    const auto isBehind = std::make_shared<bool>(false);
    const auto catchUp = [=, self = subscription.get(), publish = std::move(publish)] {
        if (!std::exchange(*isBehind, false))
            return;
        if (pace == Pace::Throttle)
            timer->start();
        self->deliver(publish);
    };
    timer->callOnTimeout(timer, catchUp);
    return [=] {
        if (subscription->isStopped())
            return;
        *isBehind = true;
        if (pace == Pace::Debounce)
            timer->start();
        else if (!timer->isActive())
            catchUp();
    };
}

} // namespace detail

WatchHandle onTimeout(std::chrono::milliseconds delay, detail::Function<void()> callback)
{
    return detail::startTimer(delay, true, std::move(callback));
}

WatchHandle onInterval(std::chrono::milliseconds interval, detail::Function<void()> callback)
{
    return detail::startTimer(interval, false, std::move(callback));
}

} // namespace weft
