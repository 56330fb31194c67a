#include <interruptions/tables.h>

#include <weft/kit/navigation.h>
#include <weft/kit/surfaces.h>

#include <QBoxLayout>

namespace weft::test::cross {
namespace {

/// A form as Designer's code would make it.
struct HandMadeForm : QWidget {
    explicit HandMadeForm(QWidget* parent = nullptr) : QWidget(parent)
    {
        auto* layout = new QVBoxLayout(this);
        auto* box = new QGroupBox("Rows");
        box->setObjectName("rows");
        layout->addWidget(new QLineEdit);
        layout->addWidget(box);
        layout->addWidget(new QLineEdit);
    }
};

/// Puts each row into what `pane` makes of a title and content.
std::vector<VNode> panes(const Rows& rows, const auto& pane)
{
    std::vector<VNode> made;
    for (const int id : rows.ids)
        made.push_back(pane(QString::number(id), rows.view(id)).key(id));
    return made;
}

VNode docks(const Rows& rows)
{
    const auto dock = [](const QString& title, const VNode& row) { return Dock(title, row); };
    return MainWindow(panes(rows, dock), Label("Centre")).windowFlags(Qt::Widget);
}

VNode toolBars(const Rows& rows)
{
    const auto bar = [](const QString& title, const VNode& row) { return ToolBar(title, row).breakBefore(true); };
    return MainWindow(panes(rows, bar), Label("Centre")).windowFlags(Qt::Widget).minimumWidth(700);
}

VNode subWindows(const Rows& rows)
{
    return MdiArea(panes(rows, [](const QString& title, const VNode& row) { return SubWindow(title, row); }));
}

VNode virtualList(const Rows& rows)
{
    return VirtualList(rows.ids, rows.view).rowHeight(80).fixedHeight(170);
}

VNode rowsOfEachRef(const Rows& rows)
{
    return Column(eachRef(rows.source, [view = rows.view](SubRef<int> id) { return view(id()); }));
}

/// One that was modal would keep the user from the rest of the trial.
VNode drawer(const Rows& rows)
{
    return kit::Drawer("Rows", rows.all()).edge(Qt::BottomEdge).modal(false).open(true);
}

VNode popover(const Rows& rows)
{
    return Label("Anchor", kit::Popover(rows.all()).open(true).onOpenChanged([] {}).objectName("container"));
}

VNode transitionGroup(const Rows& rows)
{
    return TransitionGroup(Fragment(rows.all()), {.effect = TransitionEffect::fade(endless), .moves = endless});
}

} // namespace

std::vector<VNode> Rows::all() const
{
    return panes(*this, [](const QString& title, const VNode& row) { return Column(row).label(title); });
}

const QList<Holder>& containers()
{
    using enum Holder::Trait;
    static const QList<Holder> table{
        {"column", 0, [](const Rows& rows) { return Column(rows.all()); }},
        {"flow", 0, [](const Rows& rows) { return Flow(rows.all()); }},
        {"form", 0, [](const Rows& rows) { return Form(rows.all()); }},
        {"grid", 0, [](const Rows& rows) { return Grid(rows.all()).columns(2); }},
        {"splitter", 0, [](const Rows& rows) { return Splitter(rows.all()).orientation(Qt::Vertical); }},
        {"scroll-area", 0, [](const Rows& rows) { return ScrollArea(rows.all()).fixedHeight(120); }},
        {"tabs", Partial, [](const Rows& rows) { return Tabs(rows.all()); }},
        {"stack", Partial, [](const Rows& rows) { return Stack(rows.all()); }},
        {"tool-box", Partial, [](const Rows& rows) { return ToolBox(rows.all()); }},
        {"virtual-list", Partial | Virtual, virtualList},
        {"each-ref", 0, rowsOfEachRef},
        {"docks", Unordered, docks},
        {"tool-bars", Unordered, toolBars},
        {"subwindows", Unordered, subWindows},
        {"dialog", Elsewhere, [](const Rows& rows) { return Dialog(rows.all()); }},
        {"teleport", Elsewhere, [](const Rows& rows) { return Teleport("outlet", rows.all()); }},
        {"overlay", Elsewhere, [](const Rows& rows) { return Overlay(rows.all()).alignment(Qt::AlignBottom); }},
        {"keep-alive", 0, [](const Rows& rows) { return KeepAlive(Column(rows.all())); }},
        {"suspense", 0, [](const Rows& rows) { return Suspense(Column(rows.all()), Label("Loading")); }},
        {"transition-group", Animated, transitionGroup},
        {"card", 0, [](const Rows& rows) { return kit::Card(rows.all()); }},
        {"section", 0, [](const Rows& rows) { return kit::Section("Rows", rows.all()).open(true); }},
        {"sidebar", 0, [](const Rows& rows) { return kit::Sidebar(rows.all()).minimumSize(700, 300); }},
        {"drawer", Elsewhere, drawer},
        {"popover", Popup, popover},
        {"adopted-form", 0,
         [](const Rows& rows) { return h<HandMadeForm>(existing<QGroupBox>("rows", rows.all())); }},
    };
    return table;
}

} // namespace weft::test::cross
