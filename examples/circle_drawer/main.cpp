#include "circle_drawer.h"

#include <weft/kit/style.h>

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    kit::useStyle();
    const App app = mount(Window(h<circle_drawer::Drawer>()).windowTitle("Circle Drawer").size({560, 420}));
    return QApplication::exec();
}
