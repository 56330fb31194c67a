#include "page.h"

using namespace weft;
using kit::Status;

namespace {

struct Room {
    QString name;
    QString state;
    Status status = Status::Neutral;
};

VNode loaded(const Room& room)
{
    return Row(kit::Avatar(room.name), Label(room.name).stretch(1),
        kit::Badge(room.state).status(room.status));
}

VNode loading(const Room& /*room*/)
{
    return Row(kit::Skeleton(kit::SkeletonShape::Circle), kit::Skeleton());
}

Render Marks()
{
    const QList<Room> rooms{{"Dye House", "Open", Status::Success},
        {"Weaving Room", "Busy", Status::Warning},
        {"Yarn Store", "Locked", Status::Error}};
    const Ref<QString> state{"Loaded"};

    return [=] {
        const bool isLoading = state() == "Loading";
        const auto list = [&] {
            return each(rooms, &Room::name, isLoading ? loading : loaded);
        };
        const auto nothing = [=] {
            return kit::EmptyState("No rooms yet",
                Button("Load them").onClicked([=] { state.set("Loaded"); }))
                .description("Those that you add will be listed here.")
                .icon(kit::icon("home"));
        };
        return Column(
            kit::SegmentedControl()
                .items({"Loading", "Loaded", "Empty"})
                .accessibleName("State")
                .bind(state),
            kit::Card(
                Row(kit::Heading("Rooms"), Spacer(),
                    kit::Spinner().visible(isLoading),
                    kit::Badge("3").solid(true).visible(state() == "Loaded")),
                when(state() == "Empty", nothing, list)),
            Spacer())
            .spacing(kit::space(4));
    };
}

const bool added = gallery::addPage<Marks>({
    .group = gallery::Group::Kit,
    .order = 13,
    .icon = "patch-check",
    .title = QT_TRANSLATE_NOOP("Pages", "Badges and placeholders"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Avatars and badges, and what stands in while a list is loading "
        "or empty."),
});

} // namespace
