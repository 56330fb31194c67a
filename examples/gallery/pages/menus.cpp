#include "page.h"

using namespace weft;

namespace {

Render Menus()
{
    const Ref isBold{false};
    const Ref side{Qt::AlignHCenter};
    const Ref inTray{false};

    return [=] {
        const VNode entries = Fragment(
            Action("Bold").bind(isBold),
            Separator(),
            Menu("Align",
                Action("Left").bind(side, Qt::AlignLeft),
                Action("Centre").bind(side, Qt::AlignHCenter),
                Action("Right").bind(side, Qt::AlignRight)));
        QFont font;
        font.setBold(isBold());

        return Column(
            Label("Right-click here", ContextMenu(entries))
                .font(font)
                .alignment(side() | Qt::AlignVCenter)
                .frameShape(QFrame::StyledPanel)
                .margin(32),
            Row(Button("Format", Menu(entries)),
                Spacer(),
                CheckBox("In the tray too").bind(inTray)),
            when(inTray(), [&] {
                return TrayIcon(Menu(entries)).icon(kit::icon("computer"));
            }));
    };
}

const bool added = gallery::addPage<Menus>({
    .group = gallery::Group::Shell,
    .order = 2,
    .icon = "menu-app",
    .title = QT_TRANSLATE_NOOP("Pages", "Menus"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "The same entries as a context menu, on a button and in the tray, "
        "all bound to one state."),
});

} // namespace
