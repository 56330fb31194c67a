// How long a whole window takes to paint in the kit's style, beside Qt's Fusion.

#include <kit/style/specimens.h>
#include <measure.h>

#include <QApplication>
#include <QGridLayout>
#include <QSet>

using namespace weft;
using namespace weft::bench;

namespace {

/// Nothing but controls, so that no style gains by showing fewer rows.
std::unique_ptr<QWidget> makeControls()
{
    auto window = std::make_unique<QWidget>();
    auto* grid = new QGridLayout(window.get());
    int row = 0;
    for (const test::Specimen& specimen : test::specimens()) {
        for (int column = 0; column < 4; ++column)
            grid->addWidget(specimen.make(), row / 2, row % 2 * 4 + column);
        ++row;
    }
    window->setFixedSize(1400, 900);
    return window;
}

/// Notes which widgets are painted.
class PaintedWidgets final : public QObject {
public:
    QSet<QObject*> widgets;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Paint)
            widgets.insert(watched);
        return false;
    }
};

void requireAllPainted(QWidget& window)
{
    PaintedWidgets painted;
    qApp->installEventFilter(&painted);
    window.repaint();
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->children().isEmpty() && !widget->visibleRegion().isEmpty())
            require(painted.widgets.contains(widget),
                    QString("a %1 is painted").arg(widget->metaObject()->className()));
    }
}

using Maker = std::unique_ptr<QWidget> (*)();

void measure(Maker make, Samples& samples)
{
    const std::unique_ptr<QWidget> window = make();
    window->show();
    runUntilPainted();
    requireAllPainted(*window);
    for (int paint = 0; paint < 20; ++paint)
        samples.add(millisecondsFor([&] { window->repaint(); }));
}

} // namespace

int main(int argc, char** argv)
{
    useOffscreenPlatform();
    const QApplication application(argc, argv);
    QApplication::setStyle("Fusion");
    printTable(QString("Painting a whole window at %1 per cent, in ms").arg(100 * qApp->devicePixelRatio()),
               {"Window", "Fusion", "Kit", "Kit ÷ Fusion", "Kit, compact", "Compact ÷ Fusion"});
    const std::initializer_list<std::pair<const char*, Maker>> windows{
        {"Bars, a tree, a table and a form", &test::makeMainWindow},
        {"Calendar, tabs and subwindows", &test::makeContainers},
        {"Each control four times", &makeControls}};
    for (const auto& [name, make] : windows) {
        Samples fusion;
        Samples comfortable;
        Samples compact;
        for (int round = 0; round < 5;
             ++round) { // In turns, so that a change in the machine's load hits all alike.
            kit::restoreStyle();
            measure(make, fusion);
            kit::useStyle();
            kit::setDensity(kit::Density::Comfortable);
            measure(make, comfortable);
            kit::setDensity(kit::Density::Compact);
            measure(make, compact);
        }
        printRow({name, fusion.toString(), comfortable.toString(),
                  atMost(comfortable.median() / fusion.median(), 1.2), compact.toString(),
                  atMost(compact.median() / fusion.median(), 1.2)});
    }
    return 0;
}
