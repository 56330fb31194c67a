#include "page.h"

using namespace weft;

namespace {

enum class Place {
    Patterns,
    Order,
};

Render Patterns()
{
    const Ref path{QStringList{"Library", "Weaves", "Twills", "Herringbone"}};
    const Ref page{0};
    const auto folder = [=](int row) {
        const QString name = QString("Folder %1").arg(3 * page() + row);
        return kit::QuietButton(name)
            .icon(kit::icon("folder"))
            .align(Qt::AlignLeft)
            .onClicked([=] { path.set(path() + QStringList{name}); });
    };
    return [=] {
        return Column(
            kit::Breadcrumb().bind(path),
            kit::Card(each(QList{1, 2, 3}, folder)).stretch(1),
            kit::Pagination(12).bind(page).align(Qt::AlignHCenter));
    };
}

Render Order()
{
    const QStringList steps{"Yarn", "Address", "Pay"};
    const Ref step{1};
    return [=] {
        return Column(
            kit::Stepper(steps).bind(step),
            kit::Card(kit::Heading(steps.value(step(), "Ordered"))).stretch(1),
            kit::PrimaryButton(step() < 3 ? "Continue" : "Start again")
                .align(Qt::AlignRight)
                .onClicked([=] { step.set((step() + 1) % 4); }));
    };
}

Render Places()
{
    const Ref place{Place::Patterns};
    return [=] {
        return Row(
            kit::Sidebar(
                kit::SidebarHeading("Workshop"),
                kit::SidebarItem("Patterns", Place::Patterns)
                    .icon(kit::icon("folder")),
                kit::SidebarItem("Order", Place::Order)
                    .icon(kit::icon("basket"))
                    .badge("2"))
                .bind(place)
                .fixedWidth(140),
            Stack(h<Patterns>(), h<Order>()).bind(place).stretch(1))
            .spacing(kit::space(4));
    };
}

const bool added = gallery::addPage<Places>({
    .group = gallery::Group::Kit,
    .order = 11,
    .icon = "signpost-split",
    .title = QT_TRANSLATE_NOOP("Pages", "Finding the way"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A sidebar, a breadcrumb, pagination and a stepper, each bound "
        "to state."),
});

} // namespace
