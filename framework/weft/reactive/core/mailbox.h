#pragma once

#include <weft/base/function.h>
#include <weft/reactive/error.h>

#include <QHash>

#include <atomic>
#include <deque>
#include <memory>
#include <mutex>
#include <vector>

class QObject;

namespace weft::detail {

class Runtime;
class Shared;

/// The only part of a runtime that other threads touch, and its link to the Qt event loop.
class Mailbox {
public:
    explicit Mailbox(Runtime& runtime);
    ~Mailbox();
    Q_DISABLE_COPY_MOVE(Mailbox)

    /// Makes sure that an event is on its way that will flush the runtime.
    void wake();
    /// Queues `write`, in place of any earlier one to the same `target`, which is `state` or a part of it.
    void postWrite(const Shared& state, const Pooled& target, Function<void()> write);
    void postRelease(Shared& object);
    void postError(const Error& error);

    /// Carries out what was posted. Owning thread only.
    void deliver();
    /// Called as the owning thread ends. From then on its objects die on whichever thread drops them.
    void close();

private:
    class Receiver;
    class WakeEvent;

    void collect();

    // Owning thread only. Not on the stack, so that a nested delivery cannot overtake older letters.
    std::deque<Function<void()>> m_collected;

    // The mutex is recursive because a release after close() runs destructors that release more.
    std::recursive_mutex m_mutex;
    std::unique_ptr<QObject> m_receiver; // Null once closed.
    std::vector<Function<void()>> m_letters;
    QHash<const Pooled*, std::size_t> m_letterOfTarget;
    QHash<const Shared*, std::size_t> m_lastLetterOfState;
    std::vector<Shared*> m_released;
    bool m_holdsError = false;
    std::atomic<bool> m_hasMail{false};
    std::atomic<bool> m_wakeIsPosted{false};
};

} // namespace weft::detail
