#include "checklist.h"

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    const App app = mount(Window(h<Checklist>()).windowTitle("Checklist").size({360, 420}));
    return QApplication::exec();
}
