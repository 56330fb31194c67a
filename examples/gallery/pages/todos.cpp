#include "page.h"

#include <algorithm>

using namespace weft;

namespace {

struct Todo {
    int id = 0;
    QString title;
    bool isDone = false;
    bool operator==(const Todo&) const = default;
};

struct TodoRowProps {
    Todo todo;
    Event<bool> onToggled;
    Event<> onRemove;
    bool operator==(const TodoRowProps&) const = default;
};

// Renders again only when its own to-do has changed.
Render TodoRow(Props<TodoRowProps> props)
{
    return [=] {
        return Row(
            CheckBox(props->todo.title)
                .checked(props->todo.isDone)
                .onToggled(props->onToggled)
                .stretch(1),
            kit::IconButton(kit::icon("trash"), "Remove")
                .onClicked(props->onRemove));
    };
}

Render Todos()
{
    const RefList<Todo> todos{{1, "Thread the loom", true},
        {2, "Wind the shuttle"}, {3, "Weave"}};
    const Ref nextId{4};
    const Ref draft{""};
    const Computed left{[=] {
        return std::ranges::count(todos(), false, &Todo::isDone);
    }};

    const auto add = [=] {
        if (draft().isEmpty())
            return;
        todos.append({nextId(), draft()});
        nextId.set(nextId() + 1);
        draft.set({});
    };
    const auto row = [=](const Todo& todo, int index) {
        const auto setDone = [=](bool on) {
            todos.update(index, [=](Todo& it) { it.isDone = on; });
        };
        return h<TodoRow>({
            .todo = todo,
            .onToggled = setDone,
            .onRemove = [=] { todos.remove(index); },
        });
    };

    return [=] {
        return Column(
            LineEdit()
                .placeholderText("What needs doing?")
                .bind(draft, {.trim = true})
                .onReturnPressed(add),
            each(todos(), &Todo::id, row),
            kit::Muted(QString("%1 left").arg(left())));
    };
}

const bool added = gallery::addPage<Todos>({
    .group = gallery::Group::Basics,
    .order = 2,
    .icon = "check2-square",
    .title = QT_TRANSLATE_NOOP("Pages", "To-do list"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A bound field, a keyed list and a component for each row."),
});

} // namespace
