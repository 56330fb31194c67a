#include "list_stage.h"

#include <QAccessible>

using namespace weft;
using namespace weft::test;

namespace {

QString nameOfFocus()
{
    return QApplication::focusWidget() ? QApplication::focusWidget()->objectName() : QString();
}

VNode fieldEvery(int period, const Person& person)
{
    return person.id % period == 0 ? VNode(LineEdit().objectName(person.name)) : label(person);
}

/// A row with a context menu, each of whose entries opens something in another way.
Render BusyRow(Props<Person> person)
{
    const Ref isOpen{false};
    const Ref isTeleported{false};
    const auto dialog = [=](Ref<bool> flag) {
        return when(flag(), [=] {
            return Dialog(Label("About " + person->name), LineEdit().objectName("note"))
                .modal(true)
                .onFinished([=] { flag.set(false); });
        });
    };
    return [=] {
        return Column(
            Label(person->name, ContextMenu(Action("Dialog").onTriggered([=] { isOpen.set(true); }),
                                            Action("Teleported").onTriggered([=] { isTeleported.set(true); }),
                                            Action("Message").onTriggered([] { showMessage({.text = "Sure?"}); })))
                .objectName(QString::number(person->id)),
            dialog(isOpen), Teleport("dialogs", dialog(isTeleported)));
    };
}

VNode busyList(const RefList<Person>& all)
{
    const auto row = [](const Person& person) { return h<BusyRow>(person); };
    return Column(VirtualList(all, &Person::id, row).rowHeight(30).followTail().fixedSize(300, 200),
                  Outlet("dialogs"));
}

/// What a screen reader has been told of lists and their items, while a test listens.
std::optional<QStringList> announcements;

QString takeAnnouncements()
{
    settle();
    return std::exchange(*announcements, {}).join(", ");
}

/// The names of a list's items, with a star after one that is selected.
QString itemsOf(const QAccessibleInterface& list)
{
    settle();
    QStringList names;
    for (int index = 0; index < list.childCount(); ++index) {
        const QAccessibleInterface* item = list.child(index);
        const bool isSound =
            item->role() == QAccessible::ListItem && item->parent() == &list && list.indexOfChild(item) == index;
        names += !isSound ? "?" : item->text(QAccessible::Name) + (item->state().selected ? "*" : "");
    }
    return names.join(' ');
}

class VirtualUseTest : public Suite {
    Q_OBJECT

private slots:
    void aRowLastsAsLongAsWhatItOpened_data()
    {
        QTest::addColumn<QString>("entry");
        for (const char* entry : {"Dialog", "Teleported", "Message"})
            QTest::newRow(entry) << entry;
    }
    void aRowLastsAsLongAsWhatItOpened()
    {
        QFETCH(const QString, entry);
        const RefList all(people(50));
        const Stage stage(busyList(all));
        stage.rightClick("45");
        all.insertRange(50, people(50, 50));
        settle();
        stage.chooseFromMenu({entry});
        all.insertRange(100, people(50, 100));
        settle();
        const QPointer dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        QVERIFY(dialog && stage.find("45") && !stage.find("46"));

        dialog->reject();
        settle();
        QVERIFY(!stage.find("45"));
    }

    void anOpenDialogFollowsItsItem()
    {
        const RefList all(people(50));
        const Stage stage(busyList(all));
        stage.rightClick("45");
        stage.chooseFromMenu({"Dialog"});
        stage.type(testing::byObjectName("note"), "half");
        const auto isIntact = [&](const char* heading) {
            settle();
            return stage.has(heading) && stage.has("half");
        };
        all.insertRange(50, people(50, 50));
        all.replace(45, {45, "renamed"});
        QVERIFY(isIntact("About renamed"));
        all.remove(45);
        all.insert(3, {45, "moved"});
        QVERIFY(isIntact("About moved"));
        all.replace(3, all.at(20));
        all.replace(20, {45, "swapped"});
        QVERIFY(isIntact("About swapped"));

        all.replace(20, {1000, "another"});
        settle();
        QVERIFY(!stage.has("half") && !QApplication::activeModalWidget());
    }

    void aParkedListKeepsItsOpenDialog()
    {
        const RefList all(people(50));
        const Ref isShown{true};
        const VNode page = Stage::rendered([=] { return busyList(all); });
        const Stage stage([=] { return KeepAlive(isShown() ? page : VNode()); });
        stage.rightClick("45");
        stage.chooseFromMenu({"Dialog"});
        stage.type(testing::byObjectName("note"), "half");
        all.insertRange(50, people(50, 50));
        for (const bool shown : {true, false, true}) {
            isShown.set(shown);
            settle();
            QCOMPARE(stage.has("half"), shown);
        }
    }

    void aPressOrAPopupKeepsItsRow()
    {
        const auto row = [](const Person& person) {
            return Row(label(person), ComboBox().items({"a", "b"}).focusPolicy(Qt::NoFocus));
        };
        const ListStage stage(VirtualList(people(1000), &Person::id, row).rowHeight(30));
        const QPointer pressed = stage.find("1");
        const QPointer box = stage.find("2")->parentWidget()->findChild<QComboBox*>();
        QTest::mousePress(pressed, Qt::LeftButton);
        stage.scroll(30);
        box->showPopup();
        stage.scroll(9000);
        QVERIFY(stage.find("1") && stage.find("2") && !stage.find("3"));

        box->hidePopup();
        QTest::mouseRelease(pressed, Qt::LeftButton);
        settle();
        QVERIFY(!stage.find("1") && !stage.find("2"));
    }

    void tabVisitsEveryFieldBothWays_data()
    {
        QTest::addColumn<int>("period");
        QTest::addColumn<int>("rowHeight");
        QTest::addColumn<int>("columns");
        QTest::newRow("each row") << 1 << 30 << 1;
        QTest::newRow("measured") << 20 << 0 << 1;
        QTest::newRow("far apart") << 150 << 30 << 1;
        QTest::newRow("grid") << 70 << 30 << 3;
    }
    void tabVisitsEveryFieldBothWays()
    {
        QFETCH(const int, period);
        QFETCH(const int, rowHeight);
        QFETCH(const int, columns);
        const int count = std::max(period * 4, 40);
        const auto row = [period](const Person& person) { return fieldEvery(period, person); };
        const Stage stage(Column(VirtualList(people(count, 1), &Person::id, row)
                                     .rowHeight(rowHeight)
                                     .columns(columns)
                                     .fixedSize(300, 200)
                                     .objectName("list"),
                                 Button("After").objectName("after")));
        auto& list = *stage.find<QAbstractScrollArea>();
        QStringList expected{"after", "list"};
        for (int id = period; id <= count; id += period)
            expected += QString::number(id);
        stage.focus("After");
        for (const Qt::Key key : {Qt::Key_Backtab, Qt::Key_Tab}) {
            for (qsizetype step = 1; step <= expected.size(); ++step) {
                press(key);
                QCOMPARE(nameOfFocus(),
                         expected[(key == Qt::Key_Tab ? step : expected.size() - step) % expected.size()]);
                const QWidget* focus = QApplication::focusWidget();
                QCOMPARE(focus->visibleRegion().boundingRect().height(), focus->height());
            }
        }
        list.verticalScrollBar()->setValue(0);
        settle();
        Stage::deleteUnmounted();
        QCOMPARE_LT(list.findChildren<QLabel*>().size(), 20 * columns);
    }

    void tabShowsTheFieldOfARowTallerThanTheList()
    {
        const auto row = [](const Person& person) {
            return Column(LineEdit().objectName("top" + person.name), Label().minimumHeight(500),
                          LineEdit().objectName("end" + person.name));
        };
        const ListStage stage(VirtualList(people(9), &Person::id, row));
        stage.list()->setFocus();
        for (const char* name : {"top0", "end0", "top1", "end1"}) {
            press(Qt::Key_Tab);
            QCOMPARE(nameOfFocus(), name);
            QVERIFY(stage.list()->viewport()->rect().contains(stage.rectOf(QApplication::focusWidget())));
        }
    }

    void tabGoesOnAtTheCurrentRow()
    {
        const Ref<std::optional<int>> current{500};
        const auto row = [](const Person& person) { return fieldEvery(1, person); };
        const ListStage stage(VirtualList(people(1000), &Person::id, row).bindCurrent(current));
        stage.list()->setFocus();
        press(Qt::Key_Tab);
        QCOMPARE(nameOfFocus(), "500");
    }

    void tabLeavesAListWithoutFieldsAsItWas()
    {
        int views = 0;
        int ends = 0;
        const auto row = [&](const Person& person) { return ++views, label(person); };
        const Stage stage(Column(VirtualList(people(100'000), &Person::id, row).onEndReached([&] { ++ends; }),
                                 Button("After").objectName("after")));
        auto& list = *stage.find<QAbstractScrollArea>();
        list.setFocus();
        press(Qt::Key_Tab);
        QCOMPARE(nameOfFocus(), "after");
        press(Qt::Key_Backtab);
        QVERIFY(list.hasFocus());
        QCOMPARE_LT(views, 600);
        QCOMPARE(list.verticalScrollBar()->value(), 0);
        QCOMPARE(ends, 0);
    }

    void theCurrentRowIsWaitedFor()
    {
        const RefList<Person> all;
        const Ref<std::optional<int>> current{1500};
        int keys = 0;
        const auto key = [&](const Person& person) { return ++keys, person.id; };
        const ListStage stage(VirtualList(all, key, label).rowHeight(30).bindCurrent(current));
        all.set(people(1000));
        QCOMPARE(stage.range(), "0..9");
        keys = 0;
        all.insertRange(1000, people(10, 1000));
        settle();
        QCOMPARE(keys, 10);
        all.insertRange(1010, people(990, 1010));
        all.remove(0);
        QCOMPARE(stage.range(), "1491..1500");

        all.clear();
        settle();
        all.set(people(2000));
        QCOMPARE(stage.range(), "1491..1500");

        current.set(2500);
        settle();
        stage.scroll(300);
        all.insertRange(2000, people(1000, 2000));
        QCOMPARE(stage.range(), "10..19");
    }

    void otherRowsOfTheSameLengthHaveAnEndOfTheirOwn()
    {
        const RefList all(people(5));
        int ends = 0;
        const ListStage stage(VirtualList(all, &Person::id, label).onEndReached([&] { ++ends; }));
        const auto endsAfter = [&](const auto& change) {
            change();
            settle();
            return std::exchange(ends, 0);
        };
        QCOMPARE(std::exchange(ends, 0), 1);
        QCOMPARE(endsAfter([&] { all.set(people(5, 100)); }), 1);
        QCOMPARE(endsAfter([&] { all.replace(4, {104, "renamed"}); }), 0);
        QCOMPARE(endsAfter([&] { all.replace(4, {200, "another"}); }), 1);
        QCOMPARE(endsAfter([&] { all.set({{1, "a"}, {2, "b"}, {3, "c"}, {4, "d"}, {200, "another"}}); }), 1);
    }

#ifdef Q_OS_LINUX
    void aScreenReaderFollowsTheRows()
    {
        const RefList<Person> all{{1, "a"}, {2, "b"}, {3, "c"}};
        const Ref<std::optional<int>> current;
        const Stage stage(Column(Button("Before"), VirtualList(all, &Person::id, label).bindCurrent(current)));
        auto& widget = *stage.find<QAbstractScrollArea>();
        const QAccessibleInterface& list = *QAccessible::queryAccessibleInterface(&widget);
        QCOMPARE(list.role(), QAccessible::List);
        stage.focus("Before");
        announcements.emplace();
        const auto stopListening = qScopeGuard([] { announcements.reset(); });

        current.set(1);
        QCOMPARE(takeAnnouncements(), "select a");
        press(Qt::Key_Tab);
        QCOMPARE(takeAnnouncements(), "focus, focus a");
        press(Qt::Key_Down);
        QCOMPARE(takeAnnouncements(), "drop a, select b, focus b");
        const QAccessibleInterface* second = list.child(1);
        QVERIFY(second->state().focused && second->state().selectable && list.focusChild() == second);

        all.insert(0, {4, "d"});
        QCOMPARE(takeAnnouncements(), "new d, order");
        all.move(2, 0);
        QCOMPARE(takeAnnouncements(), "order");
        QCOMPARE(itemsOf(list), "b* d a c");
        QCOMPARE(list.child(0), second);
        all.replace(0, {2, "z"});
        QCOMPARE(takeAnnouncements(), "name z");
        all.remove(0);
        QCOMPARE(itemsOf(list), "d a c");
        QVERIFY(takeAnnouncements().endsWith("focus"));
    }
#endif

    void aScreenReaderCanUseTheRows()
    {
        const Ref<std::optional<int>> current;
        const Ref isEnabled{true};
        QString activated;
        const auto row = [](const Person& person) {
            return Row(label(person), Label("x"), Label("y").visible(false));
        };
        const ListStage stage(VirtualList(people(1000), &Person::id, row)
                                  .rowHeight(30)
                                  .enabled(isEnabled)
                                  .bindCurrent(current)
                                  .onItemActivated([&](const Person& person) { activated += person.name; }));
        QAccessibleTableInterface& table = *QAccessible::queryAccessibleInterface(stage.list())->tableInterface();
        const auto act = [&](int index, const QString& action) {
            table.cellAt(index, 0)->actionInterface()->doAction(action);
            settle();
        };
        QCOMPARE(table.rowCount(), 1000);
        QVERIFY(table.selectRow(500) && !table.selectRow(1000));
        settle();
        QCOMPARE(table.selectedRows(), QList{500});
        QCOMPARE(table.selectedCells().size(), 1);
        QCOMPARE(table.selectedCells().first()->text(QAccessible::Name), "500, x");
        QVERIFY(!table.cellAt(500, 0)->state().offscreen && table.cellAt(501, 0)->state().offscreen);

        act(501, QAccessibleActionInterface::pressAction());
        QCOMPARE(activated, "501");
        QCOMPARE(stage.rectOf(501).bottom() / 30, 9);
        act(501, QAccessibleActionInterface::toggleAction());
        QCOMPARE(current(), std::nullopt);
        act(499, QAccessibleActionInterface::setFocusAction());
        QVERIFY(current() == 499 && stage.list()->hasFocus());
        isEnabled.set(false);
        settle();
        act(498, QAccessibleActionInterface::pressAction());
        QVERIFY(!table.selectRow(1) && current() == 499 && activated == "501");
    }
};

const bool registered = registerSuite<VirtualUseTest>(__FILE__);

} // namespace

#ifdef Q_OS_LINUX
/// Takes the place of Qt's function, which drops all events unless a real screen reader runs.
void QAccessible::updateAccessibility(QAccessibleEvent* event)
{
    const QAccessibleInterface* object = event->accessibleInterface();
    if (!announcements || !object || (object->role() != List && object->role() != ListItem))
        return;
    const QHash<int, QString> words{{Focus, "focus"},       {SelectionAdd, "select"}, {SelectionRemove, "drop"},
                                    {ObjectCreated, "new"}, {ObjectReorder, "order"}, {NameChanged, "name"}};
    if (words.contains(event->type()))
        *announcements += (words[event->type()] + ' ' + object->text(Name)).trimmed();
}
#endif

#include "virtual_use_test.moc"
