// How the cost of changing all the children of a shown container grows with their number.

#include "by_hand.h"
#include "parts.h"

#include <measure.h>

#include <weft/weft.h>

#include <QApplication>

#include <array>
#include <cmath>
#include <numeric>
#include <random>

namespace weft::bench {
namespace {

struct Kind {
    QString name;
    int count; ///< The larger of the two sizes.
    VNode (*describe)(const Ids& ids);
};

QString textOf(int id)
{
    return QString::number(id);
}

VNode labels(const Ids& ids)
{
    return each(ids, [](int id) { return Label(textOf(id)).label(textOf(id)); });
}

VNode actions(const Ids& ids)
{
    return each(ids, [](int id) { return Action(textOf(id)); });
}

VNode scrolled(const VNode& view)
{
    return Window(ScrollArea(view)).size({800, 600});
}

std::vector<Kind> kinds()
{
    using In = const Ids&;
    return {
        {"Column", 3000, [](In ids) { return scrolled(Column(labels(ids))); }},
        {"Form", 3000, [](In ids) { return scrolled(Form(labels(ids))); }},
        {"Grid", 3000, [](In ids) { return scrolled(Grid(labels(ids)).columns(4)); }},
        {"Grid, by cell", 3000,
         [](In ids) {
             // No two cells touch, and they come in no order.
             const auto placed = [](int id) {
                 const int place = id * 7919 % 3001;
                 return Label(textOf(id)).cell(place / 4, place % 4 * 2 + place / 4 % 2);
             };
             return scrolled(Grid(each(ids, placed)));
         }},
        {"Flow", 3000, [](In ids) { return scrolled(Flow(labels(ids))); }},
        {"Overlay", 3000, [](In ids) -> VNode { return Window(Overlay(labels(ids))).size({800, 600}); }},
        {"Stack", 3000, [](In ids) { return scrolled(Stack(labels(ids))); }},
        {"Tabs", 1000, [](In ids) { return scrolled(Tabs(labels(ids))); }},
        {"ToolBox", 1000, [](In ids) { return scrolled(ToolBox(labels(ids))); }},
        {"Splitter", 1000,
         [](In ids) {
             return scrolled(
                 Splitter(each(ids, [](int id) { return Label(textOf(id)).maximumWidth(paneWidth); })));
         }},
        {"ToolBar", 1000, [](In ids) { return scrolled(ToolBar("Bar", actions(ids))); }},
        {"Menu", 3000, [](In ids) { return scrolled(MenuBar(Menu("Menu", actions(ids)))); }},
        {"MenuBar", 1000, [](In ids) { return scrolled(MenuBar(actions(ids))); }},
        {"ActionGroup", 3000, [](In ids) { return scrolled(MenuBar(Menu("Menu", ActionGroup(actions(ids))))); }},
        {"Radio buttons", 3000,
         [](In ids) {
             static const Ref chosen{0};
             return scrolled(Column(each(ids, [](int id) { return RadioButton(textOf(id)).bind(chosen, id); })));
         }},
        {"ButtonBox", 200,
         [](In ids) { return scrolled(ButtonBox(each(ids, [](int id) { return Button(textOf(id)); }))); }},
        {"StatusBar", 200, [](In ids) { return scrolled(StatusBar(labels(ids))); }},
        {"Docks", 200,
         [](In ids) -> VNode { return MainWindow(each(ids, [](int id) { return Dock(textOf(id)); })); }},
        {"MdiArea", 200,
         [](In ids) { return scrolled(MdiArea(each(ids, [](int id) { return SubWindow(textOf(id)); }))); }},
        {"Wizard", 1000,
         [](In ids) -> VNode { return Wizard(each(ids, [](int id) { return WizardPage(textOf(id)); })); }},
    };
}

struct Operation {
    const char* name;
    void (*change)(Ids& ids, int count);
};

void fill(Ids& ids, int count, int first)
{
    ids.resize(count);
    std::iota(ids.begin(), ids.end(), first);
}

// Each starts from what the one before has left.
constexpr std::array<Operation, 5> operations{{
    {"Create", [](Ids& ids, int count) { fill(ids, count, 0); }},
    // NOLINTNEXTLINE(bugprone-random-generator-seed)
    {"Shuffle", [](Ids& ids, int /*count*/) { std::ranges::shuffle(ids, std::mt19937(1)); }},
    {"Reverse", [](Ids& ids, int /*count*/) { std::ranges::reverse(ids); }},
    {"Replace", [](Ids& ids, int count) { fill(ids, count, count); }},
    {"Clear", [](Ids& ids, int /*count*/) { ids.clear(); }},
}};
using Times = std::array<Samples, operations.size()>;

void runOperations(int count, Times& times, const std::function<void(const Ids&)>& show)
{
    runUntilPainted();
    Ids ids;
    for (std::size_t index = 0; index < operations.size(); ++index) {
        operations[index].change(ids, count);
        times[index].add(millisecondsFor([&] {
            show(ids);
            runUntilPainted();
        }));
    }
}

void runWeft(const Kind& kind, int count, Times& times)
{
    App app = mount(kind.describe({}));
    runOperations(count, times, [&](const Ids& ids) { app.render(kind.describe(ids)); });
}

void runByHand(const Kind& kind, Times& times)
{
    if (const std::unique_ptr<ByHand> peer = ByHand::create(kind.name))
        runOperations(kind.count, times, [&](const Ids& ids) { peer->change(ids); });
}

} // namespace

void reportLists(const QString& filter)
{
    QStringList columns{"Container", "Children"};
    for (const Operation& operation : operations)
        columns += operation.name;
    printTable("All the children at once: ms, and the growth from a quarter as many over that of n log n",
               columns);
    QList<QStringList> comparisons;
    for (Kind& kind : kinds()) {
        if (!kind.name.contains(filter))
            continue;
        kind.count = QCoreApplication::arguments().value(3, QString::number(kind.count)).toInt();
        const int quarter = kind.count / 4;
        Times few;
        Times many;
        Times byHand;
        double spent = 0;
        for (int round = 0; round < 5 && spent < 1000; ++round) {
            spent += millisecondsFor([&] {
                runWeft(kind, quarter, few);
                runWeft(kind, kind.count, many);
                runByHand(kind, byHand);
            });
        }
        const double allowed = 4 * std::log(kind.count) / std::log(quarter);
        QStringList cells{kind.name, QString::number(kind.count)};
        for (std::size_t index = 0; index < operations.size(); ++index)
            cells +=
                number(many[index].median()) + ", " + number(many[index].median() / few[index].median() / allowed);
        printRow(cells);
        if (byHand.front().isEmpty())
            continue;
        cells.resize(2);
        for (std::size_t index = 0; index < operations.size(); ++index)
            cells += number(byHand[index].median()) + ", " + number(many[index].median() / byHand[index].median());
        comparisons += cells;
    }
    printTable(
        "Where each of Qt's calls is linear: ms by hand with the container hidden, and Weft's time over that",
        columns);
    for (const QStringList& cells : std::as_const(comparisons))
        printRow(cells);
}

} // namespace weft::bench
