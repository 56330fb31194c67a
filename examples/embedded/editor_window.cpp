#include "editor_window.h"

#include "panel.h"

#include <QDockWidget>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QToolBar>

namespace embedded {

EditorWindow::EditorWindow() : m_editor(new QPlainTextEdit(this))
{
    setWindowTitle("Editor");
    resize(780, 440);
    setCentralWidget(m_editor);
    m_editor->setFrameShape(QFrame::NoFrame);
    m_editor->setPlainText("This editor and its tool bar are plain Qt. The panel beside them is Weft.\n\n"
                           "Change the size in either place, and the other follows. Type here, and the panel "
                           "counts. Click a word in the panel, and the editor finds it.");
    addViewTools();
    connect(&m_options, &ViewOptions::fontSizeChanged, this, &EditorWindow::showOptions);
    connect(&m_options, &ViewOptions::wrapsLinesChanged, this, &EditorWindow::showOptions);
    showOptions();

    auto* dock = new QDockWidget("Panel in Weft", this);
    dock->setFeatures(QDockWidget::DockWidgetMovable);
    dock->setWidget(new QWidget);
    addDockWidget(Qt::RightDockWidgetArea, dock);
    m_panel = weft::mount(weft::h<Panel>({.options = &m_options, .editor = m_editor}), {.into = dock->widget()});
    resizeDocks({dock}, {260}, Qt::Horizontal);
    m_editor->setFocus();
}

void EditorWindow::addViewTools()
{
    QToolBar* bar = addToolBar("View");
    auto* size = new QSpinBox;
    size->setRange(ViewOptions::smallestFont, ViewOptions::largestFont);
    size->setValue(m_options.fontSize());
    size->setSuffix(" pt");
    size->setAccessibleName("Font size");
    connect(size, &QSpinBox::valueChanged, &m_options, &ViewOptions::setFontSize);
    connect(&m_options, &ViewOptions::fontSizeChanged, size, &QSpinBox::setValue);
    bar->addWidget(size);

    QAction* wrap = bar->addAction("Wrap lines");
    wrap->setCheckable(true);
    wrap->setChecked(m_options.wrapsLines());
    connect(wrap, &QAction::toggled, &m_options, &ViewOptions::setWrapsLines);
    connect(&m_options, &ViewOptions::wrapsLinesChanged, wrap, &QAction::setChecked);
}

void EditorWindow::showOptions()
{
    QFont font = m_editor->font();
    font.setPointSize(m_options.fontSize());
    m_editor->setFont(font);
    m_editor->setLineWrapMode(m_options.wrapsLines() ? QPlainTextEdit::WidgetWidth : QPlainTextEdit::NoWrap);
}

} // namespace embedded
