#include "page.h"

#include <weft/task.h>

using namespace weft;

namespace {

Render Dialogs()
{
    const Ref<QString> answer{"Nothing yet"};
    const Ref<QString> name;
    const Ref asksName{false};
    const Ref showsWizard{false};
    const Ref isCustom{false};

    const auto nameDialog = [=] {
        return Dialog(
            Form(LineEdit().label("Name").bind(name)),
            ButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)
                .acceptEnabled(!name().isEmpty()))
            .windowTitle("Rename")
            .modal(true)
            .onAccepted([=] { answer.set(name()); })
            .onFinished([=] { asksName.set(false); });
    };
    const auto wizard = [=] {
        return Wizard(
            WizardPage("Kind", CheckBox("Choose a name myself").bind(isCustom)),
            when(isCustom(), [&] {
                return WizardPage("Name", LineEdit().bind(name))
                    .complete(!name().isEmpty());
            }),
            WizardPage("Done", "That is all."))
            .windowTitle("Set up")
            .onAccepted([=] { answer.set(isCustom() ? name() : "Untitled"); })
            .onFinished([=] { showsWizard.set(false); });
    };
    const auto confirm = [=]() -> Task<> {
        const auto button = co_await showMessage({.text = "Forget the answer?",
            .icon = QMessageBox::Question,
            .buttons = QMessageBox::Yes | QMessageBox::No});
        if (button == QMessageBox::Yes)
            answer.set("Nothing");
    };

    return [=] {
        return Column(
            Grid(Button("Dialog…").onClicked([=] { asksName.set(true); }),
                Button("Wizard…").onClicked([=] { showsWizard.set(true); }),
                Button("Message…").onClicked(confirm),
                Button("File…").onClicked([=]() -> Task<> {
                    const QString path = co_await chooseFile();
                    if (!path.isEmpty())
                        answer.set(path);
                }),
                Button("Colour…").onClicked([=] {
                    chooseColor({}, [=](const QColor& c) { answer.set(c.name()); });
                }),
                Button("Font…").onClicked([=]() -> Task<> {
                    answer.set((co_await chooseFont()).family());
                }))
                .columns(3),
            Form(Label(answer).label("Answer:").wordWrap(true)),
            when(asksName(), nameDialog),
            when(showsWizard(), wizard));
    };
}

const bool added = gallery::addPage<Dialogs>({
    .group = gallery::Group::Shell,
    .order = 3,
    .icon = "window-stack",
    .title = QT_TRANSLATE_NOOP("Pages", "Dialogs"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A dialog is open while it is in the view. Qt's ready-made ones "
        "answer to a task or a callback."),
});

} // namespace
