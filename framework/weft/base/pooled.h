#pragma once

#include <weft/export.h>

#include <array>
#include <cstddef>
#include <new>

namespace weft::detail {

/// The freed blocks of one thread, by size. It has no destructor, because objects are still freed after those of
/// the thread have run.
struct Pool {
    struct FreeBlock {
        FreeBlock* next;
    };
    static constexpr std::size_t largestSize = 512;
    static constexpr std::size_t sizeStep = 8;
    static constexpr bool keeps(std::size_t size) { return size <= largestSize && size % sizeStep == 0; }

    void* take(std::size_t size)
    {
        FreeBlock* const block = keeps(size) ? firstOfSize[size / sizeStep] : nullptr;
        if (!block) [[unlikely]]
            return allocate(size);
        firstOfSize[size / sizeStep] = block->next;
        room += size;
        return block;
    }
    void give(void* block, std::size_t size) noexcept
    {
        if (!keeps(size) || room < size) [[unlikely]]
            return deallocate(block);
        room -= size;
        firstOfSize[size / sizeStep] = new (block) FreeBlock{firstOfSize[size / sizeStep]};
    }
    WEFT_EXPORT static void* allocate(std::size_t size);
    WEFT_EXPORT static void deallocate(void* block) noexcept;

    std::array<FreeBlock*, largestSize / sizeStep + 1> firstOfSize{};
    std::size_t room = 0; ///< In bytes. None before the pool is opened and after it is closed.
    bool wasOpened = false;
};

// Inline, the size is a constant and little is left of either function. But a DLL cannot export the variable.
#ifndef Q_OS_WIN
WEFT_EXPORT extern constinit thread_local Pool threadPool;
#endif

/// Base of small objects that come and go in thousands. A render makes about as many as the last one
/// has just freed, so each thread keeps up to 4 MB of freed blocks to use again.
class WEFT_EXPORT Pooled {
public:
#ifdef Q_OS_WIN
    static void* operator new(std::size_t size);
    static void operator delete(void* block, std::size_t size) noexcept;
#else
    static void* operator new(std::size_t size) { return threadPool.take(size); }
    static void operator delete(void* block, std::size_t size) noexcept { threadPool.give(block, size); }
#endif

    static void* operator new(std::size_t size, std::align_val_t alignment)
    {
        return ::operator new(size, alignment);
    }
    static void operator delete(void* block, std::align_val_t alignment) noexcept
    {
        ::operator delete(block, alignment);
    }
};

} // namespace weft::detail
