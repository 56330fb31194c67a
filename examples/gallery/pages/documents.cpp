#include "page.h"

using namespace weft;

namespace {

Render Documents()
{
    const Ref<QList<int>> open{{1, 2}};
    const Ref last{2};
    const Ref asTabs{false};

    const SharedAction add(Action("New note").onTriggered([=] {
        last.set(last() + 1);
        open.update([=](QList<int>& ids) { ids += last(); });
    }));
    // The current note supplies this. With none, it is disabled.
    const SharedAction close(Action("Close").shortcut("Ctrl+K"));

    const auto note = [=](int id) {
        const auto drop = [=] {
            open.update([=](QList<int>& ids) { ids.removeAll(id); });
        };
        const QString title = QString("Note %1").arg(id);
        return SubWindow(title, PlainTextEdit(),
            close.supply().text("Close " + title).onTriggered(drop))
            .geometry({24 * (id % 10), 32 * (id % 10), 240, 140})
            .onClose(drop);
    };

    return [=] {
        return Column(
            ToolBar(add, close, Spacer(), CheckBox("As tabs").bind(asTabs)),
            MdiArea(each(open(), note))
                .viewMode(asTabs() ? QMdiArea::TabbedView : QMdiArea::SubWindowView)
                .tabsClosable(true));
    };
}

const bool added = gallery::addPage<Documents>({
    .group = gallery::Group::Shell,
    .order = 4,
    .icon = "files",
    .title = QT_TRANSLATE_NOOP("Pages", "Subwindows"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A keyed list of windows in an MDI area. Their text and their "
        "places are the user's."),
});

} // namespace
