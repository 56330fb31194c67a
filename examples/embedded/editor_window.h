#pragma once

#include "view_options.h"

#include <weft/host/mount.h>

#include <QMainWindow>

class QPlainTextEdit;

namespace embedded {

/// A small editor in plain Qt, with one dock that is written in Weft.
class EditorWindow : public QMainWindow {
public:
    EditorWindow();

private:
    void addViewTools();
    void showOptions();

    ViewOptions m_options;
    QPlainTextEdit* m_editor;
    weft::App m_panel; // Last, so that it unmounts before what it uses goes.
};

} // namespace embedded
