#include "style_scope.h"

#include <support/stage.h>
#include <support/suite.h>

#include <weft/kit.h>

#include <QImageReader>
#include <QStyle>
#include <QTemporaryDir>

using namespace weft;
using namespace weft::test;

namespace {

QColor middleOf(const QIcon& icon, QIcon::Mode mode = QIcon::Normal)
{
    return icon.pixmap(16, mode).toImage().pixelColor(8, 8);
}

void write(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    QVERIFY(QDir().mkpath(QFileInfo(path).path()) && file.open(QIODevice::WriteOnly));
    file.write(bytes);
}

QByteArray svgOf(const QByteArray& shapes)
{
    return R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">)" + shapes + "</svg>";
}

bool hasSvg()
{
    return QImageReader::supportedImageFormats().contains("svg");
}

class KitIconsTest : public Suite {
    Q_OBJECT

private slots:
    void anIconFollowsTheThemeAndItsState()
    {
        const KitStyleScope scope;
        const QIcon stop = kit::icon("stop");
        const QIcon alarm = kit::icon("stop", kit::Status::Error);
        for (const ColorScheme scheme : {ColorScheme::Light, ColorScheme::Dark}) {
            setTheme(scheme);
            const kit::Tokens t = kit::tokens();
            QCOMPARE(middleOf(stop), t.text);
            QCOMPARE(middleOf(stop, QIcon::Selected), t.onAccent);
            QCOMPARE(middleOf(alarm), t.status(kit::Status::Error).text);
            QCOMPARE(middleOf(alarm, QIcon::Disabled), t.disabledText);
            QCOMPARE(middleOf(kit::icon("stop", QColor(Qt::red))), QColor(Qt::red));
        }
        QCOMPARE(kit::icon("stop").cacheKey(), stop.cacheKey());
    }

    void onAButtonItHasTheColorOfTheText()
    {
        const KitStyleScope scope;
        const Stage stage([] {
            return Column(
                kit::IconButton(kit::icon("stop"), "Stop").use(kit::variant(kit::ButtonVariant::Primary)));
        });
        const QImage picture = stage.find<QToolButton>()->grab().toImage();
        QCOMPARE(picture.pixelColor(picture.rect().center()), kit::tokens().onAccent);
    }

    void straightStrokesCoverWholePixels()
    {
        for (const int size : {16, 20, 24, 32, 48}) {
            const QImage picture = kit::icon("menu").pixmap(size).toImage();
            QCOMPARE(picture.width(), size);
            int covered = 0;
            for (int y = 0; y < size; ++y) {
                const int alpha = picture.pixelColor(size / 2, y).alpha();
                QVERIFY(alpha == 0 || alpha == 255);
                covered += alpha / 255;
            }
            QVERIFY(covered > 0 && covered % 3 == 0);
        }
    }

    void everyDrawnAndStandardIconHasAPicture()
    {
        const KitStyleScope scope;
        QList<QImage> seen;
        for (const QString& name : kit::drawnIconNames()) {
            const QImage picture = kit::icon(name).pixmap(16).toImage();
            QVERIFY2(seen.count(picture) == (name.endsWith("left") || name.endsWith("right") ? 1 : 0),
                     qPrintable(name));
            seen << picture;
        }
        for (unsigned which = 0; which <= QStyle::SP_TabCloseButton; ++which)
            QVERIFY(kit::drawnIconNames().contains(
                QApplication::style()->standardIcon(QStyle::StandardPixmap(which)).name()));
    }

    void forwardIsMirrored()
    {
        const KitStyleScope scope;
        const auto picture = [](const char* name) { return kit::icon(name).pixmap(16).toImage(); };
        const QImage right = picture("arrow-right");
        QApplication::setLayoutDirection(Qt::RightToLeft);
        QCOMPARE(picture("arrow-right"), right);
        QCOMPARE(picture("arrow-forward"), right.transformed(QTransform::fromScale(-1, 1)));
    }

    void onlyTheNamedFilesAreEmbedded()
    {
        QCOMPARE(QDir(":/weft/icons").entryList(), QStringList("square.svg"));
        QCOMPARE(kit::icon("square").isNull(), !hasSvg());
        QVERIFY(kit::icon("unlisted").isNull());
    }

    void aFolderOfSvgFiles()
    {
        if (!hasSvg())
            QSKIP("Qt's SVG plugin is not installed");
        const QTemporaryDir folder;
        write(folder.filePath("black.svg"), svgOf(R"(<rect x="4" y="4" width="8" height="8"/>)"));
        write(
            folder.filePath("flag.svg"),
            svgOf(R"(<rect width="4" height="16" fill="blue"/><rect x="4" width="12" height="16" fill="red"/>)"));
        const Stage stage([] { return Button().icon(kit::icon("black")); });
        QVERIFY(stage.find<QPushButton>()->icon().isNull());
        kit::addIconFolder(folder.path());
        settle();
        const QIcon black = stage.find<QPushButton>()->icon();
        const KitStyleScope scope;
        setTheme(ColorScheme::Dark);
        QCOMPARE(middleOf(black), kit::tokens().text);
        QCOMPARE(middleOf(kit::icon("flag")), QColor(Qt::red));
        const QImage large = black.pixmap(128).toImage();
        QCOMPARE(large.pixelColor(31, 64).alpha(), 0);
        QCOMPARE(large.pixelColor(32, 64).alpha(), 255);
        QVERIFY_THROWS_EXCEPTION(Error, kit::addIconFolder(folder.filePath("none")));
    }

    void theSystemsThemeComesLast()
    {
        const QTemporaryDir folder;
        write(folder.filePath("mock/index.theme"), "[Icon Theme]\nName=mock\nDirectories=16\n[16]\nSize=16\n");
        QImage green(16, 16, QImage::Format_ARGB32);
        green.fill(Qt::green);
        QVERIFY(QDir().mkpath(folder.filePath("mock/16")));
        for (const QString name : {"mail", "print-symbolic", "stop"})
            QVERIFY(green.save(folder.filePath("mock/16/" + name + ".png")));
        const auto restore = qScopeGuard([paths = QIcon::themeSearchPaths(), name = QIcon::themeName()] {
            QIcon::setThemeSearchPaths(paths);
            QIcon::setThemeName(name);
        });
        QVERIFY(kit::icon("mail").isNull());
        QIcon::setThemeSearchPaths({folder.path()});
        QIcon::setThemeName("mock");
        QCOMPARE(middleOf(kit::icon("mail")), QColor(Qt::green));
        QCOMPARE(middleOf(kit::icon("print")), kit::tokens().text);
        QCOMPARE(middleOf(kit::icon("stop")), kit::tokens().text);
    }
};

const bool registered = registerSuite<KitIconsTest>(__FILE__);

} // namespace

#include "icons_test.moc"
