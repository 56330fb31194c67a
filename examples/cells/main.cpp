#include "cells.h"

#include <weft/kit/style.h>

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    kit::useStyle();
    const App app = mount(Window(h<cells::Cells>()).windowTitle("Cells").size({820, 520}));
    return QApplication::exec();
}
