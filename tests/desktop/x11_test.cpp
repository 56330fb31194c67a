#include "desktop.h"

#include <weft/testing/harness.h>
#include <weft/weft.h>

#include <QAccessible>
#include <QApplication>
#include <QTest>
#include <QTimer>
#include <QWindow>

#include <algorithm>

using namespace weft;
using namespace weft::test;

#define AWAIT_EQUAL(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, patience)
#define AWAIT(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, patience)

namespace {

struct Parcel {
    Ref<QString> code;
    Ref<QStringList> stops{QStringList{"Oslo", "Lisbon", "Rome"}};
    Ref<QString> recipient;
    Ref<bool> isFragile{false};
    Ref<int> weighings{0};
    Ref<int> closeRequests{0};
    bool operator==(const Parcel&) const = default;
};

VNode recipientDialog(const Parcel& parcel, const Ref<bool>& isOpen, const Ref<QString>& draft)
{
    return Dialog(Form(LineEdit().label("Name").bind(draft)),
                  ButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel).acceptEnabled(!draft().isEmpty()))
        .windowTitle("Recipient")
        .modal(true)
        .onAccepted([=] { parcel.recipient.set(draft()); })
        .onFinished([=] { isOpen.set(false); });
}

Render ParcelWindow(Props<Parcel> props)
{
    const Parcel parcel = *props;
    const Ref asksRecipient{false};
    const Ref<QString> draft;
    // What is typed comes back changed, so each key makes Weft write to the field.
    const Computed capitals{[=] { return parcel.code(); },
                            [=](const QString& typed) { parcel.code.set(typed.toUpper()); }};
    const auto reverse = [=] { parcel.stops.update([](QStringList& stops) { std::ranges::reverse(stops); }); };
    const auto refuseOnce = [=](QCloseEvent& event) {
        parcel.closeRequests.set(parcel.closeRequests() + 1);
        event.setAccepted(parcel.closeRequests() > 1);
    };

    return [=] {
        return MainWindow(MenuBar(Menu(mnemonic("&Parcel"), Action(mnemonic("&Fragile")).bind(parcel.isFragile),
                                       Action(mnemonic("&Turn Back")).shortcut("Ctrl+R").onTriggered(reverse),
                                       Action(mnemonic("&Recipient")).shortcut("Ctrl+N").onTriggered([=] {
                                           asksRecipient.set(true);
                                       }))),
                          Button("Weigh").onClicked([=] { parcel.weighings.set(parcel.weighings() + 1); }),
                          Form(LineEdit().label("Code").bind(capitals).use(autofocus())),
                          Label(QString("%1 characters").arg(parcel.code().size())),
                          each(parcel.stops(), [](const QString& stop) { return CheckBox(stop); }),
                          when(asksRecipient(), [&] { return recipientDialog(parcel, asksRecipient, draft); }))
            .windowTitle("Parcel")
            .size({700, 500})
            .onClose(refuseOnce);
    };
}

QAccessibleInterface* findBelow(QAccessibleInterface& parent, QAccessible::Role role, const QString& name)
{
    for (int index = 0; index < parent.childCount(); ++index) {
        QAccessibleInterface* child = parent.child(index);
        if (!child || child->state().invisible)
            continue;
        if (child->role() == role && child->text(QAccessible::Name) == name)
            return child;
        if (QAccessibleInterface* found = findBelow(*child, role, name))
            return found;
    }
    return nullptr;
}

/// What a screen reader finds in `window`, or null.
QAccessibleInterface* find(QWidget* window, QAccessible::Role role, const QString& name)
{
    return window ? findBelow(*QAccessible::queryAccessibleInterface(window), role, name) : nullptr;
}

QString nameOf(QWidget* widget)
{
    return widget ? QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name) : QString();
}

QString focusedName()
{
    return nameOf(QApplication::focusWidget());
}

bool isOnScreen(const QWidget* window)
{
    return window && window->windowHandle() && window->windowHandle()->isExposed();
}

void press(const QString& keys)
{
    xdotool(QStringList{"key"} + keys.split(' '));
}

void type(const QString& text)
{
    xdotool({"type", text});
}

void click(QWidget* window, QAccessible::Role role, const QString& name)
{
    AWAIT(isOnScreen(window));
    const QAccessibleInterface* target = find(window, role, name);
    QVERIFY2(target, qUtf8Printable(name));
    // Relative to the window, since Qt may not yet have heard where the window manager put that.
    const QPoint point = window->mapFromGlobal(target->rect().center());
    xdotool({"mousemove", "--window", QString::number(window->winId()), QString::number(point.x()),
             QString::number(point.y()), "click", "1"});
}

/// All input comes from the X server, and widgets are found by the names and roles that a screen reader gets.
class X11Test : public QObject {
    Q_OBJECT

    Parcel m_parcel;
    App m_app;

    QWidget* window() const { return m_app.widget(); }

private slots:
    void init()
    {
        QTest::failOnWarning(QRegularExpression("."));
        m_parcel = {};
        m_app = mount(h<ParcelWindow>(m_parcel));
        AWAIT(isOnScreen(window()));
        AWAIT_EQUAL(focusedName(), "Code");
    }
    void cleanup()
    {
        m_app.unmount();
        AWAIT(QApplication::topLevelWidgets().isEmpty());
    }

    void controlsHaveNamesAndRoles()
    {
        QCOMPARE(QGuiApplication::platformName(), "xcb");
        QCOMPARE(QAccessible::queryAccessibleInterface(window())->role(), QAccessible::Window);
        QCOMPARE(nameOf(window()), "Parcel");
        QVERIFY(find(window(), QAccessible::MenuItem, "Parcel"));
        QVERIFY(find(window(), QAccessible::Button, "Weigh"));
        QVERIFY(find(window(), QAccessible::StaticText, "0 characters"));
        QVERIFY(find(window(), QAccessible::CheckBox, "Lisbon"));
        const QAccessibleInterface* code = find(window(), QAccessible::EditableText, "Code");
        QVERIFY(code);
        QVERIFY(code->state().focused);
    }

    void theCaretStaysWhileTheStateRenders()
    {
        QAccessibleInterface* code = find(window(), QAccessible::EditableText, "Code");
        QVERIFY(code);
        type("az");
        AWAIT_EQUAL(code->text(QAccessible::Value), "AZ");
        press("Left");
        type("b");
        AWAIT(find(window(), QAccessible::StaticText, "3 characters"));
        QCOMPARE(code->text(QAccessible::Value), "ABZ");
        QCOMPARE(code->textInterface()->cursorPosition(), 2);

        type("cdefgh");
        AWAIT(find(window(), QAccessible::StaticText, "9 characters"));
        QCOMPARE(code->text(QAccessible::Value), "ABCDEFGHZ");
        QCOMPARE(code->textInterface()->cursorPosition(), 8);
        QCOMPARE(m_parcel.code(), "ABCDEFGHZ");
    }

    void tabFollowsAnOrderThatAShortcutChanged()
    {
        press("Tab");
        AWAIT_EQUAL(focusedName(), "Oslo");
        press("ctrl+r");
        AWAIT_EQUAL(m_parcel.stops(), QStringList({"Rome", "Lisbon", "Oslo"}));
        QCOMPARE(focusedName(), "Oslo");
        for (const char* next : {"Weigh", "Code", "Rome", "Lisbon", "Oslo"}) {
            press("Tab");
            AWAIT_EQUAL(focusedName(), next);
        }
        press("shift+Tab");
        AWAIT_EQUAL(focusedName(), "Lisbon");
    }

    void aMenuWorksByMnemonicAndByMouse()
    {
        press("alt+p");
        AWAIT(isOnScreen(QApplication::activePopupWidget()));
        press("f");
        AWAIT(m_parcel.isFragile());
        AWAIT(!QApplication::activePopupWidget());
        AWAIT_EQUAL(focusedName(), "Code");

        click(window(), QAccessible::MenuItem, "Parcel");
        AWAIT(QApplication::activePopupWidget());
        const QAccessibleInterface* entry =
            find(QApplication::activePopupWidget(), QAccessible::MenuItem, "Fragile");
        QVERIFY(entry);
        QVERIFY(entry->state().checked);
        click(QApplication::activePopupWidget(), QAccessible::MenuItem, "Fragile");
        AWAIT(!m_parcel.isFragile());
        AWAIT_EQUAL(focusedName(), "Code");
        QCOMPARE(m_parcel.code(), "");
    }

    void aModalDialogTakesTheInputAndGivesTheFocusBack()
    {
        press("Tab Tab ctrl+n");
        AWAIT_EQUAL(focusedName(), "Name");
        QWidget* dialog = QApplication::activeModalWidget();
        QCOMPARE(nameOf(dialog), "Recipient");
        QCOMPARE(QAccessible::queryAccessibleInterface(dialog)->role(), QAccessible::Dialog);
        type("Ada");
        AWAIT_EQUAL(QApplication::focusWidget()->property("text"), "Ada");
        // Clicks arrive in order, so once the second has had its effect, the first has had none.
        click(window(), QAccessible::Button, "Weigh");
        click(dialog, QAccessible::Button, "OK");
        AWAIT_EQUAL(m_parcel.recipient(), "Ada");
        QCOMPARE(m_parcel.weighings(), 0);
        AWAIT_EQUAL(focusedName(), "Lisbon");

        click(window(), QAccessible::Button, "Weigh");
        AWAIT_EQUAL(m_parcel.weighings(), 1);
        press("ctrl+n");
        AWAIT_EQUAL(focusedName(), "Name");
        press("End s Return");
        AWAIT_EQUAL(m_parcel.recipient(), "Adas");
        AWAIT_EQUAL(focusedName(), "Weigh");
    }

    void aDragEndsThoughItsSourceHasGone()
    {
        const Ref hasCard{true};
        const Ref isDragging{false};
        const auto start = [=](DragStartEvent& drag) {
            drag.mimeData()->setText("card");
            isDragging.set(true);
            hasCard.set(false);
        };
        const auto card = [=] {
            return Label("Card").fixedSize(200, 200).onDragStart(start).onDragEnd([=] { isDragging.set(false); });
        };
        const App board =
            mount(Window(detail::rendered([=] { return Column(when(hasCard(), card)); })).fixedSize(300, 300));
        AWAIT(isOnScreen(board.widget()));
        const QPointer source = board.widget()->findChild<QLabel*>();

        // The drag has a loop of its own, so its end comes from a timer.
        bool hasOutlivedItsNode = false;
        QTimer release;
        connect(&release, &QTimer::timeout, [&] {
            if (!isDragging() || (source && source->isVisible()))
                return;
            release.stop();
            hasOutlivedItsNode = !source.isNull();
            xdotool({"mouseup", "1"});
        });
        release.start(50);
        const QString id = QString::number(board.widget()->winId());
        xdotool({"mousemove", "--window", id, "60", "60", "mousedown", "1", "mousemove", "--window", id, "160",
                 "160"});
        AWAIT(!hasCard() && !isDragging());
        QVERIFY(hasOutlivedItsNode);
        AWAIT(!source);
    }

    void theWindowManagerClosesTheWindowAtTheSecondAttempt()
    {
        press("alt+F4");
        AWAIT_EQUAL(m_parcel.closeRequests(), 1);
        type("x");
        AWAIT_EQUAL(m_parcel.code(), "X");
        QVERIFY(window()->isVisible());

        const QObject context;
        QTimer::singleShot(0, &context, [] { press("alt+F4"); });
        QTimer::singleShot(patience, &context, [] { QApplication::exit(EXIT_FAILURE); });
        QCOMPARE(QApplication::exec(), EXIT_SUCCESS);
        QCOMPARE(m_parcel.closeRequests(), 2);
        QVERIFY(!window()->isVisible());
    }
};

} // namespace

int main(int argc, char** argv)
{
    const Desktop desktop;
    QApplication::setDesktopSettingsAware(false);
    const QApplication application(argc, argv);
    X11Test test;
    return QTest::qExec(&test, argc, argv);
}

#include "x11_test.moc"
