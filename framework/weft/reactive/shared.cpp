#include <weft/reactive/shared.h>

#include <weft/reactive/runtime.h>

namespace weft::detail {

Shared::Shared() : m_runtime(Runtime::current()) {}

void Shared::release() noexcept
{
    if (m_references.fetch_sub(1, std::memory_order_acq_rel) != 1)
        return;
    if (m_runtime.isCurrent())
        dropReferencePin();
    else
        m_runtime.mailbox.postRelease(*this);
}

bool Shared::checkThread(const char* action) const
{
    if (m_runtime.isCurrent()) [[likely]]
        return true;
    m_runtime.mailbox.postError(Error(QStringLiteral("%1 was refused: this thread does not own the state. "
                                                     "Hand a worker copies of values, and write back with post()")
                                          .arg(QLatin1String(action))));
    return false;
}

void Shared::dropReferencePin() noexcept
{
    abandoned();
    unpin();
}

void Shared::destroy() noexcept
{
    // Each computed of a chain owns the next, so plain recursion would be as deep as the chain.
    constexpr int deepestRecursion = 64;
    Runtime& runtime = m_runtime;
    if (runtime.destructionDepth == deepestRecursion) {
        runtime.awaitingDestruction.push_back(this);
        return;
    }
    ++runtime.destructionDepth;
    delete this;
    while (runtime.destructionDepth == 1 && !runtime.awaitingDestruction.empty()) {
        const Shared* next = runtime.awaitingDestruction.back();
        runtime.awaitingDestruction.pop_back();
        delete next;
    }
    --runtime.destructionDepth;
}

} // namespace weft::detail
