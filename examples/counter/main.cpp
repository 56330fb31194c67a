#include "counter.h"

#include <weft/kit/style.h>

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    kit::useStyle();
    const App app = mount(Window(h<counter::Counter>()).windowTitle("Counter").minimumWidth(240));
    return QApplication::exec();
}
