#pragma once

#include <weft/host/editing/pending_edit.h>
#include <weft/views/model/model_core.h>

#include <QAbstractItemView>

class QKeyEvent;

namespace weft::detail {

/// Two slots that Qt keeps for the subclasses of a view.
class EditingView {
public:
    virtual void commitData(QWidget* editor) = 0;
    virtual void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) = 0;

protected:
    ~EditingView() = default;
};

/// The edit in a view's open editor, whichever delegate has made that. It belongs to one item's one column.
class CellEdit final : private PendingEdit {
public:
    CellEdit(QAbstractItemView& view, EditingView& editing, ModelCore& core);
    ~CellEdit() = default;
    Q_DISABLE_COPY_MOVE(CellEdit)

    /// Invalid unless an editor is open.
    QModelIndex cell() const { return m_editor ? QModelIndex(m_cell) : QModelIndex(); }
    void opened(const QModelIndex& cell);

    /// Runs `write`, which is Qt's commit of `editor`, and shows the reason if that is refused.
    void commitWith(QWidget* editor, CallRef write);
    /// False if Qt is not to close `editor`: the user is still in it with a refused value, or it is closed
    /// already.
    bool mayClose(QWidget* editor, QAbstractItemDelegate::EndEditHint hint);

    enum class Outcome { Commit, Discard };
    /// Closes the editor, whose cell is about to go.
    void finish(Outcome outcome = Outcome::Commit);
    /// Whether `key` was meant for an editor that has been taken from under the user. It would otherwise begin
    /// an edit of whichever cell is current now.
    bool isStray(const QKeyEvent& key);
    bool expectsStrayKeys() const noexcept { return m_expectsStrayKeys; }
    void userHasMovedOn() noexcept { m_expectsStrayKeys = false; }

private:
    bool commit(Occasion occasion) override;

    QAbstractItemView& m_view;
    EditingView& m_editing;
    ModelCore& m_core;
    QPointer<QWidget> m_editor;
    QPersistentModelIndex m_cell;
    QPointer<QWidget> m_finished; // Its delegate may not know yet.
    QPointer<QWidget> m_refused;
    bool m_expectsStrayKeys = false;
};

} // namespace weft::detail
