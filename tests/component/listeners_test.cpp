// Events in containers of props, and the state that a render makes.

#include <vdom/fixture.h>

#include <weft/reactive/ref_list.h>

#include <deque>
#include <list>
#include <map>

namespace weft::test {
namespace {

struct Entry {
    QString name;
    Event<> onDelete;
    bool operator==(const Entry&) const = default;
};
using Entries = std::vector<Entry>;

struct Pair {
    Entry left;
    Entry right;
    bool operator==(const Pair&) const = default;
};

/// The copies of events that a list has made, by the name that it shows beside them.
using Buttons = std::map<QString, Event<>>;

struct ListProps {
    Buttons* buttons = nullptr;
    bool usesMemo = false;
    Entries vector = {};
    QList<Entry> shared = {};
    std::deque<Entry> deque = {};
    std::list<Entry> list = {};
    std::map<int, Entry> map = {};
    std::vector<Entries> nested = {};
    std::optional<Entries> optional = {};
    std::array<Entry, 4> array = {};
    Pair pair = {};
    bool operator==(const ListProps&) const = default;
};

Render List(Props<ListProps> props)
{
    return [=] {
        std::vector<const Entry*> all{&props->pair.left, &props->pair.right};
        const auto add = [&](const auto& entries) {
            for (const Entry& entry : entries)
                all.push_back(&entry);
        };
        add(props->vector), add(props->shared), add(props->deque), add(props->list), add(props->array);
        for (const auto& [index, entry] : props->map)
            all.push_back(&entry);
        std::ranges::for_each(props->nested, add);
        if (const auto& entries = props->optional)
            add(*entries);
        std::erase_if(all, [](const Entry* entry) { return entry->name.isEmpty(); });

        const auto row = [&](const Entry* entry) {
            const auto build = [&] {
                (*props->buttons)[entry->name] = entry->onDelete;
                return entry->name;
            };
            return props->usesMemo ? once([&] { return memo(entry->name, build); }) : VNode(build());
        };
        return each(all, [](const Entry* entry) { return entry->name; }, row);
    };
}

using Filler = void (*)(ListProps& props, const Entries& entries);

void fillVector(ListProps& props, const Entries& entries)
{
    props.vector = entries;
}

const std::map<QString, Filler>& containers()
{
    static const std::map<QString, Filler> all{
        {"vector", fillVector},
        {"QList", [](ListProps& props, const Entries& it) { props.shared = {it.begin(), it.end()}; }},
        {"deque", [](ListProps& props, const Entries& it) { props.deque = {it.begin(), it.end()}; }},
        {"list", [](ListProps& props, const Entries& it) { props.list = {it.begin(), it.end()}; }},
        {"nested", [](ListProps& props, const Entries& it) { props.nested = {{}, it}; }},
        {"optional", [](ListProps& props, const Entries& it) { props.optional = it; }},
        {"array", [](ListProps& props, const Entries& it) { std::ranges::copy(it, props.array.begin()); }},
        {"map",
         [](ListProps& props, const Entries& it) {
             for (const Entry& entry : it)
                 props.map[static_cast<int>(props.map.size())] = entry;
         }},
    };
    return all;
}

Render PassesOn(Props<ListProps> props)
{
    return [=] { return use<List>(*props); };
}

struct RowsProps {
    int* builds = nullptr;
    int count = 0;
    Event<> onPick;
    Event<> onDelete;
    bool operator==(const RowsProps&) const = default;
};

Render Rows(Props<RowsProps> props)
{
    return [=] {
        return el("rows", number(props->count), once([&] {
                      const std::array copies{props->onPick, props->onDelete};
                      return number(*props->builds += static_cast<int>(copies.size()) / 2);
                  }));
    };
}

struct FieldProps {
    Ref<int> value;
    Ref<int>* out = nullptr;
};

Render Field(Props<FieldProps> props)
{
    return [=] {
        *props->out = props->value;
        return number(props->value());
    };
}

class ListenersTest : public Suite {
    Q_OBJECT

private slots:
    void aButtonCallsTheListenerOfItsItem_data()
    {
        QTest::addColumn<QString>("container");
        QTest::addColumn<bool>("usesMemo");
        QTest::addColumn<bool>("isPassedOn");
        for (const auto& [name, fill] : containers()) {
            QTest::newRow(qPrintable(name)) << name << false << false;
            QTest::newRow(qPrintable(name + " in a memo")) << name << true << false;
            QTest::newRow(qPrintable(name + " passed on")) << name << true << true;
        }
    }

    void aButtonCallsTheListenerOfItsItem()
    {
        QFETCH(QString, container);
        QFETCH(bool, usesMemo);
        QFETCH(bool, isPassedOn);
        Buttons buttons;
        QString heard;
        RecordedApp app;
        int render = 0;
        for (const QString names : {"abc", "bc", "dbc", "cbd", "bcd", "bcd", "abcd", "dabc", "a", "b", "ab"}) {
            ++render;
            // A closure that holds an index is as wrong when it is old as when it is another item's.
            const auto call = [&](qsizetype index) {
                return QString("%1 %2 %3").arg(names[index]).arg(index).arg(render);
            };
            Entries entries;
            for (qsizetype index = 0; index < names.size(); ++index)
                entries.push_back({names[index], [&heard, text = call(index)] { heard = text; }});
            ListProps props{.buttons = &buttons, .usesMemo = usesMemo};
            containers().at(container)(props, entries);
            app.render(isPassedOn ? use<PassesOn>(props) : use<List>(props));
            for (qsizetype index = 0; index < names.size(); ++index) {
                buttons.at(names[index])();
                QCOMPARE(heard, call(index));
            }
        }
    }

    void itemsInTwoFieldsMayChangePlaces()
    {
        Buttons buttons;
        QString heard;
        const Entry a{"a", [&] { heard += 'a'; }};
        const Entry b{"b", [&] { heard += 'b'; }};
        RecordedApp app(use<List>({.buttons = &buttons, .usesMemo = true, .pair = {a, b}}));
        app.render(use<List>({.buttons = &buttons, .usesMemo = true, .pair = {b, a}}));
        buttons.at("a")();
        buttons.at("b")();
        QCOMPARE(heard, "ab");
    }

    void aCopyThatADialogHoldsNeverReachesAnotherItem()
    {
        Buttons buttons;
        QString heard;
        const auto view = [&](const QString& names) {
            ListProps props{.buttons = &buttons};
            for (const QChar name : names)
                props.vector.push_back({name, [&heard, name] { heard += name; }});
            return use<List>(props);
        };
        RecordedApp app(view("abc"));
        const Event<> confirm = buttons.at("a");
        for (const char* names : {"cba", "bc", "bc", "bca"}) {
            app.render(view(names));
            confirm();
        }
        app.unmount();
        confirm();
        QCOMPARE(heard, "aaaa");
    }

    void aMemoThatHoldsOnlyFieldsOutlastsAChangeOfProps()
    {
        int builds = 0;
        RecordedApp app;
        for (int count = 0; count < 3; ++count)
            app.render(use<Rows>({&builds, count, [] {}, [] {}}));
        QCOMPARE(app.dump(), "rows(2 1)");
    }

    void stateThatARenderMakesAndReadsIsReportedWhenAWriteIsLost_data()
    {
        QTest::addColumn<int>("kind");
        QTest::newRow("a ref") << 0;
        QTest::newRow("through a computed") << 1;
        QTest::newRow("a list") << 2;
    }

    void stateThatARenderMakesAndReadsIsReportedWhenAWriteIsLost()
    {
        QFETCH(int, kind);
        std::function<void()> click;
        RecordedApp app(rendering([&] {
            const Ref count{0};
            const RefList<int> list;
            click = [=] { count.set(1), list.append(1); };
            return number(kind == 0 ? count() : kind == 1 ? Computed(count)() : static_cast<int>(list().size()));
        }));
        QCOMPARE(takeErrors(app), "");
        click();
        flush();
        QVERIFY(takeErrors(app).startsWith("Inline: State that was made in a render has lost"));
    }

    void stateOfARenderThatLosesNothingIsNoMistake()
    {
        const Ref page{0};
        std::map<int, Ref<int>> cache;
        Ref<int> ofField;
        Ref<int> ofMemo;
        RecordedApp app(rendering([&] {
            const Ref unwritten{7};
            const VNode kept = once([&] { return attr(el("a"), "p", ofMemo = Ref{0}); });
            return el("p", number(cache[page()]() + unwritten()), kept, use<Field>({.out = &ofField}));
        }));
        cache[0].set(1);
        ofField.set(1);
        ofMemo.set(2);
        page.set(1);
        flush();
        page.set(0);
        flush();
        QCOMPARE(app.dump(), "p(8 a[p=2]() 0)");
        QCOMPARE(takeErrors(app), "");
    }
};

const bool registered = registerSuite<ListenersTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "listeners_test.moc"
