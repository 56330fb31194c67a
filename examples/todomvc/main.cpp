#include "todo_file.h"
#include "todomvc.h"

#include <weft/kit/style.h>

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

#include <cstdio>

using namespace todomvc;

namespace {

int print(const QString& path)
{
    try {
        for (const Todo& todo : TodoFile(path).read())
            std::printf("[%c] %s\n", todo.isDone ? 'x' : ' ', qUtf8Printable(todo.title));
        return EXIT_SUCCESS;
    } catch (const weft::Error& error) {
        std::fprintf(stderr, "%s cannot be read. %s\n", qUtf8Printable(path), qUtf8Printable(error.message()));
        return EXIT_FAILURE;
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    weft::kit::useStyle();
    QApplication::setOrganizationName("weft");
    QApplication::setApplicationName("todomvc");
    QCommandLineParser options;
    options.addHelpOption();
    options.addOption({"print", "Print the list and exit."});
    options.addPositionalArgument("file", "The list to open, instead of the usual one.", "[file]");
    options.process(qt);

    const QString usual = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/todos.json";
    const QString path = options.positionalArguments().value(0, usual);
    if (options.isSet("print"))
        return print(path);
    const weft::App app = weft::mount(weft::h<TodoWindow>({.path = path}));
    return QApplication::exec();
}
