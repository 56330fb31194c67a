#include <weft/base/type_id.h>

#include <string_view>

namespace weft::detail {

bool isSameType(const std::type_info& a, const std::type_info& b) noexcept
{
    // Clang finds namesakes in the anonymous namespaces of two files equal.
    return &a == &b || (a == b && std::string_view(a.name()).find("_GLOBAL__N") == std::string_view::npos);
}

} // namespace weft::detail
