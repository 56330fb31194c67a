#pragma once

#include <weft/export.h>

#include <cstddef>
#include <memory>
#include <new>
#include <type_traits>

namespace weft::detail {

/// Both are compiled apart, so that no optimiser drops the zeros that stand between a closure's captures.
WEFT_EXPORT void zeroBytes(void* bytes, std::size_t size) noexcept;
WEFT_EXPORT bool areSameBytes(const void* a, const void* b, std::size_t size) noexcept;

/// Holds a function or a member pointer, and can tell that one from a later render has captured the same.
///
/// Closures have no `==`. But while two of one type are both alive, equal bytes mean the same numbers, the same
/// handles and the same shared strings. Any other capture makes them differ, which costs no more than an update.
template <class F>
class ClosureHolder {
public:
    explicit ClosureHolder(F&& function)
    {
        zeroBytes(static_cast<void*>(std::addressof(m_function)), sizeof(F));
        std::construct_at(std::addressof(m_function), std::move(function));
    }
    ~ClosureHolder() { m_function.~F(); }
    ClosureHolder(const ClosureHolder&) = delete;
    ClosureHolder& operator=(const ClosureHolder&) = delete;

    F& operator*() const noexcept { return m_function; }

    bool operator==(const ClosureHolder& other) const
    {
        if constexpr (std::is_scalar_v<F>)
            return m_function == other.m_function;
        else
            return std::is_empty_v<F>
                || areSameBytes(std::addressof(m_function), std::addressof(other.m_function), sizeof(F));
    }

private:
    union {
        mutable F m_function; // NOLINT(readability-identifier-naming): private, through its union
    };
};

} // namespace weft::detail
