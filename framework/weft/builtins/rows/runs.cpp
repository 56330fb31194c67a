#include <weft/builtins/rows/runs.h>

#include <algorithm>
#include <map>

namespace weft::detail {
namespace {

/// Marks the increasing subsequence that has the most rows.
void chooseStaying(std::vector<RowRun>& runs)
{
    struct Chain {
        qsizetype rows = 0;
        RowRun* last = nullptr;
    };
    // By the old position of its last run. A later one has more rows, or it would be of no use.
    std::map<qsizetype, Chain> chains{{RowRun::nowhere, {}}};
    std::vector<RowRun*> previous(runs.size());
    const auto previousOf = [&](const RowRun* run) -> RowRun*& { return previous.begin()[run - runs.data()]; };
    for (RowRun& run : runs) {
        if (run.from == RowRun::nowhere)
            continue;
        auto later = chains.upper_bound(run.from);
        const Chain before = std::prev(later)->second;
        const Chain chain{before.rows + run.length, &run};
        previousOf(&run) = before.last;
        while (later != chains.end() && later->second.rows <= chain.rows)
            later = chains.erase(later);
        chains.emplace_hint(later, run.from, chain);
    }
    for (RowRun* run = chains.rbegin()->second.last; run; run = previousOf(run))
        run->stays = true;
}

} // namespace

std::vector<RowRun> runsAfter(std::vector<RowRun> touched, qsizetype size)
{
    std::vector<qsizetype> gaps; // The old positions that the untouched rows do not have.
    for (const RowRun& run : touched) {
        if (run.from != RowRun::nowhere)
            gaps.push_back(run.from);
    }
    std::ranges::sort(gaps);
    std::erase_if(touched, [](const RowRun& run) { return run.to == RowRun::nowhere; });
    std::ranges::sort(touched, {}, &RowRun::to);

    std::vector<RowRun> runs;
    const auto add = [&](const RowRun& run) {
        if (!runs.empty() && runs.back().from != RowRun::nowhere
            && runs.back().from + runs.back().length == run.from)
            runs.back().length += run.length;
        else
            runs.push_back(run);
    };
    auto gap = gaps.begin();
    auto single = touched.begin();
    for (qsizetype from = 0, to = 0; to < size;) {
        if (gap != gaps.end() && *gap == from) {
            ++gap;
            ++from;
        } else if (single != touched.end() && single->to == to) {
            add(*single++);
            ++to;
        } else {
            const qsizetype room = (single == touched.end() ? size : single->to) - to;
            const qsizetype length = gap == gaps.end() ? room : std::min(room, *gap - from);
            add({.from = from, .to = to, .length = length});
            from += length;
            to += length;
        }
    }
    chooseStaying(runs);
    return runs;
}

} // namespace weft::detail
