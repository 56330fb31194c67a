#pragma once

#include <weft/reactive/core/scheduler.h>
#include <weft/views/model/branch.h>

namespace weft::detail {

/// Removes, moves and inserts the rows of a branch, with the signals that say exactly that.
///
/// Each signal costs a view time in proportion to all its rows. So where very many would be needed, one
/// layout change gathers or spreads the rows, which persistent indexes survive just as well.
class Branch::Rearrangement {
public:
    explicit Rearrangement(Branch& branch);
    ~Rearrangement() { finish(); }
    Q_DISABLE_COPY_MOVE(Rearrangement)

    void remove(const Ints& leaving);
    /// Puts `candidates` where they belong, with the fewest moves. All other rows must be in order.
    void reorder(const Ints& candidates);
    void insert(Ints entering);
    /// Goes over to the columns of `next`. `adopt` makes that the spec of the branch.
    void changeColumns(const ModelSpec& next, CallRef adopt);
    void finish();

private:
    /// A slot, and the number of settled rows that are to be ahead of it.
    struct Placement {
        int slot;
        int gap;
    };

    bool precedes(int a, int b) const;
    bool precedes(int a, int b, int ascendingOrder) const;
    void sort(Ints& unsorted) const;
    Ints rowsOf(const Ints& shown) const;
    template <class SettledAt>
    std::vector<Placement> place(Ints unsettled, int settledCount, const SettledAt& settledAt) const;
    void begin();
    void passLandmark(const Ints& sortedRows);
    void removeRun(int first, int count);
    void insertRun(int first, std::span<const int> added);
    void moveRow(int from, int before);
    void changeLayout(Ints order);
    void moveColumns(const ModelSpec& next, CallRef adopt);
    QList<QPersistentModelIndex> parents() const;
    QModelIndexList persistentIndexes() const;
    const Ordering* ordering() const;

    Branch& m_branch;
    SlotOrder& m_rows;
    ModelCore& m_core;
    PatchGuard m_guard;
    const Ordering* m_ordering; // Null unless the rows are sorted.
    bool m_hasBegun = false;
};

} // namespace weft::detail
