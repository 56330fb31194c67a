#include <examples/fixture.h>

#include <disk_usage/disk_usage.h>
#include <disk_usage/explorer.h>
#include <disk_usage/tiles.h>

#include <QClipboard>
#include <QHeaderView>
#include <QSemaphore>
#include <QThreadPool>

#include <filesystem>
#include <fstream>

using namespace weft;
using namespace weft::test;
using namespace disk_usage;
namespace fs = std::filesystem;

namespace {

class Running : public Stage {
public:
    explicit Running(const QString& folder) : Stage(h<ExplorerWindow>({.folder = folder}))
    {
        bringForward(find<QMainWindow>());
    }

    QString summary() const { return find<QLabel>("summary")->text(); }
    QTreeView* tree(const char* name = "listing") const { return find<QTreeView>(name); }
};

/// Holds up all work in the background while it lives.
class BusyWorkers {
public:
    BusyWorkers()
    {
        for (int index = 0; index < m_count; ++index)
            workers().start([this] { m_gate.acquire(); });
    }
    ~BusyWorkers()
    {
        m_gate.release(m_count);
        workers().waitForDone();
    }
    Q_DISABLE_COPY_MOVE(BusyWorkers)

private:
    int m_count = workers().maxThreadCount();
    QSemaphore m_gate;
};

std::shared_ptr<const Tally> tallyOf(const QString& folder, const QString& filter = {})
{
    const auto scan = std::make_shared<const Scan>(scanFolder(folder, [](int, const QString&) { return true; }));
    return Tally::of({scan, filter, Measure::Length}, [] { return false; });
}

class DiskUsageTest : public Suite {
    Q_OBJECT

    std::optional<PrivateSettings> m_settings;
    QTemporaryDir m_sample;

private slots:
    void initTestCase()
    {
        QLocale::setDefault(QLocale(QLocale::English));
        QVERIFY(QDir(m_sample.path()).mkpath("video/raw"));
        writeFile(m_sample.filePath("video/raw/take.mov"), QByteArray(600, 'x'));
        writeFile(m_sample.filePath("video/cut.log"), QByteArray(100, 'x'));
        writeFile(m_sample.filePath("app.log"), QByteArray(50, 'x'));
        writeFile(m_sample.filePath("book.txt"), QByteArray(250, 'x'));
    }
    void init()
    {
        m_settings.emplace();
        QSettings().setValue("view/measure", 1); // Lengths are the same on every file system.
    }

    void theTreeSortsAndFilters()
    {
        const Running app(m_sample.path());
        QTRY_COMPARE(app.summary(), "1,000 bytes in 4 files");
        QTreeView* tree = app.tree();
        QCOMPARE(rowsOf(tree), QStringList({"video", "book.txt", "app.log"}));
        QCOMPARE(rowsOf(tree, 2), QStringList({"70.0%", "25.0%", "5.0%"}));
        clickCell(tree, tree->model()->index(0, 0));
        press(Qt::Key_Right);
        clickAt(tree->header()->viewport(), {30, 8});
        QCOMPARE(rowsOf(tree), QStringList({"app.log", "book.txt", "video"}));

        press(Qt::Key_F, Qt::ControlModifier);
        type("*.LOG");
        QTRY_COMPARE(app.summary(), "150 bytes in 2 files matching *.LOG");
        QVERIFY(tree->isExpanded(tree->model()->index(1, 0)));
        QCOMPARE(rowsOf(tree, 0, tree->model()->index(1, 0)), QStringList{"cut.log"});
        QCOMPARE(rowsOf(app.tree("largest")), QStringList({"video/cut.log", "app.log"}));
    }

    void aTileIsRevealedZoomedAndCopied()
    {
        const Running app(m_sample.path());
        QTRY_VERIFY(app.tree());
        QVERIFY(app.tree()->itemDelegateForColumn(2)); // It draws the shares as bars.
        QWidget* map = app.find("treemap");
        const QPoint inLargest(60, map->height() / 2 + 20);
        clickAt(map, inLargest);
        QCOMPARE(app.tree()->selectionModel()->selectedRows().value(0).data(), "take.mov");
        QVERIFY(app.tree()->isExpanded(app.tree()->currentIndex().parent()));
        QCOMPARE(app.tree("largest")->selectionModel()->selectedRows().value(0).row(), 0);

        const auto crumbs = [&] { return app.find("breadcrumbs")->findChildren<QAbstractButton*>().size(); };
        doubleClickAt(map, inLargest);
        QCOMPARE(crumbs(), 2);
        press(Qt::Key_Up, Qt::AltModifier);
        QCOMPARE(crumbs(), 1);

        openMenuAt(map, {map->width() - 100, 20});
        QVERIFY(QApplication::activePopupWidget());
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_C);
        QVERIFY(QApplication::clipboard()->text().endsWith("/book.txt"));
    }

    void aScanCanBeStoppedAndStartedAgain()
    {
        std::optional<BusyWorkers> busy(std::in_place);
        const Running app(m_sample.path());
        QVERIFY(app.summary().startsWith("Scanning"));
        QTest::keyClick(app.find<QMainWindow>(), Qt::Key_Escape);
        busy.reset();
        settle();
        QCOMPARE(app.summary(), "The folder has not been scanned.");
        QTest::keyClick(app.find<QMainWindow>(), Qt::Key_F5);
        QTRY_COMPARE(app.summary(), "1,000 bytes in 4 files");

        clickAt(app.find("treemap"), {60, 90});
        const QPersistentModelIndex old = app.tree()->model()->index(0, 0);
        press(Qt::Key_F5);
        QTRY_VERIFY(!old.isValid());
        QCOMPARE(rowsOf(app.tree()).size(), 3);
    }

    void aFolderThatIsNotThereIsReported()
    {
        const Running app(m_sample.filePath("book.txt"));
        QTRY_VERIFY(app.find("failure"));
        QVERIFY(spokenName(app.find("failure")).contains("book.txt cannot be read"));
    }

    void theLayoutIsRemembered()
    {
        {
            const Running app(m_sample.path());
            QTRY_VERIFY(app.tree());
            settle();
            press(Qt::Key_1, Qt::ControlModifier);
            clickAt(app.tree()->header()->viewport(), {30, 8});
            app.find<QMainWindow>()->addDockWidget(Qt::LeftDockWidgetArea, app.find<QDockWidget>("Largest Files"));
        }
        settle();
        const Running app(m_sample.path());
        QTRY_VERIFY(app.tree());
        settle();
        QVERIFY(!app.find("Treemap")->isVisible());
        QCOMPARE(app.find<QMainWindow>()->dockWidgetArea(app.find<QDockWidget>("Largest Files")),
                 Qt::LeftDockWidgetArea);
        QCOMPARE(rowsOf(app.tree()).first(), "app.log");
    }

    void aCrowdedFolderHasBoundedRowsAndCanBeCutShort()
    {
        const QTemporaryDir folder;
        for (int index = 0; index < 2100; ++index)
            writeFile(folder.filePath(QString::number(index)), {});
        const Running app(folder.path());
        QTRY_VERIFY(app.tree());
        QCOMPARE(rowsOf(app.tree()).size(), 2001);
        QVERIFY(rowsOf(app.tree()).contains("100 smaller items"));
        QCOMPARE(scanFolder(folder.path(), [](int count, const QString&) { return count < 500; }).entries.size(),
                 512U);
    }

    void filtersMatchNamesAndWholeFolders()
    {
        const QList<std::pair<QString, qint64>> cases{{"RAW", 600},   {"o", 1000}, {"*.t?t", 250},
                                                      {"*a*e*", 600}, {"*.lo", 0}, {"(", 0}};
        for (const auto& [filter, size] : cases)
            QCOMPARE(tallyOf(m_sample.path(), filter)->sizeOf(0), size);
    }

    void tilesAreInProportionAndApart()
    {
        const auto tally = tallyOf(m_sample.path());
        std::vector<Tile> tiles = layOutTiles(*tally, 0, {0, 0, 400, 250});
        std::erase_if(tiles, [](const Tile& tile) { return tile.depth > 1; });
        QCOMPARE(tiles.size(), 3U);
        QRegion covered;
        for (const Tile& tile : tiles) {
            QCOMPARE(qRound(tile.rect.width() * tile.rect.height()), 100 * tally->sizeOf(tile.id));
            covered += tile.rect.toAlignedRect();
        }
        QVERIFY(QRegion(0, 0, 400, 250).subtracted(covered).isEmpty());
    }

#ifdef Q_OS_LINUX
    void loopsOddNamesAndUnreadableFoldersAreCopedWith()
    {
        const QTemporaryDir folder;
        const fs::path root = QDir(folder.path()).filesystemPath();
        std::ofstream(root / "bad\xff") << std::string(30, 'x');
        std::ofstream(root / "two\nlines <b>") << std::string(20, 'x');
        fs::create_symlink(".", root / "loop");
        fs::create_directories(root / "twins");
        std::ofstream(root / "twins/a") << std::string(10, 'x');
        fs::create_hard_link(root / "twins/a", root / "twins/b");
        // Two long paths, one inside the other, are too long for anyone, where permissions do not stop root.
        fs::path chain;
        for (int level = 0; level < 12; ++level)
            chain /= std::string(200, 'd');
        fs::create_directories(root / "deep" / chain);
        fs::create_directories(root / "tail" / chain);
        fs::rename(root / "tail", root / "deep" / chain / "tail");
        const auto untangle = qScopeGuard([&] {
            fs::rename(root / "deep" / chain / "tail", root / "tail");
            fs::remove(root / "bad\xff");
        });

        const Running app(folder.path());
        QTRY_COMPARE(app.summary(), "61 bytes in 5 files");
        QCOMPARE(rowsOf(app.tree()), QStringList({"bad\uFFFD", "two\u240Alines <b>", "twins", "loop", "deep"}));
        click(app.find("leftOut"));
        QVERIFY(app.tree("problems")->isVisible());
        QCOMPARE(rowsOf(app.tree("problems"), 1), QStringList{"File name too long"});
    }
#endif
};

const bool registered = registerSuite<DiskUsageTest>(__FILE__);

} // namespace

#include "disk_usage_test.moc"
