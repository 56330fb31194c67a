#include <weft/base/counted.h>

#include <vector>

namespace weft::detail {
namespace {

using Deletions = std::vector<std::pair<const Pooled*, Deleter>>;

constexpr int deepestRecursion = 64;
constinit thread_local int depth = 0;
constinit thread_local Deletions* postponed = nullptr;

/// Half way down, starts the loop that takes over whatever would go too deep.
Q_NEVER_INLINE void deleteInLoop(const Pooled* object, Deleter deleter) noexcept
{
    Deletions rest{{object, deleter}};
    postponed = &rest;
    while (!rest.empty()) {
        const auto [next, deleteNext] = rest.back();
        rest.pop_back();
        deleteNext(next);
    }
    postponed = nullptr;
}

Q_NEVER_INLINE void deleteFarDown(const Pooled* object, Deleter deleter) noexcept
{
    if (depth > deepestRecursion)
        postponed->emplace_back(object, deleter);
    else if (postponed)
        deleter(object);
    else
        deleteInLoop(object, deleter);
}

} // namespace

void deleteWithinStack(const Pooled* object, Deleter deleter) noexcept
{
    if (++depth < deepestRecursion / 2) [[likely]]
        deleter(object);
    else
        deleteFarDown(object, deleter);
    --depth;
}

void Counted::release() const noexcept
{
    // A sole owner races with nobody, which spares most objects the locked instruction.
    if (Q_LIKELY(!isShared()) || m_references.fetch_sub(1, std::memory_order_acq_rel) == 1)
        deleteWithinStack(this, [](const Pooled* object) noexcept { delete static_cast<const Counted*>(object); });
}

} // namespace weft::detail
