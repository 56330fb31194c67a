#include <weft/host/editing/caret_keeper.h>

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>

#include <algorithm>

namespace weft::detail {
namespace {

struct Caret {
    QString text;
    int anchor = 0;
    int position = 0;
    bool followsEdit = false;

    /// Where `old`, a position in `text`, is in `next`.
    int carry(int old, const QString& next) const
    {
        // What follows the caret is what the user did not just type, so its length is what stays.
        const auto fromEnd = static_cast<int>(std::max(next.size() - (text.size() - old), qsizetype(0)));
        if (followsEdit || old >= text.size())
            return std::min(fromEnd, static_cast<int>(next.size()));
        const auto unchanged = static_cast<int>(std::ranges::mismatch(text, next).in1 - text.begin());
        return old <= unchanged ? old : std::max(fromEnd, unchanged);
    }
};

void restoreCaret(QLineEdit& edit, const Caret& caret)
{
    const QString text = edit.text();
    if (text == caret.text && edit.cursorPosition() == caret.position)
        return;
    if (!edit.inputMask().isEmpty()) {
        edit.setCursorPosition(caret.position); // Positions are those of the mask, whatever is filled in.
        return;
    }
    if (edit.cursorPosition() != text.size() || edit.hasSelectedText())
        return;
    const int anchor = caret.carry(caret.anchor, text);
    const int position = caret.carry(caret.position, text);
    if (anchor == position)
        edit.setCursorPosition(position);
    else
        edit.setSelection(anchor, position - anchor);
}

template <class TextEdit>
Restore saveDocumentCaret(TextEdit& edit, bool followsEdit)
{
    const Caret caret{edit.toPlainText(), edit.textCursor().anchor(), edit.textCursor().position(), followsEdit};
    if (caret.text.isEmpty())
        return {}; // A document that is loaded opens at its start.
    return [caret, scroll = edit.verticalScrollBar()->value()](QObject& object) {
        auto& saved = static_cast<TextEdit&>(object);
        QTextCursor cursor = saved.textCursor();
        if (!cursor.atStart() || cursor.hasSelection())
            return;
        const QString text = saved.toPlainText();
        cursor.setPosition(caret.carry(caret.anchor, text));
        cursor.setPosition(caret.carry(caret.position, text), QTextCursor::KeepAnchor);
        saved.setTextCursor(cursor);
        saved.verticalScrollBar()->setValue(scroll);
    };
}

} // namespace

CaretKeeper::CaretKeeper(QObject* editor, bool followsEdit) : m_editor(editor)
{
    if (const auto save = editor ? traitsOf(*editor).saveCaret : nullptr)
        m_restore = save(*editor, followsEdit);
}

CaretKeeper::~CaretKeeper()
{
    if (m_editor && m_restore)
        m_restore(*m_editor);
}

Restore saveLineCaret(QLineEdit& edit, bool followsEdit)
{
    const int position = edit.cursorPosition();
    const int anchor = edit.hasSelectedText() ? edit.selectionStart() + edit.selectionEnd() - position : position;
    return
        [field = QPointer(&edit), caret = Caret{edit.text(), anchor, position, followsEdit}](QObject& /*editor*/) {
            if (field)
                restoreCaret(*field, caret);
        };
}

Restore saveComboCaret(QComboBox& combo, bool followsEdit)
{
    return combo.lineEdit() ? saveLineCaret(*combo.lineEdit(), followsEdit) : Restore();
}

Restore savePlainTextCaret(QPlainTextEdit& edit, bool followsEdit)
{
    return saveDocumentCaret(edit, followsEdit);
}

Restore saveRichTextCaret(QTextEdit& edit, bool followsEdit)
{
    return saveDocumentCaret(edit, followsEdit);
}

} // namespace weft::detail
