#include "page.h"

using namespace weft;

namespace {

Render Documents()
{
    const RefList<int> open{1, 2, 3};
    const Ref last{3};
    const Ref current{0};

    const auto create = [=] {
        last.set(last() + 1);
        open.append(last());
        current.set(static_cast<int>(open().size()) - 1);
    };
    // What is typed stays with its page, wherever that moves.
    const auto page = [=](int number, int index) {
        return Column(PlainTextEdit().placeholderText("Type, then drag the tab"))
            .label(QString("Note %1").arg(number))
            .onTabClose([=] { open.remove(index); });
    };

    return [=] {
        return Column(
            Tabs(each(open(), page))
                .tabsClosable(true)
                .movable(true)
                .onTabMoved([=](int from, int to) { open.move(from, to); })
                .bind(current),
            Row(Button("New note").onClicked(create), Spacer()));
    };
}

const bool added = gallery::addPage<Documents>({
    .group = gallery::Group::Containers,
    .order = 2,
    .icon = "segmented-nav",
    .title = QT_TRANSLATE_NOOP("Pages", "Tabs"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Closing and moving a tab are changes to a list."),
});

} // namespace
