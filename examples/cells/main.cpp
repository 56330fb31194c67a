#include "cells.h"

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    const App app = mount(Window(h<cells::Cells>()).windowTitle("Cells").size({820, 520}));
    return QApplication::exec();
}
