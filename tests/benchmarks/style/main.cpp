// How long a whole window takes to paint in the kit's style, beside Qt's Fusion.

#include <kit/style/specimens.h>
#include <measure.h>

#include <QApplication>
#include <QGridLayout>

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

using Maker = std::unique_ptr<QWidget> (*)();

void measure(Maker make, Samples& samples)
{
    const std::unique_ptr<QWidget> window = make();
    window->show();
    runUntilPainted();
    // Not `repaint`, which leaves out children that are opaque, such as the viewports of views.
    QImage image(window->size() * window->devicePixelRatio(), QImage::Format_RGB32);
    image.setDevicePixelRatio(window->devicePixelRatio());
    for (int paint = 0; paint < 20; ++paint)
        samples.add(millisecondsFor([&] { window->render(&image); }));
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
