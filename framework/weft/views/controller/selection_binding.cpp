#include <weft/views/controller/selection_binding.h>

#include <QScopedValueRollback>

#include <algorithm>

namespace weft::detail {

QItemSelection rangesOf(QModelIndexList rows)
{
    std::ranges::sort(rows, {}, [](const QModelIndex& row) { return std::pair(row.internalId(), row.row()); });
    QItemSelection selection;
    for (auto first = rows.cbegin(); first != rows.cend();) {
        auto last = first;
        while (last + 1 != rows.cend() && last[1].internalId() == last->internalId()
               && last[1].row() == last->row() + 1)
            ++last;
        selection.select(*first, last->siblingAtColumn(last->model()->columnCount(last->parent()) - 1));
        first = last + 1;
    }
    return selection;
}

SelectionBinding::SelectionBinding(QAbstractItemView& view, ModelCore& core, Function<bool()> acceptsInput)
    : m_view(view), m_core(core), m_reads(makePinned<ReadTracker>(core.scope(), [this] { show(); }))
{
    QObject::connect(view.selectionModel(), &QItemSelectionModel::selectionChanged, &core.model(),
                     [this, acceptsInput = std::move(acceptsInput)] {
                         if (!m_binding || m_isShowing || Runtime::current().scheduler.isPatching())
                             return;
                         if (acceptsInput())
                             m_core.whenIdle([this] { write(); });
                         else
                             reassert();
                     });
}

void SelectionBinding::bind(KeyBinding binding)
{
    const auto holdsOne = [](const KeyBinding& keys) { return keys && !keys.holdsMany; };
    if (holdsOne(binding) != holdsOne(m_binding)) {
        m_view.setSelectionMode(holdsOne(binding) ? QAbstractItemView::SingleSelection
                                                  : QAbstractItemView::ExtendedSelection);
    }
    m_binding = std::move(binding);
    reassert();
}

void SelectionBinding::reassert()
{
    if (!m_binding)
        return;
    m_reads->invalidate();
    m_reads->schedule();
}

QModelIndexList SelectionBinding::selectedRows() const
{
    QModelIndexList rows;
    QSet<QModelIndex> seen;
    const QItemSelection selection = m_view.selectionModel()->selection();
    for (const QItemSelectionRange& range : selection) {
        const QModelIndex parent = range.parent();
        for (int row = range.top(); range.isValid() && row <= range.bottom(); ++row) {
            const QModelIndex index = m_core.model().index(row, 0, parent);
            if (selection.size() > 1 && seen.contains(index))
                continue;
            if (selection.size() > 1)
                seen.insert(index);
            rows += index;
        }
    }
    return rows;
}

void SelectionBinding::write()
{
    reassert(); // The state may refuse.
    std::vector<Key> keys;
    for (const QModelIndex& row : selectedRows())
        keys.push_back(m_core.model().keyAt(row));
    KeyBinding(m_binding).write(keys);
}

/// Moves from `wanted` to `rows` the keys that the model has.
void SelectionBinding::collect(QSet<Key>& wanted, QModelIndexList& rows) const
{
    const RowModel& model = m_core.model();
    if (!m_core.spec().children.of) {
        for (const Key& key : std::exchange(wanted, {})) {
            if (const QModelIndex row = model.indexOf(key); row.isValid())
                rows += row;
        }
    }
    m_core.root().search([&](const Branch& branch) {
        for (int row = 0; !wanted.isEmpty() && row < branch.rowCount(); ++row) {
            if (wanted.remove(model.keyAt(branch.indexAt(row))))
                rows += branch.indexAt(row);
        }
        return !wanted.isEmpty();
    });
}

void SelectionBinding::show()
{
    if (!m_binding || m_core.root().columnCount() == 0)
        return;
    const std::vector<Key> keys = [&] {
        const ReadTracker::Reading reading(*m_reads);
        return KeyBinding(m_binding).read();
    }();
    const QSet<Key> all(keys.begin(), keys.end());
    const bool hasNewKeys = std::exchange(m_shown, all) != all;

    QSet<Key> wanted = all;
    QModelIndexList rows = selectedRows();
    const qsizetype dropped = rows.removeIf([&](const QModelIndex& row) {
        const Key key = m_core.model().keyAt(row);
        wanted.remove(key);
        return !all.contains(key);
    });
    const qsizetype kept = rows.size();
    collect(wanted, rows);
    if (dropped == 0 && rows.size() == kept)
        return; // The ranges stay as the user made them, which Shift goes on from.

    const QScopedValueRollback showing(m_isShowing, true);
    QItemSelectionModel* selection = m_view.selectionModel();
    selection->select(rangesOf(rows), QItemSelectionModel::ClearAndSelect);
    // The keys act on the current row, so that is the selected one, also if it has only just arrived.
    const QModelIndex current = m_view.currentIndex();
    const bool isEditing = m_view.isPersistentEditorOpen(current);
    if (rows.size() == 1 && !selection->isSelected(current) && (hasNewKeys || (kept == 0 && !isEditing)))
        selection->setCurrentIndex(rows.front().siblingAtColumn(std::max(current.column(), 0)),
                                   QItemSelectionModel::NoUpdate);
}

} // namespace weft::detail
