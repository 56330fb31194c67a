#pragma once

#include <memory>

namespace weft::detail {

/// The last member of a struct of options that is written in braces inside a `co_await` expression.
///
/// There, g++ 12 builds each member in a temporary, copies its bytes into the struct, and destroys both. This
/// member notices that it has been copied so, and the struct's destructor then leaves the rest to the temporaries.
class ByteCopyGuard {
public:
    ByteCopyGuard() noexcept : m_home(this) {}
    ByteCopyGuard(const ByteCopyGuard& /*other*/) noexcept : m_home(this) {}
    // NOLINTNEXTLINE(bugprone-unhandled-self-assignment)
    ByteCopyGuard& operator=(const ByteCopyGuard& /*other*/) noexcept { return *this; }
    ~ByteCopyGuard() { m_home = nullptr; } // Not trivial, so that the compiler treats it like the others.

    /// If they are such copies, replaces `members` by empty values without destroying them.
    template <class... Members>
    void disown(Members&... members) const
    {
        if (m_home != this)
            (std::construct_at(&members), ...);
    }

private:
    const ByteCopyGuard* volatile m_home; // The optimiser must not take it for `this`.
};

} // namespace weft::detail
