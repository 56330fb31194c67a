#include <weft/base/type_id.h>

#include <algorithm>
#include <charconv>
#include <string_view>

namespace weft::detail {
namespace {

bool startsWithOneOf(std::string_view text, std::string_view characters) noexcept
{
    return !text.empty() && characters.find(text.front()) != std::string_view::npos;
}

constexpr std::string_view decimalDigits = "0123456789";

/// Takes an identifier, such as `4Item`, from the start of a mangled name. In `S4_` the number is no length.
std::string_view takeIdentifier(std::string_view& name) noexcept
{
    std::size_t length = 0;
    const char* const start = name.data();
    name.remove_prefix(static_cast<std::size_t>(std::from_chars(start, start + name.size(), length).ptr - start));
    const std::string_view identifier = name.substr(0, name.starts_with('_') ? 0 : length);
    name.remove_prefix(identifier.size());
    return identifier;
}

/// Whether a mangled name mentions something that is private to its source file. GCC marks such a name, and Clang
/// leaves only the hints of the Itanium ABI.
bool hasInternalLinkage(std::string_view name) noexcept
{
    if (name.starts_with('*') || name.find("_GLOBAL__N") != std::string_view::npos)
        return true;
    while (!name.empty()) {
        if (startsWithOneOf(name, decimalDigits)) {
            if (takeIdentifier(name).starts_with("$_")) // An unnamed type, such as a lambda's.
                return true;
            continue;
        }
        if (name.starts_with("ZL"))
            return true;
        const bool isMarked = name.front() == 'L';
        name.remove_prefix(1);
        // An L starts the name of a static function or variable, or else a constant: a type and then a number.
        if (isMarked && startsWithOneOf(name, decimalDigits)) {
            takeIdentifier(name);
            if (!startsWithOneOf(name, "n0123456789"))
                return true;
        } else if (!isMarked || startsWithOneOf(name, "_N")) {
            continue;
        }
        name.remove_prefix(std::min(name.find('E'), name.size()));
    }
    return false;
}

} // namespace

bool isSameType(const std::type_info& a, const std::type_info& b) noexcept
{
    if (&a == &b)
        return true;
#if defined(_MSC_VER)
    return a == b;
#elif defined(_LIBCPP_VERSION)
    // Its `==` compares addresses, of which each library that hides its symbols has its own.
    return std::string_view(a.name()) == b.name() && !hasInternalLinkage(a.name());
#else
    return a == b && !hasInternalLinkage(a.name());
#endif
}

} // namespace weft::detail
