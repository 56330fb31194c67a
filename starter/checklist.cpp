#include "checklist.h"

using namespace weft;

namespace {

struct Task {
    int id = 0;
    QString title;
};

} // namespace

// The body is the setup, and runs once.
Render Checklist()
{
    const Ref<QString> draft;
    const Ref lastId{0};
    const RefList<Task> tasks;

    const auto add = [=] {
        if (draft().isEmpty())
            return;
        lastId.set(lastId() + 1);
        tasks.append({lastId(), draft()});
        draft.set({});
    };
    const auto row = [=](const Task& task) {
        const auto finish = [=] { tasks.removeIf([&](const Task& other) { return other.id == task.id; }); };
        return Row(Label(task.title).wordWrap(true).stretch(1), Button("Done").onClicked(finish));
    };

    // This runs again whenever something that it has read changes.
    return [=] {
        return Column(Row(LineEdit().placeholderText("New task").bind(draft, {.trim = true}).onReturnPressed(add),
                          Button("Add").enabled(!draft().isEmpty()).onClicked(add)),
                      ScrollArea(each(tasks, &Task::id, row)), Label(QString("%1 left").arg(tasks.size())));
    };
}
