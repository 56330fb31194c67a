// Containers inside one another, against the same widgets built by hand from the outside in and then shown.

#include "parts.h"

#include <measure.h>

#include <weft/host/layout/flow_layout.h>
#include <weft/weft.h>

#include <QApplication>
#include <QFormLayout>
#include <QGridLayout>

#include <array>

namespace weft::bench {
namespace {

/// Makes the next level, with the given parent.
using Inner = std::function<QWidget*(QWidget*)>;

struct Kind {
    QString name;
    int depth;
    VNode (*describe)(const VNode& inner);
    QWidget* (*build)(QWidget* parent, const Inner& inner);
};

template <class Layout, class W = QWidget>
W* withLayout(W* widget, const Inner& inner, bool hasMargins = false)
{
    auto* layout = new Layout;
    if (!hasMargins)
        layout->setContentsMargins({});
    widget->setLayout(layout);
    layout->addWidget(new QLabel("Level", widget));
    layout->addWidget(inner(widget));
    return widget;
}

template <class Layout>
QWidget* panel(QWidget* parent, const Inner& inner)
{
    return withLayout<Layout>(new QWidget(parent), inner);
}

QWidget* page(QWidget* parent, const Inner& inner)
{
    return withLayout<QVBoxLayout>(new QWidget(parent), inner, true);
}

Render Rendered(Props<Slot<>> view)
{
    return [view] { return (*view)(); };
}

VNode level(const VNode& inner)
{
    return Fragment(Label("Level"), inner);
}

std::vector<Kind> kinds()
{
    using In = const VNode&;
    using Next = const Inner&;
    return {
        {"Column", 80, [](In in) -> VNode { return Column(level(in)); }, &panel<QVBoxLayout>},
        {"Row", 80, [](In in) -> VNode { return Row(level(in)); }, &panel<QHBoxLayout>},
        {"Grid", 80, [](In in) -> VNode { return Grid(level(in)); }, &panel<QGridLayout>},
        {"Flow", 80, [](In in) -> VNode { return Flow(level(in)); }, &panel<detail::FlowLayout>},
        {"Form", 80, [](In in) -> VNode { return Form(Column(in).label("Level")); },
         [](QWidget* parent, Next inner) {
             auto* form = new QWidget(parent);
             auto* field = new QWidget(form);
             (new QVBoxLayout(field))->addWidget(inner(field));
             (new QFormLayout(form))->addRow("Level", field);
             field->layout()->setContentsMargins({});
             form->layout()->setContentsMargins({});
             return form;
         }},
        {"Frame", 80, [](In in) -> VNode { return Frame(level(in)).frameShape(QFrame::Box); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* frame = new QFrame(parent);
             frame->setFrameShape(QFrame::Box);
             return withLayout<QVBoxLayout>(frame, inner, true);
         }},
        {"GroupBox", 80, [](In in) -> VNode { return GroupBox("Group", level(in)); },
         [](QWidget* parent, Next inner) -> QWidget* {
             return withLayout<QVBoxLayout>(new QGroupBox("Group", parent), inner, true);
         }},
        {"Tabs", 80, [](In in) -> VNode { return Tabs(Column(level(in)).label("Page")); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* tabs = new QTabWidget(parent);
             tabs->addTab(page(tabs->findChild<QStackedWidget*>(), inner), "Page");
             return tabs;
         }},
        {"Stack", 80, [](In in) -> VNode { return Stack(in, Label("Level")); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* stack = new QStackedWidget(parent);
             stack->addWidget(inner(stack));
             stack->addWidget(new QLabel("Level", stack));
             return stack;
         }},
        {"ToolBox", 40, [](In in) -> VNode { return ToolBox(Column(level(in)).label("Page")); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* box = new QToolBox(parent);
             box->addItem(page(box, inner), "Page");
             return box;
         }},
        {"Splitter", 80, [](In in) -> VNode { return Splitter(level(in)); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* splitter = new QSplitter(parent);
             splitter->addWidget(new QLabel("Level", splitter));
             splitter->addWidget(inner(splitter));
             return splitter;
         }},
        {"ScrollArea", 40, [](In in) -> VNode { return ScrollArea(level(in)); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* area = new QScrollArea(parent);
             area->setWidgetResizable(true);
             area->setWidget(page(area->viewport(), inner));
             return area;
         }},
        {"Dock", 40,
         [](In in) -> VNode { return MainWindow(Label("Level"), Dock("Dock", in)).windowFlags(Qt::Widget); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* window = new QMainWindow(parent);
             window->setWindowFlags(Qt::Widget);
             window->setCentralWidget(new QWidget(window));
             (new QVBoxLayout(window->centralWidget()))->addWidget(new QLabel("Level"));
             auto* dock = new QDockWidget("Dock", window);
             dock->setWidget(new QWidget(dock));
             (new QVBoxLayout(dock->widget()))->addWidget(inner(dock->widget()));
             window->addDockWidget(Qt::LeftDockWidgetArea, dock);
             return window;
         }},
        {"MdiArea", 10, [](In in) -> VNode { return MdiArea(SubWindow("Window", level(in))); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* area = new QMdiArea(parent);
             area->addSubWindow(page(area->viewport(), inner))->setWindowTitle("Window");
             return area;
         }},
        {"Wizard", 20,
         [](In in) -> VNode { return Wizard(WizardPage("Page", level(in))).windowFlags(Qt::Widget); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* wizard = new QWizard(parent);
             wizard->setWindowFlags(Qt::Widget);
             auto* first = withLayout<QVBoxLayout>(new QWizardPage(wizard), inner, true);
             first->setTitle("Page");
             wizard->addPage(first);
             return wizard;
         }},
        {"ToolBar", 20, [](In in) -> VNode { return ToolBar("Bar", level(in)); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* bar = new QToolBar("Bar", parent);
             bar->addWidget(new QLabel("Level", bar));
             bar->addWidget(inner(bar));
             return bar;
         }},
        {"StatusBar", 40, [](In in) -> VNode { return StatusBar(level(in)); },
         [](QWidget* parent, Next inner) -> QWidget* {
             auto* bar = new QStatusBar(parent);
             bar->addWidget(new QLabel("Level", bar));
             bar->addWidget(inner(bar));
             return bar;
         }},
    };
}

/// In plain Qt a layout request climbs one widget a turn, so this goes on until a turn brings no event.
void runUntilIdle()
{
    struct Spy final : QObject {
        bool eventFilter(QObject* /*watched*/, QEvent* event) override
        {
            isBusy = isBusy || event->type() == QEvent::LayoutRequest || event->type() == QEvent::UpdateRequest;
            return false;
        }
        bool isBusy = true;
    } spy;
    qApp->installEventFilter(&spy);
    while (std::exchange(spy.isBusy, false)) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

enum Step : std::size_t { Open, Change, Remove, Insert, StepCount };
using Times = std::array<Samples, StepCount>;

void timeStep(Samples& times, const std::function<void()>& work)
{
    times.add(millisecondsFor([&] {
        work();
        runUntilIdle();
    }));
}

// The window scrolls, so that its size, and with that the cost of a paint, is the same for all.
constexpr QSize windowSize(800, 600);

void runWeft(const Kind& kind, Times& times)
{
    const Ref hasMore{false};
    const Ref isThere{true};
    const auto nest = [&] {
        VNode view = Column(Label("Deepest"),
                            h<Rendered>(Slot<>([=] { return hasMore() ? VNode(Button("More")) : VNode(); })));
        for (int count = 0; count < kind.depth; ++count)
            view = kind.describe(view);
        return view;
    };
    App app;
    timeStep(times[Open], [&] {
        app = mount(Window(ScrollArea(h<Rendered>(Slot<>([&] { return isThere() ? nest() : VNode(); }))))
                        .size(windowSize));
    });
    timeStep(times[Change], [&] { hasMore.set(true); });
    require(app.widget()->findChild<QPushButton*>(), "the change has reached the deepest level");
    timeStep(times[Remove], [&] { isThere.set(false); });
    hasMore.set(false);
    timeStep(times[Insert], [&] { isThere.set(true); });
}

void runPlain(const Kind& kind, Times& times)
{
    QWidget* deepest = nullptr;
    const std::function<QWidget*(QWidget*, int)> nest = [&](QWidget* parent, int left) {
        if (left > 0)
            return kind.build(parent, [&](QWidget* holder) { return nest(holder, left - 1); });
        deepest = new QWidget(parent);
        (new QVBoxLayout(deepest))->addWidget(new QLabel("Deepest", deepest));
        deepest->layout()->setContentsMargins({});
        return deepest;
    };
    std::unique_ptr<QWidget> window;
    QWidget* content = nullptr;
    QWidget* outermost = nullptr;
    const auto insert = [&] {
        outermost = nest(content, kind.depth);
        content->layout()->addWidget(outermost);
    };
    timeStep(times[Open], [&] {
        window = std::make_unique<QWidget>();
        auto* area = new QScrollArea(window.get());
        (new QVBoxLayout(window.get()))->addWidget(area);
        content = new QWidget(area->viewport());
        new QVBoxLayout(content);
        insert();
        area->setWidgetResizable(true);
        area->setWidget(content);
        window->resize(windowSize);
        window->show();
    });
    timeStep(times[Change], [&] { deepest->layout()->addWidget(new QPushButton("More", deepest)); });
    timeStep(times[Remove], [&] { delete outermost; });
    timeStep(times[Insert], insert);
}

} // namespace

void reportNesting(const QString& filter)
{
    printTable(
        "Nested containers, in ms: Weft, plain Qt, and their ratio",
        {"Container", "Levels", "As a new window", "Into a shown window", "A change at the bottom", "Unmounting"});
    for (Kind& kind : kinds()) {
        if (!kind.name.contains(filter))
            continue;
        kind.depth = QCoreApplication::arguments().value(3, QString::number(kind.depth)).toInt();
        Times weft;
        Times plain;
        double spent = 0;
        for (int round = 0; round < 9 && spent < 1000; ++round) {
            spent += millisecondsFor([&] {
                runPlain(kind, plain);
                runUntilIdle();
                runWeft(kind, weft);
                runUntilIdle();
            });
        }
        QStringList cells{kind.name, QString::number(kind.depth)};
        for (const Step step : {Open, Insert, Change, Remove}) {
            const double ours = weft[step].median();
            const double theirs = plain[step].median();
            cells += number(ours) + " / " + number(theirs) + " = " + atMost(ours / theirs, 1.2);
        }
        printRow(cells);
    }
}

} // namespace weft::bench
