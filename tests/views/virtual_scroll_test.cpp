#include "list_stage.h"

#include <QRandomGenerator>

using namespace weft;
using namespace weft::test;

namespace {

class VirtualScrollTest : public Suite {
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
        QVERIFY(stage.list()->scrollToKey(500, ScrollHint::PositionAtTop));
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
        stage.list()->scrollToKey(600, ScrollHint::PositionAtTop);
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
        QVERIFY(list->scrollToKey(700, ScrollHint::PositionAtCenter));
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
};

const bool registered = registerSuite<VirtualScrollTest>(__FILE__);

} // namespace

#include "virtual_scroll_test.moc"
