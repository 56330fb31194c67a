#pragma once

#include <weft/views/model/model_core.h>

#include <QAbstractItemView>
#include <QSet>

namespace weft::detail {

/// The keys of a row and of those above it, from the top down.
using KeyPath = QList<Key>;

KeyPath keyPathOf(const RowModel& model, QModelIndex index);
/// Invalid unless the row is there.
QModelIndex indexOfPath(const ModelCore& core, const KeyPath& path);
/// Whether `index` is in one of the `sortedRows` of `branch`, or below one.
bool isAmongRows(QModelIndex index, const Branch& branch, const Ints& sortedRows);

/// Keeps by key what Qt forgets with a row or a column: that it was current, selected or expanded. It is given
/// back when the row is there again, unless the user has chosen another meanwhile.
class RowMemory final : public QObject {
public:
    RowMemory(QAbstractItemView& view, ModelCore& core);

    void noteLeaving(const Branch& branch, const Ints& sortedRows);
    /// Takes from the view what a change of its columns would spoil.
    void takeAll(bool firstColumnChanges);
    void forgetCurrent() { m_current.clear(); }

    /// Off while the selection is bound to state, which remembers it.
    bool keepsSelection = true;

private:
    void noteCurrent();
    void noteSelected(const QModelIndex& parent, int first, int last);
    void noteExpandedBelow(std::vector<Pin<Branch>> branches);
    void scheduleRestore();
    void restore();
    void restoreCurrent();

    QAbstractItemView& m_view;
    ModelCore& m_core;
    KeyPath m_current;
    int m_currentSerial = -1;
    QSet<KeyPath> m_selected;
    QSet<KeyPath> m_expanded;
    bool m_isScheduled = false;
};

} // namespace weft::detail
