#include <weft/host/editing/caret_keeper.h>

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>

#include <algorithm>

namespace weft::detail {

CaretKeeper::CaretKeeper(QObject& editor, QByteArrayView property, bool followsEdit) : m_followsEdit(followsEdit)
{
    const auto* combo = qobject_cast<QComboBox*>(&editor);
    if (auto* line = combo ? combo->lineEdit() : qobject_cast<QLineEdit*>(&editor)) {
        if (property != QByteArrayView(combo ? "currentText" : "text"))
            return;
        m_editor = line;
        m_text = line->text();
        m_position = line->cursorPosition();
        m_anchor =
            line->hasSelectedText() ? line->selectionStart() + line->selectionEnd() - m_position : m_position;
    } else if (auto* plain = qobject_cast<QPlainTextEdit*>(&editor)) {
        save(*plain);
    } else if (auto* rich = qobject_cast<QTextEdit*>(&editor)) {
        save(*rich);
    }
}

CaretKeeper::~CaretKeeper()
{
    if (auto* line = qobject_cast<QLineEdit*>(m_editor)) {
        const int anchor = positionIn(line->text(), m_anchor);
        const int position = positionIn(line->text(), m_position);
        if (line->text() == m_text && line->cursorPosition() == m_position)
            return;
        if (!line->inputMask().isEmpty())
            line->setCursorPosition(m_position); // Positions are those of the mask, whatever is filled in.
        else if (anchor == position)
            line->setCursorPosition(position);
        else
            line->setSelection(anchor, position - anchor);
    } else if (auto* plain = qobject_cast<QPlainTextEdit*>(m_editor)) {
        restore(*plain);
    } else if (auto* rich = qobject_cast<QTextEdit*>(m_editor)) {
        restore(*rich);
    }
}

int CaretKeeper::positionIn(const QString& text, int oldPosition) const
{
    // What follows the caret is what the user did not just type, so its length is what stays.
    const auto fromEnd = static_cast<int>(std::max(text.size() - (m_text.size() - oldPosition), qsizetype(0)));
    if (m_followsEdit || oldPosition >= m_text.size())
        return std::min(fromEnd, static_cast<int>(text.size()));
    const auto unchanged = static_cast<int>(std::ranges::mismatch(m_text, text).in1 - m_text.begin());
    return oldPosition <= unchanged ? oldPosition : std::max(fromEnd, unchanged);
}

template <class TextEdit>
void CaretKeeper::save(TextEdit& edit)
{
    m_text = edit.toPlainText();
    if (m_text.isEmpty())
        return; // A document that is loaded opens at its start.
    m_editor = &edit;
    m_anchor = edit.textCursor().anchor();
    m_position = edit.textCursor().position();
    m_scroll = edit.verticalScrollBar()->value();
}

template <class TextEdit>
void CaretKeeper::restore(TextEdit& edit) const
{
    const QString text = edit.toPlainText();
    QTextCursor cursor = edit.textCursor();
    cursor.setPosition(positionIn(text, m_anchor));
    cursor.setPosition(positionIn(text, m_position), QTextCursor::KeepAnchor);
    edit.setTextCursor(cursor);
    edit.verticalScrollBar()->setValue(m_scroll);
}

} // namespace weft::detail
