#include "fixture.h"

#include <QRandomGenerator>
#include <QScrollBar>

#include <deque>
#include <list>

using namespace weft;
using namespace weft::test;

namespace {

using Hint = VirtualListView::ScrollHint;
constexpr int viewHeight = 300;

VNode label(const Person& person)
{
    return Label(person.name).objectName(QString::number(person.id));
}

int heightFor(int id)
{
    return 12 + id * 7 % 50;
}

VNode unevenLabel(const Person& person)
{
    const int height = heightFor(person.id);
    return Label(person.name).objectName(QString::number(person.id)).minimumHeight(height).maximumHeight(height);
}

/// A stage for one list, whose viewport is 300 pixels high.
class ListStage : public Stage {
public:
    template <class Builder>
    explicit ListStage(Builder list)
        : Stage(VNode(
              list.frameShape(QFrame::NoFrame).minimumSize({400, viewHeight}).maximumSize({400, viewHeight})))
    {
        settle();
    }

    VirtualListView* list() const { return dynamic_cast<VirtualListView*>(find<QAbstractScrollArea>()); }
    QScrollBar* bar() const { return list()->verticalScrollBar(); }
    void scroll(int value) const
    {
        bar()->setValue(value);
        settle();
    }
    QRect rectOf(const QWidget* widget) const
    {
        return {widget->mapTo(list()->viewport(), QPoint()), widget->size()};
    }
    QRect rectOf(int id) const
    {
        flush();
        const QWidget* widget = find(QString::number(id));
        return widget ? rectOf(widget) : QRect();
    }
    /// The labels that can be seen, from the top.
    QList<QLabel*> visible() const
    {
        flush();
        QList<QLabel*> labels = list()->findChildren<QLabel*>();
        labels.removeIf(
            [&](QLabel* one) { return !one->isVisible() || !rectOf(one).intersects(list()->viewport()->rect()); });
        std::ranges::sort(labels, {}, [&](QLabel* one) { return std::pair(rectOf(one).y(), rectOf(one).x()); });
        return labels;
    }
    QString range() const { return visible().first()->text() + ".." + visible().last()->text(); }
    qsizetype widgetCount() const { return list()->viewport()->findChildren<QWidget*>().size(); }
};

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
    void theLastOfAMillionRowsIsReached_data()
    {
        QTest::addColumn<int>("height");
        QTest::newRow("fixed") << 30;
        QTest::newRow("measured") << 0;
        QTest::newRow("longer than an int") << 5000;
    }
    void theLastOfAMillionRowsIsReached()
    {
        QFETCH(const int, height);
        std::vector<int> numbers(1'000'000);
        std::iota(numbers.begin(), numbers.end(), 0);
        int keyCalls = 0;
        const auto key = [&](int number) { return ++keyCalls, number; };
        const auto view = [=](int number) {
            const Person person{.id = number, .name = QString::number(number)};
            return height > 0 ? label(person) : unevenLabel(person);
        };
        const ListStage stage(VirtualList(RefList(std::move(numbers)), key, view).rowHeight(height));
        QCOMPARE(stage.rectOf(0).top(), 0);

        stage.scroll(stage.bar()->maximum() / 2);
        QCOMPARE_LT(std::abs(stage.visible().first()->text().toInt() - 500'000), 10);
        QCOMPARE_LT(stage.widgetCount(), 40);

        stage.scroll(stage.bar()->maximum());
        QCOMPARE(stage.visible().last()->text(), "999999");
        QCOMPARE(stage.rectOf(999'999).bottom(), viewHeight - 1);
        QCOMPARE(stage.bar()->value(), stage.bar()->maximum());
        QCOMPARE_LT(stage.widgetCount(), 40);
        QCOMPARE_LT(keyCalls, 100);
    }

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

    void theViewStaysStill_data()
    {
        QTest::addColumn<int>("height");
        QTest::addColumn<bool>("isReplaced");
        QTest::newRow("fixed") << 70 << false;
        QTest::newRow("measured") << 0 << false;
        QTest::newRow("fixed, replaced") << 70 << true;
        QTest::newRow("measured, replaced") << 0 << true;
    }
    void theViewStaysStill()
    {
        QFETCH(const int, height);
        QFETCH(const bool, isReplaced);
        const RefList all(people(1000));
        const Computed copy([=] { return all(); });
        const ListStage stage(
            (isReplaced ? VirtualList(copy, &Person::id, unevenLabel) : VirtualList(all, &Person::id, unevenLabel))
                .rowHeight(height));
        QVERIFY(stage.list()->scrollToKey(500, Hint::PositionAtTop));
        stage.scroll(stage.bar()->value() + 5);
        const QRect place = stage.rectOf(502);
        const QWidget* widget = stage.find("502");

        all.insertRange(0, people(300, 2000));
        QCOMPARE(stage.rectOf(502), place);
        all.remove(0, 700);
        QCOMPARE(stage.rectOf(502), place);
        all.move(100, 0); // The first visible row leaves, and the view does not follow it.
        QCOMPARE(stage.rectOf(502), place);
        all.remove(101);
        QCOMPARE(stage.rectOf(502), place);
        const std::vector<Person> same = all.peek();
        all.clear();
        all.insertRange(0, people(7, 3000));
        all.insertRange(7, same);
        QCOMPARE(stage.rectOf(502), place);
        QCOMPARE(stage.find("502"), widget);
    }

    void rowsAreRightUnderRandomEditsAndScrolls()
    {
        const RefList all(people(200));
        const ListStage stage(VirtualList(all, &Person::id, unevenLabel).spacing(3));
        QRandomGenerator random(5);
        for (int step = 0, nextId = 200; step < 300; ++step) {
            for (int action = random.bounded(3); action >= 0; --action) {
                const auto count = static_cast<int>(all.size());
                const int at = random.bounded(count);
                switch (random.bounded(7)) {
                case 0: all.insertRange(at, people(9, std::exchange(nextId, nextId + 9))); break;
                case 1: all.remove(at, count > 60 ? std::min(count - at, 12) : 0); break;
                case 2: all.move(at, random.bounded(count)); break;
                case 3: all.set({all().rbegin(), all().rend()}); break;
                case 4: stage.bar()->setValue(random.bounded(stage.bar()->maximum() + 1)); break;
                case 5: stage.bar()->setValue(stage.bar()->value() + random.bounded(-400, 400)); break;
                default: stage.list()->repaint();
                }
            }
            settle();
            const QList<QLabel*> labels = stage.visible();
            auto item = std::ranges::find(all(), labels.first()->text(), &Person::name);
            int top = stage.rectOf(labels.first()).top();
            QCOMPARE_LE(top, 3);
            for (const QLabel* row : labels) {
                QCOMPARE(row->text(), item->name);
                QCOMPARE(stage.rectOf(row).top(), top);
                top += heightFor(item++->id) + 3;
            }
            QCOMPARE_GE(top, viewHeight);
        }
    }

    void measuredRowsScrollByExactDistancesAndFollowTheirContent()
    {
        const RefList all(people(1000));
        const ListStage stage(VirtualList(all, &Person::id, [](const Person& person) {
            return Label(person.name).objectName(QString::number(person.id)).wordWrap(true);
        }));
        stage.list()->scrollToKey(600, Hint::PositionAtTop);
        const int height = stage.rectOf(600).height();
        all.update(601, [](Person& person) { person.name = QString("word ").repeated(60); });
        QCOMPARE_GT(stage.rectOf(601).height(), 2 * height);
        QCOMPARE(stage.rectOf(602).top(), stage.rectOf(601).bottom() + 1);
        stage.scroll(stage.bar()->value() - 200);
        QCOMPARE(stage.rectOf(600).top(), 200);
    }

    void scrollsToAKey()
    {
        const RefList all(people(1000));
        const WidgetRef<VirtualListView> list;
        const ListStage stage(VirtualList(all, &Person::id, unevenLabel).ref(list));
        QVERIFY(list->scrollToKey(700, Hint::PositionAtCenter));
        QCOMPARE(stage.rectOf(700).top(), viewHeight / 2 - heightFor(700) / 2);
        QVERIFY(list->scrollToKey(900));
        QCOMPARE(stage.rectOf(900).bottom(), viewHeight - 1);
        QVERIFY(list->scrollToKey(899));
        QCOMPARE(stage.rectOf(900).bottom(), viewHeight - 1);
        QVERIFY(list->scrollToIndex(20));
        QCOMPARE(stage.rectOf(20).top(), 0);
        QVERIFY(!list->scrollToKey(5000) && !list->scrollToIndex(1000) && !list->scrollToIndex(-1));

        all.append({.id = 5000, .name = "new"});
        QVERIFY(list->scrollToKey(5000));
        QCOMPARE(stage.rectOf(5000).bottom(), viewHeight - 1);
    }

    void followsTheTailUntilTheUserScrollsAway()
    {
        const RefList all(people(100));
        const ListStage stage(VirtualList(all, &Person::id, unevenLabel).followTail());
        QCOMPARE(stage.rectOf(99).bottom(), viewHeight - 1);
        all.insertRange(100, people(50, 100));
        QCOMPARE(stage.rectOf(149).bottom(), viewHeight - 1);

        stage.scroll(stage.bar()->value() - 10);
        all.insertRange(150, people(50, 150));
        QCOMPARE(stage.rectOf(149).bottom(), viewHeight + 9);
        stage.scroll(stage.bar()->maximum());
        all.append({.id = 200});
        QCOMPARE(stage.rectOf(200).bottom(), viewHeight - 1);
    }

    void theEndIsAnnouncedOnceForEachLength()
    {
        const RefList all(people(5));
        int calls = 0;
        const ListStage stage(VirtualList(all, &Person::id, label).rowHeight(30).onEndReached([&] {
            if (++calls < 4)
                all.insertRange(all.size(), people(5, static_cast<int>(all.size())));
        }));
        QCOMPARE(calls, 2); // Until the viewport is full.
        stage.scroll(stage.bar()->maximum());
        QCOMPARE(calls, 3);
        stage.scroll(stage.bar()->maximum());
        stage.scroll(stage.bar()->maximum() - 1);
        QCOMPARE(calls, 4);
    }

    void aGridWrapsAndKeepsItsPlace()
    {
        const RefList all(people(1000));
        const Ref width{90};
        const ListStage stage(VirtualList(all, &Person::id, label).rowHeight(50).minimumColumnWidth(width));
        QCOMPARE(stage.range(), "0..23");
        QCOMPARE(stage.rectOf(5).topLeft(), QPoint(stage.list()->viewport()->width() / 4, 50));
        stage.scroll(5000);
        for (int removed = 0; removed < 9; ++removed) {
            all.remove(0);
            QCOMPARE(stage.rectOf(400).top(), 0);
        }
        width.set(180);
        QCOMPARE(stage.rectOf(400).top(), 0);
        QCOMPARE(stage.visible().size(), 12);
    }

    void keysAndClicksMoveTheCurrentRow()
    {
        const Ref<std::optional<int>> current;
        QString activated;
        const ListStage stage(VirtualList(people(1000), &Person::id, label)
                                  .rowHeight(30)
                                  .current(current)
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
