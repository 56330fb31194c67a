#include <interruptions/activities.h>

namespace weft::test::cross {

void typeOver(const QString& text)
{
    press(Qt::Key_A, Qt::ControlModifier);
    type(text);
}

Performance typing(const QString& first, const QVariant& half, const QString& rest, const QVariant& whole)
{
    return [=](Trial& trial) {
        typeOver(first);
        if (trial.interrupt(half)) {
            type(rest);
            trial.finish(whole);
        }
    };
}

void chooseFromMenu(Trial& trial)
{
    if (trial.interrupt()) {
        testing::choose(QApplication::activePopupWidget(), "Choose");
        trial.finish("chosen");
    }
}

CellView command(const CommandSetup& setup)
{
    return [=](Trial& trial, Address at) {
        const Computed<QString> text = trial.sheet.text(at);
        return Fragment(component([=, &trial] {
                            return setup(Button(text).objectName(at.name()), text, trial);
                        }).key(at.record));
    };
}

const QList<Activity>& activities()
{
    static const QList<Activity> table = typingActivities() + cellActivities() + choosingActivities()
                                       + draggingActivities() + waitingActivities() + kitActivities();
    return table;
}

} // namespace weft::test::cross
