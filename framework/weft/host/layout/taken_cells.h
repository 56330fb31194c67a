#pragma once

#include <QRect>

#include <map>
#include <optional>

namespace weft::detail {

/// The cells of a grid that are in use. A `QRegion` would go through all of them for each question.
class TakenCells {
public:
    /// The last column of a run of taken cells that `cell` meets, if it meets any.
    std::optional<int> blockedUpTo(const QRect& cell) const;
    void add(const QRect& cell);

private:
    std::map<int, std::map<int, int>> m_rows; // For each row, the first column of each run by its last.
};

} // namespace weft::detail
