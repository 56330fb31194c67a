#include <weft/reactive/readable.h>

#include <weft/reactive/core/runtime.h>

namespace weft::detail {

UntrackedGuard::UntrackedGuard() : m_observer(std::exchange(Runtime::current().context.observer, nullptr)) {}

UntrackedGuard::~UntrackedGuard()
{
    Runtime::current().context.observer = m_observer;
}

bool isTracking()
{
    return Runtime::current().context.observer != nullptr;
}

} // namespace weft::detail
