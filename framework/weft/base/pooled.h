#pragma once

#include <weft/export.h>

#include <cstddef>
#include <new>

namespace weft::detail {

/// Base of small objects that come and go in thousands. A render makes about as many as the last one
/// has just freed, so each thread keeps up to 4 MB of freed blocks to use again.
class WEFT_EXPORT Pooled {
public:
    static void* operator new(std::size_t size);
    static void operator delete(void* block, std::size_t size) noexcept;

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
