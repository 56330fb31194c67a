#include "todomvc.h"

#include "store.h"

#include <weft/kit.h>
#include <weft/task.h>

using namespace weft;

namespace todomvc {
namespace {

enum class Filter { All, Active, Completed };

struct TodoRowProps {
    SubRef<Todo> todo;
    bool operator==(const TodoRowProps&) const = default;
};

Render TodoRow(Props<TodoRowProps> props)
{
    const auto store = inject<Store>();
    const SubRef<Todo> todo = props->todo; // A row stays with its item.
    const Ref isEditing{false};
    const WidgetRef<QCheckBox> box;

    const auto remove = [=] { store.remove(todo().id); };
    const auto rename = [=](const QString& to) { store.history.set(todo[&Todo::title], to, {"Rename"}); };
    const Computed title{todo[&Todo::title], [=](const QString& to) { to.isEmpty() ? remove() : rename(to); }};
    const auto onKey = [=](QKeyEvent& key) {
        if (key.key() == Qt::Key_Escape || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter)
            box->setFocus(); // Leaving the editor closes it.
        else if (key.key() == Qt::Key_F2)
            isEditing.set(true);
        else if (key.key() == Qt::Key_Delete && !isEditing())
            remove();
    };
    const auto editor = [=] {
        return LineEdit()
            .objectName("editor")
            .bind(title, {.lazy = true, .trim = true})
            .use(autofocus())
            .stretch(1)
            .onFocusOut([=](QFocusEvent& event) { isEditing.set(event.reason() == Qt::PopupFocusReason); });
    };
    const auto label = [=] {
        QFont font;
        font.setStrikeOut(todo().isDone);
        return Label(title)
            .objectName("title")
            .font(font)
            .use(kit::textColor(todo().isDone ? kit::tokens().muted : QColor()))
            .indent(4)
            .wordWrap(true)
            .minimumWidth(40)
            .stretch(1)
            .onMouseDoubleClick([=] { isEditing.set(true); });
    };

    return [=] {
        const auto isDone = store.history.recorded(todo[&Todo::isDone], todo().isDone ? "Reopen" : "Complete");
        return Row(CheckBox().objectName("done").accessibleName(title).ref(box).bind(isDone),
                   when(isEditing, editor, label),
                   kit::IconButton(kit::icon("close"), "Remove")
                       .objectName("remove")
                       .accessibleName("Remove " + title())
                       .focusPolicy(Qt::NoFocus)
                       .onClicked(remove))
            .margins({kit::space(3), kit::space(1), kit::space(1), kit::space(1)})
            .onKeyPress(onKey);
    };
}

VNode problemBanner(const Store& store)
{
    return kit::Alert(store.problem() + " The file is left as it is.",
                      Button("Try Again").objectName("retry").onClicked([=] { store.retry(); }),
                      Button("Set the File Aside")
                          .objectName("setAside")
                          .toolTip("Keeps the file under another name, and saves this list in its place")
                          .onClicked([=] { store.setFileAside(); }))
        .title("Your changes are not being saved")
        .status(kit::Status::Error)
        .objectName("problem");
}

VNode list(const Store& store, Filter filter)
{
    const qsizetype done = store.todos().size() - store.left();
    const bool isEmpty =
        (filter == Filter::Active || done == 0) && (filter == Filter::Completed || store.left() == 0);
    const auto row = [=](SubRef<Todo> todo) {
        return when(filter != (todo[&Todo::isDone]() ? Filter::Active : Filter::Completed),
                    [&] { return Fragment(h<TodoRow>({todo}), kit::Separator()); });
    };
    const auto placeholder = [&] {
        return kit::EmptyState(filter == Filter::Completed ? "Nothing is completed" : "Nothing to do")
            .icon(kit::icon("check2-all"));
    };
    return ScrollArea(eachRef(store.todos, &Todo::id, row), when(isEmpty, placeholder))
        .set<&QWidget::setBackgroundRole, &QWidget::backgroundRole>(QPalette::Base)
        .focusPolicy(Qt::NoFocus)
        .margins(0)
        .spacing(0)
        .stretch(1);
}

VNode footer(const Store& store, const Ref<Filter>& filter, qsizetype left)
{
    const auto choice = [&](const char* text, Filter value) {
        return ToolButton(mnemonic(text)).checkable(true).autoRaise(true).bind(filter, value);
    };
    return Row(kit::Muted(QString(left == 1 ? "%1 item left" : "%1 items left").arg(left)).objectName("left"),
               Spacer(), choice("A&ll", Filter::All), choice("&Active", Filter::Active),
               choice("&Completed", Filter::Completed), Spacer(),
               ToolButton("Clear completed")
                   .objectName("clear")
                   .autoRaise(true)
                   .enabled(left < store.todos().size())
                   .onClicked([=] { store.clearCompleted(); }))
        .margins(0);
}

VNode menus(const Store& store, const std::function<void()>& close)
{
    const UndoStack history = store.history;
    return MenuBar(Menu(mnemonic("&File"), Action(mnemonic("&Quit")).shortcut("Ctrl+Q").onTriggered(close)),
                   Menu(mnemonic("&Edit"),
                        Action(mnemonic("&Undo " + history.undoText()))
                            .shortcut(QKeySequence::Undo)
                            .enabled(history.canUndo())
                            .onTriggered([=] { history.undo(); }),
                        Action(mnemonic("&Redo " + history.redoText()))
                            .shortcut(QKeySequence::Redo)
                            .enabled(history.canRedo())
                            .onTriggered([=] { history.redo(); })));
}

} // namespace

Render TodoWindow(Props<TodoWindowProps> props)
{
    const Store store(props->path);
    provide(store);
    const Ref filter{Filter::All};
    const Ref<QString> draft;
    const WidgetRef<> window;

    const auto add = [=] {
        store.add(draft().trimmed());
        draft.set({});
        if (filter() == Filter::Completed)
            filter.set(Filter::All);
    };
    const auto mayClose = [=]() -> Task<bool> {
        flush(); // Saves the edit that closing has committed.
        if (!store.hasUnsavedChanges())
            co_return true;
        const auto answer = co_await showMessage({.title = "Todos",
                                                  .text = "Your changes could not be saved. Discard them?",
                                                  .icon = QMessageBox::Warning,
                                                  .buttons = QMessageBox::Discard | QMessageBox::Cancel,
                                                  .defaultButton = QMessageBox::Cancel});
        co_return answer == QMessageBox::Discard;
    };

    return [=] {
        const bool hasAny = !store.todos().isEmpty();
        auto input = LineEdit()
                         .objectName("new")
                         .placeholderText("What needs to be done?")
                         .bind(draft)
                         .use(autofocus())
                         .onReturnPressed(add);
        if (draft().isEmpty())
            input.use(undoKeys(store.history));

        return MainWindow(menus(store, [=] { window->close(); }), kit::Display("Todos"),
                          when(!store.problem().isEmpty(), [&] { return problemBanner(store); }),
                          Row(CheckBox()
                                  .objectName("all")
                                  .accessibleName("Mark all as complete")
                                  .toolTip("Mark all as complete")
                                  .enabled(hasAny)
                                  .checked(hasAny && store.left() == 0)
                                  .onToggled([=](bool isDone) { store.setAllDone(isDone); }),
                              input)
                              .margins({kit::space(3) + 1, 0, 0, 0}),
                          list(store, filter()), when(hasAny, [&] { return footer(store, filter, store.left()); }),
                          kit::Caption(store.news().isEmpty() ? "Double-click an item, or press F2, to edit it"
                                                              : store.news())
                              .alignment(Qt::AlignCenter)
                              .wordWrap(true))
            .windowTitle("Todos")
            .size({480, 560})
            .margins(kit::space(4))
            .ref(window)
            .onClose(mayClose)
            .use(rememberLayout("window"));
    };
}

} // namespace todomvc
