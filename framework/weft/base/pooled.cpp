#include <weft/base/pooled.h>

#include <QScopeGuard>

#include <utility>

namespace weft::detail {

constinit thread_local Pool threadPool;

namespace {

void openPool()
{
    threadPool.wasOpened = true;
    // A block that is used again would hide a use after free from the sanitizer.
#if !defined(__SANITIZE_ADDRESS__) && !__has_feature(address_sanitizer)
    threadPool.room = std::size_t(4) << 20U;
#endif
    static thread_local const auto closeAtThreadExit = qScopeGuard([] {
        threadPool.room = 0;
        for (Pool::FreeBlock*& first : threadPool.firstOfSize) {
            while (first)
                ::operator delete(std::exchange(first, first->next));
        }
    });
}

} // namespace

Q_NEVER_INLINE void* Pool::allocate(std::size_t size)
{
    if (keeps(size) && !threadPool.wasOpened)
        openPool();
    return ::operator new(size);
}

Q_NEVER_INLINE void Pool::deallocate(void* block) noexcept
{
    ::operator delete(block);
}

#ifdef Q_OS_WIN
void* Pooled::operator new(std::size_t size)
{
    return threadPool.take(size);
}

void Pooled::operator delete(void* block, std::size_t size) noexcept
{
    threadPool.give(block, size);
}
#endif

} // namespace weft::detail
