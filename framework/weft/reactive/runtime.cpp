#include <weft/reactive/runtime.h>

#include <QScopeGuard>
#include <QThread>

namespace weft::detail {

Runtime& Runtime::create()
{
    // The list keeps the runtimes of finished threads reachable, so that they are not taken for leaks.
    static std::atomic<Runtime*> newest{nullptr};
    runtimeOfThisThread = new Runtime;
    runtimeOfThisThread->thread = QThread::currentThread();
    runtimeOfThisThread->m_older = newest.exchange(runtimeOfThisThread);

    static thread_local const auto atThreadExit = qScopeGuard([] {
        runtimeOfThisThread->links.clear();
        runtimeOfThisThread->mailbox.close();
    });
    return *runtimeOfThisThread;
}

Scope& Runtime::rootScope()
{
    if (!m_rootScope)
        m_rootScope = makePinned<Scope>(nullptr);
    return *m_rootScope;
}

} // namespace weft::detail
