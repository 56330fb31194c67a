#include "page.h"

using namespace weft;

namespace {

// The editor owns its tools, wherever they are shown.
Render Editor()
{
    const Ref text{"The tools above belong to this editor."};
    const Ref isTeleported{true};

    return [=] {
        const TeleportTarget tools =
            isTeleported() ? "tools" : TeleportTarget::inPlace();
        return GroupBox("Editor",
            LineEdit().bind(text),
            CheckBox("Teleport the tools").bind(isTeleported),
            Teleport(tools,
                Button("Upper case").onClicked([=] { text.set(text().toUpper()); }),
                Button("Clear").onClicked([=] { text.set({}); })),
            Teleport("status", QString("%1 characters").arg(text().size())));
    };
}

Render Workspace()
{
    const Ref hasStatus{true};

    return [=] {
        return Column(
            kit::Card(Row("Tools:", Outlet("tools"), Spacer())),
            h<Editor>(),
            Row(CheckBox("Status").bind(hasStatus), Spacer(),
                when(hasStatus(), [] { return Outlet("status"); })),
            Spacer());
    };
}

const bool added = gallery::addPage<Workspace>({
    .group = gallery::Group::BuiltIns,
    .order = 2,
    .icon = "box-arrow-up-right",
    .title = QT_TRANSLATE_NOOP("Pages", "Teleport"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A component shows parts of itself at named outlets, also at one "
        "that comes later."),
});

} // namespace
