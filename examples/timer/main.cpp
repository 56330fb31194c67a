#include "timer.h"

#include <weft/kit/style.h>

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    kit::useStyle();
    const App app = mount(Window(h<timer::Timer>()).windowTitle("Timer").minimumWidth(360));
    return QApplication::exec();
}
