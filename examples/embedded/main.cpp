#include "editor_window.h"

#include <weft/kit/style.h>

#include <QApplication>

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    weft::kit::useStyle();
    embedded::EditorWindow window;
    window.show();
    return QApplication::exec();
}
