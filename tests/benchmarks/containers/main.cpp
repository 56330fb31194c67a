// What each container costs when it is nested deeply or holds many children, and what lazy pages save.
//
// The arguments choose a part (nesting, lists or start), and in it a container.

#include "parts.h"

#include <measure.h>

#include <QApplication>

using namespace weft::bench;

int main(int argc, char** argv)
{
    useOffscreenPlatform();
    const QApplication application(argc, argv);
    const QString part = QCoreApplication::arguments().value(1);
    const QString container = QCoreApplication::arguments().value(2);
    if (part.isEmpty() || part == "nesting")
        reportNesting(container);
    if (part.isEmpty() || part == "lists")
        reportLists(container);
    if (part.isEmpty() || part == "start")
        reportStartUp();
}
