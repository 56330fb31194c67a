#include "page.h"

using namespace weft;

namespace {

Render DragAndDrop()
{
    const QStringList tasks{"Card", "Spin", "Dye", "Weave"};
    const Ref done{QStringList{"Card"}};

    const auto card = [](const QString& task) {
        return Label(task)
            .margin(10)
            .use(kit::background(kit::tokens().accentSurface))
            .cursor(Qt::OpenHandCursor)
            .onDragStart([=](DragStartEvent& drag) {
                drag.mimeData()->setText(task);
            });
    };
    const auto isTask = [=](const QDragEnterEvent& drag) {
        return tasks.contains(drag.mimeData()->text());
    };
    const auto lane = [=](const char* title, bool isDone) {
        QStringList shown = tasks;
        shown.removeIf([=](const QString& task) {
            return done().contains(task) != isDone;
        });
        return GroupBox(title, each(shown, card), Spacer())
            .onDragEnter(isTask)
            .onDrop([=](const QDropEvent& drop) {
                done.update([&](QStringList& list) {
                    list.removeAll(drop.mimeData()->text());
                    if (isDone)
                        list += drop.mimeData()->text();
                });
            })
            .stretch(1);
    };

    return [=] { return Row(lane("To do", false), lane("Done", true)); };
}

const bool added = gallery::addPage<DragAndDrop>({
    .group = gallery::Group::Widgets,
    .order = 9,
    .icon = "arrows-move",
    .title = QT_TRANSLATE_NOOP("Pages", "Drag and drop"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Drag a card to the other lane. The drop only changes state."),
});

} // namespace
