#include <reactive/fixture.h>

#include <weft/reactive/ref_list.h>
#include <weft/reactive/ref_map.h>

#include <QRandomGenerator>

#include <thread>

namespace weft::test {
namespace {

struct Address {
    QString city;
    int floor = 0;
    bool operator==(const Address&) const = default;
};

struct Person {
    int id = 0;
    QString name = {};
    Address address = {};
    bool operator==(const Person&) const = default;
};

/// Nothing here has `==`.
struct Vague {
    struct Inner {
        int value = 0;
    };
    int id = 0;
    Inner left = {};
    Inner right = {};
};

struct Team {
    int id = 0;
    QList<Person> people = {};
    QMap<QString, int> scores = {};
    std::optional<Address> office = {};
    bool operator==(const Team&) const = default;
};

std::size_t livingParts()
{
    return detail::Runtime::current().parts.size();
}

void onWorker(const std::function<void()>& work)
{
    std::thread(work).join();
}

class SubRefTest : public Suite {
    Q_OBJECT

    template <class List>
    static void checkItems(const List& people, Sandbox& sandbox)
    {
        const SubRef<Person> bo = people.item(&Person::id, 2);
        Reruns ann([=] { people.item(&Person::id, 1)(); });
        Reruns name([=] { bo[&Person::name](); });
        Reruns exists([=] { bo.exists(); });
        Reruns whole([=] { people(); });
        const auto reruns = [&] { return QList{ann.take(), name.take(), exists.take(), whole.take()}; };

        bo[&Person::name].set("Bob");
        QCOMPARE(people()[1].name, "Bob");
        QCOMPARE(reruns(), QList({0, 1, 0, 1}));

        people.set({{3, "Cy"}, {2, "Bob"}, {1, "Ann"}});
        bo[&Person::address][&Address::floor].set(4);
        QCOMPARE(people()[1], (Person{2, "Bob", {{}, 4}}));
        QCOMPARE(reruns(), QList({0, 0, 0, 2}));

        people.set({{1, "Ann"}, {3, "Cy"}});
        QCOMPARE(reruns(), QList({0, 0, 1, 1}));
        QCOMPARE(bo().name, "Bob");
        bo[&Person::name].set("Lost");
        QVERIFY(sandbox.takeOneError("its item, with the key 2, is not in the list"));
        QCOMPARE(reruns(), QList({0, 0, 0, 0}));

        people.set({{2, "Back"}});
        QCOMPARE(name.take(), 1);
        QCOMPARE(bo[&Person::name](), "Back");
    }

    /// Writes at random, through parts and not, and compares each reader with a plain list.
    template <class List>
    static void checkAtRandom(quint32 seed)
    {
        constexpr int ids = 8;
        QRandomGenerator random(seed);
        const List list;
        std::vector<Person> model;
        const auto find = [&](int id) { return std::ranges::find(model, id, &Person::id); };
        std::array<std::optional<QString>, ids> seen;
        std::array<int, ids> runs{};
        for (std::size_t id = 0; id < ids; ++id) {
            watchEffect([&, id, name = list.item(&Person::id, id)[&Person::name]] {
                seen[id] = name.exists() ? std::optional(name()) : std::nullopt;
                ++runs[id];
            });
        }

        for (int step = 0; step < 400; ++step) {
            const auto before = seen;
            runs = {};
            const Person person{random.bounded(ids), QString::number(random.bounded(3))};
            const int size = static_cast<int>(model.size());
            const int index = random.bounded(std::max(size, 1));
            const int other = random.bounded(std::max(size, 1));
            const auto change = [&](const auto& inPlace) {
                if constexpr (std::same_as<List, RefList<Person>>)
                    inPlace(list);
                else
                    list.set(model);
            };
            const auto item = list.item(&Person::id, person.id);
            QCOMPARE(item.exists(), find(person.id) != model.end());
            const int kind = size == 0 ? 0 : random.bounded(8);
            if (kind == 0) {
                model.insert(model.begin() + index, person);
                change([&](const auto& it) { it.insert(index, person); });
            } else if (kind == 1) {
                model.erase(model.begin() + index);
                change([&](const auto& it) { it.remove(index); });
            } else if (kind == 2) {
                model.begin()[index] = person;
                change([&](const auto& it) { it.replace(index, person); });
            } else if (kind == 3) {
                const Person moved = model.begin()[index];
                model.erase(model.begin() + index);
                model.insert(model.begin() + other, moved);
                change([&](const auto& it) { it.move(index, other); });
            } else if (kind == 4) {
                std::ranges::shuffle(model, random);
                list.set(model);
            } else if (kind == 5 && item.exists()) {
                find(person.id)->id = other % ids;
                item[&Person::id].set(other % ids);
            } else if (item.exists()) {
                find(person.id)->name = person.name;
                item[&Person::name].set(person.name);
            }
            flush();
            QCOMPARE(list(), model);
            for (std::size_t id = 0; id < ids; ++id) {
                const auto found = find(static_cast<int>(id));
                QCOMPARE(seen[id], found == model.end() ? std::nullopt : std::optional(found->name));
                QCOMPARE(runs[id], seen[id] == before[id] ? 0 : 1);
            }
        }
    }

private slots:
    void aWriteWakesThePartAndWhatItLiesIn()
    {
        const Sandbox sandbox;
        const Ref<Person> person;
        const SubRef<QString> city = person[&Person::address][&Address::city];
        Reruns ofCity([=] { city(); });
        Reruns ofAddress([=] { person[&Person::address](); });
        Reruns ofName([=] { person[&Person::name](); });
        Reruns ofWhole([=] { person(); });
        Reruns ofPeek([=] { city.peek(); });
        const auto reruns = [&] { return QList{ofCity.take(), ofAddress.take(), ofName.take(), ofWhole.take()}; };

        city.set("Oslo");
        QCOMPARE(person().address.city, "Oslo");
        QCOMPARE(reruns(), QList({1, 1, 0, 1}));
        city.set("Oslo");
        QCOMPARE(reruns(), QList({0, 0, 0, 0}));
        city.update([](QString& /*unchanged*/) {});
        QCOMPARE(reruns(), QList({1, 1, 0, 1}));
        person[&Person::address].set({"Oslo", 3});
        QCOMPARE(reruns(), QList({0, 1, 0, 1}));
        person.set({0, "Ann", {"Oslo", 3}});
        QCOMPARE(reruns(), QList({0, 0, 1, 1}));
        person.update([](Person& it) { it.address.city = "Rome"; });
        QCOMPARE(reruns(), QList({1, 1, 0, 1}));
        QCOMPARE(city(), "Rome");
        QCOMPARE(ofPeek.take(), 0);
    }

    void partsThatCannotBeComparedAreStillToldApart()
    {
        const Sandbox sandbox;
        const RefList<Vague> list{{1}, {2}};
        Reruns left([=] { list.item(&Vague::id, 1)[&Vague::left](); });
        Reruns second([=] { list.item(&Vague::id, 2)(); });
        list.item(&Vague::id, 1)[&Vague::right][&Vague::Inner::value].set(5);
        list.insert(0, {3});
        list.move(0, 2);
        QCOMPARE((QList{left.take(), second.take()}), QList({0, 0}));
        list.replace(0, {1});
        QCOMPARE((QList{left.take(), second.take()}), QList({1, 0}));
    }

    void aPartNeedNotBeCopyable()
    {
        struct Owner {
            std::unique_ptr<int> number;
            int other = 0;
        };
        const Sandbox sandbox;
        const Ref<Owner> owner;
        Reruns number([=] { owner[&Owner::number](); });
        owner[&Owner::other].set(1);
        owner[&Owner::number].set(std::make_unique<int>(7));
        QCOMPARE(number.take(), 1);
        QCOMPARE(*owner().number, 7);
    }

    void handlesToOnePartAreEqual()
    {
        const Ref<Team> team;
        const auto name = [](const Ref<Team>& of, int id) {
            return of[&Team::people].item(&Person::id, id)[&Person::name];
        };
        QVERIFY(name(team, 1) == name(team, 1));
        QVERIFY(name(team, 1) != name(team, 2));
        QVERIFY(name(team, 1) != name(Ref<Team>(), 1));
        QVERIFY(team[&Team::scores].entry("a") == team[&Team::scores].entry("a"));
        QVERIFY(team[&Team::scores].entry("a") != team[&Team::id]);
        QVERIFY(SubRef<Team>(team)[&Team::id] == team[&Team::id]);

        const auto shifted = [&](int by) {
            return team[&Team::people].item([by](const Person& it) { return it.id + by; }, 1);
        };
        QVERIFY(shifted(1) == shifted(1));
        QVERIFY(shifted(1) != shifted(2));
    }

    void anItemIsFollowedByKey()
    {
        Sandbox sandbox;
        checkItems(RefList<Person>{{1, "Ann"}, {2, "Bo"}}, sandbox);
        checkItems(Ref<std::vector<Person>>({{1, "Ann"}, {2, "Bo"}}), sandbox);
        checkItems(Ref(Team{.people = {{1, "Ann"}, {2, "Bo"}}})[&Team::people], sandbox);
    }

    void aWriteToAnItemIsInTheListsLog()
    {
        const Sandbox sandbox;
        const RefList<Person> people{{1, "Ann"}, {2, "Bo"}};
        const quint64 revision = people.revision();
        Reruns first([=] { people.at(0); });
        Reruns byName([=] { people.item(&Person::name, "Bo")[&Person::address](); });
        people.item(&Person::id, 2)[&Person::address].set({"Oslo"});
        QVERIFY(std::ranges::equal(*people.changesSince(revision), std::array{ListChange{.index = 1}}));
        QCOMPARE((QList{first.take(), byName.take()}), QList({0, 1}));
    }

    void aWriteLeavesSharedCopiesAlone()
    {
        const Team original{.people = {{1, "Ann"}}, .scores = {{"a", 1}}};
        const Ref team(original);
        team[&Team::people].item(&Person::id, 1)[&Person::name].set("Eve");
        team[&Team::scores].entry("a").set(2);
        QCOMPARE(team(), (Team{.people = {{1, "Eve"}}, .scores = {{"a", 2}}}));
        QCOMPARE(original, (Team{.people = {{1, "Ann"}}, .scores = {{"a", 1}}}));
    }

    void anEntryMayComeAndGo()
    {
        Sandbox sandbox;
        const auto check = [&](const auto& map) {
            const SubRef<QString> city = map.entry(1)[&Address::city];
            Reruns ofCity([=] { city(); });
            Reruns ofOther([=] { map.entry(2)(); });
            city.set("Lost");
            QVERIFY(sandbox.takeOneError("its map has no such entry"));
            map.set({{1, {"Oslo"}}, {2, {"Rome"}}});
            QCOMPARE((QList{ofCity.take(), ofOther.take()}), QList({1, 1}));
            city.set("Bergen");
            QCOMPARE(map().at(1).city, "Bergen");
            QCOMPARE((QList{ofCity.take(), ofOther.take()}), QList({1, 0}));
            map.set({{2, {"Rome"}}});
            QCOMPARE((QList{ofCity.take(), ofOther.take()}), QList({1, 0}));
            QVERIFY(!city.exists() && city().isEmpty());
        };
        check(RefMap<int, Address>());
        check(Ref<std::map<int, Address>>());

        const RefMap<QString, int> stock{{"soap", 1}};
        Reruns found([=] { stock.find("soap"); });
        Reruns keys([=] { stock.keys(); });
        Reruns entry([=] { stock.entry("soap")(); });
        stock.entry("soap").set(2);
        stock.insert("soap", 3);
        QCOMPARE((QList{found.take(), keys.take(), entry.take()}), QList({2, 0, 2}));
    }

    void anOptionalMayBeEmpty()
    {
        Sandbox sandbox;
        const Ref<Team> team;
        const SubRef<int> floor = team[&Team::office].unwrapped()[&Address::floor];
        Reruns exists([=] { floor.exists(); });
        floor.update([](int& it) { ++it; });
        QVERIFY(sandbox.takeOneError("its optional is empty"));
        team[&Team::office].set(Address());
        floor.set(2);
        QCOMPARE(team().office, (Address{{}, 2}));
        team.set({});
        QCOMPARE(floor(), 0);
        QCOMPARE(exists.take(), 2);
    }

    void aPartOfAComputedWritesThroughItsSetter()
    {
        Sandbox sandbox;
        const Ref team(Team{.people = {{1, "Ann"}, {2, "Bo"}}});
        int writes = 0;
        const Computed<Team> counted([=] { return team(); },
                                     [&](Team next) { ++writes, team.set(std::move(next)); });
        const auto people = counted[&Team::people];
        Reruns ann([=] { people.item(&Person::id, 1)(); });
        Reruns bo([=] { people.item(&Person::id, 2)(); });
        people.item(&Person::id, 2)[&Person::name].set("Bob");
        QCOMPARE(team().people[1].name, "Bob");
        QCOMPARE((QList{writes, ann.take(), bo.take()}), QList({1, 0, 1}));

        Computed([=] { return team(); })[&Team::id].set(1);
        QVERIFY(sandbox.takeOneError("no setter"));
    }

    void aWatcherGetsNowAndBefore()
    {
        const Sandbox sandbox;
        const RefList<Person> people{{1, "Ann"}};
        const SubRef<QString> name = people.item(&Person::id, 1)[&Person::name];
        QStringList calls;
        watch(name, [&](const QString& now, const QString& before) { calls << before + '>' + now; });
        const auto after = [&](const auto& write) {
            write();
            flush();
            return std::exchange(calls, {}).join(' ');
        };
        QCOMPARE(after([&] { name.set("Eve"); }), "Ann>Eve");
        QCOMPARE(after([&] { name.set("Ida"), name.set("Eve"); }), "");
        QCOMPARE(after([&] { name.update([](QString& /*unchanged*/) {}); }), "Eve>Eve");
        QCOMPARE(after([&] { people.clear(); }), "");
        QCOMPARE(after([&] { people.append({1, "Una"}); }), "Eve>Una");
        QCOMPARE(after([&] { name.set("Ida"), people.clear(); }), "Una>Ida");
    }

    void anUpdateThatThrowsIsAnnounced()
    {
        const Sandbox sandbox;
        const Ref<Person> person;
        Reruns whole([=] { person(); });
        QVERIFY_THROWS_EXCEPTION(Error, person[&Person::id].update([](int& id) {
            id = 1;
            throw Error("half done");
        }));
        QCOMPARE(whole.take(), 1);
    }

    void aChangeAsksOnlyForTheKeysThatItBrings()
    {
        const Sandbox sandbox;
        std::vector<Person> many(5000);
        for (int id = 0; Person& person : many)
            person.id = id++;
        const RefList<Person> people(many);
        int asked = 0;
        const auto keyOf = [&asked](const Person& it) { return ++asked, it.id; };
        const SubRef<Person> last = people.item(keyOf, 4999);
        Reruns reader([=] { last(); });
        asked = 0;
        people.insert(0, {-1});
        people.move(10, 4000);
        people.remove(20, 5);
        last[&Person::name].set("Last");
        QCOMPARE(people().back().name, "Last");
        QCOMPARE((QList{asked, reader.take()}), QList({2, 1}));
    }

    void noNodeOutlivesItsHandlesAndReaders()
    {
        const std::size_t before = livingParts();
        const RefList<Person> people;
        {
            const Sandbox sandbox;
            const Ref id{0};
            Reruns reader([=] { people.item(&Person::id, id())[&Person::name].exists(); });
            const std::size_t forOne = livingParts();
            for (int next = 1; next < 500; ++next) {
                people.append({next});
                id.set(next);
            }
            QCOMPARE(livingParts(), forOne);
        }
        QCOMPARE(livingParts(), before);
    }

    void aWorkerMayMakeAHandleAndPost()
    {
        const Sandbox sandbox;
        const Ref<Person> person;
        const SubRef<int> id = person[&Person::id];
        Reruns ofId([=] { id(); });
        SubRef<QString> city;
        onWorker([&] {
            for (int next = 1; next <= 100; ++next)
                id.post(next);
            city = person[&Person::address][&Address::city];
            city.post("Oslo");
        });
        flush();
        QCOMPARE(person(), (Person{100, {}, {"Oslo"}}));
        QCOMPARE(ofId.take(), 1);
        QVERIFY(city == person[&Person::address][&Address::city]);

        onWorker([&] { person.post({1}), id.post(2), person.post({3}); });
        flush();
        QCOMPARE(id(), 3);
    }

    void aWorkerMayNotReadOrWrite()
    {
        Sandbox sandbox;
        const Ref person(Person{1});
        int read = -1;
        onWorker([&] { read = person[&Person::id](); });
        flush();
        QCOMPARE(read, 0);
        QVERIFY(sandbox.takeOneError("A read was refused"));
        onWorker([id = person[&Person::id]] { id.set(2); });
        flush();
        QCOMPARE(person().id, 1);
        QVERIFY(sandbox.takeOneError("A write was refused"));
    }

    void followsAPlainList()
    {
        for (quint32 seed = 1; seed <= 10; ++seed) {
            const Sandbox sandbox;
            checkAtRandom<RefList<Person>>(seed);
            checkAtRandom<Ref<std::vector<Person>>>(seed);
        }
    }
};

const bool registered = registerSuite<SubRefTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "sub_ref_test.moc"
