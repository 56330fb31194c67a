#include <weft/base/pooled.h>

#include <QScopeGuard>

#include <array>
#include <utility>

namespace weft::detail {
namespace {

// A block that is used again would hide a use after free from the sanitizer.
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
constexpr std::size_t largestPooledSize = 0;
#else
constexpr std::size_t largestPooledSize = 512;
#endif
constexpr std::size_t sizeStep = 8;

struct FreeBlock {
    FreeBlock* next;
};

/// Has no destructor, because objects are still freed after those of the thread have run.
struct Pool {
    std::array<FreeBlock*, largestPooledSize / sizeStep + 1> firstOfSize{};
    std::size_t room = 0; ///< In bytes. None before the pool is opened and after it is closed.
    bool wasOpened = false;
};
constinit thread_local Pool pool;

void openPool()
{
    pool.wasOpened = true;
    pool.room = std::size_t(4) << 20U;
    static thread_local const auto closeAtThreadExit = qScopeGuard([] {
        pool.room = 0;
        for (FreeBlock*& first : pool.firstOfSize) {
            while (first)
                ::operator delete(std::exchange(first, first->next));
        }
    });
}

bool isPooled(std::size_t size)
{
    return size <= largestPooledSize && size % sizeStep == 0;
}

} // namespace

void* Pooled::operator new(std::size_t size)
{
    if (isPooled(size)) {
        if (FreeBlock*& first = pool.firstOfSize[size / sizeStep]) {
            pool.room += size;
            return std::exchange(first, first->next);
        }
        if (!pool.wasOpened)
            openPool();
    }
    return ::operator new(size);
}

void Pooled::operator delete(void* block, std::size_t size) noexcept
{
    if (!isPooled(size) || pool.room < size) {
        ::operator delete(block);
        return;
    }
    pool.room -= size;
    FreeBlock*& first = pool.firstOfSize[size / sizeStep];
    first = new (block) FreeBlock{first};
}

} // namespace weft::detail
