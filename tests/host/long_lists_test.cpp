#include <support/invariants.h>
#include <support/stage.h>
#include <support/suite.h>

#include <QBoxLayout>
#include <QRandomGenerator>
#include <QScreen>

using namespace weft;
using namespace weft::test;

namespace {

/// Keeps its children in a list, by the indices that it is told.
class Shelf final : public QWidget {
public:
    using QWidget::QWidget;

    QWidgetList items;
    int wrongIndices = 0;

protected:
    void childEvent(QChildEvent* event) override
    {
        if (event->removed())
            items.removeIf([event](const QObject* item) { return item == event->child(); });
    }
};

class ShelfContainer : public Container {
public:
    explicit ShelfContainer(Shelf& held) : Container(held), shelf(held) {}

    void insert(int index, const Child& child) override { shelf.items.insert(index, child.widget()); }
    void remove(int index, const Child& child) override
    {
        update(index, child);
        shelf.items.removeOne(child.widget());
    }
    void update(int index, const Child& child) override
    {
        shelf.wrongIndices += shelf.items.value(index) == child.widget() ? 0 : 1;
    }

    Shelf& shelf;
};

template <bool TakesExcerpts>
class Rack final : public QWidget {
public:
    using QWidget::QWidget;
    std::size_t lastBatch = 0;
};

template <bool TakesExcerpts>
class RackContainer final : public Container {
public:
    explicit RackContainer(Rack<TakesExcerpts>& rack) : Container(rack), m_rack(rack)
    {
        if (TakesExcerpts)
            detail::ChildAccess::allowExcerpts(*this);
    }
    void insert(int /*index*/, const Child& /*child*/) override {}
    void remove(int /*index*/, const Child& /*child*/) override {}
    void updateChildren(std::span<const Child> children) override { m_rack.lastBatch = children.size(); }

private:
    Rack<TakesExcerpts>& m_rack;
};

} // namespace

template <>
struct weft::ContainerFor<Shelf> {
    using Type = ShelfContainer;
};
template <bool TakesExcerpts>
struct weft::ContainerFor<Rack<TakesExcerpts>> {
    using Type = RackContainer<TakesExcerpts>;
};

namespace {

static_assert(detail::KeepsBatchFunctions<ShelfContainer> && !detail::KeepsBatchFunctions<RackContainer<false>>);

/// Counts how often a layout asks what no item of Qt's remembers.
class Gauge final : public QWidget {
public:
    static inline int questions = 0;

    using QWidget::QWidget;
    QSize sizeHint() const override { return {50, 10}; }
    bool hasHeightForWidth() const override
    {
        ++questions;
        return false;
    }
};

/// Counts the looks at its items.
class Tray final : public QWidget {
public:
    static inline int looks = 0;

    explicit Tray(QWidget* parent) : QWidget(parent) { setLayout(new Layout); }

private:
    class Layout final : public QVBoxLayout {
    public:
        QLayoutItem* itemAt(int index) const override
        {
            ++looks;
            return QVBoxLayout::itemAt(index);
        }
    };
};

struct Item {
    int id = 0;
    int lines = 1;
    int stretch = 0;
    bool isVisible = true;
    bool isCentred = false;
    bool hasDialog = false;
    bool operator==(const Item&) const = default;
};
using Items = std::vector<Item>;

Items itemsFrom(int first, int count)
{
    Items items(static_cast<std::size_t>(count));
    for (Item& item : items)
        item.id = first++;
    return items;
}

VNode viewOf(const Item& item)
{
    const QString name = QString::number(item.id);
    auto row = Row(Label(QStringList(item.lines, name).join('\n')), Button("x").objectName('b' + name))
                   .objectName(name)
                   .visible(item.isVisible)
                   .stretch(item.stretch);
    if (item.isCentred)
        row.align(Qt::AlignCenter);
    return Fragment(row, when(item.hasDialog, [] { return Dialog().visible(false); }));
}

VNode listOf(const QString& kind, const VNode& rows)
{
    if (kind == "shelf")
        return Column(h<Shelf>(rows).objectName("list")).fixedSize(300, 300);
    const VNode list = kind == "row" ? VNode(Row(rows).objectName("list")) : Column(rows).objectName("list");
    return ScrollArea(list).fixedSize(300, 300);
}

VNode rowsOf(const RefList<Item>& items)
{
    return eachRef(items, &Item::id, [](SubRef<Item> item) { return viewOf(item()); });
}

template <class Widgets>
QStringList namesOf(const Widgets& widgets)
{
    QStringList names;
    for (const QWidget* widget : widgets) {
        if (widget && !widget->isWindow() && !widget->objectName().isEmpty())
            names += widget->objectName();
    }
    return names;
}

/// Where each row is: in its container, on the screen, for a screen reader and for Tab.
QStringList placesOf(const Stage& stage)
{
    QWidget& list = *stage.find("list");
    const QWidgetList chain = focusChain(*stage.window());
    if (const auto* shelf = dynamic_cast<Shelf*>(&list))
        return namesOf(shelf->items) + namesOf(chain) << QString::number(shelf->wrongIndices);
    QStringList places = namesOf(list.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) + namesOf(chain);
    for (int index = 0; index < list.layout()->count(); ++index) {
        if (const QWidget* row = list.layout()->itemAt(index)->widget())
            places += row->objectName() + (row->isVisible() ? QDebug::toString(row->geometry()) : "hidden");
    }
    return places;
}

void changeOne(const RefList<Item>& items, QRandomGenerator& random, int& nextId)
{
    const auto anywhere = [&] {
        const auto size = static_cast<int>(items.size());
        const int choice = random.bounded(6);
        return choice == 0 ? 0 : choice == 1 ? size - 1 : choice == 2 ? random.bounded(4) : random.bounded(size);
    };
    const int index = anywhere();
    switch (random.bounded(12)) {
    case 0:
    case 1: items.insert(index + random.bounded(2), {.id = nextId++}); break;
    case 2:
    case 3: items.remove(index); break;
    case 4: items.update(index, [](Item& item) { item.isVisible = !item.isVisible; }); break;
    case 5: items.update(index, [](Item& item) { item.lines = item.lines % 3 + 1; }); break;
    case 6: items.update(index, [](Item& item) { item.stretch = 1 - item.stretch; }); break;
    case 7: items.update(index, [](Item& item) { item.isCentred = !item.isCentred; }); break;
    default: items.move(index, anywhere());
    }
}

QImage screenOf(const Stage& stage)
{
    for (int turn = 0; turn < 10; ++turn)
        settle();
    return stage.window()->screen()->grabWindow(stage.window()->winId()).toImage();
}

/// A long list takes short cuts, and ends as a short one would.
class LongListsTest : public Suite {
    Q_OBJECT

private slots:
    void anyChangesGiveWhatAFreshMountDoes_data()
    {
        QTest::addColumn<QString>("kind");
        for (const char* kind : {"column", "row", "shelf"})
            QTest::newRow(kind) << kind;
    }
    void anyChangesGiveWhatAFreshMountDoes()
    {
        QFETCH(const QString, kind);
        QRandomGenerator random(7); // NOLINT(bugprone-random-generator-seed)
        int nextId = 80;
        const RefList<Item> items(itemsFrom(0, nextId));
        const Stage stage(listOf(kind, rowsOf(items)));
        for (int step = 0; step < 40; ++step) {
            for (int flushes = 1 + random.bounded(3); flushes > 0; --flushes) {
                for (int changes = step % 13 == 12 ? 70 : 1 + random.bounded(5); changes > 0; --changes)
                    changeOne(items, random, nextId);
                flush();
            }
            if (step % 10 == 4) {
                items.update(20, [](Item& item) { item.hasDialog = true; });
            } else if (step % 10 == 6) {
                items.removeIf([](const Item& item) { return item.hasDialog; });
            } else if (step % 10 == 8) {
                delete stage.find(QString::number(items.at(5).id));
                items.move(10, 30);
                flush();
                items.remove(5);
            }
            settle();
            const QStringList places = placesOf(stage);
            const Stage fresh(listOf(kind, each(items.peek(), &Item::id, viewOf)));
            QCOMPARE(places, placesOf(fresh));
        }
    }

    void theApplicationsOwnItemsStayWhereTheyAre()
    {
        const RefList<Item> items(itemsFrom(0, 100));
        const Stage stage(listOf("column", rowsOf(items)));
        auto& box = static_cast<QBoxLayout&>(*stage.find("list")->layout());
        box.insertSpacing(0, 7);
        box.addSpacing(9);

        items.move(99, 0);
        items.append({.id = 100});
        items.remove(50);
        settle();

        QCOMPARE(box.count(), 102);
        QVERIFY(box.itemAt(0)->spacerItem() && box.itemAt(101)->spacerItem());
        for (int index = 0; index < 100; ++index)
            QCOMPARE(box.itemAt(index + 1)->widget()->objectName(), QString::number(items.at(index).id));
    }

    void aContainerHearsOfAFewChangesAlone()
    {
        for (const int count : {100, 2000}) {
            const RefList<Item> items(itemsFrom(0, count));
            const VNode rows = eachRef(items, &Item::id, [](const SubRef<Item>&) { return h<QWidget>(); });
            const Stage stage(
                Column(h<Rack<true>>(rows).objectName("some"), h<Rack<false>>(rows).objectName("all")));
            // The deletion of one that has gone must not pass for the application's doing.
            for (int round = 0; round < 3; ++round) {
                items.move(10, 40);
                items.insert(60, {.id = count + round});
                items.remove(80);
                settle();
                QCOMPARE(static_cast<Rack<true>*>(stage.find("some"))->lastBatch, 6U);
                QCOMPARE(static_cast<Rack<false>*>(stage.find("all"))->lastBatch, std::size_t(count));
            }
        }
    }

    void aReorderMeasuresNoRow()
    {
        const RefList<Item> items(itemsFrom(0, 200));
        const Stage stage(
            listOf("column", eachRef(items, &Item::id, [](SubRef<Item> item) {
                       return h<Gauge>().fixedHeight(10 * item().lines).objectName(QString::number(item().id));
                   })));
        screenOf(stage);
        Gauge::questions = 0;

        items.move(150, 0);
        settle();
        QCOMPARE(Gauge::questions, 0);
        const int top = stage.find("150")->y();
        const int step = stage.find("0")->y() - top;
        QCOMPARE(stage.find("149")->y(), top + 150 * step);

        items.move(0, 1);
        items.update(0, [](Item& item) { item.lines = 2; });
        settle();
        QCOMPARE(stage.find("150")->y(), top + step + 10);
    }

    void aRowThatWasMovedByHandGoesBack()
    {
        const RefList<Item> items(itemsFrom(0, 100));
        const Stage stage(listOf("column", rowsOf(items)));
        QWidget* row = stage.find("3");
        const QRect geometry = row->geometry();
        row->move(40, 0);

        items.move(50, 60);
        settle();

        QCOMPARE(row->geometry(), geometry);
    }

    void rowsThatMoveInAndOutOfSightArePainted()
    {
        const RefList<Item> items(itemsFrom(0, 100));
        Stage stage(listOf("column", rowsOf(items)));
        const QImage before = screenOf(stage);
        Items reversed = items.peek();
        std::ranges::reverse(reversed);

        items.set(reversed);
        QVERIFY(screenOf(stage) != before);
        items.set(itemsFrom(0, 100));
        QCOMPARE(screenOf(stage), before);

        items.move(2, 90);
        QVERIFY(screenOf(stage) != before);
        items.move(90, 2);
        QCOMPARE(screenOf(stage), before);
        for (const QWidget* row : stage.find("list")->findChildren<QWidget*>())
            QVERIFY(!row->testAttribute(Qt::WA_OutsideWSRange));
    }

    void replacingAllRowsSearchesTheLayoutOnce()
    {
        constexpr int count = 500;
        const RefList<Item> items(itemsFrom(0, count));
        const Stage stage(
            ScrollArea(h<Tray>(eachRef(items, &Item::id, [](const SubRef<Item>&) { return Label("x"); }))));
        Tray::looks = 0;

        items.set(itemsFrom(count, count));
        settle();
        Stage::deleteUnmounted();

        QCOMPARE(stage.window()->findChildren<QLabel*>().size(), count);
        QVERIFY2(Tray::looks < 20 * count, qPrintable(QString::number(Tray::looks)));
    }

    void aRowThatDeletesAnotherAsItEndsLeavesNoItem()
    {
        const RefList<Item> items(itemsFrom(0, 100));
        const Stage stage(listOf("column", rowsOf(items)));
        QWidget* survivor = stage.find("99");
        connect(stage.find("10"), &QObject::destroyed, survivor, [survivor] { delete survivor; });

        items.remove(0, 50);
        settle();
        QCOMPARE(stage.find("list")->layout()->count(), 49);
        QVERIFY(stage.find("list")->layout()->isEnabled());

        items.move(0, 48);
        settle();
        QCOMPARE(stage.find("list")->layout()->itemAt(48)->widget()->objectName(), "50");
    }
};

const bool registered = registerSuite<LongListsTest>(__FILE__);

} // namespace

#include "long_lists_test.moc"
