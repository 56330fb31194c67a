#include <weft/host/layout/taken_cells.h>

#include <algorithm>

namespace weft::detail {

std::optional<int> TakenCells::blockedUpTo(const QRect& cell) const
{
    for (auto row = m_rows.lower_bound(cell.top()); row != m_rows.end() && row->first <= cell.bottom(); ++row) {
        const auto run = row->second.lower_bound(cell.left());
        if (run != row->second.end() && run->second <= cell.right())
            return run->first;
    }
    return std::nullopt;
}

void TakenCells::add(const QRect& cell)
{
    for (int row = cell.top(); row <= cell.bottom(); ++row) {
        std::map<int, int>& runs = m_rows[row];
        int first = cell.left();
        int last = cell.right();
        // Runs that touch become one.
        for (auto run = runs.lower_bound(first - 1); run != runs.end() && run->second <= last + 1;
             run = runs.erase(run)) {
            first = std::min(first, run->second);
            last = std::max(last, run->first);
        }
        runs.emplace(last, first);
    }
}

} // namespace weft::detail
