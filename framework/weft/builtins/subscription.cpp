#include <weft/builtins/subscription.h>

#include <weft/reactive/core/runtime.h>

#include <QObject>

namespace weft::detail {

Subscription::Subscription() : Watcher(Flush::Pre), m_context(std::make_unique<QObject>()) {}

Subscription::~Subscription() = default;

Ptr<Subscription> Subscription::start()
{
    auto subscription = make<Subscription>();
    subscription->enlist();
    return subscription;
}

bool Subscription::canCall() const noexcept
{
    return !runtime().scheduler.isPatching();
}

void Subscription::deliver(const Function<void()>& code)
{
    if (canCall())
        call(code);
    else
        queueCall(Queue::Followup, *owner(), Error::Origin::Handler,
                  [self = Pin(this), code] { self->call(code); });
}

void Subscription::call(CallRef code)
{
    const Pin<Subscription> alive(this);
    if (!isStopped())
        callGuarded(owner(), Error::Origin::Handler, code);
}

void Subscription::reportLostCall() const
{
    report(owner(), Error(QStringLiteral("onSignal() missed a signal: it came while widgets were being updated, "
                                         "and its arguments cannot be copied")));
}

void Subscription::dispose()
{
    m_context.reset();
}

} // namespace weft::detail
