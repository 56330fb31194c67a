#pragma once

#include <QPlainTextEdit>

namespace gallery {

/// Shows C++ with colours that suit its palette.
class SourceView : public QPlainTextEdit {
public:
    explicit SourceView(QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    class Highlighter;
    Highlighter* m_highlighter = nullptr;
};

} // namespace gallery
