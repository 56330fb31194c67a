#include "disk_usage.h"

#include <weft/kit/style.h>

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    weft::kit::useStyle();
    QApplication::setOrganizationName("weft");
    QApplication::setApplicationName("disk_usage");
    QCommandLineParser options;
    options.setApplicationDescription("Shows what takes the room in a folder.");
    options.addHelpOption();
    options.addPositionalArgument("folder", "The folder to scan.", "[folder]");
    options.process(qt);

    const weft::App app =
        weft::mount(weft::h<disk_usage::ExplorerWindow>({.folder = options.positionalArguments().value(0)}));
    return QApplication::exec();
}
