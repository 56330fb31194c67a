#include <weft/views/controller/row_memory.h>

#include <weft/views/controller/selection_binding.h>

#include <QTreeView>

#include <algorithm>

namespace weft::detail {
namespace {

/// Each is looked for whenever rows come.
constexpr qsizetype mostAbsentRows = 10'000;

} // namespace

KeyPath keyPathOf(const RowModel& model, QModelIndex index)
{
    KeyPath path;
    for (; index.isValid(); index = index.parent())
        path.prepend(model.keyAt(index));
    return path;
}

QModelIndex indexOfPath(const ModelCore& core, const KeyPath& path)
{
    QModelIndex index;
    for (const Key& key : path) {
        const Branch* branch = core.branchBelow(index);
        const int row = branch && branch->columnCount() > 0 ? branch->rowOf(key) : -1;
        if (row < 0)
            return {};
        index = branch->indexAt(row);
    }
    return index;
}

bool isAmongRows(QModelIndex index, const Branch& branch, const Ints& sortedRows)
{
    while (index.isValid() && index.internalPointer() != &branch)
        index = index.parent();
    return index.isValid() && std::ranges::binary_search(sortedRows, index.row());
}

RowMemory::RowMemory(QAbstractItemView& view, ModelCore& core) : m_view(view), m_core(core)
{
    const auto isByUser = [] { return !Runtime::current().scheduler.isPatching(); };
    connect(view.selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, isByUser](const QItemSelection& added) {
                if (isByUser())
                    m_selected.clear();
                if (isByUser() && !added.isEmpty())
                    m_current.clear();
            });
    // A view that has no current row takes the first when it gets the focus, which is nobody's choice.
    connect(view.selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this, isByUser](const QModelIndex& /*current*/, const QModelIndex& previous) {
                if (isByUser() && previous.isValid())
                    m_current.clear();
            });
    connect(&core.model(), &QAbstractItemModel::rowsInserted, this, &RowMemory::scheduleRestore);
}

void RowMemory::noteCurrent()
{
    const ColumnSpec* column = m_core.columnOf(m_view.currentIndex());
    if (!column || !m_current.isEmpty())
        return; // The view has merely put this one in the place of the one that is kept.
    m_current = keyPathOf(m_core.model(), m_view.currentIndex());
    m_currentSerial = column->serial;
}

void RowMemory::noteSelected(const QModelIndex& parent, int first, int last)
{
    const KeyPath above = keyPathOf(m_core.model(), parent);
    for (int row = first; row <= last; ++row)
        m_selected.insert(above + KeyPath{m_core.model().keyAt(m_core.model().index(row, 0, parent))});
}

void RowMemory::noteExpandedBelow(std::vector<Pin<Branch>> branches)
{
    const auto* tree = qobject_cast<const QTreeView*>(&m_view);
    while (tree && !branches.empty()) {
        const Pin<Branch> branch = std::move(branches.back());
        branches.pop_back();
        if (tree->isExpanded(branch->parentIndex()))
            m_expanded.insert(keyPathOf(m_core.model(), branch->parentIndex()));
        branch->appendChildrenTo(branches);
    }
}

void RowMemory::noteLeaving(const Branch& branch, const Ints& sortedRows)
{
    if (isAmongRows(m_view.currentIndex(), branch, sortedRows))
        noteCurrent();

    std::vector<Pin<Branch>> below;
    for (auto row = sortedRows.begin(); branch.spec().children.of && row != sortedRows.end(); ++row) {
        if (Branch* child = branch.childAt(*row))
            below.emplace_back(child);
    }
    noteExpandedBelow(std::move(below));

    if (!keepsSelection || m_view.selectionBehavior() != QAbstractItemView::SelectRows)
        return;
    const QItemSelection selection = m_view.selectionModel()->selection();
    for (const QItemSelectionRange& range : selection) {
        if (isAmongRows(range.parent(), branch, sortedRows)) {
            noteSelected(range.parent(), range.top(), range.bottom());
        } else if (m_core.holderOf(range.topLeft()) == &branch) {
            for (auto row = std::ranges::lower_bound(sortedRows, range.top());
                 row != sortedRows.end() && *row <= range.bottom() && m_selected.size() <= mostAbsentRows; ++row)
                noteSelected(range.parent(), *row, *row);
        }
    }
    if (m_selected.size() > mostAbsentRows)
        m_selected.clear(); // A part of them would be a selection that nobody has made.
}

void RowMemory::takeAll(bool firstColumnChanges)
{
    noteCurrent();
    if (m_view.selectionBehavior() == QAbstractItemView::SelectRows) {
        const QItemSelection selection = keepsSelection ? m_view.selectionModel()->selection() : QItemSelection();
        for (const QItemSelectionRange& range : selection)
            noteSelected(range.parent(), range.top(), range.bottom());
        m_view.clearSelection();
    }
    // A tree knows an expanded row by the cell in its first column.
    if (auto* tree = qobject_cast<QTreeView*>(&m_view); tree && firstColumnChanges) {
        std::vector<Pin<Branch>> below;
        m_core.root().appendChildrenTo(below);
        noteExpandedBelow(std::move(below));
        tree->collapseAll();
    }
    scheduleRestore();
}

void RowMemory::scheduleRestore()
{
    if ((m_current.isEmpty() && m_selected.isEmpty() && m_expanded.isEmpty())
        || std::exchange(m_isScheduled, true))
        return;
    Scope& scope = m_core.scope();
    queueCall(Queue::Followup, scope, Error::Origin::Render, [this, &scope] {
        if (!scope.isStopped())
            restore();
    });
}

void RowMemory::restore()
{
    m_isScheduled = false;
    const PatchGuard guard(Runtime::current().scheduler);
    const auto takeArrived = [this](QSet<KeyPath>& paths) {
        QModelIndexList arrived;
        for (auto path = paths.cbegin(); path != paths.cend();) {
            const QModelIndex index = indexOfPath(m_core, *path);
            if (index.isValid())
                arrived += index;
            path = index.isValid() ? paths.erase(path) : std::next(path);
        }
        if (paths.size() > mostAbsentRows && m_core.root().columnCount() > 0)
            paths.clear();
        return arrived;
    };

    if (const QModelIndexList rows = takeArrived(m_expanded); !rows.isEmpty()) {
        auto& tree = static_cast<QTreeView&>(m_view);
        for (const QModelIndex& row : rows) {
            m_core.model().fetchMore(row);
            m_core.branchBelow(row); // By which it is found when it leaves again.
            tree.expand(row);
        }
    }
    if (const QModelIndexList rows = takeArrived(m_selected); !rows.isEmpty() && keepsSelection) {
        const bool holdsOne = m_view.selectionMode() == QAbstractItemView::SingleSelection;
        m_view.selectionModel()->select(rangesOf(rows), holdsOne ? QItemSelectionModel::ClearAndSelect
                                                                 : QItemSelectionModel::Select);
    }
    restoreCurrent();
}

void RowMemory::restoreCurrent()
{
    const QModelIndex row = indexOfPath(m_core, m_current);
    if (!row.isValid())
        return;
    m_current.clear();
    const int column = std::max(m_core.holderOf(row)->spec().findColumn(m_currentSerial), 0);
    const bool scrolls = m_view.hasAutoScroll();
    m_view.setAutoScroll(false);
    m_view.selectionModel()->setCurrentIndex(row.siblingAtColumn(column), QItemSelectionModel::NoUpdate);
    m_view.setAutoScroll(scrolls);
}

} // namespace weft::detail
