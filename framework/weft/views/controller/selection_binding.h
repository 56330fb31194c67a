#pragma once

#include <weft/views/key_binding.h>
#include <weft/views/model/model_core.h>

#include <QAbstractItemView>

namespace weft::detail {

/// As few ranges as cover the whole of `rows`.
QItemSelection rangesOf(QModelIndexList rows);

/// Keeps the selected rows of a view and some state that holds their keys the same.
///
/// The state leads. Only the user's changes are written to it, so a key outlasts its row being filtered out.
class SelectionBinding {
public:
    SelectionBinding(QAbstractItemView& view, ModelCore& core, Function<bool()> acceptsInput);
    Q_DISABLE_COPY_MOVE(SelectionBinding)

    /// Runs none of the application's code.
    void bind(KeyBinding binding);
    /// Makes the view show the state at the next flush.
    void reassert();

private:
    void write();
    void show();
    QModelIndexList selectedRows() const;
    void collect(QSet<Key>& wanted, QModelIndexList& rows) const;

    QAbstractItemView& m_view;
    ModelCore& m_core;
    KeyBinding m_binding;
    Pin<ReadTracker> m_reads;
    QSet<Key> m_shown;
    bool m_isShowing = false;
};

} // namespace weft::detail
