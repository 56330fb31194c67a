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
    return !isPaused() && !runtime().scheduler.isPatching();
}

void Subscription::deliver(const Function<void()>& code)
{
    if (canCall()) {
        call(code);
    } else if (isPaused() && !isStopped()) {
        m_heldBack = code;
        invalidate();
    } else if (!isStopped()) {
        queueCall(Queue::Followup, *owner(), Error::Origin::Handler,
                  [self = Pin(this), code] { self->deliver(code); });
    }
}

void Subscription::react()
{
    if (const Function<void()> code = std::exchange(m_heldBack, {}))
        call(code);
}

void Subscription::call(CallRef code)
{
    const Pin<Subscription> alive(this);
    m_heldBack = {}; // It must not follow a newer call.
    if (!isStopped())
        callGuarded(owner(), Error::Origin::Handler, code);
}

void Subscription::reportLostCall() const
{
    if (!isPaused())
        report(owner(),
               Error(QStringLiteral("onSignal() missed a signal: it came while widgets were being updated, "
                                    "and its arguments cannot be copied")));
}

void Subscription::dispose()
{
    m_context.reset();
    m_heldBack = {};
}

} // namespace weft::detail
