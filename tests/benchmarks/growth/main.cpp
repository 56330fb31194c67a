// How the cost of each operation grows from 1,000 to 100,000 nodes.
//
// Weft's own share is measured with the whole Qt host at work, on rows in a container that does
// nothing. So the focus chain is kept up and real widgets are made, but no QLayout runs and nothing is
// painted.

#include <measure.h>
#include <null_host.h>

#include <weft/weft.h>

#include <QApplication>

#include <array>
#include <cmath>
#include <numeric>
#include <random>

using namespace weft;
using namespace weft::bench;

namespace {

using Ids = std::vector<int>;

class Pile final : public QWidget {
public:
    using QWidget::QWidget;
};

class PileContainer final : public Container {
public:
    using Container::Container;
    void insert(int /*index*/, const Child& /*child*/) override {}
    void remove(int /*index*/, const Child& /*child*/) override {}
    void move(int /*from*/, int /*to*/, const Child& /*child*/) override {}
};

} // namespace

template <>
struct weft::ContainerFor<Pile> {
    using Type = PileContainer;
};

namespace {

struct ItemProps {
    int id = 0;
    Ref<int> probe; ///< Read by the first item alone.
    bool operator==(const ItemProps&) const = default;
};

constexpr int nodesPerItem = 4; // A component, a fragment and two elements.

Render Item(Props<ItemProps> props)
{
    return [=] {
        return Fragment(h<QWidget>().focusPolicy(Qt::StrongFocus),
                        h<QWidget>().toolTipDuration(props->id == 0 ? props->probe() : 0));
    };
}

struct ItemsProps {
    Ref<Ids> ids;
    Ref<int> probe;
    bool operator==(const ItemsProps&) const = default;
};

Render Items(Props<ItemsProps> props)
{
    return [=] {
        return h<Pile>(each(props->ids(), [&](int id) { return h<Item>({id, props->probe}); })).visible(false);
    };
}

struct Operation {
    QString name;
    bool startsEmpty;
    void (*change)(Ids& ids, int count); ///< Null to change one component instead.
};

void fill(Ids& ids, int count, int first)
{
    ids.resize(count);
    std::iota(ids.begin(), ids.end(), first);
}

template <class AppType>
double timeOnce(const Operation& operation, int nodes, AppType (*mountView)(const VNode&))
{
    const int count = nodes / nodesPerItem;
    const ItemsProps state;
    state.ids.update([&](Ids& ids) { fill(ids, operation.startsEmpty ? 0 : count, 0); });
    const AppType app = mountView(h<Items>(state));
    runUntilPainted();
    if (operation.change) {
        state.ids.update([&](Ids& ids) { operation.change(ids, count); });
        return millisecondsFor(&runUntilPainted);
    }
    constexpr int steps = 1000;
    return millisecondsFor([&] {
               for (int step = 1; step <= steps; ++step) {
                   state.probe.set(step);
                   flush();
               }
           })
         / steps;
}

template <class AppType>
void reportGrowth(const QString& title, AppType (*mountView)(const VNode&))
{
    const std::vector<Operation> operations{
        {"create", true, [](Ids& ids, int count) { fill(ids, count, 0); }},
        {"replace all", false, [](Ids& ids, int count) { fill(ids, count, count); }},
        {"insert at the head", false, [](Ids& ids, int count) { ids.insert(ids.begin(), count); }},
        {"swap two", false, [](Ids& ids, int count) { std::swap(ids[1], ids[count - 2]); }},
        {"reverse", false, [](Ids& ids, int /*count*/) { std::ranges::reverse(ids); }},
        // NOLINTNEXTLINE(bugprone-random-generator-seed)
        {"shuffle", false, [](Ids& ids, int /*count*/) { std::ranges::shuffle(ids, std::mt19937(1)); }},
        {"clear", false, [](Ids& ids, int /*count*/) { ids.clear(); }},
        {"update one component", false, nullptr},
    };
    printTable(title + ", in ms",
               {"Operation", "1,000 nodes", "10,000", "100,000", "Growth over n log n, or over none"});
    for (const Operation& operation : operations) {
        if (!operation.name.contains(QCoreApplication::arguments().value(1)))
            continue;
        QStringList cells{operation.name};
        std::vector<double> medians;
        for (const int nodes : {1000, 10000, 100000}) {
            Samples times;
            for (int round = 0; round < (nodes < 100000 ? 7 : 3); ++round)
                times.add(timeOnce(operation, nodes, mountView));
            cells += times.toString();
            medians.push_back(times.median());
        }
        const double allowed = operation.change ? 100 * std::log(100000) / std::log(1000) : 1;
        printRow(cells << number(medians.back() / medians.front() / allowed));
    }
}

struct Entry {
    int id = 0;
    int value = 0;
    bool operator==(const Entry&) const = default;
};

/// The median time of one change of each kind, with `count` rows. The changes are near the end of the list, where
/// the program's own vector shifts next to nothing.
template <class AppType>
std::array<Samples, 4> timeSingleChanges(int count, AppType (*mountView)(const VNode&))
{
    std::vector<Entry> initial(static_cast<std::size_t>(count));
    for (int id = 0; Entry& entry : initial)
        entry.id = id++;
    const RefList<Entry> entries(std::move(initial));
    const auto row = [](SubRef<Entry> entry) {
        return h<QWidget>().focusPolicy(Qt::StrongFocus).toolTipDuration(entry().value);
    };
    const AppType app = mountView(h<Pile>(eachRef(entries, &Entry::id, row)).visible(false));
    runUntilPainted();

    std::array<Samples, 4> times;
    for (int round = 0; round < 200; ++round) {
        const int index = count - 2 - round % 40;
        const std::array<std::function<void()>, 4> changes{
            [&] { entries.insert(index, {count + round}); }, [&] { entries.move(index, index - 9); },
            [&] { entries.remove(index); }, [&] { entries.update(index, [](Entry& entry) { ++entry.value; }); }};
        for (std::size_t kind = 0; kind < changes.size(); ++kind) {
            times[kind].add(1000 * millisecondsFor([&] {
                                changes[kind]();
                                flush();
                            }));
            runUntilPainted();
        }
    }
    return times;
}

template <class AppType>
void reportSingleChanges(const QString& title, AppType (*mountView)(const VNode&))
{
    if (!QStringLiteral("eachRef").contains(QCoreApplication::arguments().value(1)))
        return;
    printTable(title + ", in microseconds", {"Change", "1,000 rows", "100,000", "Ratio"});
    const auto few = timeSingleChanges(1000, mountView);
    const auto many = timeSingleChanges(100000, mountView);
    for (std::size_t kind = 0; const char* name : {"insert", "move", "remove", "update"}) {
        printRow({name, few[kind].toString(), many[kind].toString(),
                  atMost(many[kind].median() / few[kind].median(), 3)});
        ++kind;
    }
}

} // namespace

int main(int argc, char** argv)
{
    useOffscreenPlatform();
    const QApplication application(argc, argv);
    const auto onNullHost = [](const VNode& view) { return NullApp(view); };
    const auto onWidgets = [](const VNode& view) { return mount(view); };
    reportSingleChanges<NullApp>("One change of an eachRef on a host that does nothing", onNullHost);
    reportSingleChanges<App>("One change of an eachRef on widgets that are not laid out", onWidgets);
    reportGrowth<NullApp>("Growth on a host that does nothing", onNullHost);
    reportGrowth<App>("Growth on widgets that are not laid out", onWidgets);
    return 0;
}
