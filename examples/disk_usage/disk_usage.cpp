#include "disk_usage.h"

#include "explorer.h"
#include "views.h"

#include <weft/kit.h>
#include <weft/task.h>

#include <QDir>

using namespace weft;

namespace disk_usage {
namespace {

/// What the View menu chooses. All of it is remembered.
struct Look {
    Ref<bool> showsTreemap = setting("view/treemap", true);
    Ref<bool> showsLargest = setting("view/largestFiles", true);
    Ref<bool> showsProblems = setting("view/problems", false);
    Ref<ColorScheme> scheme = setting("view/theme", ColorScheme::Platform, {.accepts = [](ColorScheme it) {
                                          return it >= ColorScheme::Platform && it <= ColorScheme::Dark;
                                      }});
};

Task<> askForFolder(Explorer explorer)
{
    const QString start = explorer.folder().isEmpty() ? QDir::homePath() : explorer.folder();
    explorer.open(co_await chooseFolder({.title = "Scan a Folder", .path = start}));
}

/// The commands that are in a menu and on the tool bar too.
VNode scanCommands(const Explorer& explorer)
{
    const auto command = [&](const char* text, const char* icon, const char* keys) {
        return Action(mnemonic(text)).icon(kit::icon(icon)).shortcut(keys);
    };
    return Fragment(
        SharedAction(command("&Open…", "folder-open", "Ctrl+O").onTriggered([=] { askForFolder(explorer); })),
        SharedAction(command("&Rescan", "refresh", "F5")
                         .enabled([=] { return !explorer.folder().isEmpty(); })
                         .onTriggered([=] { explorer.scanning.reload(); })),
        SharedAction(command("&Stop", "stop", "Esc")
                         .enabled([=] { return explorer.scanning.isLoading(); })
                         .onTriggered([=] { explorer.scanning.cancel(); })));
}

VNode viewMenu(const Explorer& explorer, const Look& look)
{
    const auto option = [](const char* text) { return Action(mnemonic(text)).checkable(true); };
    return Menu(
        mnemonic("&View"),
        Action(mnemonic("Zoom &In"))
            .shortcut("Alt+Down")
            .enabled([=] { return explorer.selectedId().has_value(); })
            .onTriggered([=] { explorer.zoomTo(*explorer.selectedId()); }),
        Action(mnemonic("Zoom &Out"))
            .shortcut("Alt+Up")
            .enabled([=] { return explorer.zoomedId() != 0; })
            .onTriggered([=] { explorer.zoomTo(explorer.tally()->scan().entries[explorer.zoomedId()].parent); }),
        Separator(), option("Size on &Disk").bind(explorer.measure, Measure::OnDisk),
        option("File L&ength").bind(explorer.measure, Measure::Length), Separator(),
        option("&Treemap").shortcut("Ctrl+1").bind(look.showsTreemap),
        option("&Largest Files").shortcut("Ctrl+2").bind(look.showsLargest),
        option("Left O&ut").shortcut("Ctrl+3").bind(look.showsProblems), Separator(),
        Menu(mnemonic("T&heme"), option("&Platform").bind(look.scheme, ColorScheme::Platform),
             option("&Light").bind(look.scheme, ColorScheme::Light),
             option("&Dark").bind(look.scheme, ColorScheme::Dark)),
        kit::CommandPalette());
}

QString summaryOf(const Explorer& explorer)
{
    if (explorer.scanning.isLoading()) {
        const Progress& progress = explorer.scanning.progress();
        return QString("Scanning: %1 so far. %2").arg(countText(progress.value, "item"), printable(progress.text));
    }
    if (!explorer.tally())
        return explorer.folder().isEmpty() || explorer.tallying.isLoading() ? ""
                                                                            : "The folder has not been scanned.";
    const Tally& tally = *explorer.tally();
    const QString& filter = tally.query().filter;
    return QString("%1 in %2%3")
        .arg(sizeText(tally.sizeOf(0)), countText(tally.filesIn(0), "file"),
             filter.isEmpty() ? "" : " matching " + filter);
}

Render Status()
{
    const auto explorer = inject<Explorer>();
    const auto look = inject<Look>();
    return [=] {
        const qsizetype problems = explorer.tally() ? explorer.tally()->scan().problems.size() : 0;
        return StatusBar(
            Label([=] { return summaryOf(explorer); })
                .objectName("summary")
                .sizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred)
                .indent(4)
                .stretch(1),
            kit::Spinner().permanent(true).visible(explorer.scanning.isLoading() || explorer.tallying.isLoading()),
            ToolButton(countText(problems, "item") + " left out")
                .objectName("leftOut")
                .icon(kit::statusIcon(kit::Status::Warning))
                .toolButtonStyle(Qt::ToolButtonTextBesideIcon)
                .autoRaise(true)
                .permanent(true)
                .visible(problems > 0)
                .onClicked([=] { look.showsProblems.set(!look.showsProblems()); }));
    };
}

VNode welcome(const Explorer& explorer)
{
    const bool isBusy = explorer.scanning.isLoading() || explorer.tallying.isLoading();
    const VNode open =
        kit::PrimaryButton("Open a Folder…").visible(!isBusy).onClicked([=] { askForFolder(explorer); });
    return kit::EmptyState(isBusy ? "Scanning…" : "See what takes the room in a folder", open)
        .icon(kit::icon("pie-chart"))
        .minimumWidth(520);
}

} // namespace

Render ExplorerWindow(Props<ExplorerWindowProps> props)
{
    const Explorer explorer(props->folder);
    const Look look;
    provide(explorer);
    provide(look);
    watch(look.scheme, [](ColorScheme scheme) { setTheme(scheme); }, {.immediate = true});

    const VNode commands = scanCommands(explorer);
    const WidgetRef<> window;
    const WidgetRef<QLineEdit> filterField;
    const Computed shownFolder{[=] { return explorer.tally() ? nameOf(explorer.tally()->scan(), 0) : QString(); }};
    const auto find = [=] {
        filterField->parentWidget()->show(); // The user may have hidden the tool bar, or left it no room.
        if (filterField->isVisible())
            filterField->setFocus();
        filterField->selectAll();
    };
    const auto dock = [](const QString& title, const Ref<bool>& isShown, Qt::DockWidgetArea area,
                         const VNode& content) {
        return Dock(title, content).objectName(title).area(area).bindVisible(isShown).margins(0);
    };
    const auto failure = [=] {
        return Column(kit::Alert(explorer.scanning.error()->message())
                          .status(kit::Status::Error)
                          .objectName("failure"))
            .margins(kit::space(2));
    };

    return [=] {
        const bool hasResult = !shownFolder().isEmpty();
        return MainWindow(MenuBar(Menu(mnemonic("&File"), commands, Separator(),
                                       Action(mnemonic("&Filter")).shortcut(QKeySequence::Find).onTriggered(find),
                                       Separator(), Action(mnemonic("&Quit")).shortcut("Ctrl+Q").onTriggered([=] {
                                           window->close();
                                       })),
                                  viewMenu(explorer, look)),
                          ToolBar("Tools", commands, Spacer(),
                                  kit::SearchField()
                                      .objectName("filter")
                                      .ref(filterField)
                                      .placeholderText("Filter by name, or *.log")
                                      .fixedWidth(260)
                                      .bind(explorer.filter, {.trim = true}))
                              .objectName("Tools")
                              .movable(false)
                              .iconSize({16, 16})
                              .toolButtonStyle(Qt::ToolButtonTextBesideIcon),
                          when(explorer.scanning.error(), failure),
                          when(
                              hasResult, [] { return h<Listing>().minimumWidth(520).use(autofocus()); },
                              [&] { return welcome(explorer); }),
                          dock("Largest Files", look.showsLargest, Qt::RightDockWidgetArea,
                               h<LargestFiles>().minimumWidth(340)),
                          dock("Left Out", look.showsProblems, Qt::RightDockWidgetArea, h<Problems>()),
                          dock("Treemap", look.showsTreemap, Qt::BottomDockWidgetArea, h<Treemap>()), h<Status>())
            .windowTitle(hasResult ? shownFolder() + " – Disk Usage" : "Disk Usage")
            .size({1100, 760})
            .margins(0)
            .ref(window)
            .use(rememberLayout("window"));
    };
}

} // namespace disk_usage
