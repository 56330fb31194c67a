#include "editor_window.h"

#include <QApplication>

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    embedded::EditorWindow window;
    window.show();
    return QApplication::exec();
}
