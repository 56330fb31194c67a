#include "sidebar.h"

#include "page.h"
#include "style.h"

using namespace weft;

namespace gallery {
namespace {

constexpr const char* listStyle = R"(
    QScrollArea, #qt_scrollarea_viewport > QWidget, QScrollBar { background: palette(base) }
    QScrollBar { width: 6px }
    QScrollBar::handle { background: palette(mid); border-radius: 3px; min-height: 24px }
    QScrollBar::add-line, QScrollBar::sub-line { height: 0 }
    QScrollBar::add-page, QScrollBar::sub-page { background: none }
    QPushButton { border: 2px solid transparent; border-radius: 6px; padding: 3px 8px; text-align: left; outline: none }
    QPushButton:hover { background: palette(alternate-base) }
    QPushButton:checked { background: palette(highlight); color: palette(highlighted-text) }
    QPushButton:focus { border-color: palette(text) })";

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

/// Buttons that choose for one state are a group, so the arrow keys move through them.
VNode pageList(const std::vector<Page>& shown, const Ref<QString>& current, const QString& tabStop)
{
    return each(shown, &Page::name, [&](const Page& page, int index) {
        const auto heading = [&] {
            return Label(titleOf(page.group))
                .font(scaledFont(0.85, QFont::Bold))
                .palette(textPalette(theme().muted()))
                .indent(10)
                .minimumHeight(index == 0 ? 22 : 34)
                .alignment(Qt::AlignLeading | Qt::AlignBottom);
        };
        return Fragment(when(index == 0 || shown[index - 1].group != page.group, heading),
                        Button(page.shownTitle())
                            .objectName(page.name)
                            .focusPolicy(page.name == tabStop ? Qt::StrongFocus : Qt::ClickFocus)
                            .bind(current, page.name));
    });
}

Render Preferences()
{
    const Computed scheme{[] { return theme().scheme(); }, [](ColorScheme chosen) { setTheme(chosen); }};
    const Computed tongue{[] { return language().language(); },
                          [](QLocale::Language chosen) { speak(QLocale(chosen)); }};
    return [=] {
        return Row(ComboBox()
                       .items<ColorScheme>({{ColorScheme::Platform, translate("Gallery", "System")},
                                            {ColorScheme::Light, translate("Gallery", "Light")},
                                            {ColorScheme::Dark, translate("Gallery", "Dark")}})
                       .bind(scheme)
                       .accessibleName(translate("Gallery", "Theme"))
                       .toolTip(translate("Gallery", "Theme")),
                   ComboBox()
                       .items<QLocale::Language>({{QLocale::English, "English"}, {QLocale::Chinese, "中文"}})
                       .bind(tongue)
                       .accessibleName(translate("Gallery", "Language"))
                       .toolTip(translate("Gallery", "Language")));
    };
}

} // namespace

Render Sidebar(Props<GalleryProps> props)
{
    const Ref<QString> current = props->pageName;
    const Ref<QString> query;
    const Computed shown{[=] { return pagesMatching(query()); }};
    const Computed position{[=] { return std::ranges::find(shown(), current(), &Page::name) - shown().begin(); }};
    /// The open page if it is listed, and otherwise the first that is.
    const Computed tabStop{
        [=] { return shown().empty() ? QString() : shown()[position() % shown().size()].name; }};
    const WidgetRef<QLineEdit> search;
    const WidgetRef<QScrollArea> list;

    const auto entry = [=] { return shown().empty() ? nullptr : list->findChild<QPushButton*>(tabStop()); };
    const auto reveal = [=] {
        if (QWidget* button = entry())
            list->ensureWidgetVisible(button, 0, 40);
    };
    watch(tabStop, reveal, {.flush = Flush::Post});
    onMounted(reveal);

    const auto enterList = [=](const QKeyEvent& key) {
        const bool enters =
            (key.key() == Qt::Key_Down || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter) && entry();
        if (enters) {
            current.set(tabStop());
            entry()->setFocus();
        }
        return enters;
    };
    const auto turnPage = [=](qsizetype step) {
        return [=] {
            if (const qsizetype count = std::ssize(shown()); count > 0)
                current.set(shown()[(position() + count + step) % count].name);
        };
    };

    return [=] {
        const QString findKeys = QKeySequence(QKeySequence::Find).toString(QKeySequence::NativeText);
        return Column(Label("Weft").font(scaledFont(1.7, QFont::Black)).indent(8),
                      LineEdit()
                          .objectName("search")
                          .placeholderText(translate("Gallery", "Search (%1)").arg(findKeys))
                          .accessibleName(translate("Gallery", "Search"))
                          .clearButtonEnabled(true)
                          .bind(query)
                          .use(autofocus())
                          .onKeyPress(enterList)
                          .ref(search),
                      ScrollArea(pageList(shown(), current, tabStop()),
                                 when(shown().empty(),
                                      [] { return Label(translate("Gallery", "No page matches.")).margin(10); }))
                          .margins({0, 0, 4, 0})
                          .spacing(1)
                          .frameShape(QFrame::NoFrame)
                          .focusPolicy(Qt::NoFocus)
                          .horizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff)
                          .styleSheet(listStyle)
                          .ref(list),
                      h<Preferences>(), Action().shortcut(QKeySequence::Find).onTriggered([=] {
                          search->setFocus();
                          search->selectAll();
                      }),
                      Action().shortcut("Ctrl+PgDown").onTriggered(turnPage(1)),
                      Action().shortcut("Ctrl+PgUp").onTriggered(turnPage(-1)))
            .margins(12)
            .spacing(10)
            .fixedWidth(230)
            .palette(sidebarPalette())
            .autoFillBackground(true);
    };
}

} // namespace gallery
