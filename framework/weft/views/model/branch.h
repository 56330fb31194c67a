#pragma once

#include <weft/reactive/core/job.h>
#include <weft/views/model/snapshot.h>

#include <QModelIndex>

#include <unordered_map>

namespace weft::detail {

/// The rows below one parent: it follows their source, and tells Qt how what is shown has changed.
///
/// Invariant: between changes the rows are the slots that pass the filter, in sorted order, and in that
/// of the source where they tie. A change is sent under a `PatchGuard`, so no flush interrupts it.
class Branch final : public Effect {
public:
    Branch(ModelCore& core, Branch* parent, int slotInParent);

    int rowCount() const noexcept { return m_rows.count(); }
    int columnCount() const noexcept { return m_columnCount; }
    ItemAddress itemAt(int row) const { return m_snapshot->store().at(m_rows[row]); }
    Value copyAt(int row) const { return m_snapshot->store().copy(m_rows[row]); }
    /// Where the item of `row` stands in the source.
    int positionOf(int row) const { return m_snapshot->order().positionOf(m_rows[row]); }
    QModelIndex indexAt(int row, int column = 0) const;
    QModelIndex parentIndex() const;
    /// The row of `key`, here or further down.
    QModelIndex find(const Key& key);
    /// Calls `visit` with this and the branches below, in the order of their rows, until it returns false.
    /// It also ends at a branch that is cut off, since a cycle has no end of those.
    void search(const Function<bool(Branch&)>& visit);

    /// Null if it has not been made.
    Branch* childAt(int row) const;
    void appendChildrenTo(std::vector<Pin<Branch>>& branches) const;
    /// Makes the branch below `row` as if it had always been there, since nobody has asked before.
    void revealChildren(int row);
    /// Makes the lazy branch below `row`, and inserts its rows.
    void loadChildren(int row);
    void dropChildren();

    /// Applies what has been written to the source, and to those above, since the last flush.
    void catchUp();
    /// Calls `change` with the source, in such a way that writing to it reaches the application's state.
    void write(const Function<void(const RowSource&)>& change);

    void compareAgain();
    void filterAgain();
    void sortAgain();
    void announceAllCells();
    /// Inserts or removes columns at `first`, and calls `apply` between the two signals.
    void changeColumns(int first, int growth, CallRef apply);

private:
    class Rearrangement;

    void react() override;
    void dispose() override;
    QString description() const override { return QStringLiteral("The model of a view"); }
    Rows source() const;
    Branch& makeChild(int row);
    void apply(Delta delta);
    void applyUpdates(std::vector<Delta::Update>& updates);
    void forgetChild(int slot);

    ModelCore& m_core;
    Branch* m_parent;
    int m_slotInParent;
    int m_depth; // Of its rows: 1 at the top.
    int m_columnCount;
    Rows m_loaded;                      // The source of a lazy branch.
    std::optional<Snapshot> m_snapshot; // Set once there is a source.
    SlotOrder m_rows;
    std::unordered_map<int, Pin<Branch>> m_children; // By slot.
    bool m_isCutOff = false;                         // It has items, but lies past the limit.
    bool m_isSilent = false;
    bool m_isLoading = false;
};

} // namespace weft::detail
