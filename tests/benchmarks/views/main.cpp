// Long lists and tables, at 100,000 and 1,000,000 rows. Every time includes the paint that follows.

#include "records.h"

#include <measure.h>
#include <weft/weft.h>

#include <QApplication>
#include <QRandomGenerator>
#include <QScrollBar>

#include <malloc.h>

using namespace weft;
using namespace weft::bench;

namespace {

constexpr std::array sizes{100'000, 1'000'000};
constexpr int frames = 200;
constexpr int mounts = 7;
constexpr double frameBudget = 16;

/// Unlike the resident size, this is not blurred by memory that was freed earlier.
double allocatedBytes()
{
#ifdef __GLIBC__
    const auto heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
#else
    return residentBytes();
#endif
}

double painted(const std::function<void()>& action)
{
    return millisecondsFor([&] {
        action();
        runUntilPainted();
    });
}

VNode recordRow(const Record& record)
{
    return Row(Label(QString::number(record.id)), Label(record.label), Button("Remove"));
}

VNode unevenRow(const Record& record)
{
    return Column(recordRow(record)).margins({0, 0, 0, record.id * 7 % 20});
}

/// A view in a window of its own.
struct Shown {
    explicit Shown(const VNode& view)
    {
        const double before = allocatedBytes();
        firstPaint = painted([&] { app = mount(Window(view).margins(0).size(viewSize)); });
        bytes = allocatedBytes() - before;
        area = app.widget()->findChild<QAbstractScrollArea*>();
    }
    ~Shown()
    {
        app.unmount();
        runUntilPainted();
    }
    Q_DISABLE_COPY_MOVE(Shown)

    App app;
    QAbstractScrollArea* area = nullptr;
    double firstPaint = 0;
    double bytes = 0;
};

double step(const QAbstractScrollArea& area)
{
    QScrollBar* bar = area.verticalScrollBar();
    return painted([&] { bar->setValue(bar->value() + 3 * bar->singleStep()); });
}

double jump(const QAbstractScrollArea& area, int frame)
{
    QScrollBar* bar = area.verticalScrollBar();
    return painted([&] { bar->setValue(bar->maximum() / frames * (frame * 37 % frames + 1)); });
}

void raise(const RefList<Record>& records, int row)
{
    records.update(row, [](Record& record) { record.amount += 1; });
}

void rename(const RefList<Record>& records, int row)
{
    records.update(row, [](Record& record) { record.label.back() = record.label.endsWith('a') ? u'b' : u'a'; });
}

void measureScrolling(const std::array<RefList<Record>, 2>& lists)
{
    printTable(
        "VirtualList: a painted frame at the 95th percentile, in ms, and the room it takes",
        {"Rows", "Heights", "Step", "Step / 16 ms", "Jump", "Jump / 16 ms", "Most widgets", "Bytes a row / 32"});
    for (const RefList<Record>& records : lists) {
        for (const bool isFixed : {true, false}) {
            const Shown list(VirtualList(records, &Record::id, isFixed ? recordRow : unevenRow)
                                 .rowHeight(isFixed ? rowHeight : 0));
            Samples steps;
            Samples jumps;
            qsizetype widgets = 0;
            for (int frame = 0; frame < 2 * frames; ++frame) {
                if (frame < frames)
                    steps.add(step(*list.area));
                else
                    jumps.add(jump(*list.area, frame));
                widgets = std::max(widgets, list.area->viewport()->findChildren<QWidget*>().size());
            }
            painted([&] { list.area->verticalScrollBar()->triggerAction(QScrollBar::SliderToMaximum); });
            require(std::ranges::any_of(list.area->findChildren<QLabel*>(),
                                        [&](const QLabel* label) {
                                            return label->text() == records().back().label
                                                && !label->visibleRegion().isEmpty();
                                        }),
                    "the last row can be seen");
            printRow({QString::number(records.size()), isFixed ? "fixed" : "measured",
                      number(steps.quantile(0.95)), atMost(steps.quantile(0.95) / frameBudget, 1),
                      number(jumps.quantile(0.95)), atMost(jumps.quantile(0.95) / frameBudget, 1),
                      QString::number(widgets), atMost(list.bytes / double(records.size()) / 32, 1)});
        }
    }
}

void measureFirstPaint(const std::array<RefList<Record>, 2>& lists)
{
    printTable("First paint, in ms. The ListView has a C++ model, a running engine and compiled QML",
               {"Rows", "VirtualList", "Qt Quick ListView", "Ratio"});
    for (const RefList<Record>& records : lists) {
        PlainModel model(records());
        Samples own;
        Samples quick;
        for (int run = 0; run < mounts; ++run) {
            own.add(Shown(VirtualList(records, &Record::id, recordRow).rowHeight(rowHeight)).firstPaint);
            if (const std::optional<double> time = quickFirstPaint(model))
                quick.add(*time);
        }
        printRow({QString::number(records.size()), own.toString(), quick.toString(),
                  quick.isEmpty() ? "-" : atMost(own.median() / quick.median(), 1)});
    }
}

VNode recordTable(const RefList<Record>& records)
{
    return Table(records, &Record::id, TableColumn("1", &Record::id), TableColumn("2", &Record::label),
                 TableColumn("3", &Record::amount));
}

void measureOneChange(const std::array<RefList<Record>, 2>& lists)
{
    printTable("Changing one visible row of a RefList, in ms",
               {"View", "100,000 rows", "1,000,000 rows", "Ratio"});
    for (const bool isTable : {false, true}) {
        const auto view = [&](const RefList<Record>& records) {
            return isTable ? recordTable(records)
                           : VirtualList(records, &Record::id, recordRow).rowHeight(rowHeight);
        };
        const Shown small(view(lists[0]));
        const Shown large(view(lists[1]));
        std::array<Samples, 2> times;
        for (std::size_t frame = 0; frame < std::size_t{2} * frames; ++frame)
            times[frame % 2].add(painted([&] { rename(lists[frame % 2], 5); }));
        printRow({isTable ? "Table" : "VirtualList", times[0].toString(), times[1].toString(),
                  atMost(times[1].median() / times[0].median(), 1.1)});
    }
}

void measureTable(const RefList<Record>& records)
{
    const auto count = static_cast<int>(records.size());
    printTable(QString("Table against a hand-written model, %1 rows, in ms").arg(count),
               {"Action", "Table", "By hand", "Ratio"});
    PlainModel model(records());
    QTableView plain;
    const double before = allocatedBytes();
    const double plainFirstPaint = painted([&] {
        plain.setModel(&model);
        plain.verticalHeader()->hide();
        plain.horizontalHeader()->setStretchLastSection(true);
        plain.setWordWrap(false);
        plain.resize(viewSize);
        plain.show();
    });
    const double plainBytes = allocatedBytes() - before;
    const Shown table(recordTable(records));

    // The two take turns, so that both meet the same noise.
    const auto compare = [](const char* name, const auto& ownFrame, const auto& plainFrame) {
        Samples own;
        Samples byHand;
        for (int frame = 0; frame < frames; ++frame) {
            own.add(ownFrame(frame));
            byHand.add(plainFrame(frame));
        }
        printRow({name, own.toString(), byHand.toString(), atMost(own.median() / byHand.median(), 1.1)});
    };
    // A frame's share of 10,000 updates a second, ten of them in sight.
    const auto updates = [count](int frame, const auto& raiseRow) {
        QRandomGenerator random(static_cast<quint32>(frame));
        return painted([&] {
            for (int update = 0; update < 167; ++update)
                raiseRow(update < 10 ? 2 * update : random.bounded(count));
        });
    };
    compare(
        "167 updates", [&](int frame) { return updates(frame, [&](int row) { raise(records, row); }); },
        [&](int frame) { return updates(frame, [&](int row) { model.raise(row); }); });
    compare("Step", [&](int) { return step(*table.area); }, [&](int) { return step(plain); });
    compare(
        "Jump", [&](int frame) { return jump(*table.area, frame); },
        [&](int frame) { return jump(plain, frame); });
    printRow({"First paint, once", number(table.firstPaint), number(plainFirstPaint),
              atMost(table.firstPaint / plainFirstPaint, 1.1)});
    printRow({QString("Bytes a row, for items of %1").arg(sizeof(Record)), number(table.bytes / count),
              number(plainBytes / count), "-"});

    // The hand-written model cannot sort, so these stand alone.
    QAbstractItemModel& rows = *static_cast<QTableView*>(table.area)->model();
    printRow({"Sorting, once", number(painted([&] { rows.sort(2, Qt::DescendingOrder); })), "-", "-"});
    Samples sorted;
    for (int frame = 0; frame < frames / 10; ++frame)
        sorted.add(updates(frame, [&](int row) { raise(records, row); }));
    printRow({"167 updates while sorted", sorted.toString(), "-", "-"});
}

} // namespace

int main(int argc, char** argv)
{
    useOffscreenPlatform();
    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    const std::array lists{RefList(makeRecords(sizes[0])), RefList(makeRecords(sizes[1]))};
    {
        const Shown warmUp(Column(recordRow({}), recordTable(RefList(makeRecords(100))))); // Fonts and styles.
    }
    measureScrolling(lists);
    measureFirstPaint(lists);
    measureOneChange(lists);
    for (const RefList<Record>& records : lists)
        measureTable(records);
}
