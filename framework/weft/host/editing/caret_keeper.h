#pragma once

#include <weft/host/traits/class_traits.h>

#include <QPointer>

class QComboBox;
class QPlainTextEdit;
class QTextEdit;

namespace weft::detail {

/// Keeps the caret, selection and scroll position of an editor in place while its text is replaced. If other code
/// than Qt's moves the caret meanwhile, that stands.
class CaretKeeper {
public:
    /// Does nothing for null. `followsEdit` says that the new text is the application's answer to something typed.
    CaretKeeper(QObject* editor, bool followsEdit);
    ~CaretKeeper();
    Q_DISABLE_COPY_MOVE(CaretKeeper)

private:
    QPointer<QObject> m_editor;
    Restore m_restore;
};

Restore saveLineCaret(QLineEdit& edit, bool followsEdit);
Restore saveComboCaret(QComboBox& combo, bool followsEdit);
Restore savePlainTextCaret(QPlainTextEdit& edit, bool followsEdit);
Restore saveRichTextCaret(QTextEdit& edit, bool followsEdit);

} // namespace weft::detail
