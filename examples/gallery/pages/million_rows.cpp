#include "page.h"

using namespace weft;

namespace {

struct Order {
    int number = 0;
    bool isShipped = false;
    bool operator==(const Order&) const = default;
};

std::vector<Order> makeOrders(int count)
{
    std::vector<Order> orders;
    for (int number = 1; number <= count; ++number)
        orders.push_back({number, number % 3 == 0});
    return orders;
}

Render MillionRows()
{
    const RefList orders(makeOrders(1'000'000));
    const Ref<std::optional<int>> current;

    const auto row = [=](const Order& order, int index) {
        return Row(
            Label(QString("Order %L1").arg(order.number)).stretch(1),
            LineEdit().placeholderText("Note"),
            CheckBox("Shipped").checked(order.isShipped).onToggled([=](bool on) {
                orders.replace(index, {order.number, on});
            }))
            .margins({8, 2, 8, 2});
    };
    const auto goTo = [=](const char* text, int number) {
        return Button(text).onClicked([=] { current.set(number); });
    };

    return [=] {
        return Column(
            Row(goTo("First", 1), goTo("Middle", 500'000), goTo("Last", 1'000'000)),
            VirtualList(orders, &Order::number, row).bindCurrent(current))
            .stretch(1);
    };
}

const bool added = gallery::addPage<MillionRows>({
    .group = gallery::Group::Data,
    .order = 1,
    .icon = "list-ol",
    .title = QT_TRANSLATE_NOOP("Pages", "A million rows"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Real widgets, of which only those near the viewport exist."),
});

} // namespace
