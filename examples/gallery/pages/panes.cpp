#include "page.h"

using namespace weft;

namespace {

Render Panes()
{
    const Ref step{0};
    const QStringList steps{"Warp", "Thread", "Weave"};

    const auto option = [](const QString& name) {
        return Column(CheckBox("Done"), CheckBox("Checked"), Spacer()).label(name);
    };
    const auto notes = [](const QString& name) {
        return PlainTextEdit().placeholderText("Notes on: " + name);
    };

    // The tool box, the tab bar and the stack share one index.
    return [=] {
        return Splitter(
            ToolBox(each(steps, option)).bind(step).collapsible(false),
            Column(
                TabBar().items(steps).bind(step),
                Stack(each(steps, notes)).currentIndex(step))
                .spacing(0)
                .stretch(1))
            .sizes({150, 280})
            .sizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    };
}

const bool added = gallery::addPage<Panes>({
    .group = gallery::Group::Containers,
    .order = 3,
    .icon = "layout-split",
    .title = QT_TRANSLATE_NOOP("Pages", "Panes and pages"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A splitter, a tool box, a tab bar and a stack."),
});

} // namespace
