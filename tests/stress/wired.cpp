#include "wired.h"

#include <QApplication>
#include <QKeyEvent>

namespace weft::test {
namespace {

/// A value whose copies and comparisons are the application's code too.
struct Fragile {
    Fragile() = default;
    Fragile(Wiring* owner, int value) : wiring(owner), number(value) {}
    Fragile(const Fragile& other) : wiring(other.wiring), number(other.number) { trip(Spot::Copy); }
    Fragile(Fragile&&) noexcept = default;
    Fragile& operator=(const Fragile& other) { return *this = Fragile(other); }
    Fragile& operator=(Fragile&&) noexcept = default;
    ~Fragile() = default;

    bool operator==(const Fragile& other) const { return at(Spot::Comparison) == other.number; }
    int at(Spot spot) const
    {
        const int result = number; // The trip may end this value's life.
        trip(spot);
        return result;
    }
    void trip(Spot spot) const
    {
        if (wiring)
            wiring->trip(spot);
    }

    Wiring* wiring = nullptr;
    int number = 0;
};

struct WiredProps {
    Wiring* wiring = nullptr;
    Fragile tag;
    Slot<> content;
    Event<> onClicked;
    bool operator==(const WiredProps&) const = default;
};

auto tripping(Wiring* wiring, Spot spot)
{
    return [=] { wiring->trip(spot); };
}

auto reading(Wiring* wiring, Spot spot)
{
    return [=] { return Fragile(wiring, wiring->value()).at(spot); };
}

void addHooks(Wiring* wiring)
{
    onBeforeMount(tripping(wiring, Spot::BeforeMount));
    onMounted(tripping(wiring, Spot::Mounted));
    onBeforeUpdate(tripping(wiring, Spot::BeforeUpdate));
    onUpdated(tripping(wiring, Spot::Updated));
    onBeforeUnmount(tripping(wiring, Spot::BeforeUnmount));
    onUnmounted(tripping(wiring, Spot::Unmounted));
    onActivated(tripping(wiring, Spot::Activated));
    onDeactivated(tripping(wiring, Spot::Deactivated));
    onCleanup(tripping(wiring, Spot::Cleanup));
}

void addWatchers(Wiring* wiring)
{
    watch(reading(wiring, Spot::WatchedSource), tripping(wiring, Spot::PreWatcher));
    watch(wiring->value, tripping(wiring, Spot::PostWatcher), {.flush = Flush::Post});
    watch(wiring->value, tripping(wiring, Spot::SyncWatcher), {.flush = Flush::Sync});
    watch([=] { return Fragile(wiring, wiring->value()); }, [=] { nextTick(tripping(wiring, Spot::Tick)); });
    watchEffect([=] {
        onCleanup(tripping(wiring, Spot::EffectCleanup));
        reading(wiring, Spot::Effect)();
    });
    onSignal(&wiring->sender, &QObject::objectNameChanged, tripping(wiring, Spot::Signal));

    const Router<int> router;
    router.guard([=] { return wiring->trip(Spot::Guard), true; });
    watch(wiring->value, [=](int now) { router.replace(now); });
}

VNode inputs(Wiring* wiring, const Event<>& onClicked)
{
    const auto click = [=] {
        wiring->trip(Spot::Click);
        onClicked();
    };
    return Row(
        Button("Click")
            .objectName("input")
            .onClicked(click)
            .onShow(tripping(wiring, Spot::Show))
            .onMounted(tripping(wiring, Spot::DirectiveMounted))
            .onUpdated(tripping(wiring, Spot::DirectiveUpdated))
            .onUnmounted(tripping(wiring, Spot::DirectiveUnmounted)),
        LineEdit()
            .objectName("input")
            .bind(wiring->text)
            .onKeyPress(tripping(wiring, Spot::KeyPress))
            .onTextEdited(tripping(wiring, Spot::Edit)),
        Canvas([=](QPainter& /*painter*/, QSize /*size*/) { reading(wiring, Spot::Paint)(); }).fixedSize(9, 9));
}

VNode lists(Wiring* wiring, const Computed<std::vector<Fragile>>& rows)
{
    const auto key = [](const Fragile& row) { return row.at(Spot::RowKey); };
    // What has failed runs again when something that it read changes.
    const auto read = [=](const Fragile& row, Spot spot) { return wiring->value(), row.at(spot); };
    const auto cell = [=](const Fragile& row) { return read(row, Spot::Cell); };
    return Row(Table(rows, key, cell)
                   .objectName("input")
                   .filter([=](const Fragile& row) { return read(row, Spot::Filter) % 3 != 0; })
                   .sortBy(0, Qt::DescendingOrder)
                   .onItemActivated(tripping(wiring, Spot::ItemActivated))
                   .fixedSize(200, 200),
               VirtualList(rows, key, [=](const Fragile& row) { return QString::number(read(row, Spot::Row)); })
                   .rowHeight(20)
                   .fixedSize(100, 100));
}

Render Wired(Props<WiredProps> props)
{
    Wiring* const wiring = props->wiring;
    ++wiring->instances;
    onCleanup([=] { --wiring->instances; });
    addHooks(wiring);
    addWatchers(wiring);
    const Computed copy{[=] { return Fragile(wiring, reading(wiring, Spot::Computed)()); }};
    const Computed rows{[=] {
        const int first = wiring->value() % 4;
        return std::vector<Fragile>{{wiring, first}, {wiring, first + 1}, {wiring, first + 2}};
    }};
    wiring->trip(Spot::Setup);

    return [=] {
        const WiredProps now = (wiring->value(), *props);
        const auto keeps = [=](const KeptChild& /*child*/) { return wiring->trip(Spot::KeepFilter), true; };
        return Column(
            QString::number(now.tag.at(Spot::Render)),
            Label([=] { return QString::number(copy().at(Spot::LiveProp)); }),
            KeepAlive(Label("kept").key(now.tag.number % 2), {.filter = keeps}),
            Suspense(Label("ready").key(now.tag.number), "wait", {.onResolved = tripping(wiring, Spot::Resolved)}),
            inputs(wiring, now.onClicked), lists(wiring, rows), now.content());
    };
}

struct RetryingProps {
    Wiring* wiring = nullptr;
    VNode child;
    bool operator==(const RetryingProps&) const = default;
};

Render Retrying(Props<RetryingProps> props)
{
    Wiring* const wiring = props->wiring;
    const auto hasFailed = std::make_shared<bool>();
    const Ref attempt{0};
    onErrorCaptured([=](const Error& error) {
        *hasFailed = *hasFailed || error.origin() == Error::Origin::Setup;
        wiring->trip(Spot::ErrorCaptured);
    });
    watch(wiring->value, [=] { attempt.set(attempt() + (std::exchange(*hasFailed, false) ? 1 : 0)); });

    return [=] {
        const int key = attempt();
        const auto content = [wiring, child = props->child] { return wiring->trip(Spot::Slot), child; };
        return h<Wired>({wiring, {wiring, wiring->value()}, content, tripping(wiring, Spot::ComponentEvent)})
            .key(key);
    };
}

} // namespace

int Wiring::leftovers() const
{
    return instances + detail::HandleAccess::cell(value).observerCount()
         + detail::HandleAccess::cell(text).observerCount() + sender.receivers(SIGNAL(objectNameChanged(QString)));
}

void Wiring::useInputs()
{
    QList<QPointer<QWidget>> inputs;
    for (QWidget* widget : QApplication::allWidgets()) {
        if (widget->objectName() == "input" && widget->isVisible())
            inputs += widget;
    }
    // The kinds take turns, since Qt lists its widgets in the order of their addresses.
    for (const auto& input : std::as_const(inputs)) {
        if (auto* button = qobject_cast<QPushButton*>(input))
            button->click();
    }
    for (const auto& input : std::as_const(inputs)) {
        QKeyEvent key(QEvent::KeyPress, Qt::Key_A, {}, "a");
        if (auto* edit = qobject_cast<QLineEdit*>(input))
            QCoreApplication::sendEvent(edit, &key);
    }
    for (const auto& input : std::as_const(inputs)) {
        if (auto* table = qobject_cast<QTableView*>(input))
            Q_EMIT table->activated(table->model()->index(0, 0));
    }
    sender.setObjectName(sender.objectName().isEmpty() ? "changed" : "");
}

VNode wired(Wiring& wiring, const VNode& child)
{
    return h<Retrying>({&wiring, child});
}

} // namespace weft::test
