#include "crud.h"

#include <weft/kit/style.h>

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    kit::useStyle();
    const App app = mount(Window(h<crud::People>()).windowTitle("People").size({520, 300}));
    return QApplication::exec();
}
