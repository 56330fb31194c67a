#include <weft/reactive/runtime.h>

#include <QScopeGuard>

namespace weft::detail {

Runtime& Runtime::create()
{
    // The list keeps the runtimes of finished threads reachable, so that they are not taken for leaks.
    static std::atomic<Runtime*> newest{nullptr};
    s_current = new Runtime;
    s_current->m_older = newest.exchange(s_current);

    static thread_local const auto atThreadExit = qScopeGuard([] {
        s_current->links.clear();
        s_current->mailbox.close();
    });
    return *s_current;
}

Scope& Runtime::rootScope()
{
    if (!m_rootScope)
        m_rootScope = makePinned<Scope>(nullptr);
    return *m_rootScope;
}

} // namespace weft::detail
