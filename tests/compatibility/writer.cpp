#include <compatibility/stored_data.h>

#include <QApplication>
#include <QDir>

// Writes the stored files of this release into a new folder: weft_fixture_writer FOLDER

using namespace weft;
using namespace weft::test;

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1));
    if (argc != 2 || !folder.mkpath(".") || !folder.isEmpty()) {
        qCritical("Name a folder that is new or empty");
        return EXIT_FAILURE;
    }

    const EffectScope scope;
    scope.run([&] {
        stored::forEachSetting([&]<class T>(const char* key, const T& value) {
            setting<T>(key, T(), {.file = folder.filePath("settings.ini")}).set(value);
        });
    });
    scope.stop();

    const App app = mount(stored::workbench(folder.filePath("layouts.ini")));
    QApplication::processEvents();
    stored::rearrange(*static_cast<QMainWindow*>(app.widget()));

    todomvc::TodoFile list(folder.filePath("todos.json"));
    list.read();
    list.write(stored::todos());
    return EXIT_SUCCESS;
}
