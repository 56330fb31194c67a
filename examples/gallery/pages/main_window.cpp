#include "page.h"

using namespace weft;

namespace {

Render Editor()
{
    const Ref text{"Drag the dock or the tool bar.\nBoth stay where you put them."};
    const Ref showsWords{true};
    const Computed words{[=] {
        return text().simplified().split(' ', Qt::SkipEmptyParts);
    }};

    // Each of these is one QAction, in a menu and in the tool bar.
    const SharedAction clear(Action(mnemonic("&Clear"))
            .icon(kit::icon("eraser"))
            .shortcut("Ctrl+L")
            .enabled([=] { return !text().isEmpty(); })
            .onTriggered([=] { text.set({}); }));
    const SharedAction toggle(Action(mnemonic("&Words"))
            .icon(kit::icon("body-text"))
            .bind(showsWords));

    return [=] {
        return MainWindow(
            MenuBar(Menu(mnemonic("&Edit"), clear), Menu(mnemonic("&View"), toggle))
                .nativeMenuBar(false),
            ToolBar("Editing", clear, Separator(), toggle),
            Dock("Words", ListWidget().items(words).maximumWidth(140))
                .area(Qt::RightDockWidgetArea)
                .bindVisible(showsWords),
            PlainTextEdit().bind(text),
            StatusBar(
                Label([=] { return QString("Words: %1").arg(words().size()); }))
                .sizeGripEnabled(false))
            .windowFlags(Qt::Widget); // Without this, it is a window.
    };
}

const bool added = gallery::addPage<Editor>({
    .group = gallery::Group::Shell,
    .order = 1,
    .icon = "window-sidebar",
    .title = QT_TRANSLATE_NOOP("Pages", "Main window"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A menu bar, a tool bar, a dock and a status bar are children "
        "like any other."),
});

} // namespace
