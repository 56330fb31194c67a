// Mounting and unmounting, again and again, under state that outlives it all.

#include "wired.h"

#include <reactive/fixture.h>
#include <support/stage.h>
#include <support/widget_count.h>

#include <QBoxLayout>

#ifdef __GLIBC__
#include <malloc.h>

// NOLINTNEXTLINE(bugprone-reserved-identifier): null unless a sanitizer has taken over the heap.
extern "C" [[gnu::weak]] std::size_t __sanitizer_get_current_allocated_bytes();
#endif

namespace weft::test {
namespace {

/// 0 where the heap cannot be asked, which leaves only the counts of objects to be checked.
qint64 bytesInUse()
{
#ifdef __GLIBC__
    if (__sanitizer_get_current_allocated_bytes)
        return static_cast<qint64>(__sanitizer_get_current_allocated_bytes());
    return static_cast<qint64>(mallinfo2().uordblks + mallinfo2().hblkhd);
#else
    return 0;
#endif
}

struct Store {
    Wiring wiring;
    RefList<int> list{1, 2};
    RefMap<int, int> map;
    Computed<int> doubled{[this] { return 2 * wiring.value(); }};
    WidgetRef<QWidget> widget;

    int subscribers() const { return wiring.leftovers() + observerCount(list) + observerCount(doubled); }
};

Render Small(Props<Store*> props)
{
    Store* const store = *props;
    provide(store);
    watch(store->doubled, [] {});
    onUnmounted([] {});
    return [store] {
        const int entry = store->map.value(store->wiring.value() % 4);
        return Row(each(store->list, [](int item) { return Label(QString::number(item)); }),
                   Button(QString::number(entry + store->doubled())).onClicked([] {}).ref(store->widget));
    };
}

class MemoryTest : public Suite {
    Q_OBJECT

    static void addViews()
    {
        // `WEFT_TEST_CYCLES` asks for more.
        const int cycles = std::max(qEnvironmentVariableIntValue("WEFT_TEST_CYCLES"), 1000);
        QTest::addColumn<bool>("isWired");
        QTest::addColumn<int>("cycles");
        QTest::newRow("a small component") << false << cycles;
        QTest::newRow("all hooks, built-ins and views") << true << cycles / 10;
    }

    static VNode viewOf(Store& store)
    {
        QFETCH(bool, isWired);
        const VNode small = h<Small>(&store);
        return isWired ? wired(store.wiring, Column(Outlet("here"), Teleport("here", small))) : small;
    }

    static void verifyFlat(Store& store, const QWidget& host, const std::function<void()>& cycle)
    {
        QFETCH(int, cycles);
        const auto repeat = [&](int count) {
            for (; count > 0; --count)
                cycle();
        };
        const auto counts = [&] {
            return QList<qsizetype>{widgetCount(), host.findChildren<QObject*>().size(), store.subscribers()};
        };
        repeat(cycles / 4); // Fills Qt's caches and Weft's pools.
        const QList<qsizetype> countsBefore = counts();
        // A cache still grows now and then, as when a number gets wider. A leak adds to every stretch.
        std::array<qint64, 5> growth{};
        const int length = cycles / static_cast<int>(growth.size());
        for (qint64& bytes : growth) {
            const qint64 before = bytesInUse();
            repeat(length);
            bytes = bytesInUse() - before;
        }

        qInfo() << "Bytes added by each" << length << "cycles:" << QList(growth.begin(), growth.end());
        QCOMPARE(counts(), countsBefore);
        QCOMPARE_LT(std::ranges::min(growth), qint64(sizeof(void*)) * length);
    }

private slots:
    void wholeApps_data() { addViews(); }
    void wholeApps()
    {
        Store store;
        QWidget host;
        host.show();
        verifyFlat(store, host, [&] {
            // In turn as a window, and in a widget that stays.
            const bool isWindow = store.wiring.value() % 2 == 0;
            const App app = mount(viewOf(store), {.into = isWindow ? nullptr : &host});
            store.wiring.value.set(store.wiring.value() + 1);
            settle();
            QVERIFY(store.widget->isVisible());
        });
    }

    void aRowTakesLittleBeyondItsWidgets()
    {
        constexpr int count = 1000;
        QWidget host;
        const qint64 atStart = bytesInUse();
        for (int index = 0; index < count; ++index) {
            auto* row = new QWidget(&host);
            auto* layout = new QHBoxLayout(row);
            layout->addWidget(new QLabel("1", row));
            layout->addWidget(new QPushButton("Choose", row));
            layout->addWidget(new QPushButton("Remove", row));
        }
        settle();
        const qint64 withWidgets = bytesInUse();

        std::vector<VNode> rows;
        rows.reserve(count);
        for (int index = 0; index < count; ++index) {
            rows.push_back(Row(Label("1"), Button("Choose").checkable(true).checked(false).onClicked([] {}),
                               Button("Remove").onClicked([] {})));
        }
        const App app = mount(Column(std::move(rows)).visible(false));
        settle();

        const qint64 beyond = ((bytesInUse() - withWidgets) - (withWidgets - atStart)) / count;
        qInfo() << "Bytes beyond a row's widgets:" << beyond;
        QCOMPARE_LT(beyond, 4600);
    }

    void aComponentInAnApp_data() { addViews(); }
    void aComponentInAnApp()
    {
        Store store;
        const Ref isShown{false};
        const Stage stage(
            [&] { return Window(when(isShown(), [&] { return viewOf(store); })).fixedSize(400, 400); });
        verifyFlat(store, *stage.window(), [&] {
            isShown.set(true);
            flush();
            store.wiring.value.set(store.wiring.value() + 1);
            settle();
            QVERIFY(store.widget->isVisible());
            isShown.set(false);
            settle();
        });
    }
};

const bool registered = registerSuite<MemoryTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "memory_test.moc"
