// Render and patch alone: 1,000 rows of four nodes in one render function, with one label changed.

#include <measure.h>
#include <null_host.h>

#include <weft/weft.h>

#include <QCoreApplication>
#include <QJsonArray>

#include <cstdlib>

using namespace weft;
using namespace weft::bench;

namespace {

qint64 allocations = 0;

struct Entry {
    int id = 0;
    QString number;
    QString label;
};

struct ListProps {
    Ref<std::vector<Entry>> entries;
    bool operator==(const ListProps&) const = default;
};

Render EntryList(Props<ListProps> props)
{
    const Ref picked{0};
    return [=] {
        return Column(each(props->entries(), &Entry::id, [&](const Entry& entry) {
            return Row(Label(entry.number), Label(entry.label),
                       Button(QStringLiteral("Pick")).onClicked([=, id = entry.id] { picked.set(id); }));
        }));
    };
}

} // namespace

Q_NEVER_INLINE void* operator new(std::size_t size)
{
    ++allocations;
    if (void* block = std::malloc(std::max<std::size_t>(size, 1)))
        return block;
    throw std::bad_alloc();
}

Q_NEVER_INLINE void operator delete(void* block) noexcept
{
    std::free(block);
}

Q_NEVER_INLINE void operator delete(void* block, std::size_t /*size*/) noexcept
{
    std::free(block);
}

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    constexpr int rows = 1000;
    constexpr int steps = 200;
    constexpr int turns = 7;
    constexpr int roundsPerTurn = 3;

    const Ref<std::vector<Entry>> entries;
    entries.update([](auto& all) {
        for (int id = 0; id < rows; ++id)
            all.push_back({id, QString::number(id), QString("label %1").arg(id)});
    });
    const NullApp app(h<EntryList>({entries}));

    Samples own;
    Samples vue;
    double allocationsPerNode = 0;
    int version = 0;
    const auto changeLabels = [&] {
        for (int step = 0; step < steps; ++step) {
            entries.update([&](auto& all) { all[step % rows].label = QString("round %1").arg(version); });
            flush();
        }
    };
    for (int turn = 0; turn < turns; ++turn) {
        for (int round = 0; round < roundsPerTurn; ++round, ++version) {
            app.host().textsSet = 0;
            allocations = 0;
            own.add(millisecondsFor(changeLabels) / steps);
            allocationsPerNode = static_cast<double>(allocations) / steps / (4 * rows);
            require(app.host().textsSet == steps, "Weft sets one text a step");
        }
        const QJsonObject peer = runPeerScript(
            "patch", {QString::number(rows), QString::number(steps), QString::number(roundsPerTurn)});
        for (const auto& time : peer["times"].toArray())
            vue.add(time.toDouble() / steps);
        require(vue.isEmpty() || peer["texts"].toInt() == steps, "Vue sets one text a step");
    }

    printTable("Render and patch of 4,000 nodes, in ms",
               {"Weft", "Vue 3.5", "Times faster", "Heap allocations a node"});
    printRow({own.toString(), vue.toString(), vue.isEmpty() ? "-" : atLeast(vue.median() / own.median(), 3),
              number(allocationsPerNode)});
    return 0;
}
