#include <interruptions/activities.h>

#include <weft/task.h>

#include <QTimer>

namespace weft::test::cross {
namespace {

VNode fieldWithMenu(Trial& trial, Address at)
{
    const Computed<QString> text = trial.sheet.text(at);
    return Fragment(named(
        LineEdit(ContextMenu(Action("Choose").onTriggered([=] { text.set("chosen"); }))).bind(text).key(at.record),
        at));
}

void useContextMenu(Trial& trial)
{
    testing::rightClick(trial.editor());
    chooseFromMenu(trial);
}

VNode comboBox(Trial& trial, Address at)
{
    const QStringList items{at.firstValue(false).toString(), "chosen", "earlier", "from the server"};
    return named(ComboBox().items(items).bind(trial.sheet.text(at)), at);
}

void useComboBox(Trial& trial)
{
    press(Qt::Key_F4);
    press(Qt::Key_Down);
    if (trial.interrupt()) {
        press(Qt::Key_Return);
        trial.finish("chosen");
    }
}

Render opensDialog(Element<QPushButton> button, Computed<QString> text, Trial& /*trial*/)
{
    const Ref isOpen{false};
    button.onClicked([=] { isOpen.set(true); });
    return [=] {
        return Fragment(button, when(isOpen(), [&] {
                            return Dialog(LineEdit().bind(text, {.lazy = true})).modal(true).onFinished([=] {
                                isOpen.set(false);
                            });
                        }));
    };
}

void typeInDialog(Trial& trial)
{
    press(Qt::Key_Space);
    typing("ab", "ab", "c\n", "abc")(trial);
    closeDialog();
}

Render asks(Element<QPushButton> button, Computed<QString> text, Trial& /*trial*/)
{
    button.onClicked([=] {
        showMessage({.text = "Choose?",
                     .buttons = QMessageBox::Ok | QMessageBox::Cancel,
                     .defaultButton = QMessageBox::Ok},
                    [=](QMessageBox::StandardButton answer) {
                        if (answer == QMessageBox::Ok)
                            text.set("chosen");
                    });
    });
    return [=] { return button; };
}

Render asksInTask(Element<QPushButton> button, Computed<QString> text, Trial& /*trial*/)
{
    button.onClicked([=]() -> Task<> {
        const auto answer = co_await showMessage({.text = "Choose?",
                                                  .buttons = QMessageBox::Ok | QMessageBox::Cancel,
                                                  .defaultButton = QMessageBox::Ok});
        if (answer == QMessageBox::Ok)
            text.set("chosen");
    });
    return [=] { return button; };
}

void answer(Trial& trial)
{
    if (trial.interrupt()) {
        press(Qt::Key_Return);
        trial.finish("chosen");
    }
    closeDialog();
}

void askAndAnswer(Trial& trial)
{
    press(Qt::Key_Space);
    answer(trial);
}

Render asksInNestedLoop(Element<QPushButton> button, Computed<QString> text, Trial& trial)
{
    button.onClicked([=, &trial] {
        QMessageBox box(QMessageBox::NoIcon, {}, "Choose?", QMessageBox::Ok | QMessageBox::Cancel, trial.editor());
        QTimer::singleShot(0, &box, [&] {
            answer(trial);
            box.hide();
        });
        if (box.exec() == QMessageBox::Ok)
            text.set("chosen");
    });
    return [=] { return button; };
}

} // namespace

QList<Activity> choosingActivities()
{
    using enum Activity::Trait;
    return {
        {"context-menu", InWindow, fieldWithMenu, useContextMenu},
        {"combo-box", 0, comboBox, useComboBox},
        {"dialog", InWindow, command(opensDialog), typeInDialog},
        {"question", InWindow | Unrendered, command(asks), askAndAnswer},
        {"awaited-question", InWindow | Unrendered, command(asksInTask), askAndAnswer},
        {"nested-loop", InWindow | Unrendered, command(asksInNestedLoop), [](Trial&) { press(Qt::Key_Space); }},
    };
}

} // namespace weft::test::cross
