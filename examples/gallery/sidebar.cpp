#include "sidebar.h"

#include "page.h"
#include "preferences.h"

using namespace weft;

namespace gallery {
namespace {

std::vector<Page> pagesMatching(const QString& query)
{
    const QStringList words = query.split(' ', Qt::SkipEmptyParts);
    std::vector<Page> found = pages();
    std::erase_if(found, [&](const Page& page) {
        const QString text =
            QStringList{page.shownTitle(), page.shownSummary(), titleOf(page.group), page.title}.join(' ');
        return std::ranges::any_of(words,
                                   [&](const QString& word) { return !text.contains(word, Qt::CaseInsensitive); });
    });
    return found;
}

VNode pageList(const std::vector<Page>& shown)
{
    return each(shown, &Page::name, [&](const Page& page, int index) {
        const bool startsGroup = page.group != (index == 0 ? Group::Start : shown[index - 1].group);
        return Fragment(
            when(startsGroup, [&] { return kit::SidebarHeading(titleOf(page.group)); }),
            kit::SidebarItem(page.shownTitle(), page.name).icon(kit::icon(page.icon)).objectName(page.name));
    });
}

} // namespace

Render Sidebar(Props<GalleryProps> props)
{
    const Ref<QString> current = props->pageName;
    const Ref<QString> query;
    const Computed shown{[=] { return pagesMatching(query()); }};
    const Computed position{[=] { return std::ranges::find(shown(), current(), &Page::name) - shown().begin(); }};
    const WidgetRef<QLineEdit> search;
    const WidgetRef<> sidebar;

    // Goes to the open page if that is listed, and otherwise to the first that is.
    const auto enterList = [=](const QKeyEvent& key) {
        const bool enters = key.key() == Qt::Key_Down || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
        if (!enters || shown().empty())
            return false;
        current.set(shown()[position() % shown().size()].name);
        nextTick([=] {
            if (auto* item = sidebar->findChild<QWidget*>(current()))
                item->setFocus();
        });
        return true;
    };
    const auto turnPage = [=](qsizetype step) {
        return [=] {
            if (const qsizetype count = std::ssize(shown()); count > 0)
                current.set(shown()[(position() + count + step) % count].name);
        };
    };
    const auto find = [=] {
        search->setFocus();
        search->selectAll();
    };

    return [=] {
        const QString findKeys = QKeySequence(QKeySequence::Find).toString(QKeySequence::NativeText);
        const VNode header = Fragment(kit::Title("Weft").indent(kit::space(3)),
                                      kit::SearchField()
                                          .objectName("search")
                                          .placeholderText(translate("Gallery", "Search (%1)").arg(findKeys))
                                          .accessibleName(translate("Gallery", "Search"))
                                          .bind(query)
                                          .use(autofocus())
                                          .onKeyPress(enterList)
                                          .ref(search),
                                      Action().shortcut(QKeySequence::Find).onTriggered(find),
                                      Action().shortcut("Ctrl+PgDown").onTriggered(turnPage(1)),
                                      Action().shortcut("Ctrl+PgUp").onTriggered(turnPage(-1)));
        const auto nothing = [] {
            return kit::Muted(translate("Gallery", "No page matches.")).margin(kit::space(3));
        };
        return kit::Sidebar(pageList(shown()), when(shown().empty(), nothing))
            .header(header)
            .footer(h<Preferences>())
            .bind(current)
            .fixedWidth(240)
            .ref(sidebar);
    };
}

} // namespace gallery
