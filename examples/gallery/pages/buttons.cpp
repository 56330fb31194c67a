#include "page.h"

using namespace weft;

namespace {

enum class Size {
    Small,
    Medium,
    Large,
};

Render Buttons()
{
    const Ref size{Size::Medium};
    const Ref extras{QStringList{"Olives"}};
    const Ref isUrgent{false};
    const Ref orders{0};

    const auto order = [=] { orders.set(orders() + 1); };
    const auto extra = [=](const QString& name) {
        return CheckBox(name).bind(extras, name);
    };

    return [=] {
        return Column(
            Row(
                GroupBox("Size",
                    RadioButton("Small").bind(size, Size::Small),
                    RadioButton("Medium").bind(size, Size::Medium),
                    RadioButton("Large").bind(size, Size::Large)),
                GroupBox("Extras",
                    each(QStringList{"Olives", "Basil", "Chilli"}, extra))),
            CommandLinkButton("Order this pizza")
                .description(extras().isEmpty() ? "Plain" : extras().join(", "))
                .onClicked(order),
            Row(
                Button(mnemonic("&Urgent")).bind(isUrgent),
                Label(QString("Ordered: %1").arg(orders())).stretch(1),
                kit::IconButton(kit::icon("trash"), "Cancel all orders")
                    .enabled(orders() > 0)
                    .onClicked([=] { orders.set(0); })));
    };
}

const bool added = gallery::addPage<Buttons>({
    .group = gallery::Group::Widgets,
    .order = 1,
    .icon = "ui-radios",
    .title = QT_TRANSLATE_NOOP("Pages", "Buttons"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Radio buttons bind to an enum, and check boxes to a list."),
});

} // namespace
