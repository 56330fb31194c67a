#pragma once

#include <QScopeGuard>

#include <utility>

namespace weft::detail {

/// Bounds how deep calls of one kind may lead to each other.
///
/// Once the limit is hit, all are refused until the outermost has returned. Otherwise code that calls
/// itself twice would climb back to the limit from every level.
class RecursionLimit {
public:
    constexpr explicit RecursionLimit(int deepest) : m_deepest(deepest) {}

    /// Calls `code`, or refuses and returns false. The first refusal calls `complain`.
    template <class Code, class Complaint>
    bool run(const Code& code, const Complaint& complain)
    {
        if (m_depth == m_deepest || m_isHit) [[unlikely]] {
            if (!std::exchange(m_isHit, true))
                complain();
            return false;
        }
        ++m_depth;
        const auto leave = qScopeGuard([this] {
            if (--m_depth == 0)
                m_isHit = false;
        });
        code();
        return true;
    }

private:
    int m_deepest;
    int m_depth = 0;
    bool m_isHit = false;
};

} // namespace weft::detail
