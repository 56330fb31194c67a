#pragma once

#include <weft/export.h>

#include <typeinfo>

namespace weft::detail {

/// An address that stands for a type. A program and each of its shared libraries may have one of their own,
/// so it serves where a false "differs" costs no more than an update.
using TypeId = const char*;

template <class T>
inline char typeAnchor = 0; // Not const, so that no linker folds two of them.

template <class T>
inline constexpr TypeId typeId = &typeAnchor<T>;

/// Whether two types are one, whichever binaries name them.
WEFT_EXPORT bool isSameType(const std::type_info& a, const std::type_info& b) noexcept;

} // namespace weft::detail
