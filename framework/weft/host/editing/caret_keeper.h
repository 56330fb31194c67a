#pragma once

#include <QString>

class QObject;

namespace weft::detail {

/// Keeps the caret, selection and scroll position of an editor in place while its text is replaced.
class CaretKeeper {
public:
    /// Does nothing unless `property` is the text of `editor`. `followsEdit` says that the new text is
    /// the application's answer to something typed.
    CaretKeeper(QObject& editor, QByteArrayView property, bool followsEdit);
    ~CaretKeeper();
    Q_DISABLE_COPY_MOVE(CaretKeeper)

private:
    int positionIn(const QString& text, int oldPosition) const;
    template <class TextEdit>
    void save(TextEdit& edit);
    template <class TextEdit>
    void restore(TextEdit& edit) const;

    QObject* m_editor = nullptr;
    QString m_text;
    int m_anchor = 0;
    int m_position = 0;
    int m_scroll = 0;
    bool m_followsEdit;
};

} // namespace weft::detail
