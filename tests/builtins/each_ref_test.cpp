#include <builtins/promises.h>
#include <vdom/fixture.h>

#include <weft/builtins/each_ref.h>
#include <weft/reactive/ref_map.h>
#include <weft/widgets/keep_alive.h>
#include <weft/widgets/suspense.h>

#include <QRandomGenerator>

namespace weft::test {
namespace {

struct Item {
    int id = 0;
    QString text = {};
    int mark = 0;
    bool operator==(const Item&) const = default;
};

std::vector<Item> itemsUpTo(int count)
{
    std::vector<Item> items;
    for (int id = 1; id <= count; ++id)
        items.push_back({id, QString::number(id)});
    return items;
}

/// A list of texts in a component, which counts its renders.
template <class List = RefList<Item>>
struct Listed {
    explicit Listed(int count) : items(itemsUpTo(count)) { takeRenders(), app.host().clearRecords(); }

    /// Of the component, and of its rows.
    QList<int> takeRenders() { return {std::exchange(outerRenders, 0), std::exchange(rowRenders, 0)}; }
    QString flushed()
    {
        flush();
        return takeLog(app);
    }

    List items;
    Ref<QString> suffix;
    Ref<int> unrelated;
    int outerRenders = 0;
    int rowRenders = 0;
    int keysAsked = 0;
    RecordedApp app{rendering([this] {
        ++outerRenders;
        unrelated();
        const auto key = [this](const Item& item) { return ++keysAsked, item.id; };
        return el("list", eachRef(items, key, [this, end = suffix()](SubRef<Item> item) {
                      ++rowRenders;
                      if (item[&Item::text]() == "throw")
                          throw Error("bad row");
                      return item[&Item::text]() + end;
                  }));
    })};
};

VNode textOf(SubRef<Item> item)
{
    return item().text;
}

class EachRefTest : public Suite {
    Q_OBJECT

private slots:
    void aChangeCostsItsOwnRowsAlone_data()
    {
        QTest::addColumn<int>("count");
        QTest::newRow("short") << 10;
        QTest::newRow("long") << 5000;
    }
    void aChangeCostsItsOwnRowsAlone()
    {
        QFETCH(int, count);
        Listed list(count);
        list.keysAsked = 0;
        list.items.insert(2, {-1, "new"});
        QCOMPARE(list.flushed(), "create new, insert new before 3");
        QCOMPARE(list.takeRenders(), QList({0, 1}));
        list.items.move(0, 5);
        QCOMPARE(list.flushed(), "move 1 before 6");
        list.items.remove(0);
        QCOMPARE(list.flushed(), "remove 2, destroy 2");
        list.items.update(0, [](Item& item) { ++item.mark; });
        QCOMPARE(list.flushed(), "");
        QCOMPARE(list.takeRenders(), QList({0, 0}));
        list.items.update(0, [](Item& item) { item.text = "old"; });
        flush();
        QCOMPARE(list.app.host().counts(), (RecordingHost::Counts{.set = 1, .batches = 1}));
        QCOMPARE(list.takeRenders(), QList({0, 1}));
        QCOMPARE(list.keysAsked, 3);
    }

    void aSwapByTwoReplacementsMovesTwoRows()
    {
        Listed list(1000);
        list.keysAsked = 0;
        const Item second = list.items.at(1);
        list.items.replace(1, list.items.at(998));
        list.items.replace(998, second);
        QCOMPARE(list.flushed(), "move 999 before 3, move 2 before 1000");
        QCOMPARE(list.takeRenders(), QList({0, 0}));
        QCOMPARE(list.keysAsked, 2);
    }

    void replacingTheListKeepsRowsByKey()
    {
        const auto check = [](auto&& list) {
            list.items.set({{3, "3"}, {1, "1"}, {2, "two"}, {5, "5"}});
            flush();
            QCOMPARE(list.app.dump(), "list(3 1 two 5)");
            QCOMPARE(list.app.host().counts(), (RecordingHost::Counts{1, 1, 1, 1, 1, 1, 0, 1}));
            QCOMPARE(list.takeRenders(), QList({0, 2}));
        };
        check(Listed(4));
        check(Listed<Ref<std::vector<Item>>>(4));
    }

    void moreChangesThanTheLogHoldsAreFollowed()
    {
        Listed list(3);
        for (int step = 0; step < 3 * limits::rememberedChanges + 1; ++step)
            list.items.move(0, 2);
        QCOMPARE(list.flushed(), "move 1 into list");
    }

    void rowsRenderWithTheirComponentOnlyIfTheyCaptureSomethingElse()
    {
        Listed list(3);
        list.unrelated.set(1);
        flush();
        QCOMPARE(list.takeRenders(), QList({1, 0}));
        list.suffix.set("!");
        list.items.update(0, [](Item& item) { item.text = "one"; });
        list.items.remove(1);
        flush();
        QCOMPARE(list.app.dump(), "list(one! 3!)");
        QCOMPARE(list.takeRenders(), QList({1, 2}));
    }

    void anotherListTakesOverTheRows()
    {
        const RefList<Item> first{{1, "a"}, {2, "b"}};
        const RefList<Item> second{{2, "B"}};
        RecordedApp app(el("list", eachRef(first, &Item::id, textOf)));
        app.render(el("list", eachRef(second, &Item::id, textOf)));
        QCOMPARE(app.host().counts().created, 0);
        first.append({3, "c"});
        second.append({4, "D"});
        flush();
        QCOMPARE(app.dump(), "list(B D)");
    }

    void aRowMayTakeItsIndex()
    {
        const RefList<QString> names{"a", "b", "c", "d"};
        int renders = 0;
        const RecordedApp app(eachRef(names, [&](SubRef<QString> name, int index) {
            ++renders;
            return name() + QString::number(index);
        }));
        names.move(1, 2);
        flush();
        QCOMPARE(app.dump(), "a0 c1 b2 d3");
        QCOMPARE(renders, 6);
    }

    void listsNest()
    {
        struct Folder {
            int id = 0;
            std::vector<Item> items = {};
        };
        const RefList<Folder> folders{{1, itemsUpTo(2)}, {2, itemsUpTo(1)}};
        const Journal rendered;
        const RecordedApp app(eachRef(folders, &Folder::id, [=](SubRef<Folder> folder) {
            rendered("folder");
            return el("f", eachRef(folder[&Folder::items], &Item::id, [=](SubRef<Item> item) {
                          rendered(item().text);
                          return item().text;
                      }));
        }));
        QCOMPARE(rendered.take(), "folder, 1, 2, folder, 1");
        const auto items = folders.item(&Folder::id, 1)[&Folder::items];
        items.item(&Item::id, 2)[&Item::text].set("two");
        items.update([](std::vector<Item>& all) { all.push_back({3, "3"}); });
        flush();
        QCOMPARE(app.dump(), "f(1 two 3) f(1)");
        QCOMPARE(rendered.take(), "3, two");

        items.item(&Item::id, 1)[&Item::text].set("never shown");
        folders.remove(0);
        flush();
        QCOMPARE(rendered.take(), "");
    }

    void hooksRunAsForEach()
    {
        const RefList<QString> names{"a", "b"};
        const Journal journal;
        const auto row = [=](SubRef<QString> name) {
            return component([=] {
                onMounted([=] { journal('+' + name()); });
                onUnmounted([=] { journal('-' + name()); });
                return [] { return "row"; };
            });
        };
        const RecordedApp app(component([=] {
            onMounted([=] { journal("+list"); });
            return [=] { return eachRef(names, row); };
        }));
        QCOMPARE(journal.take(), "+a, +b, +list");
        names.append("d");
        names.replace(0, "c");
        flush();
        QCOMPARE(journal.take(), "-a, +c, +d");
    }

    void aRemovedRowReadsNothingAgain()
    {
        const RefList<int> ids{1, 2};
        const RefMap<int, int> sizes{{1, 10}, {2, 20}};
        const RecordedApp app(eachRef(ids, [=](SubRef<int> id) {
            return attr(el("row", number(sizes().at(id()))), "size", [=] { return sizes().at(id()); });
        }));
        sizes.remove(1);
        ids.remove(0);
        flush();
        QCOMPARE(app.dump(), "row[size=20](20)");
    }

    void duplicateKeysAreShownAndReported()
    {
        Listed list(2);
        list.items.append({1, "again"});
        flush();
        QCOMPARE(list.app.dump(), "list(1 2 again)");
        QCOMPARE(takeErrors(list.app), "Inline: Duplicate key 1 among siblings");
        list.items.remove(0);
        flush();
        QCOMPARE(list.app.dump(), "list(2 again)");

        list.items.insertRange(0, std::vector<Item>(40, {7, "x"}));
        flush();
        QCOMPARE(list.app.dump().count('x'), 40);
        QCOMPARE(list.app.takeErrors().size(), 1U);
    }

    void aChangedKeyMakesANewRow()
    {
        Listed list(2);
        list.items.update(0, [](Item& item) { item.id = 9; });
        QCOMPARE(list.flushed(), "remove 1, destroy 1, create 1, insert 1 before 2");
    }

    void aRowThatThrowsKeepsItsLastView()
    {
        Listed list(2);
        list.items.set({{1, "throw"}, {2, "two"}});
        flush();
        QCOMPARE(list.app.dump(), "list(1 two)");
        QCOMPARE(takeErrors(list.app), "Inline: bad row");
        list.items.replace(0, {1, "one"});
        flush();
        QCOMPARE(list.app.dump(), "list(one two)");
    }

    void aKeyThatThrowsKeepsTheRows()
    {
        const RefList<Item> items{{1, "a"}, {2, "b"}};
        const auto key = [](const Item& item) { return item.id > 0 ? item.id : throw Error("no key"); };
        RecordedApp app(eachRef(items, key, textOf));
        items.append({});
        flush();
        QCOMPARE(app.dump(), "a b");
        QCOMPARE(takeErrors(app), ": no key");
        items.replace(2, {3, "c"});
        items.replace(0, {1, "A"});
        flush();
        QCOMPARE(app.dump(), "A b c");
    }

    void aRowMayChangeTheListAndFlush()
    {
        const RefList<int> ids{1, 2, 3, 4};
        QList<int> rendered;
        const RecordedApp app(eachRef(ids, [&](SubRef<int> id) {
            rendered << id();
            if (id() == 1) {
                ids.removeIf([](int it) { return it == 1 || it == 3; });
                flush();
            }
            return number(id());
        }));
        QCOMPARE(app.dump(), "2 4");
        QCOMPARE(rendered, QList({1, 2, 4}));
    }

    void aWatcherMadeInARowIsReported()
    {
        RecordedApp app(eachRef(RefList<int>{1}, [](SubRef<int> id) {
            watch(id, [] {});
            return "row";
        }));
        QVERIFY(takeErrors(app).contains("render"));
    }

    void aParkedListWaits()
    {
        const RefList<Item> items{{1, "a"}, {2, "b"}};
        const Ref isShown{true};
        int renders = 0;
        const auto row = [&](SubRef<Item> item) { return ++renders, item().text; };
        RecordedApp app(rendering(
            [&] { return KeepAlive(when(isShown, [&] { return el("list", eachRef(items, &Item::id, row)); })); }));
        change(app, isShown, false);
        items.set({{3, "c"}, {2, "B"}});
        flush();
        QCOMPARE(renders, 2);
        change(app, isShown, true);
        QCOMPARE(app.dump(), "list(c B)");
        QCOMPARE(renders, 4);
    }

    void aSuspenseWaitsForRows()
    {
        Promises promises;
        const RefList<QString> names{"a"};
        const auto row = [&](SubRef<QString> name) {
            return component([&promises, name] {
                const Resource data = resource(name, promises.fetcher());
                suspendUntil(data);
                return [=] { return data(); };
            });
        };
        const RecordedApp app(Suspense(eachRef(names, row), "waiting"));
        names.append("b");
        flush();
        promises.finish("a");
        QCOMPARE(app.dump(), "waiting");
        promises.finish("b");
        QCOMPARE(app.dump(), "A B");
    }

    void unmountingFreesEveryPart()
    {
        const std::size_t before = detail::Runtime::current().parts.size();
        Listed list(50);
        const std::size_t forFifty = detail::Runtime::current().parts.size();
        for (int id = 51; id < 500; ++id) {
            list.items.remove(0);
            list.items.append({id});
            flush();
        }
        QCOMPARE(detail::Runtime::current().parts.size(), forFifty);
        list.app.unmount();
        QCOMPARE(detail::Runtime::current().parts.size(), before);
        QCOMPARE(list.app.host().livingNodes(), 0);
    }

    /// `each` is the model: the same view, by as many operations of each kind.
    void doesWhatEachDoes()
    {
        for (quint32 seed = 1; seed <= 20; ++seed) {
            QRandomGenerator random(seed);
            Listed list(static_cast<int>(seed) * 2);
            const RefList<Item> items = list.items;
            RecordedApp model(rendering(
                [=] { return el("list", each(items, &Item::id, [](const Item& it) { return it.text; })); }));
            int lastId = 100;
            for (int batch = 0; batch < 150; ++batch) {
                model.host().clearRecords();
                list.app.host().clearRecords();
                for (int step = random.bounded(6); step >= 0; --step)
                    changeAtRandom(items, random, lastId);
                flush();
                QCOMPARE(list.app.dump(), model.dump());
                QCOMPARE(list.app.host().counts(), model.host().counts());
                QCOMPARE(list.takeRenders().front(), 0);
            }
        }
    }

private:
    static void changeAtRandom(const RefList<Item>& items, QRandomGenerator& random, int& lastId)
    {
        const auto size = static_cast<int>(items.size());
        const int index = random.bounded(std::max(size, 1));
        const int other = random.bounded(std::max(size, 1));
        const auto fresh = [&] { return ++lastId, Item{lastId, QString::number(lastId)}; };
        std::vector<Item> all = items();
        const Item item = size > 0 ? items.at(index) : Item();
        switch (size == 0 ? 0 : random.bounded(12)) {
        case 0: items.insertRange(index, {fresh(), fresh(), fresh()}); break;
        case 1: items.insert(random.bounded(size + 1), fresh()); break;
        case 2: items.remove(index, std::min(2, size - index)); break;
        case 3: items.removeIf([&](const Item& it) { return it.id % 13 == index; }); break;
        case 4: items.replace(index, fresh()); break;
        case 5: items.replace(index, items.at(other)), items.replace(other, item); break;
        case 6: items.remove(index), items.insert(other, item); break;
        case 7: items.item(&Item::id, item.id)[&Item::text].set(fresh().text); break;
        case 8: std::shuffle(all.begin() + index, all.end(), random), items.set(all); break;
        default: items.move(index, other); break;
        }
    }
};

const bool registered = registerSuite<EachRefTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "each_ref_test.moc"
