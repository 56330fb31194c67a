// Checks what has to be recognised across the borders between a program, its library and Weft.

#include "plugin.h"

#include <weft/reactive/flush.h>

#include <QApplication>

using namespace weft;

namespace {

const Ref<QString> user("Ada");
const Ref<int> size(20);
const Ref<int> keysHeard;
const UndoStack history;

Render Host()
{
    provide(Session{user});
    return [] {
        return Window(h<UserField>().toolTip("Outer").property("hint", 1).use(undoKeys(history)).onKeyPress([] {
            keysHeard.set(keysHeard() + 1);
        }),
                      ComboBox().items<int>({{10, "Small"}, {20, "Large"}}).bind(size).visible(false));
    };
}

int failures = 0;

void check(bool holds, const char* what)
{
    if (!holds) {
        qWarning("Failed: %s", what);
        ++failures;
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    const App app = mount(h<Host>(), {.onError = [](const Error& error) { check(false, error.what()); }});
    auto* field = app.widget()->findChild<QLineEdit*>();
    const auto* choice = app.widget()->findChild<QComboBox*>();
    if (!field || !choice)
        return EXIT_FAILURE;

    history.set(user, "Grace");
    flush();
    check(field->text() == "Grace", "an injected value is live");
    check(field->toolTip() == "Outer", "what falls through wins");
    check(choice->currentText() == "Large", "items have values");
    check(choice->isHidden(), "a hint is read");

    QKeyEvent undo(QEvent::KeyPress, Qt::Key_Z, Qt::ControlModifier);
    QApplication::sendEvent(field, &undo);
    check(user() == "Ada" && keysHeard() == 1, "Weft's handler and the program's both hear an event");
    return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
