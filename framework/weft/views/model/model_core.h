#pragma once

#include <weft/views/item_model.h>
#include <weft/views/model/branch.h>
#include <weft/views/model/read_tracker.h>

#include <QCollator>

namespace weft::detail {

/// The view that owns a model. What it hears is said under a `PatchGuard`, apart from `applySpec`.
class ModelObserver {
public:
    /// Whether a render has described a spec that the model has yet to be given.
    virtual bool hasNewSpec() const = 0;
    virtual void applySpec() = 0;
    /// Asked whenever the language or the view's locale has changed.
    virtual QLocale followLanguage() = 0;

    /// These two are said once around all the signals of one change.
    virtual void aboutToRearrange() = 0;
    virtual void rearranged() = 0;
    virtual void aboutToRemove(const Branch& branch, const Ints& sortedRows) = 0;
    virtual void itemsChanged() = 0;
    /// Columns are about to come, go or move.
    virtual void aboutToChangeColumns(const ModelSpec& next) = 0;
    /// That, or anything else about them, has happened at the root.
    virtual void columnsChanged() = 0;

protected:
    ~ModelObserver() = default;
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

    /// The newest spec. An item is read only with that of its branch.
    const ModelSpec& spec() const noexcept { return *m_spec; }
    const SharedSpec& latestSpec() const noexcept { return m_spec; }
    void setSpec(ModelSpec next);
    /// Whether there is a newer spec, which is then applied as the next job.
    bool awaitsSpec();

    /// Sorts by the column with `serial` whenever there is one.
    void setSorting(int serial, Qt::SortOrder order);
    int sortSerial() const noexcept { return m_sortSerial; }
    Qt::SortOrder sortOrder() const noexcept { return m_sortOrder; }
    bool canReorder() const { return (m_spec->isReorderable || m_spec->onItemMoved) && m_root->sortColumn() < 0; }

    /// That of the view, or else the default one.
    const QLocale& locale() const noexcept { return m_locale; }
    /// Makes the next flush look at the locale again.
    void noteLocaleChange();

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
    bool accepts(const Predicate& filter, ItemAddress item);
    /// Negative if `a` comes before `b` in ascending order.
    int compare(const Ordering& ordering, ItemAddress a, ItemAddress b);
    /// Nothing unless what `item` is sorted by is text.
    std::optional<QCollatorSortKey> sortKey(const Ordering& ordering, ItemAddress item);

    ModelObserver* observer = nullptr;
    /// A row that a view keeps in place. It passes to the next row if its own moves or goes.
    QPersistentModelIndex landmark;
    /// Why the last `setData` was refused, if a user should know.
    QString refusal;

private:
    void start(Scope& owner);
    void followLocale();
    void reportLater();
    void forEachBranch(const Function<void(Branch&)>& action) const;

    RowModel& m_model;
    SharedSpec m_spec = std::make_shared<ModelSpec>();
    Pin<Scope> m_scope;
    Pin<ReadTracker> m_cellReads;
    Pin<ReadTracker> m_filterReads;
    Pin<ReadTracker> m_sortReads;
    Pin<ReadTracker> m_languageReads;
    Pin<Branch> m_root;
    QLocale m_locale;
    QCollator m_collator = cellCollator(m_locale);
    int m_sortSerial = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    QByteArray m_lastFailure;
};

} // namespace weft::detail
