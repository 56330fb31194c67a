#include <weft/base/counted.h>

#include <vector>

namespace weft::detail {
namespace {

// Descriptions and closures hold each other in chains of any length, which the stack could not unwind.
constexpr int deepestRecursion = 64;
thread_local int depth = 0;
thread_local std::vector<const Counted*>* postponed = nullptr;

void destroy(const Counted* object) noexcept
{
    if (depth == deepestRecursion) {
        postponed->push_back(object);
    } else if (++depth < deepestRecursion / 2 || postponed) {
        delete object;
        --depth;
    } else {
        std::vector<const Counted*> rest{object};
        postponed = &rest;
        while (!rest.empty()) {
            const Counted* next = rest.back();
            rest.pop_back();
            delete next;
        }
        postponed = nullptr;
        --depth;
    }
}

} // namespace

void Counted::release() const noexcept
{
    // A sole owner races with nobody, which spares most objects the locked instruction.
    if (!isShared() || m_references.fetch_sub(1, std::memory_order_acq_rel) == 1)
        destroy(this);
}

} // namespace weft::detail
