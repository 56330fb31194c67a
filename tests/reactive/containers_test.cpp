#include <reactive/fixture.h>

#include <weft/reactive/ref_list.h>
#include <weft/reactive/ref_map.h>
#include <weft/reactive/selector.h>

#include <QRandomGenerator>

namespace weft::test {
namespace {

struct TreeNode {
    RefList<TreeNode> children;
    RefMap<QString, TreeNode> named;
};

constexpr int unknown = -1;

/// Makes the same random change to both. Every new item is unique.
void changeAtRandom(const RefList<int>& list, QList<int>& model, QRandomGenerator& random, int& lastItem)
{
    const int size = static_cast<int>(model.size());
    const int gap = random.bounded(size + 1);
    const int index = size == 0 ? 0 : random.bounded(size);
    const int item = lastItem += 2;
    const auto matches = [&](int value) { return value / 4 % 3 == gap % 3; };
    switch (random.bounded(size == 0 ? 3 : 8)) {
    case 0: list.append(item), model.append(item); break;
    case 1: list.insert(gap, item), model.insert(gap, item); break;
    case 2: list.insertRange(gap, {item, item + 1}), model.insert(gap, item + 1), model.insert(gap, item); break;
    case 3: list.remove(gap, std::min(2, size - gap)), model.remove(gap, std::min(2, size - gap)); break;
    case 4: list.move(index, gap % size), model.move(index, gap % size); break;
    case 5: list.replace(index, item), model[index] = item; break;
    case 6: list.update(index, [=](int& value) { value = item; }), model[index] = item; break;
    default: QCOMPARE(list.removeIf(matches), model.removeIf(matches));
    }
}

/// Follows `changes` as a view does, which then has to fetch the unknown items only.
void replay(QList<int>& view, std::span<const ListChange> changes)
{
    for (const ListChange& change : changes) {
        switch (change.kind) {
        case ListChange::Kind::Insert: view.insert(change.index, change.count, unknown); break;
        case ListChange::Kind::Remove: view.remove(change.index, change.count); break;
        case ListChange::Kind::Move: view.move(change.index, change.to); break;
        case ListChange::Kind::Update: view[change.index] = unknown; break;
        }
    }
}

class ContainersTest : public Suite {
    Q_OBJECT

private slots:
    void aSelectorNotifiesTheTwoWhoseAnswerChanges()
    {
        const Ref selected{1};
        const EffectScope scope;
        QStringList log;
        scope.run([&] {
            const Selector isSelected{selected};
            for (int id = 0; id < 200; ++id)
                watchEffect([=, &log] { log += QString("%1=%2").arg(id).arg(int(isSelected(id))); });
        });
        QCOMPARE(std::exchange(log, {}).filter("=1"), QStringList{"1=1"});
        selected.set(150);
        flush();
        QCOMPARE(std::exchange(log, {}), (QStringList{"1=0", "150=1"}));
        selected.set(-1);
        flush();
        QCOMPARE(log, QStringList{"150=0"});
        scope.stop();
        QVERIFY(!detail::HandleAccess::cell(selected).isObserved());
    }

    void aListTakesItemsFromAQList()
    {
        const RefList<QString> names(QString("a d").split(' '));
        const quint64 seen = names.revision();
        names.insertRange(1, QStringList{"b", "c"});
        QCOMPARE(names(), (std::vector<QString>{"a", "b", "c", "d"}));
        names.set(QStringList{"a", "b", "c", "d"});
        QCOMPARE(names.changesSince(seen).value_or(std::span<const ListChange>()).size(), 1U);
        names.set(QStringList{"e"});
        QCOMPARE(names(), std::vector<QString>{"e"});
        names.set({});
        QVERIFY(names.isEmpty());
    }

    void aListAndItsLogFollowAModel()
    {
        const Sandbox sandbox;
        QRandomGenerator random(1);
        const RefList<int> list;
        const Computed third{[=] { return list.size() > 2 ? list.at(2) : unknown; }};
        QList<int> model;
        int lastItem = 0;
        for (int round = 0; round < 2000; ++round) {
            const quint64 revision = list.revision();
            const int lastOldItem = lastItem + 1;
            QList<int> view = model;
            for (int changes = random.bounded(5); changes > 0; --changes)
                changeAtRandom(list, model, random, lastItem);
            QCOMPARE(list(), std::vector(model.cbegin(), model.cend()));
            QCOMPARE(third(), model.value(2, unknown));

            replay(view, list.changesSince(revision).value());
            QList<int> survivors = model;
            std::ranges::replace_if(survivors, [=](int item) { return item > lastOldItem; }, unknown);
            QCOMPARE(view, survivors);
        }
    }

    void aListNotifiesOnlyTheReadersConcerned()
    {
        const RefList<int> list{1, 2, 3};
        Reruns whole(list);
        Reruns size([=] { list.size(); });
        Reruns first([=] { list.at(0); });
        const auto reruns = [&] { return QList{whole.take(), size.take(), first.take()}; };
        list.replace(1, 5);
        QCOMPARE(reruns(), QList({1, 0, 0}));
        list.append(4);
        QCOMPARE(reruns(), QList({1, 1, 0}));
        list.move(2, 0);
        QCOMPARE(reruns(), QList({1, 0, 1}));
        list.removeIf([](int item) { return item == 3 || item == 5; });
        QCOMPARE(reruns(), QList({1, 1, 1}));
        list.replace(0, 1);
        list.set({1, 4});
        QCOMPARE(reruns(), QList({0, 0, 0}));
        list.set({7, 8});
        QCOMPARE(reruns(), QList({1, 0, 1}));
    }

    void aBadIndexOrAThrowingPredicateChangesNothing()
    {
        const RefList<int> list{1, 2};
        Reruns reruns(list);
        QVERIFY_THROWS_EXCEPTION(Error, list.at(2));
        QVERIFY_THROWS_EXCEPTION(Error, list.insert(3, 0));
        QVERIFY_THROWS_EXCEPTION(Error, list.replace(-1, 0));
        QVERIFY_THROWS_EXCEPTION(Error, list.move(0, 2));
        QVERIFY_THROWS_EXCEPTION(Error, list.remove(1, 2));
        QVERIFY_THROWS_EXCEPTION(Error, list.remove(1, -1));
        QVERIFY_THROWS_EXCEPTION(Error, list.remove(1, std::numeric_limits<qsizetype>::max()));
        QVERIFY_THROWS_EXCEPTION(Error,
                                 list.removeIf([](int item) { return item == 1 ? true : throw Error("no"); }));
        QCOMPARE(list(), std::vector({1, 2}));
        QCOMPARE(reruns.take(), 0);
    }

    void theLogSaysWhenItCannotTell()
    {
        const RefList<int> list;
        const quint64 start = list.revision();
        for (int item = 0; item < 3 * limits::rememberedChanges; ++item)
            list.append(item);
        const quint64 end = list.revision();
        QVERIFY(!list.changesSince(start));
        QVERIFY(!list.changesSince(end + 1));
        QCOMPARE(list.changesSince(end - limits::rememberedChanges).value().front().index,
                 2 * limits::rememberedChanges);
        list.set({1});
        QVERIFY(!list.changesSince(end));
        QVERIFY(list.changesSince(list.revision()).value().empty());
    }

    void aMapAndItsLogFollowAModel()
    {
        QRandomGenerator random(2);
        const RefMap<int, int> map;
        const Computed seventh{[=] { return map.value(7, unknown); }};
        QMap<int, int> model;
        QMap<int, int> view;
        for (int round = 0; round < 2000; ++round) {
            const quint64 revision = map.revision();
            for (int changes = random.bounded(5); changes > 0; --changes) {
                const int key = random.bounded(12);
                const int value = random.bounded(3);
                if (const int kind = random.bounded(3); kind == 0)
                    map.insert(key, value), model.insert(key, value);
                else if (kind == 1)
                    QCOMPARE(map.remove(key), model.remove(key) == 1);
                else if (map.update(key, [](int& old) { ++old; }))
                    ++model[key];
            }
            const std::span keys = map.changesSince(revision).value();
            for (const int key : keys) {
                view.remove(key);
                if (const int* value = map.find(key))
                    view.insert(key, *value);
            }
            QVERIFY(map() == model.toStdMap());
            QCOMPARE(view, model);
            QCOMPARE(seventh(), model.value(7, unknown));
        }
    }

    void aMapNotifiesOnlyTheReadersConcerned()
    {
        const RefMap<QString, int> map{{"a", 1}};
        Reruns whole(map);
        Reruns keys([=] { map.keys(); });
        Reruns entry([=] { map.contains("b"); });
        const auto reruns = [&] { return QList{whole.take(), keys.take(), entry.take()}; };
        map.insert("a", 2);
        QCOMPARE(reruns(), QList({1, 0, 0}));
        map.insert("b", 1);
        QCOMPARE(reruns(), QList({1, 1, 1}));
        map.insert("b", 1);
        map.remove("c");
        QCOMPARE(reruns(), QList({0, 0, 0}));
        map.remove("a");
        QCOMPARE(reruns(), QList({1, 1, 0}));
        map.clear();
        QCOMPARE(reruns(), QList({1, 1, 1}));
    }

    void aReaderOfOneKeySurvivesTheReadersOfOthers()
    {
        const RefMap<int, int> map;
        Reruns reruns([=] { map.contains(0); });
        for (int key = 1; key < 1000; ++key)
            watchEffect([=] { map.contains(key); }).stop();
        map.insert(0, 1);
        QCOMPARE(reruns.take(), 1);
    }

    void containersCanBeWatched()
    {
        const Sandbox sandbox;
        const RefList<int> list{1};
        const RefMap<int, int> map;
        QList<qsizetype> sizes;
        watch(list, [&](const auto& now, const auto& before) { sizes << std::ssize(now) << std::ssize(before); });
        watch(map, [&](const auto& now) { sizes << std::ssize(now); });
        list.append(2);
        list.append(3);
        map.insert(1, 1);
        flush();
        QCOMPARE(sizes, QList<qsizetype>({3, 1, 1}));
    }

    void containersMayHoldTheTypeThatHoldsThem()
    {
        const TreeNode root;
        root.children.append({});
        root.children.at(0).named.insert("leaf", {});
        QCOMPARE(root.children.at(0).named.size(), 1);
    }
};

const bool registered = registerSuite<ContainersTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "containers_test.moc"
