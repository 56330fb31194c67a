#include <weft/reactive/core/mailbox.h>

#include <weft/reactive/core/runtime.h>

#include <QCoreApplication>
#include <QEvent>

#include <algorithm>

namespace weft::detail {

class Mailbox::WakeEvent final : public QEvent {
public:
    explicit WakeEvent(std::atomic<bool>& isPosted) : QEvent(eventType()), m_isPosted(&isPosted) {}
    // A dying QCoreApplication discards its events, and the next one has to be woken afresh.
    ~WakeEvent() override { acknowledge(); }
    Q_DISABLE_COPY_MOVE(WakeEvent)

    static Type eventType()
    {
        static const auto type = static_cast<Type>(registerEventType());
        return type;
    }
    void acknowledge()
    {
        if (m_isPosted)
            std::exchange(m_isPosted, nullptr)->store(false);
    }

private:
    std::atomic<bool>* m_isPosted;
};

class Mailbox::Receiver final : public QObject {
public:
    explicit Receiver(Runtime& runtime) : m_runtime(runtime) {}

protected:
    void customEvent(QEvent* event) override
    {
        // The flag is read first, to pair with the store in wake().
        if (!m_runtime.mailbox.m_wakeIsPosted.load() || event->type() != WakeEvent::eventType())
            return;
        static_cast<WakeEvent*>(event)->acknowledge();
        m_runtime.scheduler.flush();
    }

private:
    Runtime& m_runtime;
};

Mailbox::Mailbox(Runtime& runtime) : m_receiver(std::make_unique<Receiver>(runtime)) {}

Mailbox::~Mailbox() = default;

void Mailbox::wake()
{
    if (m_wakeIsPosted.load() || m_wakeIsPosted.exchange(true))
        return;
    const std::scoped_lock lock(m_mutex);
    if (!m_receiver)
        return;
    auto* event = new WakeEvent(m_wakeIsPosted);
    m_wakeIsPosted.store(true); // Publishes the event. Qt's queue does too, but unseen by ThreadSanitizer.
    // The priority puts the flush ahead of layout and paint requests that are already waiting.
    QCoreApplication::postEvent(m_receiver.get(), event, Qt::HighEventPriority);
}

void Mailbox::postWrite(const Shared& state, const Pooled& target, Function<void()> write)
{
    Function<void()> replaced; // It dies outside the lock.
    const std::scoped_lock lock(m_mutex);
    if (!m_receiver)
        return;
    if (const auto earlier = m_letterOfTarget.constFind(&target); earlier != m_letterOfTarget.cend()) {
        replaced = std::move(m_letters[*earlier]);
        // It must not overtake a later write to a part of the target, or to what that lies in.
        if (*earlier == m_lastLetterOfState[&state]) {
            m_letters[*earlier] = std::move(write);
            return;
        }
    }
    m_letterOfTarget[&target] = m_lastLetterOfState[&state] = m_letters.size();
    m_letters.push_back(std::move(write));
    m_hasMail = true;
    wake();
}

void Mailbox::postRelease(Shared& object)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_receiver) {
        object.releaseOwn();
        return;
    }
    m_released.push_back(&object);
    m_hasMail = true;
    wake();
}

void Mailbox::postError(const Error& error)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_receiver) {
        logError(error);
        return;
    }
    // A worker that errs in a loop must not bury the owning thread in reports.
    if (std::exchange(m_holdsError, true))
        return;
    m_letters.emplace_back([error] { report(nullptr, error); });
    m_hasMail = true;
    wake();
}

void Mailbox::deliver()
{
    if (m_hasMail.load())
        collect();
    // Should a letter lead to an event loop, this event resumes the delivery inside it.
    if (m_collected.size() > 1)
        wake();
    while (!m_collected.empty()) {
        const Function<void()> letter = std::move(m_collected.front());
        m_collected.pop_front();
        callGuarded(nullptr, Error::Origin::Usage, letter);
    }
}

void Mailbox::collect()
{
    std::unique_lock lock(m_mutex);
    std::erase(m_letters, Function<void()>());
    std::ranges::move(m_letters, std::back_inserter(m_collected));
    m_letters.clear();
    const auto released = std::exchange(m_released, {});
    m_letterOfTarget.clear();
    m_lastLetterOfState.clear();
    m_holdsError = false;
    m_hasMail = false;
    lock.unlock();

    for (Shared* object : released)
        object->releaseOwn();
}

void Mailbox::close()
{
    const std::scoped_lock lock(m_mutex);
    m_receiver.reset();
    m_letters.clear();
    for (Shared* object : std::exchange(m_released, {}))
        object->releaseOwn();
}

} // namespace weft::detail
