#include <weft/reactive/core/runtime.h>

#include <QScopeGuard>
#include <QThread>

namespace weft::detail {

inline namespace define_WEFT_SHARED_to_link_a_dll {
constinit thread_local Runtime* threadRuntime = nullptr;
} // namespace define_WEFT_SHARED_to_link_a_dll

#if defined(Q_OS_WIN) && defined(WEFT_SHARED)
Runtime* runtimeOfThisThread() noexcept
{
    return threadRuntime;
}
#endif

Q_NEVER_INLINE Runtime& createRuntime()
{
    // The list keeps the runtimes of finished threads reachable, so that they are not taken for leaks.
    static std::atomic<Runtime*> newest{nullptr};
    threadRuntime = new Runtime;
    Q_ASSERT(static_cast<void*>(&threadRuntime->context) == threadRuntime);
    threadRuntime->thread = QThread::currentThread();
    threadRuntime->m_older = newest.exchange(threadRuntime);

    static thread_local const auto atThreadExit = qScopeGuard([] {
        threadRuntime->links.clear();
        threadRuntime->mailbox.close();
    });
    return *threadRuntime;
}

Q_NEVER_INLINE Scope& Runtime::createRootScope()
{
    m_rootScope = makePinned<Scope>(nullptr);
    return *m_rootScope;
}

} // namespace weft::detail
