#include "counter.h"

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    const App app = mount(Window(h<counter::Counter>()).windowTitle("Counter").minimumWidth(240));
    return QApplication::exec();
}
