#include <weft/base/closure_holder.h>

#include <cstring>

namespace weft::detail {

void zeroBytes(void* bytes, std::size_t size) noexcept
{
    std::memset(bytes, 0, size);
}

bool areSameBytes(const void* a, const void* b, std::size_t size) noexcept
{
    return std::memcmp(a, b, size) == 0;
}

} // namespace weft::detail
