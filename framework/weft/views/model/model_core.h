#pragma once

#include <weft/views/item_model.h>
#include <weft/views/model/branch.h>
#include <weft/views/model/read_tracker.h>

namespace weft::detail {

/// Hears of rows coming, going and moving once around all the signals of one change.
class RearrangementObserver {
public:
    virtual void aboutToRearrange() = 0;
    virtual void rearranged() = 0;

protected:
    ~RearrangementObserver() = default;
};

/// What the branches of one model share, and the one way into the application's functions of rows.
class ModelCore {
public:
    explicit ModelCore(RowModel& model);
    ~ModelCore();
    Q_DISABLE_COPY_MOVE(ModelCore)

    static ModelCore& of(const RowModel& model) { return *model.m_core; }
    RowModel& model() const noexcept { return m_model; }
    Scope& scope() const noexcept { return *m_scope; }
    Branch& root() const noexcept { return *m_root; }
    /// Makes a model that has no spec yet a part of `owner`, which gets its errors and stops it.
    void moveTo(Scope& owner);

    const ModelSpec& spec() const noexcept { return m_spec; }
    void setSpec(ModelSpec next);
    void setSorting(int column, Qt::SortOrder order);
    bool isSorted() const noexcept { return m_sortColumn >= 0 && m_sortColumn < std::ssize(m_spec.columns); }
    bool canReorder() const noexcept { return (m_spec.isReorderable || m_spec.onItemMoved) && !isSorted(); }

    /// The branch that has the row of `index`, or null.
    Branch* holderOf(const QModelIndex& index) const;
    /// The same, once the branch has caught up with its source.
    Branch* upToDateHolderOf(const QPersistentModelIndex& index) const;
    /// The branch of the rows below `parent`, or null. Makes it, unless it is lazy.
    Branch* branchBelow(const QModelIndex& parent) const;
    const ColumnSpec* columnOf(const QModelIndex& index) const;

    /// Runs `change` as a handler: now, or straight after the patch or the change that is under way.
    /// False if it ran now and threw.
    bool whenIdle(Function<void()> change);
    /// Moves `rows` in the source to before `successor`, or to the end if that is invalid.
    bool moveBefore(QList<QPersistentModelIndex> rows, QModelIndex successor);

    /// The result of `code`, or a default one if it throws. That is reported once Qt is out of the way.
    template <class F>
    auto shielded(const F& code) -> decltype(code())
    {
        if (m_scope->isStopped())
            return {}; // The closures of an unmounted view may refer to what has gone.
        try {
            return code();
        } catch (...) {
            reportLater();
            return {};
        }
    }
    /// The same, and all cells are told to have changed when something that `code` read does.
    template <class F>
    auto readCell(const F& code)
    {
        const ReadTracker::Reading reading(*m_cellReads);
        return shielded(code);
    }
    Key keyOf(ItemAddress item);
    bool accepts(ItemAddress item);
    /// Negative if the sorting puts `a` before `b`.
    int compare(ItemAddress a, ItemAddress b);

    RearrangementObserver* observer = nullptr;
    /// A row that a view keeps in place. It passes to the next row if its own moves or goes.
    QPersistentModelIndex landmark;
    /// Why the last `setData` was refused, if a user should know.
    QString objection;

private:
    void start(Scope& owner);
    void setColumns(std::vector<ColumnSpec> next);
    void reportLater();
    void forEachBranch(const Function<void(Branch&)>& action) const;

    RowModel& m_model;
    ModelSpec m_spec;
    Pin<Scope> m_scope;
    Pin<ReadTracker> m_cellReads;
    Pin<ReadTracker> m_filterReads;
    Pin<ReadTracker> m_sortReads;
    Pin<Branch> m_root;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    QByteArray m_lastFailure;
};

} // namespace weft::detail
