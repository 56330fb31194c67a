#include "page.h"

using namespace weft;

namespace {

Render Surfaces()
{
    const Ref isOn{true};
    const Ref<QString> proxy;
    const Ref<std::optional<int>> openPart{0};
    const Ref inStock{true};
    const Ref hasDrawer{false};
    const Ref edge{Qt::RightEdge};

    return [=] {
        // Each place that shows this gets widgets of its own.
        const VNode proxyRow = kit::FormRow("Proxy",
            LineEdit().placeholderText("host:port").bind(proxy, {.lazy = true}));
        return Column(
            kit::Card(
                Row(kit::Heading("Network"), kit::Badge("3"), Spacer()),
                kit::Switch("Wi-Fi").bind(isOn),
                kit::Section("Advanced", proxyRow).enabled(isOn)),
            kit::Card(
                kit::Section("Delivery", kit::Body("In three working days."))
                    .bind(openPart, 0),
                kit::Section("Returns", kit::Body("Within a month, uncut."))
                    .bind(openPart, 1))
                .spacing(0),
            Row(
                Button("Popover",
                    kit::Popover(CheckBox("In stock").bind(inStock), proxyRow)),
                Spacer(),
                ComboBox()
                    .items<Qt::Edge>({{Qt::RightEdge, "At the right"},
                        {Qt::LeftEdge, "At the left"},
                        {Qt::BottomEdge, "At the bottom"}})
                    .accessibleName("Edge")
                    .bind(edge),
                Button("Drawer").onClicked([=] { hasDrawer.set(true); })),
            kit::Drawer("Network", kit::Switch("Wi-Fi").bind(isOn), proxyRow)
                .edge(edge)
                .bind(hasDrawer))
            .spacing(kit::space(4));
    };
}

const bool added = gallery::addPage<Surfaces>({
    .group = gallery::Group::Kit,
    .order = 10,
    .icon = "card-heading",
    .title = QT_TRANSLATE_NOOP("Pages", "Cards and drawers"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Cards, sections, a popover and a drawer. An edit in them is "
        "committed before they hide it."),
});

} // namespace
