#pragma once

#include <QtGlobal>

#include <vector>

namespace weft::detail {

/// Rows that follow each other both before and after a change.
struct RowRun {
    static constexpr qsizetype nowhere = -1;

    qsizetype from = nowhere; ///< Of the first, before.
    qsizetype to = nowhere;   ///< And after.
    qsizetype length = 1;
    bool stays = false; ///< Whether the others move around it.
};

/// Cuts a changed list of `size` rows into runs, in their new order, and lets as many rows stay as can.
///
/// `touched` has a run of one for each row that may have come, gone or moved. The others have kept their order.
/// The time depends on how many are touched, and not on `size`.
std::vector<RowRun> runsAfter(std::vector<RowRun> touched, qsizetype size);

} // namespace weft::detail
