#include <support/stage.h>
#include <support/suite.h>

#include <QTimer>

using namespace weft;
using namespace weft::test;

namespace {

/// The two ways to make a field controlled.
enum class Control { Bind, ValueAndHandler };

template <Writable S>
Element<QLineEdit> field(Control control, const S& state)
{
    if (control == Control::Bind)
        return LineEdit().bind(state);
    return LineEdit().text(state()).onTextEdited([=](const QString& text) { state.set(text); });
}

class InputTest : public Suite {
    Q_OBJECT

    static Control control()
    {
        QFETCH_GLOBAL(Control, control);
        return control;
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<Control>("control");
        QTest::newRow("bind") << Control::Bind;
        QTest::newRow("value and handler") << Control::ValueAndHandler;
    }

    void typingKeepsTheCaretAndCanBeUndone()
    {
        const Ref text{"ad"};
        const Stage stage([=] { return Column(field(control(), text), Label(text())); });
        QLineEdit& edit = *stage.find<QLineEdit>();
        edit.setCursorPosition(1);

        type("bc");
        QCOMPARE(stage.texts(), "abcd abcd");
        QCOMPARE(edit.cursorPosition(), 3);

        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stage.texts(), "ad ad");
    }

    void aSetterThatRewritesTheTextKeepsTheCaret()
    {
        const Ref text{"AD"};
        const Computed upper{[=] { return text(); },
                             [=](const QString& typed) { text.set(typed.toUpper().remove('1')); }};
        const Stage stage([=] { return field(control(), upper); });
        QLineEdit& edit = *stage.find<QLineEdit>();
        edit.setCursorPosition(1);

        type("b1c");

        QCOMPARE(edit.text(), "ABCD");
        QCOMPARE(edit.cursorPosition(), 3);
    }

    void compositionSurvivesRendersAndIsCommittedOnce()
    {
        const Ref text{"Hi "};
        const Ref ticks{0};
        QStringList writes;
        const WatchHandle logging =
            watch(text, [&](const QString& now) { writes += now; }, {.flush = Flush::Sync});
        const Stage stage([=] { return field(control(), text).placeholderText(QString::number(ticks())); });
        QTimer timer;
        timer.callOnTimeout([=] { ticks.set(ticks() + 1); });
        timer.start(1);
        QLineEdit& edit = *stage.find<QLineEdit>();
        const auto caret = [&] { return edit.inputMethodQuery(Qt::ImCursorRectangle).toRect(); };
        const QRect caretWithoutPreedit = caret();

        compose("张三");
        const QRect caretAfterPreedit = caret();
        QVERIFY(caretAfterPreedit != caretWithoutPreedit);
        const int start = ticks();
        QTRY_VERIFY(ticks() > start + 3);
        QCOMPARE(caret(), caretAfterPreedit);
        compose({}, "张三");

        QCOMPARE(edit.text(), "Hi 张三");
        QCOMPARE(writes, QStringList{"Hi 张三"});
        logging.stop();
    }

    void aWriteWaitsForTheEndOfAComposition()
    {
        const Ref text{"old"};
        const Stage stage([=] { return field(control(), text); });
        compose("zh");
        text.set("new");
        settle();
        QCOMPARE(stage.texts(), "old");
        compose({});
        QCOMPARE(stage.texts(), "new");
    }

    void scannedCodesArriveOneByOne()
    {
        const Ref code{""};
        QStringList scanned;
        const Stage stage([&] {
            return field(control(), code).onReturnPressed([&] {
                scanned += code();
                code.set({});
            });
        });
        auto* edit = stage.find<QLineEdit>();

        for (const char* keys : {"123", "456"}) {
            QTest::keyClicks(edit, keys);
            QTest::keyClick(edit, Qt::Key_Return);
        }
        settle();

        QCOMPARE(scanned, (QStringList{"123", "456"}));
        QCOMPARE(edit->text(), "");
    }

    void aRefusedToggleGoesBack()
    {
        int refusals = 0;
        const Computed locked{[] { return false; }, [&](bool) { ++refusals; }};
        const Stage stage(control() == Control::Bind
                              ? CheckBox("x").bind(locked)
                              : CheckBox("x").checked(false).onToggled([&] { ++refusals; }));

        click(stage.find<QCheckBox>());

        QCOMPARE(refusals, 1);
        QVERIFY(!stage.find<QCheckBox>()->isChecked());
    }

    void aWriteFromCodeCallsNoHandler()
    {
        const Ref text{"a"};
        int handled = 0;
        int heardByQt = 0;
        const Stage stage([&] { return field(control(), text).onTextChanged([&] { ++handled; }); });
        connect(stage.find<QLineEdit>(), &QLineEdit::textChanged, [&] { ++heardByQt; });

        text.set("b");
        settle();

        QCOMPARE(stage.texts(), "b");
        QCOMPARE(handled, 0);
        QCOMPARE(heardByQt, 1);
    }
};

const bool registered = registerSuite<InputTest>(__FILE__);

} // namespace

#include "input_test.moc"
