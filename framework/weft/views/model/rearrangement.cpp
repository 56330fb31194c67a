#include <weft/views/model/rearrangement.h>

#include <weft/vdom/increasing_subsequence.h>
#include <weft/views/model/model_core.h>

#include <algorithm>
#include <numeric>

namespace weft::detail {
namespace {

constexpr int mostMoves = 16;
constexpr int mostRuns = 100;
/// A sort key costs about as much as five comparisons of text, and then makes them cheap.
constexpr int fewestForSortKeys = 64;

/// The settled slots with the placed ones in their gaps.
template <class Placements, class SettledAt>
Ints merged(const Placements& placements, int settledCount, const SettledAt& settledAt)
{
    Ints order;
    order.reserve(static_cast<std::size_t>(settledCount) + placements.size());
    auto next = placements.begin();
    for (int gap = 0; gap <= settledCount; ++gap) {
        for (; next != placements.end() && next->gap == gap; ++next)
            order.push_back(next->slot);
        if (gap < settledCount)
            order.push_back(settledAt(gap));
    }
    return order;
}

/// The standard sorts run out of bounds if `less` contradicts itself, as the application's order may.
template <class Less>
void mergeSort(Ints& values, const Less& less)
{
    const std::ptrdiff_t count = std::ssize(values);
    Ints spare(values.size());
    for (std::ptrdiff_t width = 1; width < count; width *= 2) {
        for (std::ptrdiff_t first = 0; first < count; first += 2 * width) {
            const auto middle = values.begin() + std::min(first + width, count);
            const auto end = values.begin() + std::min(first + 2 * width, count);
            std::ranges::merge(values.begin() + first, middle, middle, end, spare.begin() + first, less);
        }
        values.swap(spare);
    }
}

Ints without(const Ints& order, const Ints& sortedRows)
{
    Ints rest;
    rest.reserve(order.size());
    int from = 0;
    for (const int row : sortedRows)
        rest.insert(rest.end(), order.begin() + std::exchange(from, row + 1), order.begin() + row);
    rest.insert(rest.end(), order.begin() + from, order.end());
    return rest;
}

} // namespace

Branch::Rearrangement::Rearrangement(Branch& branch)
    : m_branch(branch)
    , m_rows(branch.m_rows)
    , m_core(branch.m_core)
    , m_guard(branch.runtime().scheduler)
    , m_ordering(ordering())
{
}

const Ordering* Branch::Rearrangement::ordering() const
{
    const ColumnSpec* column = m_branch.spec().columnAt(m_branch.sortColumn());
    return column ? &column->ordering : nullptr;
}

void Branch::Rearrangement::begin()
{
    // A tree view fetches in the middle of its layout, when it cannot be asked where its rows are.
    if (!m_branch.m_isSilent && !std::exchange(m_hasBegun, true) && m_core.observer && !m_branch.m_isLoading)
        m_core.observer->aboutToRearrange();
}

void Branch::Rearrangement::finish()
{
    if (std::exchange(m_hasBegun, false) && m_core.observer)
        m_core.observer->rearranged();
}

bool Branch::Rearrangement::precedes(int a, int b) const
{
    const ItemStore& store = m_branch.m_snapshot->store();
    return precedes(a, b, m_ordering ? m_core.compare(*m_ordering, store.at(a), store.at(b)) : 0);
}

bool Branch::Rearrangement::precedes(int a, int b, int ascendingOrder) const
{
    if (ascendingOrder != 0)
        return (ascendingOrder < 0) == (m_core.sortOrder() == Qt::AscendingOrder);
    const SlotOrder& source = m_branch.m_snapshot->order();
    return source.positionOf(a) < source.positionOf(b);
}

void Branch::Rearrangement::sort(Ints& unsorted) const
{
    const auto less = [this](int a, int b) { return precedes(a, b); };
    if (std::is_sorted(unsorted.begin(), unsorted.end(), less))
        return;
    if (!m_ordering || !m_ordering->text || unsorted.count() < fewestForSortKeys) {
        mergeSort(unsorted, less);
        return;
    }
    std::vector<std::optional<QCollatorSortKey>> keys;
    keys.reserve(unsorted.size());
    for (const int slot : unsorted)
        keys.push_back(m_core.sortKey(*m_ordering, m_branch.m_snapshot->store().at(slot)));
    Ints order(unsorted.size());
    std::iota(order.begin(), order.end(), 0);
    mergeSort(order, [&](int a, int b) {
        const auto& first = keys.begin()[a];
        const auto& second = keys.begin()[b];
        return first && second ? precedes(unsorted[a], unsorted[b], first->compare(*second))
                               : precedes(unsorted[a], unsorted[b]);
    });
    for (int& entry : order)
        entry = unsorted[entry];
    unsorted = std::move(order);
}

Ints Branch::Rearrangement::rowsOf(const Ints& shown) const
{
    Ints rows(shown.size());
    std::ranges::transform(shown, rows.begin(), [this](int slot) { return m_rows.positionOf(slot); });
    if (!std::ranges::is_sorted(rows))
        std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

template <class SettledAt>
auto Branch::Rearrangement::place(Ints unsettled, int settledCount, const SettledAt& settledAt) const
    -> std::vector<Placement>
{
    sort(unsettled);
    std::vector<Placement> placements;
    placements.reserve(unsettled.size());
    int gap = 0;
    for (const int slot : unsettled) {
        for (int end = settledCount; gap < end;) {
            const int middle = gap + (end - gap) / 2;
            if (precedes(settledAt(middle), slot))
                gap = middle + 1;
            else
                end = middle;
        }
        placements.push_back({slot, gap});
    }
    return placements;
}

/// Hands the landmark on to the next row that is not one of `sortedRows`.
void Branch::Rearrangement::passLandmark(const Ints& sortedRows)
{
    QPersistentModelIndex& landmark = m_core.landmark;
    if (m_core.holderOf(landmark) != &m_branch)
        return;
    int row = landmark.row();
    for (auto next = std::ranges::lower_bound(sortedRows, row); next != sortedRows.end() && *next == row; ++next)
        ++row;
    landmark = row < m_rows.count() ? m_branch.indexAt(row, landmark.column()) : QModelIndex();
}

void Branch::Rearrangement::remove(const Ints& leaving)
{
    if (leaving.empty())
        return;
    begin();
    const Ints rows = rowsOf(leaving);
    passLandmark(rows);
    if (m_core.observer)
        m_core.observer->aboutToRemove(m_branch, rows);
    const auto startsRun = [&](int at) { return at == 0 || rows[at - 1] + 1 != rows[at]; };
    int runs = 0;
    for (int at = 0; at < rows.count(); ++at)
        runs += startsRun(at) ? 1 : 0;

    if (runs > mostRuns) {
        Ints order = without(m_rows.all(), rows);
        for (const int row : rows)
            order.push_back(m_rows[row]);
        changeLayout(std::move(order));
        removeRun(m_rows.count() - rows.count(), rows.count());
        return;
    }
    for (int at = rows.count(), end = at; at-- > 0;) {
        if (startsRun(at))
            removeRun(rows[at], std::exchange(end, at) - at);
    }
}

void Branch::Rearrangement::reorder(const Ints& candidates)
{
    const Ints rows = rowsOf(candidates);
    const bool areAll = rows.count() == m_rows.count();
    const auto isInOrder = [&](int row) {
        return (row == 0 || precedes(m_rows[row - 1], m_rows[row]))
            && (areAll || row + 1 == m_rows.count() || precedes(m_rows[row], m_rows[row + 1]));
    };
    if (std::ranges::all_of(rows, isInOrder))
        return;

    Ints unsettled;
    Ints presentGaps;
    for (const int row : rows) {
        presentGaps.push_back(row - unsettled.count());
        unsettled.push_back(m_rows[row]);
    }
    const int settledCount = m_rows.count() - rows.count();
    const auto settledAt = [&](int gap) {
        return m_rows[gap + static_cast<int>(std::ranges::upper_bound(presentGaps, gap) - presentGaps.begin())];
    };
    const std::vector<Placement> placements = place(std::move(unsettled), settledCount, settledAt);

    // Of those that are in the right gap already, the longest run that is in order stays.
    Ints presentRows;
    for (const Placement& placement : placements) {
        const int row = m_rows.positionOf(placement.slot);
        const auto rank =
            static_cast<int>(settledCount == 0 ? row : std::ranges::lower_bound(rows, row) - rows.begin());
        presentRows.push_back(presentGaps[rank] == placement.gap ? row : -1);
    }
    std::vector<bool> stays(placements.size());
    for (const std::size_t at : longestIncreasingSubsequence(presentRows))
        stays[at] = true;
    Ints movers;
    for (std::size_t at = 0; at < placements.size(); ++at) {
        if (!stays[at])
            movers.push_back(placements[at].slot);
    }
    if (movers.empty())
        return;

    begin();
    if (movers.count() > m_rows.count() / 2)
        m_core.landmark = QModelIndex(); // With most rows moving, there is nothing to stay with.
    else
        passLandmark(rowsOf(movers));
    if (movers.count() > mostMoves) {
        const Ints settled = without(m_rows.all(), rows);
        changeLayout(merged(placements, settledCount, [&](int gap) { return settled[gap]; }));
        return;
    }
    // From the back, each goes straight before the row that is to follow it, which is in place by then.
    std::vector<std::pair<int, int>> moves;
    for (std::size_t at = placements.size(); at-- > 0;) {
        const auto [slot, gap] = placements[at];
        const bool sharesGap = at + 1 < placements.size() && placements[at + 1].gap == gap;
        if (!stays[at])
            moves.emplace_back(slot, sharesGap            ? placements[at + 1].slot
                                     : gap < settledCount ? settledAt(gap)
                                                          : -1);
    }
    for (const auto& [slot, successor] : moves)
        moveRow(m_rows.positionOf(slot), successor < 0 ? m_rows.count() : m_rows.positionOf(successor));
}

void Branch::Rearrangement::insert(Ints entering)
{
    if (entering.empty())
        return;
    begin();
    const int settledCount = m_rows.count();
    const auto settledAt = [this](int gap) { return m_rows[gap]; };
    const std::vector<Placement> placements = place(std::move(entering), settledCount, settledAt);

    Ints added;
    added.reserve(placements.size());
    Ints runStarts;
    for (const Placement& placement : placements) {
        if (added.empty() || placements[added.size() - 1].gap != placement.gap)
            runStarts.push_back(added.count());
        added.push_back(placement.slot);
    }
    if (runStarts.count() > mostRuns) {
        insertRun(settledCount, added);
        changeLayout(merged(placements, settledCount, settledAt));
        return;
    }
    runStarts.push_back(added.count());
    for (int run = 0; run + 1 < runStarts.count(); ++run) {
        const int first = runStarts[run];
        insertRun(placements.begin()[first].gap + first,
                  {added.begin() + first, added.begin() + runStarts[run + 1]});
    }
}

void Branch::Rearrangement::removeRun(int first, int count)
{
    m_core.model().beginRemoveRows(m_branch.parentIndex(), first, first + count - 1);
    const Ints removed(m_rows.all().begin() + first, m_rows.all().begin() + first + count);
    m_rows.remove(first, count);
    m_core.model().endRemoveRows();
    for (const int slot : removed)
        m_branch.forgetChild(slot);
}

void Branch::Rearrangement::insertRun(int first, std::span<const int> added)
{
    if (!m_branch.m_isSilent)
        m_core.model().beginInsertRows(m_branch.parentIndex(), first, first + static_cast<int>(added.size()) - 1);
    m_rows.insert(first, added);
    if (!m_branch.m_isSilent)
        m_core.model().endInsertRows();
}

void Branch::Rearrangement::moveRow(int from, int before)
{
    const QModelIndex parent = m_branch.parentIndex();
    if (!m_core.model().beginMoveRows(parent, from, from, parent, before))
        return;
    m_rows.move(from, before > from ? before - 1 : before);
    m_core.model().endMoveRows();
}

QList<QPersistentModelIndex> Branch::Rearrangement::parents() const
{
    return m_branch.m_parent ? QList<QPersistentModelIndex>{m_branch.parentIndex()}
                             : QList<QPersistentModelIndex>();
}

QModelIndexList Branch::Rearrangement::persistentIndexes() const
{
    QModelIndexList indexes = m_core.model().persistentIndexList();
    indexes.removeIf([this](const QModelIndex& index) { return m_core.holderOf(index) != &m_branch; });
    return indexes;
}

void Branch::Rearrangement::changeLayout(Ints order)
{
    RowModel& model = m_core.model();
    Q_EMIT model.layoutAboutToBeChanged(parents(), QAbstractItemModel::VerticalSortHint);
    const QModelIndexList before = persistentIndexes();
    Ints held;
    for (const QModelIndex& index : before)
        held.push_back(m_rows[index.row()]);
    m_rows.assign(std::move(order));
    QModelIndexList after;
    for (int at = 0; at < held.count(); ++at)
        after += m_branch.indexAt(m_rows.positionOf(held[at]), before[at].column());
    model.changePersistentIndexList(before, after);
    Q_EMIT model.layoutChanged(parents(), QAbstractItemModel::VerticalSortHint);
}

// Columns come and go only at the end, and a change of layout does the rest. To remove the first column would
// cost a tree all indexes below it, and no run of signals has one moment for the spec to change.
void Branch::Rearrangement::changeColumns(const ModelSpec& next, CallRef adopt)
{
    RowModel& model = m_core.model();
    const int before = m_branch.m_columnCount;
    const auto after = static_cast<int>(next.columns.size());
    const auto serial = &ColumnSpec::serial;
    const auto unmoved = std::ranges::mismatch(m_branch.spec().columns, next.columns, {}, serial, serial).in2
                       - next.columns.begin();
    if (unmoved < std::max(before, after)) {
        begin();
        if (m_core.observer && !m_branch.m_parent)
            m_core.observer->aboutToChangeColumns(next);
    }
    if (after > before) {
        model.beginInsertColumns(m_branch.parentIndex(), before, after - 1);
        m_branch.m_columnCount = after;
        model.endInsertColumns();
    }
    if (unmoved < std::min(before, after))
        moveColumns(next, adopt);
    else
        adopt();
    m_ordering = ordering();
    if (after < before) {
        model.beginRemoveColumns(m_branch.parentIndex(), after, before - 1);
        m_branch.m_columnCount = after;
        model.endRemoveColumns();
    }
}

void Branch::Rearrangement::moveColumns(const ModelSpec& next, CallRef adopt)
{
    RowModel& model = m_core.model();
    const int landmarkRow = m_core.holderOf(m_core.landmark) == &m_branch ? m_core.landmark.row() : -1;
    Q_EMIT model.layoutAboutToBeChanged(parents(), QAbstractItemModel::HorizontalSortHint);
    const QModelIndexList before = persistentIndexes();
    QModelIndexList after;
    for (const QModelIndex& index : before) {
        const ColumnSpec* column = m_branch.spec().columnAt(index.column());
        const int position = column ? next.findColumn(column->serial) : -1;
        after += position < 0 ? QModelIndex() : m_branch.indexAt(index.row(), position);
    }
    adopt();
    model.changePersistentIndexList(before, after);
    if (landmarkRow >= 0 && !m_core.landmark.isValid())
        m_core.landmark = m_branch.indexAt(landmarkRow);
    Q_EMIT model.layoutChanged(parents(), QAbstractItemModel::HorizontalSortHint);
}

} // namespace weft::detail
