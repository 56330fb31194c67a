#include <weft/reactive/core/shared.h>

#include <weft/reactive/core/runtime.h>

namespace weft::detail {

Shared::Shared() : m_runtime(Runtime::current()) {}

void Shared::releaseLastOwn() noexcept
{
    if (m_foreignReferences.load(std::memory_order_acquire) > 0)
        m_references = m_foreignReferences.exchange(0, std::memory_order_acq_rel);
    if (m_references > 0)
        return;
    abandoned();
    unpin();
}

void Shared::releaseForeign() noexcept
{
    // Taking from this count cannot end the object. Taking from the owner's can, so the owner does that.
    for (int count = m_foreignReferences.load(); count > 0;) {
        if (m_foreignReferences.compare_exchange_weak(count, count - 1))
            return;
    }
    m_runtime.mailbox.postRelease(*this);
}

Q_NEVER_INLINE bool Shared::refuse(const char* action) const
{
    m_runtime.mailbox.postError(Error(QStringLiteral("%1 was refused: this thread does not own the state. "
                                                     "Hand a worker copies of values, and write back with post()")
                                          .arg(QLatin1String(action))));
    return false;
}

Q_NEVER_INLINE void Shared::destroy() noexcept
{
    deleteWithinStack(this, [](const Pooled* object) noexcept { delete static_cast<const Shared*>(object); });
}

} // namespace weft::detail
