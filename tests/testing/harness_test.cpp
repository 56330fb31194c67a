#include <support/suite.h>

#include <weft/testing/harness.h>
#include <weft/weft.h>

#include <QProcess>
#include <QPromise>
#include <QTimer>

using namespace weft;
using namespace weft::testing;
using namespace std::chrono_literals;

namespace {

struct Currency {
    QString sign;
};

struct PriceProps {
    int step = 1;
    Event<int> onChanged;
    bool operator==(const PriceProps&) const = default;
};

Render Price(Props<PriceProps> props)
{
    const auto currency = inject<Currency>();
    const Ref amount{0};
    watch(amount, [=](int now) { props->onChanged(now); });
    return [=] {
        return Row(Label(currency.sign + QString::number(amount())),
                   Button("Add").onClicked([=] { amount.set(amount() + props->step); }));
    };
}

QFuture<int> later(int result)
{
    const auto promise = std::make_shared<QPromise<int>>();
    promise->start();
    QTimer::singleShot(20ms, qApp, [=] {
        promise->addResult(result);
        promise->finish();
    });
    return promise->future();
}

Render Chained()
{
    const auto first = resource([] { return later(1); });
    const auto second = resource([=] { return later(first() + 1); });
    return [=] { return Label(QString::number(second.valueOr(0))); };
}

/// What a test can get wrong, and what it must then be told.
struct Mistake {
    const char* name;
    void (*make)(Harness& ui);
    const char* explanation;
};

const Mistake mistakes[] = {
    {"missing", [](Harness& ui) { ui.click("Sav"); },
     "no widget with the text \"Sav\".*harness_test.cpp.*Column\n  QPushButton \"Save\"\n"},
    {"stand-in", [](Harness& ui) { ui.get<QSlider>().setValue(1); }, "no widget of type QSlider"},
    {"ambiguous", [](Harness& ui) { ui.click(byType<QPushButton>()); }, "There are 2 widgets of type QPushButton"},
    {"hidden", [](Harness& ui) { ui.click("Secret"); }, "\"Secret\" is hidden"},
    {"no focus", [](Harness& ui) { ui.type("Note", "x"); }, "does not take the focus"},
    {"no entry", [](Harness& ui) { ui.choose("Red", "Blue"); }, "no entry \"Blue\". It has: \"Red\""},
    {"timeout", [](Harness& ui) { ui.waitFor("Done"); }, "in vain for a widget with the text \"Done\""},
    {"error", [](Harness& ui) { ui.click("Throw"); }, "Unexpected error: boom \\(in a handler"},
    {"dump", [](Harness& ui) { ui.expectDump("Column\n  QLabel"); }, "Line 2 .*QPushButton.*and not .  QLabel"},
    {"warning", [](Harness&) { qWarning("careful"); }, "careful"},
    {"modal",
     [](Harness& ui) {
         ui.render(Column(Button("Save"), Dialog(Label("Wait")).modal(true)));
         ui.click("Save");
     },
     "behind a modal window"},
};

class HarnessTest : public test::Suite {
    Q_OBJECT

private slots:
    void mountsWithPropsAndProvidedValues()
    {
        const EventSpy<int> changed;
        Harness ui(h<Price>({.step = 2, .onChanged = changed}), providing(Currency{"$"}));
        ui.click("Add");
        ui.render(h<Price>({.step = 5, .onChanged = changed}));
        ui.click("Add");
        QCOMPARE(ui.texts(), (QStringList{"$7", "Add"}));
        QCOMPARE(changed.take(), (QList{2, 7}));
        QCOMPARE(changed.count(), 0);
    }

    void findsWidgetsAsAUserWould()
    {
        const WidgetRef<QSpinBox> age;
        const Harness ui(Column(Form(LineEdit().label(mnemonic("&Name")).objectName("name")),
                                Label("Age").buddy(age), SpinBox().ref(age).value(7), Label(html("<b>Bold</b>")),
                                Button("R&D").accessibleName("Research"), Label("Gone").visible(false),
                                GroupBox("A", Button("Go")), GroupBox("B", Button("Go").objectName("second"))));
        QCOMPARE(&ui.get(byLabel("Name")), &ui.get(byObjectName("name")));
        QCOMPARE(&ui.get(byLabel("Age")), age());
        QCOMPARE(&ui.get("7"), age());
        QCOMPARE(&ui.get(byAccessibleName("Research")), &ui.get("R&D"));
        QCOMPARE(&ui.get<QLabel>(byText(QRegularExpression("^Bo"))), &ui.get("Bold"));
        QCOMPARE(ui.findAll<QPushButton>("Go").size(), 2);
        QCOMPARE(ui.get(byText("Go").within("B")).objectName(), "second");
        QCOMPARE(ui.get(byAccessibleName("Go").at(1)).objectName(), "second");
        QVERIFY(!ui.has("Gone") && ui.has(byText("Gone").includingHidden()));
        QVERIFY(!ui.has(byText("Go").at(2)));
    }

    void findsEditorsByTheirPlaceholders()
    {
        const Harness ui(Column(LineEdit(), LineEdit().placeholderText("Search").text("milk"),
                                PlainTextEdit().placeholderText("Notes"), Label("Search")));
        QCOMPARE(&ui.get(byPlaceholder("Search")), &ui.get("milk"));
        QVERIFY(ui.has(byPlaceholder("Notes").ofType<QPlainTextEdit>()));
        QCOMPARE(ui.findAll(byPlaceholder(QRegularExpression(".*"))).size(), 2);
    }

    void typesAndComposes()
    {
        const Ref text{"old"};
        const EventSpy<QString> edited;
        const EventSpy<> entered;
        const Harness ui(
            Column(Button("First"), LineEdit().bind(text).onTextEdited(edited).onReturnPressed(entered)));
        ui.fill(byType<QLineEdit>(), "é张😀\n");
        QCOMPARE(edited.take(), (QStringList{"é", "é张", "é张😀"}));
        QCOMPARE(entered.count(), 1);

        ui.fill(byType<QLineEdit>(), "");
        compose("san");
        QCOMPARE(text(), "");
        compose({}, "三");
        ui.type(byType<QLineEdit>(), "!");
        QCOMPARE(text(), "三!");
    }

    void choosesFromAnyList()
    {
        const Ref colour{"Red"};
        const Ref tab{0};
        const Ref<std::optional<int>> row;
        std::vector<int> numbers(200);
        std::iota(numbers.begin(), numbers.end(), 0);
        const auto self = [](int number) { return number; };
        const Harness ui(Column(ComboBox().items({"Red", "Green", "Blue"}).bind(colour),
                                Tabs(Label("1").label("One"), Label("2").label("Two")).bind(tab),
                                PlainList(numbers, self, self).bindSelection(row)));
        ui.choose("Red", "Blue");
        ui.choose(byType<QTabWidget>(), "Two");
        ui.choose(byType<QListView>(), "150");
        QCOMPARE(colour(), "Blue");
        QCOMPARE(tab(), 1);
        QCOMPARE(row(), 150);
    }

    void drivesAMainWindow()
    {
        const EventSpy<> cleared;
        const EventSpy<> copied;
        const EventSpy<> doubled;
        const Harness ui(MainWindow(
            MenuBar(
                Menu(mnemonic("&File"), Menu("Recent", Action("Clear").shortcut("Ctrl+L").onTriggered(cleared)))),
            Label("Text", ContextMenu(Action("Copy").onTriggered(copied))).onMouseDoubleClick(doubled)));
        press(Qt::Key_L, Qt::ControlModifier);
        ui.chooseFromMenu({"File", "Recent", "Clear"});
        ui.rightClick("Text");
        ui.chooseFromMenu({"Copy"});
        ui.doubleClick("Text");
        QCOMPARE(cleared.count(), 2);
        QCOMPARE(copied.count(), 1);
        QCOMPARE(doubled.count(), 1);
    }

    void settlesTheLayoutOfADeepTree()
    {
        VNode view = Label("Deep");
        for (int depth = 0; depth < 10; ++depth)
            view = Column(view);
        const Harness ui(view);
        ui.get("Deep").setMinimumHeight(700); // Outside a flush, a request climbs one widget for each turn.
        settle();
        for (const QWidget* widget = &ui.get("Deep"); widget; widget = widget->parentWidget())
            QVERIFY(widget->height() >= 700);
    }

    void waitsForAsyncWork()
    {
        const Ref isDone{false};
        const Harness ui(Column(h<Chained>(), Label("Done").visible(isDone)));
        QVERIFY(ui.waitForLoads());
        QCOMPARE(ui.texts(), QStringList{"2"});
        QTimer::singleShot(10ms, [=] { isDone.set(true); });
        QVERIFY(ui.waitFor("Done"));
        QVERIFY(isDone());
    }

    void dumpsTheTree()
    {
        const auto self = [](const QString& text) { return text; };
        const Harness ui(Column(Row(CheckBox("On").checked(true), Spacer(), SpinBox().value(3).enabled(false)),
                                ScrollArea(Label("Two\nlines").objectName("note"), Label("No").visible(false)),
                                Tabs(Slider().value(4).label("A"), Label("b").label("B")),
                                PlainList(QStringList{"x", "y"}, self, self),
                                Window(Button("OK")).windowTitle("Ask [*]")));
        QVERIFY(ui.expectDump(R"(
            Column
              Row
                QCheckBox "On" checked
                Spacer
                QSpinBox "3" disabled
              QScrollArea
                QLabel "Two\nlines" #note
              QTabWidget
                QTabBar
                  "A" selected
                  "B"
                QSlider 4
              QListView
                "x"
                "y"
            Window "Ask [*]"
              QPushButton "OK")"));
    }

    void expectedErrorsAndWarningsPass()
    {
        Harness ui(Button("Throw").onClicked([] {
            qWarning("about to throw");
            throw std::runtime_error("boom");
        }));
        QTest::ignoreMessage(QtWarningMsg, "about to throw");
        ui.click("Throw");
        QCOMPARE(ui.takeErrors().at(0).message(), "boom");
    }

    void aMistakeFailsTheTest_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const Mistake& mistake : mistakes)
            QTest::newRow(mistake.name) << index++;
    }

    /// Each row runs itself again in another process, where it makes its mistake.
    void aMistakeFailsTheTest()
    {
        QFETCH(const int, index);
        const Mistake& mistake = mistakes[index];
        if (qEnvironmentVariableIsSet("WEFT_MAKE_MISTAKE")) {
            Harness ui(Column(Button("Save"), Button("Throw").onClicked([] { throw std::runtime_error("boom"); }),
                              Label("Note"), Label("Secret").visible(false), ComboBox().items({"Red"})),
                       {.timeout = 200ms});
            mistake.make(ui);
            return;
        }
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("WEFT_MAKE_MISTAKE", "1");
        QProcess child;
        child.setProcessEnvironment(environment);
        child.start(QCoreApplication::applicationFilePath(),
                    {"testing/harness", QString("aMistakeFailsTheTest:") + mistake.name});
        QVERIFY(child.waitForFinished(120000));
        const QString output = QString::fromUtf8(child.readAll());
        const QRegularExpression expected(mistake.explanation, QRegularExpression::DotMatchesEverythingOption);
        QVERIFY2(output.contains(expected) && output.count("FAIL!") == 1, qPrintable(output));
        QCOMPARE(child.exitStatus(), QProcess::NormalExit);
        QCOMPARE(child.exitCode(), 1);
    }
};

const bool registered = test::registerSuite<HarnessTest>(__FILE__);

} // namespace

#include "harness_test.moc"
