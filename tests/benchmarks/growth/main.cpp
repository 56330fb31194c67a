// How the cost of each operation grows from 1,000 to 100,000 nodes.
//
// Weft's own share is measured with the whole Qt host at work, on rows in a container that does
// nothing. So the focus chain is kept up and real widgets are made, but no QLayout runs and nothing is
// painted.

#include <measure.h>
#include <null_host.h>

#include <weft/weft.h>

#include <QApplication>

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
    void placeChildren(std::span<const Child> /*children*/) override {}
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

} // namespace

int main(int argc, char** argv)
{
    useOffscreenPlatform();
    const QApplication application(argc, argv);
    reportGrowth<NullApp>("Growth on a host that does nothing", [](const VNode& view) { return NullApp(view); });
    reportGrowth<App>("Growth on widgets that are not laid out", [](const VNode& view) { return mount(view); });
    return 0;
}
