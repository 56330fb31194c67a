#include <weft/reactive/counted.h>

namespace weft::detail {

void Counted::release() const noexcept
{
    // A sole owner races with nobody, which spares most objects the locked instruction.
    if (!isShared() || m_references.fetch_sub(1, std::memory_order_acq_rel) == 1)
        delete this;
}

} // namespace weft::detail
