// The reactive graph: each shape is written once, and run on Weft and on QProperty.

#include <measure.h>

#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

#include <QCoreApplication>
#include <QJsonArray>
#include <QProperty>

#include <deque>
#include <map>

using namespace weft;
using namespace weft::bench;

namespace {

qint64 total = 0; // What the effects have seen.

class WeftGraph {
public:
    ~WeftGraph()
    {
        for (const WatchHandle& watcher : m_watchers)
            watcher.stop();
    }
    static Ref<int> state(int value) { return Ref(value); }
    static Computed<int> computed(auto getter) { return Computed<int>(std::move(getter)); }
    void observe(const Computed<int>& source) { m_watchers.push_back(effectOn(source)); }
    static void createAndDispose(int value)
    {
        const Ref head{value};
        effectOn(Computed([head] { return head() + 1; })).stop();
    }

private:
    static WatchHandle effectOn(Computed<int> source)
    {
        return watchEffect([source = std::move(source)] { total += source(); }, {.flush = Flush::Sync});
    }

    std::vector<WatchHandle> m_watchers;
};

class PropertyGraph {
public:
    struct Handle {
        int operator()() const { return property->value(); }
        void set(int value) const { property->setValue(value); }
        QProperty<int>* property;
    };

    Handle state(int value) { return {&m_properties.emplace_back(value)}; }
    Handle computed(auto getter) { return {&m_properties.emplace_back(std::move(getter))}; }
    void observe(Handle source)
    {
        total += source();
        m_notifiers.push_back(source.property->addNotifier([source] { total += source(); }));
    }
    static void createAndDispose(int value)
    {
        const QProperty<int> head(value);
        QProperty<int> next([&] { return head.value() + 1; });
        const auto subscription = next.subscribe([&] { total += next.value(); });
    }

private:
    std::deque<QProperty<int>> m_properties;
    std::deque<QPropertyNotifier> m_notifiers;
};

using Step = std::function<void(int)>;

Step writing(auto head)
{
    return [head](int step) { head.set(step); };
}

Step chain(auto& graph, int length)
{
    const auto head = graph.state(0);
    auto last = graph.computed([head] { return head() + 1; });
    for (int index = 1; index < length; ++index)
        last = graph.computed([previous = last] { return previous() + 1; });
    graph.observe(last);
    return writing(head);
}

Step fanOut(auto& graph)
{
    const auto head = graph.state(0);
    for (int index = 0; index < 100; ++index)
        graph.observe(graph.computed([head, index] { return head() + index; }));
    return writing(head);
}

template <class Graph>
using Computeds = std::vector<decltype(std::declval<Graph&>().computed(std::declval<int (*)()>()))>;

template <class Graph>
Step diamond(Graph& graph)
{
    const auto head = graph.state(0);
    Computeds<Graph> sides;
    for (int index = 0; index < 20; ++index)
        sides.push_back(graph.computed([head, index] { return head() + index; }));
    graph.observe(graph.computed([sides] {
        int sum = 0;
        for (const auto& side : sides)
            sum += side();
        return sum;
    }));
    return writing(head);
}

template <class Graph>
Step layeredGrid(Graph& graph)
{
    constexpr std::size_t width = 10;
    const auto layerBelow = [&](const auto& above) {
        Computeds<Graph> layer;
        for (std::size_t index = 0; index < width; ++index) {
            layer.push_back(graph.computed([left = above[index], right = above[(index + 1) % width]] {
                return (left() + right()) % 1000003;
            }));
        }
        return layer;
    };
    std::vector<decltype(graph.state(0))> heads;
    std::generate_n(std::back_inserter(heads), width, [&] { return graph.state(0); });
    auto layer = layerBelow(heads);
    for (int depth = 1; depth < 10; ++depth)
        layer = layerBelow(layer);
    for (const auto& node : layer)
        graph.observe(node);
    return [heads](int step) { heads[step % width].set(step); };
}

Step changingDependencies(auto& graph)
{
    const auto head = graph.state(0);
    const auto odd = graph.state(1);
    const auto even = graph.state(2);
    for (int index = 0; index < 50; ++index)
        graph.observe(graph.computed([=] { return head() + (head() % 2 != 0 ? odd() : even()); }));
    return writing(head);
}

template <class Graph>
double timeSteps(const auto& build, int steps)
{
    total = 0;
    Graph graph;
    const Step makeStep = build(graph);
    return millisecondsFor([&] {
        for (int step = 1; step <= steps; ++step)
            makeStep(step);
    });
}

void race(const QString& name, int steps, const auto& build)
{
    if (!name.contains(QCoreApplication::arguments().value(1)))
        return;
    constexpr int turns = 7;
    constexpr int roundsPerTurn = 3;
    const double nanosecondsPerStep = 1e6 / steps;
    Samples own;
    Samples property;
    Samples alien;
    for (int turn = 0; turn < turns; ++turn) {
        qint64 ownTotal = 0;
        for (int round = 0; round < roundsPerTurn; ++round) {
            own.add(timeSteps<WeftGraph>(build, steps) * nanosecondsPerStep);
            ownTotal = total;
            property.add(timeSteps<PropertyGraph>(build, steps) * nanosecondsPerStep);
            require(total == ownTotal, "QProperty's effects see the same values in " + name);
        }
        const QJsonObject peer =
            runPeerScript("graph", {name, QString::number(steps), QString::number(roundsPerTurn)});
        for (const auto& time : peer["times"].toArray())
            alien.add(time.toDouble() * nanosecondsPerStep);
        require(alien.isEmpty() || peer["total"].toInteger() == ownTotal,
                "alien-signals' effects see the same values in " + name);
    }

    printRow({name, own.toString(), property.toString(), atLeast(property.median() / own.median(), 1),
              alien.toString(), alien.isEmpty() ? "-" : atLeast(alien.median() / own.median(), 2)});
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    printTable("The reactive graph, in ns a step",
               {"Shape", "Weft", "QProperty", "Times faster", "alien-signals", "Times faster"});
    race("two computeds", 200000, [](auto& graph) { return chain(graph, 2); });
    race("chain", 5000, [](auto& graph) { return chain(graph, 100); });
    race("fan-out", 3000, [](auto& graph) { return fanOut(graph); });
    race("diamond", 5000, [](auto& graph) { return diamond(graph); });
    race("layered grid", 500, [](auto& graph) { return layeredGrid(graph); });
    race("changing dependencies", 3000, [](auto& graph) { return changingDependencies(graph); });
    race("creation and disposal", 100000,
         []<class Graph>(Graph& /*graph*/) { return Step(&Graph::createAndDispose); });
    return 0;
}
