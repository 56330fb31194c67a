#pragma once

#include <weft/reactive/core/job.h>
#include <weft/views/model/item_path.h>
#include <weft/views/model/snapshot.h>

#include <QModelIndex>

#include <unordered_map>

namespace weft::detail {

/// The rows below one parent: it follows their source, and tells Qt how what is shown has changed.
///
/// Invariant: between changes the rows are the slots that pass the filter, in sorted order, and in that
/// of the source where they tie. A change is sent under a `PatchGuard`, so no flush interrupts it.
///
/// A branch has a spec of its own, which it changes in one step with its items. So the functions of one render
/// never meet the items of another, whenever Qt asks.
class Branch final : public Effect {
public:
    Branch(ModelCore& core, Branch* parent, int slotInParent);

    const ModelSpec& spec() const noexcept { return *m_spec; }
    /// The position of the column that the rows are sorted by, or -1.
    int sortColumn() const;
    int rowCount() const noexcept { return m_rows.count(); }
    int columnCount() const noexcept { return m_columnCount; }
    ItemAddress itemAt(int row) const { return m_snapshot->store().at(m_rows[row]); }
    Value copyAt(int row) const { return m_spec->copyItem(itemAt(row)); }
    Key keyAt(int row) const { return m_snapshot->keyOf(m_rows[row]); }
    /// Nothing if the item of `row` is known to have left the source.
    std::optional<ItemPath> pathTo(int row) const;
    /// The row of `key`, or -1.
    int rowOf(const Key& key) const;
    /// The item of `key` even if it is filtered out, or null.
    ItemAddress itemOf(const Key& key) const;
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
    /// Takes on the spec of its parent, or that of the model.
    void followSpec();

    void filterAgain();
    void sortAgain();
    void announceAllCells();

private:
    class Rearrangement;

    void react() override;
    void dispose() override;
    QString description() const override { return QStringLiteral("The model of a view"); }
    const SharedSpec& nextSpec() const;
    /// `top` is the source if this is the root.
    Rows source(const Rows& top) const;
    Branch& makeChild(int row);
    void apply(Delta delta);
    void adoptSpec(Rearrangement& rearrangement, std::vector<Delta::Update>& updates);
    void applyUpdates(std::vector<Delta::Update>& updates);
    /// Notes whether the filter makes `slot` enter or leave. False if it does neither.
    bool refilter(int slot, Ints& entering, Ints& leaving) const;
    void forgetChild(int slot);

    ModelCore& m_core;
    Branch* m_parent;
    int m_slotInParent;
    int m_depth; // Of its rows: 1 at the top.
    SharedSpec m_spec;
    int m_columnCount;                  // More than the spec has while columns come or go.
    Rows m_loaded;                      // The source of a lazy branch.
    std::optional<Snapshot> m_snapshot; // Set once there is a source.
    SlotOrder m_rows;
    std::unordered_map<int, Pin<Branch>> m_children; // By slot.
    bool m_isCutOff = false;                         // It has items, but lies past the limit.
    bool m_isSilent = false;
    bool m_isLoading = false;
};

} // namespace weft::detail
