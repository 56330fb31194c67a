#include <weft/reactive/core/shared.h>

#include <weft/base/inlining.h>
#include <weft/reactive/core/runtime.h>

namespace weft::detail {

namespace {

Q_NEVER_INLINE void destroyFarDown(const Shared* shared) noexcept
{
    deleteWithinStack(shared, [](const Pooled* object) noexcept { delete static_cast<const Shared*>(object); });
}

} // namespace

Q_NEVER_INLINE void Shared::releaseLastOwn() noexcept
{
    if (m_foreignReferences.load(std::memory_order_acquire) > 0) [[unlikely]] {
        m_references = m_foreignReferences.exchange(0, std::memory_order_acq_rel);
        if (m_references > 0)
            return;
    }
    abandoned();
    unpin();
}

Q_NEVER_INLINE void Shared::releaseForeign() noexcept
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

WEFT_FLATTEN Q_NEVER_INLINE void Shared::destroy() noexcept
{
    // The first few levels need no more than a counter that is at hand.
    constexpr int shallow = 8;
    int& depth = m_runtime.deletionDepth;
    if (depth == shallow) [[unlikely]]
        return destroyFarDown(this);
    ++depth;
    delete this;
    --depth;
}

} // namespace weft::detail
