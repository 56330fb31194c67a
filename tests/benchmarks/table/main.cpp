// The keyed table. An argument picks the operations whose names contain it, and leaves out the rest.

#include "chart.h"
#include "contender.h"

#include <measure.h>

#include <QApplication>
#include <QProcess>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <map>
#include <numeric>
#include <random>

using namespace weft::bench;

void Contender::paint()
{
    runUntilPainted();
}

namespace {

using Factory = std::unique_ptr<Contender> (*)();
const std::map<QString, Factory> factories{{"eachRef", &makeEachRefTable},
                                           {"each", &makeEachTable},
                                           {"tuned", &makeTunedTable},
                                           {"ordinary", &makeOrdinaryTable},
                                           {"quick", &makeQuickTable}};

Entries entries(int count, int firstId = 1)
{
    static constexpr std::array colours{"indigo", "madder", "ochre", "undyed", "woad"};
    static constexpr std::array fibres{"alpaca", "cotton", "flax", "hemp", "mohair", "silk", "wool"};
    static constexpr std::array weaves{"damask", "satin", "twill"};
    Entries result;
    for (int id = firstId; id < firstId + count; ++id)
        result.push_back({id, QString("%1 %2 %3").arg(colours.at(id % 5), fibres.at(id % 7), weaves.at(id % 3))});
    return result;
}

struct Operation {
    QString name;
    int initialRows;
    int repetitions;
    std::function<void(Contender&)> run;
    int warmUps = 0; ///< Untimed runs on the same table, for what users do again and again.
};

std::vector<Operation> operations()
{
    std::vector<int> reversed(1000);
    std::iota(reversed.rbegin(), reversed.rend(), 0);
    std::vector<int> shuffled = reversed;
    std::ranges::shuffle(shuffled, std::mt19937(1)); // NOLINT(bugprone-random-generator-seed)
    return {
        {"create 1,000", 0, 15, [all = entries(1000)](Contender& table) { table.replace(all); }},
        {"create 10,000", 0, 5, [all = entries(10000)](Contender& table) { table.replace(all); }},
        {"replace all", 1000, 15, [all = entries(1000, 1001)](Contender& table) { table.replace(all); }},
        {"update every tenth", 1000, 15, [](Contender& table) { table.updateEveryTenth(); }, 2},
        {"select", 1000, 15, [](Contender& table) { table.select(4); }},
        {"swap two", 1000, 15, [](Contender& table) { table.swap(1, 998); }, 2},
        {"remove one", 1000, 15, [](Contender& table) { table.remove(3); }, 2},
        {"append 1,000", 1000, 15, [all = entries(1000, 1001)](Contender& table) { table.append(all); }},
        {"clear", 1000, 15, [](Contender& table) { table.replace({}); }},
        {"reverse", 1000, 15, [=](Contender& table) { table.reorder(reversed); }, 2},
        {"shuffle", 1000, 15, [=](Contender& table) { table.reorder(shuffled); }, 2},
    };
}

/// Times one operation on a new table, and checks that it ends as `expected`, or sets that.
Q_NEVER_INLINE double timeOnce(const QString& contender, const Operation& operation, QStringList& expected)
{
    const std::unique_ptr<Contender> table = factories.at(contender)();
    table->replace(entries(operation.initialRows));
    table->paint();
    if (operation.initialRows > 0) {
        table->select(1);
        table->paint();
    }
    const auto runUntilShown = [&] {
        operation.run(*table);
        table->paint();
    };
    for (int run = 0; run < operation.warmUps; ++run)
        runUntilShown();
    const double time = millisecondsFor(runUntilShown);
    if (expected.isEmpty())
        expected = table->shownRows();
    require(table->shownRows() == expected, contender + " shows the same rows after " + operation.name);
    return time;
}

std::map<QString, Samples> race(const Operation& operation, const QStringList& contenders, int repetitions)
{
    std::map<QString, Samples> times;
    QStringList expected;
    for (int round = 0; round < repetitions; ++round) {
        for (const QString& contender : contenders) {
            times[contender].add(timeOnce(contender, operation, expected));
            runUntilPainted();
        }
    }
    return times;
}

/// Runs in a process of its own, where no freed memory is waiting to be used again.
int printBytesPerRow(const QString& contender)
{
    constexpr int rows = 5000;
    const std::unique_ptr<Contender> table = factories.at(contender)();
    const Entries all = entries(rows);
    table->replace(entries(50));
    table->paint();
    const double before = residentBytes();
    table->replace(all);
    table->paint();
    std::printf("%f", (residentBytes() - before) / (rows - 50));
    return 0;
}

double bytesPerRow(const QString& contender)
{
    QProcess child;
    child.start(QCoreApplication::applicationFilePath(), {"--memory", contender});
    child.waitForFinished(-1);
    const double bytes = child.readAllStandardOutput().toDouble();
    require(bytes > 0, "the memory of " + contender + " was measured");
    return bytes;
}

void raceTuned(const QString& filter)
{
    printTable("The keyed table, in ms until painted",
               {"Operation", "Hand-tuned Qt", "eachRef", "Ratio", "each", "Ratio"});
    QList<std::pair<QString, double>> ratios;
    double logSum = 0;
    double logSumOfEach = 0;
    for (const Operation& operation : operations()) {
        if (!operation.name.contains(filter))
            continue;
        auto times = race(operation, {"tuned", "eachRef", "each"}, operation.repetitions);
        const double ratio = times["eachRef"].median() / times["tuned"].median();
        const double ratioOfEach = times["each"].median() / times["tuned"].median();
        printRow({operation.name, times["tuned"].toString(), times["eachRef"].toString(), atMost(ratio, 1.15),
                  times["each"].toString(), atMost(ratioOfEach, 1.4)});
        ratios.append({operation.name, ratio});
        logSum += std::log(ratio);
        logSumOfEach += std::log(ratioOfEach);
    }
    const auto mean = [&](double sum) { return std::exp(sum / static_cast<double>(ratios.size())); };
    printRow({"geometric mean", "", "", atMost(mean(logSum), 0.85), "", atMost(mean(logSumOfEach), 1)});
    if (!filter.isEmpty())
        return;
    const double tuned = bytesPerRow("tuned");
    const double own = bytesPerRow("eachRef");
    const double ofEach = bytesPerRow("each");
    printRow({"kB a row", number(tuned / 1000), number(own / 1000), atMost(own / tuned, 1.25),
              number(ofEach / 1000), atMost(ofEach / tuned, 1.4)});
    writeRatioChart("keyed-table.svg", "Weft's time with eachRef, with hand-tuned Qt Widgets as 1", ratios);
}

void raceOthers()
{
    printTable("Creating rows, in ms until painted", {"Against", "Weft", "Peer", "Times faster, or smaller"});
    const std::vector<Operation> all = operations();
    const auto report = [](const QString& label, const Operation& create, const QString& peer, int rounds,
                           double target) {
        auto times = race(create, {"eachRef", peer}, rounds);
        printRow({label, times["eachRef"].toString(), times[peer].toString(),
                  atLeast(times[peer].median() / times["eachRef"].median(), target)});
    };
    report("ordinary Qt Widgets, 10,000", all[1], "ordinary", 1, 20);
    if (!makeQuickTable())
        return;
    report("Qt Quick Repeater, 1,000", all[0], "quick", 7, 3);
    report("Qt Quick Repeater, 10,000", all[1], "quick", 3, 3);
    const double own = bytesPerRow("eachRef");
    const double quick = bytesPerRow("quick");
    printRow({"Qt Quick Repeater, kB a row", number(own / 1000), number(quick / 1000), atLeast(quick / own, 6)});
}

} // namespace

int main(int argc, char** argv)
{
    useOffscreenPlatform();
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    if (arguments.value(1) == "--memory")
        return printBytesPerRow(arguments.value(2));
    raceTuned(arguments.value(1));
    if (arguments.size() == 1)
        raceOthers();
    return 0;
}
