#include "list_stage.h"

#include <deque>
#include <list>

using namespace weft;
using namespace weft::test;

namespace {

struct Theme {
    QString name;
};
int mounts = 0;
int unmounts = 0;

Render ThemedRow(Props<Person> person)
{
    const auto theme = inject<Theme>();
    const Ref clicks{0};
    onMounted([] { ++mounts; });
    onUnmounted([] { ++unmounts; });
    return [=] {
        return Button(QString("%1 %2 %3").arg(theme.name, person->name).arg(clicks()))
            .objectName(QString::number(person->id))
            .onClicked([=] { clicks.set(clicks() + 1); });
    };
}

Render ThemedList()
{
    provide(Theme{"dark"});
    const RefList<Person> all(people(1000));
    return [=] {
        return VirtualList(all, &Person::id, [](const Person& person) { return h<ThemedRow>(person); })
            .rowHeight(30);
    };
}

class VirtualListTest : public Suite {
    Q_OBJECT

private slots:
    void aChangeOrAStepCostsOneRow()
    {
        const RefList all(people(100'000));
        int keys = 0;
        int views = 0;
        const ListStage stage(VirtualList(
                                  all, [&](const Person& person) { return ++keys, person.id; },
                                  [&](const Person& person) { return ++views, label(person); })
                                  .rowHeight(30));
        const auto cost = [&](const auto& action) {
            keys = views = 0;
            action();
            settle();
            return QPoint(keys, views);
        };
        stage.scroll(3000);
        QCOMPARE(cost([&] { stage.scroll(3030); }), QPoint(1, 1));
        QCOMPARE(cost([&] { all.replace(105, {.id = 105, .name = "new"}); }), QPoint(1, 1));
        QCOMPARE(stage.find<QLabel>("105")->text(), "new");
        QCOMPARE(cost([&] { all.replace(50'000, {.id = 50'000}); }), QPoint(0, 0));
        QCOMPARE(cost([&] { all.insert(0, {.id = -1}); }), QPoint(0, 0));
        QCOMPARE(stage.bar()->value(), 3060);
    }

    void keysAndClicksMoveTheCurrentRow()
    {
        const Ref<std::optional<int>> current;
        QString activated;
        const ListStage stage(VirtualList(people(1000), &Person::id, label)
                                  .rowHeight(30)
                                  .bindCurrent(current)
                                  .onItemActivated([&](const Person& person) { activated += person.name + ' '; }));
        stage.list()->setFocus();
        const std::array steps{std::pair(Qt::Key_Down, 0),      std::pair(Qt::Key_Down, 1),
                               std::pair(Qt::Key_PageDown, 11), std::pair(Qt::Key_End, 999),
                               std::pair(Qt::Key_Up, 998),      std::pair(Qt::Key_Home, 0)};
        for (const auto& [key, id] : steps) {
            press(key);
            QCOMPARE(current(), id);
            QVERIFY(stage.list()->viewport()->rect().contains(stage.rectOf(id)));
        }
        click(stage.find("3"));
        press(Qt::Key_Return);
        QTest::mouseDClick(stage.find("4"), Qt::LeftButton);
        QCOMPARE(activated, "3 4 ");

        current.set(500);
        QCOMPARE(stage.range(), "491..500");
        const QImage image = stage.list()->viewport()->grab().toImage();
        QCOMPARE_NE(image.pixel(200, 285), image.pixel(200, 255));
    }

    void aFocusedRowOutlastsScrollingAway()
    {
        const RefList all(people(1000));
        const auto edit = [](const Person& person) { return LineEdit().objectName(QString::number(person.id)); };
        const ListStage stage(VirtualList(all, &Person::id, edit).rowHeight(30));
        const QPointer<QLineEdit> field = stage.find<QLineEdit>("2");
        field->setFocus();
        type("hal");
        stage.scroll(15'000);
        all.insert(0, {.id = -1});
        type("f");
        QVERIFY(field && field->hasFocus());
        QCOMPARE(field->text(), "half");
        QVERIFY(!stage.rectOf(2).intersects(stage.list()->viewport()->rect()));
        QCOMPARE(stage.find<QLineEdit>("502")->text(), "");

        for (int id = 3; id < 40; ++id) {
            press(Qt::Key_Tab);
            QCOMPARE(QApplication::focusWidget()->objectName(), QString::number(id));
            QVERIFY(stage.list()->viewport()->rect().contains(stage.rectOf(id)));
        }
        for (int id = 38; id > 20; --id) {
            press(Qt::Key_Backtab);
            QCOMPARE(QApplication::focusWidget()->objectName(), QString::number(id));
        }
        QVERIFY(!stage.find("2"));
    }

    void rowsAreComponentsOfTheSameTree()
    {
        mounts = unmounts = 0;
        Stage stage(h<ThemedList>());
        QScrollBar* bar = stage.find<QAbstractScrollArea>()->verticalScrollBar();
        click(stage.find("1"));
        QCOMPARE(stage.find<QPushButton>("1")->text(), "dark 1 1");
        bar->setValue(3000);
        settle();
        QCOMPARE(stage.find<QPushButton>("101")->text(), "dark 101 0");
        QCOMPARE(mounts - unmounts, stage.window()->findChildren<QPushButton*>().size());
        stage.render({});
        QCOMPARE(unmounts, mounts);
    }

    void anySequenceWillDo()
    {
        const auto text = [](int number, int index) { return Label(QString("%1:%2").arg(index).arg(number)); };
        const Ref deque{std::deque{4, 5}};
        const Ref linked{std::list{4, 5}};
        const std::identity self;
        for (const auto& list :
             {VirtualList(deque, self, text), VirtualList(linked, self, text),
              VirtualList(QList{4, 5}, self, text), VirtualList([] { return std::vector{4, 5}; }, self, text)})
            QCOMPARE(ListStage(list).range(), "0:4..1:5");

        const ListStage stage(VirtualList(deque, self, text));
        deque.update([](auto& numbers) { numbers.push_front(3); });
        QCOMPARE(stage.range(), "0:3..2:5");
        deque.set({});
        QCOMPARE(stage.visible().size(), 0);
        QCOMPARE(stage.bar()->maximum(), 0);
    }

    void faultsAreReportedAndLoseNoOtherRow()
    {
        const RefList<Person> all{{1, "a"}, {2, "b"}, {3, "c"}};
        ListStage stage(VirtualList(all, &Person::id, [](const Person& person) {
                            if (person.name == "bad")
                                throw std::runtime_error("no view");
                            return label(person);
                        }).rowHeight(30));
        all.insert(1, {1, "twin"});
        QCOMPARE(stage.visible().size(), 4);
        QVERIFY(stage.takeErrors().join("").contains("Duplicate key 1"));

        all.replace(1, {4, "bad"});
        QCOMPARE(stage.visible().size(), 3);
        const QStringList errors = stage.takeErrors();
        QCOMPARE(errors.size(), 1);
        QVERIFY2(errors[0].contains("no view") && errors[0].contains("VirtualList"), qPrintable(errors[0]));
    }

    void rowsKeyedByIndexKeepTheirWidgets()
    {
        const RefList<QString> all{"a", "b"};
        const auto text = [](const QString& one) { return Label(one); };
        const ListStage stage(VirtualList(all, [](const QString&, int index) { return index; }, text));
        const QLabel* first = stage.visible().first();
        all.insert(0, "z");
        QCOMPARE(stage.range(), "z..b");
        QCOMPARE(stage.visible().first(), first);
        QCOMPARE(ListStage(VirtualList(all, text)).range(), "z..b");
    }

    void aFailingSourceOrKeyKeepsTheLastRows()
    {
        const Ref first{-1};
        const auto source = [=] {
            return first() < 0 ? throw std::runtime_error("no rows") : people(50, first());
        };
        const auto key = [](const Person& person) {
            return person.id == 100 ? throw std::runtime_error("no key") : person.id;
        };
        ListStage stage(VirtualList(source, key, label).rowHeight(30));
        QVERIFY(!stage.list()->scrollToKey(1));
        QCOMPARE(stage.takeErrors().filter("no rows").size(), 1);
        first.set(0);
        QCOMPARE(stage.range(), "0..9");

        first.set(100);
        flush();
        stage.scroll(15);
        QCOMPARE(stage.range(), "0..10");
        QCOMPARE(stage.takeErrors().size(), 1);
        first.set(200);
        QCOMPARE(stage.range(), "200..210");
    }

    void aRowMayRemoveItselfOrTheList()
    {
        const RefList all(people(100));
        const Ref isShown{true};
        const auto row = [=](const Person& person) {
            return Button(person.name).objectName(person.name).onClicked([=] {
                all.remove(0);
                isShown.set(person.id == 0);
                flush();
                all.append(person);
            });
        };
        const Stage stage([=] { return when(isShown(), [&] { return VirtualList(all, &Person::id, row); }); });
        click(stage.find("0"));
        QVERIFY(!stage.find("0"));
        click(stage.find("1"));
        QVERIFY(!stage.find<QAbstractScrollArea>());
        QCOMPARE(all.at(99).id, 1);
        QCOMPARE(detail::HandleAccess::cell(all).observerCount(), 0);
    }

    void rowsOfNoHeightStayBounded()
    {
        const ListStage stage(VirtualList(people(10'000), &Person::id, [](const Person&) { return VNode(); }));
        QCOMPARE_LE(stage.widgetCount(), viewHeight + 4);
    }
};

const bool registered = registerSuite<VirtualListTest>(__FILE__);

} // namespace

#include "virtual_list_test.moc"
