// The kit's components, apart from its editors.

#include <weft/kit.h>

namespace {

using namespace weft;

enum class Place { Inbox, Drafts };

[[maybe_unused]] VNode kitSurfaces(Ref<bool> isOpen, Ref<std::optional<int>> openPart, const WidgetRef<> anchor)
{
    const kit::Placement placement{.edge = Qt::TopEdge, .alignment = Qt::AlignHCenter, .gap = 2};
    const QRect place = anchor ? kit::placePopup({200, 100}, *anchor(), placement)
                               : kit::placePopup({200, 100}, QRect(), QRect(), placement, Qt::RightToLeft);
    return kit::Card(
        kit::Heading("Network"), kit::Badge("3"), kit::Section("More", "Text").bind(isOpen).spacing(4).margins(8),
        kit::Section("First").bind(openPart, 1), kit::Section("Own").open(true).onOpenChanged([](bool) {}),
        Button("Filter", kit::Popover("Text").edge(Qt::TopEdge).alignment(Qt::AlignRight)),
        kit::Popover().anchor(anchor).bindVisible(isOpen).minimumWidth(place.width()),
        kit::Drawer("Details", "Text").footer(Button("Save")).modal(false).edge(Qt::LeftEdge).visible(isOpen));
}

[[maybe_unused]] VNode kitNavigation(Ref<Place> place, Ref<QStringList> path, Ref<int> index)
{
    return Row(
        kit::Sidebar(kit::SidebarHeading("Mail"), kit::SidebarItem("Inbox", Place::Inbox).icon(QIcon()).badge("3"),
                     kit::SidebarItem("Help").current(false).onClicked([] {}))
            .header("Above")
            .footer("Below")
            .bind(place),
        kit::Breadcrumb({"Home", "Mail"}).onActivated([](int) {}), kit::Breadcrumb().bind(path),
        kit::Pagination(20).bind(index), kit::Pagination(index).currentIndex(1).onCurrentChanged([](int) {}),
        kit::Stepper({"Write", "Send"}).bind(place).lastReachable(1));
}

[[maybe_unused]] VNode kitFeedback(Ref<bool> isShown, const kit::ToastQueue& toasts)
{
    const kit::ToastOptions options{
        .status = kit::Status::Success, .action = "Undo", .onAction = [] {}, .duration = std::chrono::seconds(3)};
    toasts.dismiss(toasts.show("Saved", options));
    if (toasts.size() > 9)
        toasts.clear();
    return Column(
        kit::Badge().status(kit::Status::Error).solid(true), kit::Avatar("Mill").pixmap(QPixmap()).diameter(48),
        kit::Spinner().diameter(32), kit::Skeleton(kit::SkeletonShape::Block).lines(2),
        kit::EmptyState("No mail", Button("Write")).description("Text").icon(QIcon()),
        kit::Alert("Text").title("Title").status(kit::Status::Warning).bind(isShown),
        kit::Alert("Text", Button("Retry")).closable(true).onClosed([] {}), kit::Toasts(toasts, Qt::AlignTop));
}

} // namespace
