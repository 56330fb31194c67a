#include "gallery.h"
#include "page.h"

#include <weft/devtools/inspector.h>

#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <QTimer>

#include <cstdio>

using namespace gallery;

namespace {

int fail(const QString& message)
{
    std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    return EXIT_FAILURE;
}

/// Lets opening animations and first results come in.
void waitForPage()
{
    QEventLoop loop;
    QTimer::singleShot(300, &loop, &QEventLoop::quit);
    loop.exec();
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    const QCommandLineOption pageOption("page", "Open the page <name>.", "name");
    const QCommandLineOption screenshotsOption(
        "screenshots", "Write a PNG of each page, or of the one chosen, to <dir> and exit.", "dir");
    QCommandLineParser options;
    options.setApplicationDescription("Live demos of Weft, each beside its source.");
    options.addHelpOption();
    options.addOptions({pageOption, screenshotsOption});
    options.process(qt);

    QStringList names;
    for (const Page& page : pages())
        names += page.name;
    if (const QString chosen = options.value(pageOption); options.isSet(pageOption)) {
        if (!names.contains(chosen))
            return fail(QString("There is no page \"%1\". The pages are: %2").arg(chosen, names.join(", ")));
        names = QStringList{chosen};
    }

    weft::setLanguage(QLocale(QLocale::English), {":/translations/gallery"});
    weft::setInspectorShortcut();
    int status = EXIT_SUCCESS;
    const weft::Ref pageName{names.value(0)};
    const weft::App app =
        weft::mount(weft::h<Gallery>({.pageName = pageName}),
                    {.onError = [&](const weft::Error& error) { status = fail(error.toString()); }});
    if (!options.isSet(screenshotsOption))
        return QApplication::exec();

    const QDir folder(options.value(screenshotsOption));
    if (!folder.mkpath("."))
        return fail(QString("Cannot make the folder %1").arg(folder.path()));
    for (const QString& name : std::as_const(names)) {
        pageName.set(name);
        waitForPage();
        if (const QString file = folder.filePath(name + ".png"); !app.widget()->grab().save(file))
            return fail(QString("Cannot write %1").arg(file));
    }
    return status;
}
