#include "flight_booker.h"

#include <weft/kit/style.h>

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    kit::useStyle();
    const App app = mount(Window(h<flight_booker::Booker>()).windowTitle("Book a Flight").minimumWidth(380));
    return QApplication::exec();
}
