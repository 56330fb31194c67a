#include <kit/editors/fixture.h>

#include <QListView>
#include <QScreen>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;

namespace {

/// Each row as a screen reader gets it.
QStringList commands()
{
    QStringList texts;
    const QAbstractItemModel& model = *QApplication::activePopupWidget()->findChild<QListView*>()->model();
    for (int row = 0; row < model.rowCount(); ++row) {
        const QModelIndex index = model.index(row, 0);
        texts += index.data().toString() + '|' + index.data(Qt::AccessibleDescriptionRole).toString();
    }
    return texts;
}

void openPalette()
{
    press(Qt::Key_K, Qt::ControlModifier);
}

class KitCommandPaletteTest : public Suite {
    Q_OBJECT

private slots:
    void listsEachActionOnceAndRunsIt()
    {
        QStringList run;
        const Ref wraps{false};
        const auto action = [&](const char* name) {
            return Action(name).onTriggered([&run, name] { run += name; });
        };
        const SharedAction save(action("Save").shortcut("Ctrl+S"));
        const Harness ui(
            MainWindow(MenuBar(Menu(mnemonic("&File"), action("Print").enabled(false), save, Separator(),
                                    Menu("Export", action("R&D report")), action("Secret").visible(false),
                                    action("Quit").shortcut("Ctrl+Q")),
                               Menu("View", Action("Wrap lines").bind(wraps), kit::CommandPalette())),
                       ToolBar("Tools", save, action("Quit").shortcut("Ctrl+Q"), action("Zoom")),
                       Tabs(LineEdit(), Column(action("On another tab"))), action("Keys only")));
        openPalette();
        QCOMPARE(commands(), QStringList({"Save|File Ctrl+S", "R&D report|File › Export", "Quit|File Ctrl+Q",
                                          "Wrap lines|View", "Zoom|Tools", "Keys only|", "Print|File"}));
        QVERIFY(
            ui.window()->screen()->availableGeometry().contains(QApplication::activePopupWidget()->geometry()));
        QCOMPARE(brokenInvariants(), QStringList());
        type("export rep\n");
        QCOMPARE(run, QStringList{"R&D report"});
        QVERIFY(!QApplication::activePopupWidget());

        ui.chooseFromMenu({"View", "Search commands…"});
        QCOMPARE(commands().first(), "R&D report|File › Export");
        type("wl\n");
        QVERIFY(wraps());
        openPalette();
        type("print\n");
        press(Qt::Key_Escape);
        QCOMPARE(run.size(), 1);
        openPalette();
        ui.choose(byType<QListView>(), "Save");
        QCOMPARE(run.last(), "Save");
    }

    void commandReadsWhatWasBeingTypedAndGivesTheFocusBack()
    {
        const Ref<QString> text;
        QString saved;
        const Harness ui(Column(LineEdit().bind(text, {.lazy = true}), kit::CommandPalette(),
                                Action("Save").onTriggered([&] { saved = text(); })));
        ui.type(byType<QLineEdit>(), "draft");
        openPalette();
        type("\n");
        QCOMPARE(saved, "draft");
        type("!");
        QCOMPARE(ui.get<QLineEdit>().text(), "draft!");
    }

    void ofNamesakesOnlyTheUsersRowCounts()
    {
        int deleted = 0;
        const auto row = [&](int id) {
            return Row(LineEdit().objectName(QString::number(id)),
                       Action("Delete").onTriggered([&deleted, id] { deleted = id; }));
        };
        const Harness ui(Column(row(1), row(2), row(3), LineEdit().objectName("outside"), kit::CommandPalette()));
        ui.focus(byObjectName("outside"));
        openPalette();
        QCOMPARE(commands(), QStringList());
        press(Qt::Key_Escape);
        ui.focus(byObjectName("2"));
        openPalette();
        type("del\n");
        QCOMPARE(deleted, 2);
    }

    void closesWhenItsPageIsParked()
    {
        const Ref isShown{true};
        const Ref isOpen{false};
        const VNode page =
            Stage::rendered([=] { return Column(LineEdit(), Action("Run"), kit::CommandPalette().bind(isOpen)); });
        const Harness ui([=] { return Column(LineEdit(), KeepAlive(isShown() ? page : VNode())); });
        openPalette();
        QCOMPARE(commands(), QStringList{"Run|"});
        isShown.set(false);
        settle();
        QVERIFY(!QApplication::activePopupWidget());
        openPalette();
        QVERIFY(!QApplication::activePopupWidget());
        isShown.set(true);
        settle();
        settle();
        QCOMPARE(QApplication::activePopupWidget() != nullptr, isOpen());
    }

    void followsTheActionsAndItsState()
    {
        const Ref isOpen{false};
        const Ref hasFirst{true};
        const Ref hasPalette{true};
        QString run;
        const Harness ui([=, &run] {
            const auto action = [&run](const char* name) {
                return Action(name).key(name).onTriggered([&run, name] { run = name; });
            };
            return Column(LineEdit(), when(hasFirst(), [&] { return action("First"); }), action("Second"),
                          action("Third"), when(hasPalette(), [&] { return kit::CommandPalette().bind(isOpen); }));
        });
        isOpen.set(true);
        QTRY_VERIFY(QApplication::activePopupWidget());
        press(Qt::Key_Down);
        hasFirst.set(false);
        QTRY_COMPARE(commands(), QStringList({"Second|", "Third|"}));
        press(Qt::Key_Return);
        QCOMPARE(run, "Second");
        QVERIFY(!isOpen());

        openPalette();
        QVERIFY(isOpen());
        hasPalette.set(false);
        settle();
        QVERIFY(!QApplication::activePopupWidget());
    }
};

const bool registered = registerSuite<KitCommandPaletteTest>(__FILE__);

} // namespace

#include "command_palette_test.moc"
