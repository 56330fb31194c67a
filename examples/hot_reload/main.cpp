#include "tally.h"

#include <weft/devtools/inspector.h>
#include <weft/host/mount.h>
#include <weft/kit/style.h>
#include <weft/widgets/layouts.h>

#include <QApplication>

using namespace weft;

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    kit::useStyle();
    setInspectorShortcut();
    const App app = mount(Window(h<Tally>()).windowTitle("Tally").size({640, 400}));
    return QApplication::exec();
}
