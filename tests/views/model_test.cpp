#include "fixture.h"

#include <QAbstractItemModelTester>
#include <QMimeData>
#include <QRandomGenerator>
#include <QSortFilterProxyModel>

using namespace weft;
using namespace weft::test;

namespace {

struct Folder {
    int id = 0;
    QString name;
    std::vector<Folder> children;

    bool operator==(const Folder&) const = default;
};

QString names(const std::vector<Folder>& folders)
{
    QStringList texts;
    for (const Folder& folder : folders)
        texts += folder.name + (folder.children.empty() ? "" : "(" + names(folder.children) + ")");
    return texts.join(' ');
}

void editAtRandom(const RefList<Person>& all, QRandomGenerator& random, int& nextId)
{
    const auto count = static_cast<int>(all.size());
    const int action = count == 0 ? 0 : random.bounded(11);
    const int at = random.bounded(std::max(count, 1));
    std::vector<Person> copy = all.peek();
    switch (action) {
    case 0: all.insertRange(at, people(1 + random.bounded(8), nextId += 8)); break;
    case 1: all.remove(at, std::min(count - at, 1 + random.bounded(3))); break;
    case 2: all.move(at, random.bounded(count)); break;
    case 3: all.replace(at, people(1, nextId += 8)[0]); break;
    case 4: all.removeIf([&](const Person&) { return random.bounded(20) == 0; }); break;
    case 5:
        all.remove(at);
        all.insert(random.bounded(count), copy.begin()[at]);
        break;
    case 6:
        std::shuffle(copy.begin() + at, copy.end(), random);
        copy.back().age = random.bounded(9);
        copy.front() = people(1, nextId += 8)[0];
        all.set(copy);
        break;
    default: all.update(at, [&](Person& person) { person.age = random.bounded(9); });
    }
}

class ModelTest : public Suite {
    Q_OBJECT

private slots:
    void changesAreExactSignals_data()
    {
        QTest::addColumn<bool>("isReplaced");
        QTest::newRow("RefList") << false;
        QTest::newRow("replaced vector") << true;
    }
    void changesAreExactSignals()
    {
        QFETCH(const bool, isReplaced);
        const RefList all(people(1000));
        const auto model =
            isReplaced ? std::make_unique<ItemModel<Person>>([=] { return all(); }, &Person::id, &Person::name)
                       : std::make_unique<ItemModel<Person>>(all, &Person::id, &Person::name);
        SignalLog log(*model);
        all.insertRange(5, people(3, 1000));
        QCOMPARE(log.take(), "insert 5 7");
        all.remove(5, 3);
        QCOMPARE(log.take(), "remove 5 7");
        all.move(2, 700);
        QCOMPARE(log.take(), "move 2 701");
        all.move(700, 2);
        QCOMPARE(log.take(), "move 700 2");
        for (const int row : {9, 7, 8, 8, 20})
            all.update(row, [](Person& person) { ++person.age; });
        QCOMPARE(log.take(), "data 7 9, data 20 20");
        all.insert(0, {.id = -1});
        all.remove(0);
        QCOMPARE(log.take(), "");

        const QPersistentModelIndex kept = model->indexOf(11);
        all.set({all().rbegin(), all().rend()});
        QCOMPARE(log.take(), "layout");
        const std::vector<Person> before = all.peek();
        all.removeIf([](const Person& person) { return person.id % 2 == 0; });
        QCOMPARE(log.take(), "layout, remove 500 999");
        all.set(before);
        QCOMPARE(log.take(), "insert 500 999, layout");
        QCOMPARE(kept.row(), 988);
        QCOMPARE(kept.data(), "11");
    }

    void theOldRowsAreThereUntilQtIsTold()
    {
        const RefList all(people(3));
        ItemModel model(all, &Person::id, &Person::name);
        QString seen;
        connect(&model, &QAbstractItemModel::rowsAboutToBeRemoved, [&] { seen = shown(model); });
        all.remove(0, 2);
        QCOMPARE(shown(model), "0 1 2");
        flush();
        QCOMPARE(seen, "0 1 2");
        QCOMPARE(shown(model), "2");
    }

    void oneChangeCostsTheSameAtAnySize()
    {
        QList<int> costs;
        for (const int count : {1000, 100'000}) {
            const RefList all(people(count));
            int calls = 0;
            ItemModel model(
                all, [&](const Person& person) { return ++calls, person.id; },
                [&](const Person& person) { return ++calls, person.id; });
            model.setFilter([&](const Person&) { return ++calls > 0; });
            model.sort(0);
            calls = 0;
            all.update(500, [](Person& person) { ++person.age; });
            flush();
            costs += std::exchange(calls, 0);
            all.append({.id = count});
            all.remove(3);
            flush();
            QCOMPARE_LT(calls, 50);
        }
        QCOMPARE(costs, QList({7, 7}));
    }

    void passesTheTesterUnderRandomEdits_data()
    {
        QTest::addColumn<int>("seed");
        QTest::addColumn<int>("count");
        QTest::addColumn<int>("steps");
        for (int seed = 1; seed <= 4; ++seed)
            QTest::addRow("seed %d", seed) << seed << 10 * seed << 150;
        QTest::newRow("many runs") << 5 << 900 << 25;
    }
    void passesTheTesterUnderRandomEdits()
    {
        QFETCH(const int, seed);
        QFETCH(const int, count);
        QFETCH(const int, steps);
        QRandomGenerator random(static_cast<quint32>(seed));
        const RefList all(people(count));
        const Ref hidden{-1};
        ItemModel model(all, &Person::id, &Person::name, &Person::age);
        const auto accepts = [=](const Person& person) { return person.age % 3 != hidden(); };
        model.setFilter(accepts);
        const QAbstractItemModelTester tester(&model);
        QSortFilterProxyModel mirror; // Knows the rows through the signals alone.
        mirror.setSourceModel(&model);
        int direction = 0;

        for (int step = 0, nextId = count; step < steps; ++step) {
            std::vector<std::pair<Key, QPersistentModelIndex>> before;
            for (int row = 0; row < model.rowCount(); ++row)
                before.emplace_back(model.keyAt(model.index(row, 0)), model.index(row, 0));
            for (int edit = random.bounded(4); edit >= 0; --edit)
                editAtRandom(all, random, nextId);
            const bool hasNewFilter = random.bounded(6) == 0;
            if (hasNewFilter)
                hidden.set(random.bounded(-1, 3));
            if (random.bounded(8) == 0) {
                direction = random.bounded(-1, 2);
                model.sort(direction == 0 ? -1 : 1, direction < 0 ? Qt::DescendingOrder : Qt::AscendingOrder);
            }
            flush();

            std::vector<Person> expected;
            std::ranges::copy_if(all(), std::back_inserter(expected), accepts);
            std::ranges::stable_sort(expected, {}, [&](const Person& person) { return direction * person.age; });
            QCOMPARE(model.rowCount(), std::ssize(expected));
            for (int row = 0; const Person& person : expected) {
                QVERIFY(*model.itemAt(model.index(row, 0)) == person);
                QCOMPARE(model.indexOf(person.id).row(), row++);
            }
            QCOMPARE(shown(mirror), shown(model));
            for (const auto& [key, index] : before)
                QVERIFY(index == model.indexOf(key) || (hasNewFilter && !index.isValid()));
        }
    }

    void aTreePassesTheTesterUnderRandomEdits()
    {
        QRandomGenerator random(7);
        const Ref<std::vector<Folder>> roots;
        ItemModel model(roots, &Folder::id, &Folder::name, &Folder::id);
        model.setChildren(&Folder::children);
        const QAbstractItemModelTester tester(&model);
        for (int id = 0; id < 300; ++id) {
            roots.update([&](std::vector<Folder>& top) {
                std::vector<Folder>* level = &top;
                while (!level->empty() && random.bounded(3) > 0)
                    level = &level->begin()[random.bounded(int(level->size()))].children;
                const int action = level->empty() ? 0 : random.bounded(7);
                const auto place = level->begin() + random.bounded(std::max(int(level->size()), 1));
                if (action < 4)
                    level->insert(place, {.id = id, .name = QString::number(id)});
                else if (action == 4)
                    level->erase(place);
                else if (action == 5)
                    place->name += '+';
                else
                    std::ranges::shuffle(*level, random);
            });
            if (id % 3 != 0) {
                flush();
                QCOMPARE(shown(model), names(roots()));
            }
        }
    }

    void lazyChildrenLoadOnceAndMayArriveLater()
    {
        const RefList roots(people(2));
        const RefList<Person> later;
        int loads = 0;
        ItemModel model(roots, &Person::id, &Person::name);
        model.setLazyChildren([](const Person& person) { return person.id == 1; },
                              [&](const Person&) { return ++loads, later; });
        const QModelIndex parent = model.indexOf(1);
        QVERIFY(model.hasChildren(parent) && model.canFetchMore(parent) && !model.hasChildren(model.indexOf(0)));
        QCOMPARE(shown(model), "0 1");
        QCOMPARE(loads, 0);

        const QAbstractItemModelTester tester(&model);
        model.fetchMore(parent);
        later.insertRange(0, people(2, 10));
        roots.update(1, [](Person& person) { person.name = "one"; });
        flush();
        QCOMPARE(shown(model), "0 one(10 11)");
        QCOMPARE(loads, 1);
        roots.remove(1);
        flush();
        QCOMPARE(detail::HandleAccess::cell(later).observerCount(), 0);
    }

    void cellsFollowTheStateThatTheyRead()
    {
        const Ref unit{"y"};
        ItemModel model(
            people(2), &Person::id,
            TableColumn("Age", &Person::age)
                .format([=](int age) { return QString::number(age) + unit(); })
                .foreground([](const Person& person) { return person.id == 0 ? QColor(Qt::red) : QColor(); })
                .toolTip([](const Person&) { return "<b>"; })
                .data(Qt::UserRole, &Person::name),
            TableColumn("Active", &Person::isActive));
        SignalLog log(model);
        QCOMPARE(shown(model), "0y 1y");
        for (const char* next : {"a", "b"}) {
            unit.set(next);
            QCOMPARE(log.take(), "data 0 1");
            QCOMPARE(shown(model), QString("0%1 1%1").arg(next));
        }
        const QModelIndex cell = model.index(0, 0);
        QCOMPARE(cell.data(Qt::EditRole), 0);
        QCOMPARE(cell.data(Qt::UserRole), "0");
        QCOMPARE(cell.data(Qt::ForegroundRole), QColor(Qt::red));
        QVERIFY(!model.index(1, 0).data(Qt::ForegroundRole).isValid());
        QVERIFY(cell.data(Qt::ToolTipRole).toString().contains("&lt;b&gt;"));
        QCOMPARE(cell.data(Qt::TextAlignmentRole), int(Qt::AlignRight | Qt::AlignVCenter));
        QCOMPARE(model.index(0, 1).data(Qt::CheckStateRole), int(Qt::Unchecked));
        QCOMPARE(model.headerData(1, Qt::Horizontal), "Active");
    }

    void oddValuesSortLast()
    {
        struct Reading {
            std::string name;
            double value;
            std::optional<int> rank;
        };
        ItemModel model(
            std::vector<Reading>{{"b", qQNaN(), 10}, {"C", 2, {}}, {"a", -1, 9}},
            [](const Reading& reading) { return reading.name.c_str(); }, &Reading::name, &Reading::value,
            &Reading::rank);
        for (int column = 0; const char* expected : {"a b C", "a C b", "a b C"}) {
            model.sort(column++);
            QCOMPARE(shown(model), expected);
        }
    }

    void anOrderThatContradictsItselfLosesNoRow()
    {
        const Ref isErratic{true};
        QRandomGenerator random(1);
        ItemModel model(people(300), &Person::id, TableColumn(&Person::name).sortBy([&](const Person& person) {
            return isErratic() ? random.bounded(1000) : person.id;
        }));
        const QString inOrder = shown(model);
        for (int round = 0; round < 20; ++round)
            model.sort(0, round % 2 == 0 ? Qt::DescendingOrder : Qt::AscendingOrder);
        QCOMPARE_NE(shown(model), inOrder);
        isErratic.set(false);
        flush();
        QCOMPARE(shown(model), inOrder);
    }

    void editsAreCheckedAndReachTheSource()
    {
        const RefList all(people(3));
        ItemModel model(
            all, &Person::id, TableColumn(&Person::name),
            TableColumn(&Person::age).editable().validate([](int age) { return age < 0 ? "Too young" : ""; }),
            TableColumn(&Person::isActive).editable());
        all.insert(0, {.id = 9}); // The model has not heard of this yet.
        QVERIFY(model.setData(model.index(1, 1), "40"));
        QCOMPARE(all.at(2).age, 40);
        QCOMPARE(model.indexOf(1, 1).data(), 40);
        QVERIFY(model.setData(model.indexOf(1, 2), Qt::Checked, Qt::CheckStateRole));
        QVERIFY(all.at(2).isActive);

        const std::vector<Person> before = all.peek();
        for (const QVariant& bad :
             {QVariant(-1), QVariant("forty"), QVariant(1LL << 40), QVariant(1.5), QVariant()})
            QVERIFY(!model.setData(model.indexOf(1, 1), bad));
        QVERIFY(!model.setData(model.indexOf(1, 0), "read only"));
        QVERIFY(all.peek() == before);
    }

    void editsAndMovesReachNestedChildren()
    {
        const Ref roots{std::vector<Folder>{{1, "a", {{2, "b", {{3, "c"}, {4, "d"}, {5, "e"}}}}}}};
        ItemModel model(roots, &Folder::id, TableColumn(&Folder::name).editable());
        model.setChildren(&Folder::children);
        model.setReorderable(true);
        QVERIFY(model.setData(model.indexOf(4), "D"));
        const std::unique_ptr<QMimeData> dragged(model.mimeData({model.indexOf(4), model.indexOf(3)}));
        QVERIFY(!model.dropMimeData(dragged.get(), Qt::MoveAction, 0, 0, {}));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, 3, 0, model.indexOf(2)));
        QCOMPARE(names(roots()), "a(b(e c D))");
        QVERIFY(model.moveRow(model.indexOf(2), 2, model.indexOf(2), 0));
        QCOMPARE(shown(model), "a(b(D e c))");
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, -1, -1, model.indexOf(5)));
        QCOMPARE(shown(model), "a(b(c D e))");
        model.sort(0);
        QVERIFY(!model.flags(model.indexOf(3)).testFlag(Qt::ItemIsDragEnabled));
    }

    void copiedTextIsNoFormula_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("copied");
        const QList<std::pair<QString, QString>> cases{{"plain a=b", "plain a=b"},
                                                       {"=1+1", "'=1+1"},
                                                       {"  @SUM(A1)", "'  @SUM(A1)"},
                                                       {"-2+3", "'-2+3"},
                                                       {"+49 30", "'+49 30"},
                                                       {"＝1", "'＝1"},
                                                       {"-1,234.5", "-1,234.5"},
                                                       {"+1.5%", "+1.5%"},
                                                       {"a\t=b\n+c", "\"a\t'=b\n'+c\""},
                                                       {"\"=1\"", "\"'\"\"=1\"\"\""}};
        for (int row = 0; const auto& [text, copied] : cases)
            QTest::addRow("%d", row++) << text << copied;
    }
    void copiedTextIsNoFormula()
    {
        QFETCH(const QString, text);
        QFETCH(const QString, copied);
        const ItemModel model(std::vector<Person>{{1, text}}, &Person::id, &Person::name);
        QCOMPARE(std::unique_ptr<QMimeData>(model.mimeData({model.index(0, 0)}))->text(), copied);
    }

    void faultsAreReportedOnceAndLoseNoRow()
    {
        Stage stage{VNode()};
        const RefList<Person> all{{1, "a"}, {2, "b"}, {1, "c"}};
        const auto failing = [](const Person&) -> int { throw std::runtime_error("no value"); };
        ItemModel model(all, &Person::id, &Person::name, failing);
        const auto reported = [&](const char* text) {
            flush();
            const QStringList errors = stage.takeErrors();
            return errors.size() == 1 && errors[0].contains(text);
        };
        QVERIFY(reported("Duplicate key 1"));
        all.append({2, "d"});
        QVERIFY(reported("Duplicate key 2"));
        QCOMPARE(shown(model), "a b c d");
        all.remove(0);
        flush();
        QCOMPARE(model.indexOf(1).data(), "c");

        QCOMPARE(shown(model, 1), "  ");
        model.sort(1);
        QVERIFY(reported("no value"));
        QCOMPARE(shown(model), "b c d");

        ItemModel derived(Computed([] { return people(1); }), &Person::id, TableColumn(&Person::name).editable());
        QVERIFY(!derived.setData(derived.index(0, 0), "x"));
        QVERIFY(reported("cannot write to its source"));
    }
};

const bool registered = registerSuite<ModelTest>(__FILE__);

} // namespace

#include "model_test.moc"
