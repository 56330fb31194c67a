#include "gallery.h"
#include "page.h"

#include <weft/devtools/inspector.h>
#include <weft/kit/style.h>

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
    weft::kit::useStyle();
    const QCommandLineOption pageOption("page", "Open the page <name>.", "name");
    const QCommandLineOption screenshotsOption(
        "screenshots", "Write a PNG of each page, or of the one chosen, to <dir> and exit.", "dir");
    const QCommandLineOption darkOption("dark", "Start in the dark theme.");
    const QCommandLineOption languageOption("language", "Start in <locale>: en or zh.", "locale", "en");
    const QCommandLineOption smallOption("small", "Start in a small window.");
    QCommandLineParser options;
    options.setApplicationDescription("Live demos of Weft, each beside its source.");
    options.addHelpOption();
    options.addOptions({pageOption, screenshotsOption, darkOption, languageOption, smallOption});
    options.process(qt);

    QStringList names;
    for (const Page& page : pages())
        names += page.name;
    if (const QString chosen = options.value(pageOption); options.isSet(pageOption)) {
        if (!names.contains(chosen))
            return fail(QString("There is no page \"%1\". The pages are: %2").arg(chosen, names.join(", ")));
        names = QStringList{chosen};
    }

    speak(QLocale(options.value(languageOption)));
    if (options.isSet(darkOption))
        weft::setTheme(weft::ColorScheme::Dark);
    weft::setInspectorShortcut();
    int status = EXIT_SUCCESS;
    const weft::Ref pageName{names.value(0)};
    const weft::App app =
        weft::mount(weft::h<Gallery>({.pageName = pageName,
                                      .size = options.isSet(smallOption) ? QSize(800, 600) : GalleryProps().size}),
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
