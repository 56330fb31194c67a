#include <weft/views/controller/cell_edit.h>

#include <weft/reactive/core/runtime.h>

#include <QAbstractSpinBox>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QToolTip>

namespace weft::detail {

CellEdit::CellEdit(QAbstractItemView& view, EditingView& editing, ModelCore& core)
    : m_view(view), m_editing(editing), m_core(core)
{
}

void CellEdit::opened(const QModelIndex& cell)
{
    QWidget* editor = m_view.indexWidget(cell);
    if (!editor)
        return;
    m_editor = editor;
    m_cell = cell;
    m_finished.clear();
    m_expectsStrayKeys = false;
    begin(*editor);
}

void CellEdit::commitWith(QWidget* editor, CallRef write)
{
    if (!editor || editor == m_finished)
        return;
    const QPointer alive(editor);
    const QPointer view(&m_view);
    m_core.refusal.clear();
    write();
    if (!view || !alive)
        return;
    const QString refusal = m_core.refusal;
    const bool wasRefused = std::exchange(m_refused, refusal.isEmpty() ? nullptr : editor) == editor;
    if (refusal.isEmpty() && !wasRefused)
        return;
    editor->setAccessibleDescription(refusal);
    QToolTip::showText(editor->mapToGlobal(editor->rect().center()),
                       refusal.isEmpty() ? QString() : encode(refusal, TextSyntax::GuessedHtml),
                       editor->parentWidget());
}

bool CellEdit::mayClose(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    if (!editor)
        return true;
    if (editor == m_finished) {
        // Its own commit has made the row go. After Tab the user types on; after Return the edit is over.
        m_expectsStrayKeys = m_expectsStrayKeys && hint != QAbstractItemDelegate::SubmitModelCache;
        return false;
    }
    const bool isInIt = editor->hasFocus() && m_view.indexWidget(m_view.currentIndex()) == editor;
    if (editor == m_refused && isInIt && hint != QAbstractItemDelegate::RevertModelCache)
        return false;
    const bool hasLostFocus = editor == m_editor && hint == QAbstractItemDelegate::NoHint && !editor->hasFocus();
    if (Runtime& runtime = Runtime::current(); hasLostFocus && runtime.scheduler.isPatching()) {
        // A patch that takes the focus away on its way gives it back at its end.
        queueCall(Queue::Followup, runtime.rootScope(), Error::Origin::Widget,
                  [this, view = QPointer(&m_view), open = m_editor] {
                      if (view && open && open == m_editor && !open->hasFocus())
                          m_editing.closeEditor(open, QAbstractItemDelegate::NoHint);
                  });
        return false;
    }
    if (editor == m_editor) {
        m_editor.clear();
        m_cell = QModelIndex();
        end();
    }
    return true;
}

bool CellEdit::commit(Occasion occasion)
{
    if (!cell().isValid())
        return true;
    const QPointer view(&m_view);
    if (m_editor->hasFocus())
        QGuiApplication::inputMethod()->commit();
    if (auto* spinBox = qobject_cast<QAbstractSpinBox*>(m_editor))
        spinBox->interpretText();
    m_editing.commitData(m_editor);
    if (!view)
        return true;
    const bool isAccepted = m_core.refusal.isEmpty();
    if (occasion == Occasion::EditorGoes)
        finish(Outcome::Discard);
    return isAccepted;
}

void CellEdit::finish(Outcome outcome)
{
    if (outcome == Outcome::Commit) {
        commit(Occasion::EditorGoes);
    } else if (const QPointer editor = m_editor; cell().isValid()) {
        m_expectsStrayKeys = editor->hasFocus();
        m_editing.closeEditor(editor, QAbstractItemDelegate::RevertModelCache);
        m_finished = editor;
    }
}

bool CellEdit::isStray(const QKeyEvent& key)
{
    const bool isModifier =
        (key.key() >= Qt::Key_Shift && key.key() <= Qt::Key_CapsLock) || key.key() == Qt::Key_AltGr;
    if (!m_expectsStrayKeys || isModifier)
        return false;
    const bool isText = !key.text().isEmpty() && key.text().front().isPrint();
    m_expectsStrayKeys = isText || key.key() == Qt::Key_Backspace || key.key() == Qt::Key_Delete;
    return m_expectsStrayKeys || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

} // namespace weft::detail
