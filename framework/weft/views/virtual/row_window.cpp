#include <weft/views/virtual/row_window.h>

#include <weft/reactive/core/runtime.h>

#include <QSet>

#include <algorithm>
#include <map>

namespace weft::detail {
namespace {

constexpr int gone = -1;

/// Where the item at `index` is after `change`.
int indexAfter(const ListChange& change, int index)
{
    const auto first = static_cast<int>(change.index);
    const auto count = static_cast<int>(change.count);
    if (index == gone)
        return gone;
    switch (change.kind) {
    case ListChange::Kind::Insert: return index < first ? index : index + count;
    case ListChange::Kind::Remove: return index < first ? index : index < first + count ? gone : index - count;
    case ListChange::Kind::Move:
        if (index == first)
            return static_cast<int>(change.to);
        index -= index > first ? 1 : 0;
        return index < change.to ? index : index + 1;
    case ListChange::Kind::Update: break;
    }
    return index;
}

/// A range that after `change` covers the items of `range`, and those that `change` has brought.
RowRange rangeAfter(const ListChange& change, RowRange range)
{
    const auto index = static_cast<int>(change.index);
    const auto count = static_cast<int>(change.count);
    const bool brings = change.kind == ListChange::Kind::Insert || change.kind == ListChange::Kind::Update;
    if (range.first == range.end)
        return brings ? RowRange{index, index + count} : range;
    if (range.end == allRows.end || change.kind == ListChange::Kind::Move)
        return allRows;
    if (!brings)
        return {std::max(range.first - count, 0), range.end};
    return {std::min(range.first, index), std::max(range.end, index) + count};
}

} // namespace

void RowWindow::follow(VirtualListProps next)
{
    const int count = next.rows->read();
    const UntrackedGuard untracked;
    const bool canReplay = m_revision && next.rows == m_props.rows && !next.keyTakesIndex;
    const auto changes = canReplay ? next.rows->changesSince(*m_revision) : std::nullopt;
    const bool hasSameKeys = next.key == m_props.key;
    bool mustRender = !changes || count != m_count || next != m_props;
    m_props = std::move(next);
    m_count = count;
    m_revision.reset(); // Should a key throw, the next call starts afresh.

    std::vector<int> indices;
    indices.reserve(m_rows.size());
    for (const LiveRow& row : m_rows)
        indices.push_back(row.index);
    int anchor = layout.anchor().row;
    if (changes)
        replay(*changes, indices, anchor);
    for (LiveRow& row : m_rows) {
        if (!changes || !hasSameKeys)
            row.isOutOfDate = true;
    }
    if (!changes || !hasSameKeys)
        fresh = allRows;
    if (!changes)
        search(indices);
    keepStill(indices, anchor);

    for (std::size_t at = 0; at < m_rows.size(); ++at)
        mustRender =
            std::exchange(m_rows[at].index, indices[at]) != indices[at] || m_rows[at].isOutOfDate || mustRender;
    m_lossCount += std::erase_if(m_rows, [](const LiveRow& row) { return row.index == gone; });
    std::ranges::sort(m_rows, {}, &LiveRow::index);
    m_revision = m_props.rows->revision();
    if (!mustRender)
        return;

    LineLayout::Metrics metrics = layout.metrics();
    metrics.rowCount = m_count;
    layout.setMetrics(metrics);
    layout.forgetHeights();
    for (const LiveRow& row : m_rows) {
        if (const QWidget* cell = row.cell.peek(); cell && row.isMeasured)
            layout.measured(row.index, cell->height(), false);
    }
    layout.update();
    markChanged();
}

void RowWindow::replay(std::span<const ListChange> changes, std::vector<int>& indices, int& anchor)
{
    for (const ListChange& change : changes) {
        for (std::size_t at = 0; at < indices.size(); ++at) {
            if (change.kind == ListChange::Kind::Update && change.index == indices[at])
                m_rows[at].isOutOfDate = true;
            indices[at] = indexAfter(change, indices[at]);
        }
        const int next = indexAfter(change, anchor);
        anchor = next == gone ? static_cast<int>(change.index) : next;
        fresh = rangeAfter(change, fresh);
    }
    // Rows that were taken out may have been put back, as by `clear()` and `insertRange()`. Looking
    // for them costs no more than inserting did if it is limited to when that many were inserted.
    qsizetype inserted = 0;
    for (const ListChange& change : changes)
        inserted += change.kind == ListChange::Kind::Insert ? change.count : 0;
    const bool hasLostAny = std::ranges::find(indices, gone) != indices.end();
    if ((hasLostAny && 2 * inserted >= m_count) || hasMislaidRowInUse(indices)) {
        for (LiveRow& row : m_rows)
            row.isOutOfDate = true;
        search(indices);
    }
}

/// Such a row is worth a search, since it may have been moved by a removal and an insertion, or by a swap.
bool RowWindow::hasMislaidRowInUse(const std::vector<int>& indices) const
{
    for (std::size_t at = 0; at < m_rows.size(); ++at) {
        const LiveRow& row = m_rows[at];
        if ((indices[at] == gone || row.isOutOfDate) && isInUse(row)
            && (indices[at] == gone || keyAt(indices[at]) != row.key))
            return true;
    }
    return false;
}

/// Finds each row by its key: at the place that its neighbour suggests, or else in one pass over all.
void RowWindow::search(std::vector<int>& indices) const
{
    QMultiHash<Key, std::size_t> missing;
    QSet<int> claimed;
    for (std::size_t at = m_rows.size(); at-- > 0;) {
        const int index = m_rows[at].index;
        indices[at] = index < m_count && keyAt(index) == m_rows[at].key ? index : gone;
        if (indices[at] == gone)
            missing.insert(m_rows[at].key, at);
        else
            claimed.insert(index);
    }
    for (int index = 0; index < m_count && !missing.isEmpty(); ++index) {
        const auto match = missing.constFind(keyAt(index));
        if (match != missing.cend() && !claimed.contains(index)) {
            indices[*match] = index;
            missing.erase(match);
        }
    }
}

/// Anchors the layout so that most of the visible rows stay where they are on the screen.
void RowWindow::keepStill(const std::vector<int>& indices, int anchor)
{
    if (layout.isAtTop() && !layout.metrics().followsTail)
        return; // Whoever is at the top wants to see what is first.

    std::vector<std::size_t> survivors;
    std::map<int, int> votes;
    const auto shiftOf = [&](std::size_t at) { return indices[at] - m_rows[at].index; };
    for (std::size_t at = 0; at < m_rows.size(); ++at) {
        if (m_rows[at].isVisible && indices[at] != gone) {
            survivors.push_back(at);
            ++votes[shiftOf(at)];
        }
    }
    LineLayout::Anchor next = layout.anchor();
    if (survivors.empty()) {
        next.row = anchor;
    } else if (std::ranges::is_sorted(survivors, {}, [&](std::size_t at) { return indices[at]; })
               && (survivors.size() < 3 || votes[shiftOf(survivors[0])] > 1 || votes.size() > 2)) {
        const auto own = std::ranges::find(survivors, next.row, [&](std::size_t at) { return m_rows[at].index; });
        const std::size_t at = own == survivors.end() ? survivors.front() : *own;
        if (own != survivors.end())
            next.row = indices[at];
        else if (votes.size() > 1 || shiftOf(at) != 0)
            next = {.row = indices[at], .y = m_rows[at].top};
    } else if (const auto best = std::ranges::max_element(votes, {}, [](auto vote) { return vote.second; });
               best->second > 1) {
        // Some rows have left the company of the others, and the view does not follow them.
        const std::size_t at = *std::ranges::find(survivors, best->first, shiftOf);
        next = {.row = indices[at], .y = m_rows[at].top};
    }
    layout.reanchor(next);
}

const LiveRow* RowWindow::rowAt(int index) const
{
    const auto row = std::ranges::lower_bound(m_rows, index, {}, &LiveRow::index);
    return row != m_rows.end() && row->index == index ? &*row : nullptr;
}

bool RowWindow::isInUse(const LiveRow& row) const
{
    const QWidget* cell = row.cell.peek();
    return cell && (row.isHeld || row.key == keptKey || cell->isAncestorOf(cell->window()->focusWidget()));
}

bool RowWindow::isWanted(const LiveRow& row) const
{
    return layout.contains(row.index) || aside.contains(row.index) || isInUse(row);
}

bool RowWindow::isFilled() const
{
    if (!m_revision)
        return true;
    const auto inLayout =
        std::ranges::count_if(m_rows, [&](const LiveRow& row) { return layout.contains(row.index); });
    return inLayout == layout.endRow() - layout.firstRow()
        && std::ranges::all_of(m_rows, [&](const LiveRow& row) { return isWanted(row); });
}

void RowWindow::fill()
{
    if (!m_revision)
        return; // The source could not be read, so the last good rows stay.
    std::map<int, LiveRow> rows;
    for (const LiveRow& row : m_rows) {
        if (isWanted(row))
            rows.emplace(row.index, row);
    }
    for (const RowRange range : {RowRange{layout.firstRow(), layout.endRow()}, aside}) {
        for (int index = std::max(range.first, 0); index < std::min(range.end, m_count); ++index)
            rows[index].index = index;
    }

    std::vector<LiveRow> filled;
    for (auto& [index, row] : rows) {
        if (std::exchange(row.isOutOfDate, false)) {
            row.key = keyAt(index);
            row.item = copyAt(index);
            row.copiedAt = runtime().nextSerial();
        }
        filled.push_back(std::move(row));
    }
    m_rows = std::move(filled);
}

int RowWindow::find(const Key& key, RowRange range) const
{
    for (const LiveRow& row : m_rows) {
        if (row.key == key && keyAt(row.index) == key)
            return row.index;
    }
    for (int index = range.first; index < std::min(range.end, m_count); ++index) {
        if (keyAt(index) == key)
            return index;
    }
    return gone;
}

} // namespace weft::detail
