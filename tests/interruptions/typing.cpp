#include <interruptions/activities.h>

#include <QTest>

#include <algorithm>

namespace weft::test::cross {
namespace {

auto textField(BindOptions options)
{
    return [=](Trial& trial, Address at) { return named(LineEdit().bind(trial.sheet.text(at), options), at); };
}

VNode fieldOfNewState(Trial& trial, Address at)
{
    return named(LineEdit().bind(trial.sheet.newState<QString>(at), {.lazy = true}), at);
}

auto fieldOfPart(BindOptions options)
{
    return [=](Trial& trial, Address at) {
        return named(LineEdit().bind(trial.sheet.item(at)[&Item::texts].entry(at.column), options), at);
    };
}

/// The field gets its state from a row of `eachRef`, which goes when the item does.
auto fieldInEachRef(BindOptions options)
{
    return [=](Trial& trial, Address at) {
        return eachRef(trial.sheet.records.at(at.record), &Item::id, [=](SubRef<Item> item) {
            return when(item[&Item::id]() == at.row,
                        [&] { return named(LineEdit().bind(item[&Item::texts].entry(at.column), options), at); });
        });
    };
}

VNode fieldWithHandler(Trial& trial, Address at)
{
    const Computed<QString> text = trial.sheet.text(at);
    return named(LineEdit().text(text).onTextEdited([=](const QString& typed) { text.set(typed); }), at);
}

VNode editableComboBox(Trial& trial, Address at)
{
    return named(ComboBox().editable(true).items(QStringList{"x", "y"}).bind(trial.sheet.text(at), {.lazy = true}),
                 at);
}

VNode lazyParagraph(Trial& trial, Address at)
{
    return named(PlainTextEdit().bind(trial.sheet.text(at), {.lazy = true}).fixedSize({90, 40}), at);
}

auto numberField(BindOptions options)
{
    return [=](Trial& trial, Address at) { return named(LineEdit().bind(trial.sheet.number(at), options), at); };
}

auto decimalSpinBox(bool tracksKeys)
{
    return [=](Trial& trial, Address at) {
        return named(DoubleSpinBox().maximum(999).keyboardTracking(tracksKeys).bind(trial.sheet.number(at)), at);
    };
}

VNode lazySpinBox(Trial& trial, Address at)
{
    return named(SpinBox().maximum(999).bind(trial.sheet.number(at), {.lazy = true}), at);
}

void typeInTheMiddle(Trial& trial)
{
    typeOver("ac");
    press(Qt::Key_Left);
    if (trial.interrupt("ac")) {
        type("b");
        trial.finish("abc");
    }
}

void mistypeNumber(Trial& trial)
{
    typeOver("4o");
    trial.model.changed[owner] = {4.0, owner.firstValue(true)};
    if (trial.interrupt()) {
        typeOver("42");
        trial.finish(42.0);
    }
}

/// An input method, which commits what it is composing when Qt is about to move the focus.
class InputMethod : public QObject {
public:
    explicit InputMethod(Trial& trial) : m_trial(trial)
    {
        compose("zhang");
        trial.composing = trial.editor();
        trial.composing->installEventFilter(this);
    }

    void commit()
    {
        QWidget* editor = std::exchange(m_trial.composing, nullptr);
        if (!editor)
            return;
        if (m_trial.model.isUndone) // The program has changed the text under it, and either may win.
            m_trial.model.changed[owner] +=
                {"a张", owner.firstValue(false).toString() + "张", owner.firstValue(false)};
        else
            m_trial.finish("a张");
        QInputMethodEvent event;
        event.setCommitString("张");
        QCoreApplication::sendEvent(editor, &event);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::FocusAboutToChange)
            commit();
        return false;
    }

    Trial& m_trial;
};

void composeWord(Trial& trial)
{
    typeOver("a");
    InputMethod method(trial);
    trial.interrupt("a");
    method.commit();
}

VNode checkedField(Trial& trial, Address at)
{
    const Computed<QString> text = trial.sheet.text(at);
    if (at != owner)
        return named(LineEdit().bind(text), at);
    return component([=, &trial]() -> Render {
        const auto ask = [&trial](const QString& name) {
            QPromise<QString>& answer = trial.questions.emplace_back();
            answer.start();
            if (name != "ann") {
                answer.addResult(QString());
                answer.finish();
            }
            return answer.future();
        };
        const auto field = trial.sheet.form.field(text).asyncRule(ask, std::chrono::milliseconds(0));
        return [=] { return Validated(field, LineEdit().bind(field).objectName(at.name())); };
    });
}

void awaitCheck(Trial& trial)
{
    const auto isOpen = [](const QPromise<QString>& answer) { return !answer.future().isFinished(); };
    typeOver("ann");
    trial.expect(QTest::qWaitFor([&] { return std::ranges::any_of(trial.questions, isOpen); }),
                 "nothing is asked");
    const bool goesOn = trial.interrupt("ann");
    for (QPromise<QString>& answer : std::exchange(trial.questions, {})) {
        answer.addResult(QString("Taken")); // One that has finished takes no more.
        answer.finish();
    }
    settle();
    if (goesOn)
        press(Qt::Key_Tab);
    else if (!trial.model.isUndone)
        return;
    const auto labels = trial.window().findChildren<QLabel*>();
    trial.expectSame("the number of objections", {int(std::ranges::count(labels, "Taken", &QLabel::text))},
                     {goesOn ? 1 : 0});
}

} // namespace

QList<Activity> typingActivities()
{
    using enum Activity::Trait;
    return {
        {"typing", 0, textField({}), typeInTheMiddle},
        {"typing-for-a-handler", 0, fieldWithHandler, typeInTheMiddle},
        {"trimmed-text", 0, textField({.trim = true}), typing("a ", "a", "b", "a b")},
        {"lazy-edit", 0, textField({.lazy = true}), typeInTheMiddle},
        {"lazy-edit-of-new-state", 0, fieldOfNewState, typeInTheMiddle},
        {"lazy-paragraph", 0, lazyParagraph, typeInTheMiddle},
        {"lazy-combo-box", 0, editableComboBox, typeInTheMiddle},
        {"lazy-spin-box", Numeric, lazySpinBox, typing("4", 4.0, "2", 42.0)},
        {"spin-box", Numeric, decimalSpinBox(true), typing("4.2", 4.2, "5", 4.25)},
        {"untracked-spin-box", Numeric, decimalSpinBox(false), typing("4.2", 4.2, "5", 4.25)},
        {"half-typed-number", Numeric, numberField({}), typing("2.0", 2.0, "5", 2.05)},
        {"lazy-number", Numeric, numberField({.lazy = true}), typing("2.", 2.0, "5", 2.5)},
        {"mistyped-number", Numeric | StopsSubmit, numberField({}), mistypeNumber},
        {"composing", 0, textField({}), composeWord},
        {"lazy-composing", 0, textField({.lazy = true}), composeWord},
        {"typing-in-a-part", Unrecorded, fieldOfPart({}), typeInTheMiddle},
        {"lazy-edit-of-a-part", Unrecorded, fieldOfPart({.lazy = true}), typeInTheMiddle},
        {"lazy-edit-in-each-ref", Unrecorded, fieldInEachRef({.lazy = true}), typeInTheMiddle},
        {"composing-in-each-ref", Unrecorded, fieldInEachRef({}), composeWord},
        {"pending-check", StopsSubmit, checkedField, awaitCheck},
    };
}

} // namespace weft::test::cross
