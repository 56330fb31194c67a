#include "page.h"

using namespace weft;
using kit::Status;

namespace {

Render Messages()
{
    const kit::ToastQueue toasts;
    const Ref hasUpdate{true};
    const Ref files{12};

    const auto save = [=] { toasts.show("Saved", {.status = Status::Success}); };
    const auto fail = [=] {
        toasts.show("The loom does not answer", {.status = Status::Error});
    };
    const auto empty = [=] {
        toasts.show("The bin is empty",
            {.action = "Undo", .onAction = [=] { files.set(12); }});
        files.set(0);
    };

    return [=] {
        return Column(
            kit::Alert("A new version is ready.").bind(hasUpdate),
            kit::Alert("All patterns are backed up.").status(Status::Success),
            kit::Alert(QString("The bin holds %1 files.").arg(files()),
                Button("Empty the bin").onClicked(empty))
                .title("The disk is nearly full")
                .status(Status::Warning)
                .visible(files() > 0),
            Row(Button("Save").onClicked(save), Button("Connect").onClicked(fail),
                Spacer(), CheckBox("Update").bind(hasUpdate)),
            kit::Toasts(toasts));
    };
}

const bool added = gallery::addPage<Messages>({
    .group = gallery::Group::Kit,
    .order = 12,
    .icon = "bell",
    .title = QT_TRANSLATE_NOOP("Pages", "Alerts and toasts"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A screen reader announces both. F8 takes the keyboard to the "
        "newest toast."),
});

} // namespace
