#include <support/suite.h>

#include <gallery/gallery.h>
#include <gallery/page.h>

#include <weft/testing/harness.h>

using namespace weft;
using namespace weft::testing;
using namespace gallery;

namespace {

class GalleryTest : public test::Suite {
    Q_OBJECT

private slots:
    void initTestCase() { kit::useStyle(); }
    void cleanupTestCase() { kit::restoreStyle(); }

    void worksFromTheKeyboardAlone()
    {
        const Ref pageName{pages().front().name};
        Harness ui(h<Gallery>({.pageName = pageName}));
        press(Qt::Key_Down);
        press(Qt::Key_Down);
        QCOMPARE(pageName(), pages()[1].name);
        press(Qt::Key_Tab);
        QCOMPARE(QApplication::focusWidget()->accessibleName(), "Theme");
        press(Qt::Key_PageUp, Qt::ControlModifier);
        press(Qt::Key_PageUp, Qt::ControlModifier);
        QCOMPARE(pageName(), pages().back().name);
        ui.waitUntil([&] { return !ui.get(byObjectName(pageName())).visibleRegion().isEmpty(); });

        press(Qt::Key_F, Qt::ControlModifier);
        type("no such words");
        QVERIFY(ui.has("No page matches."));
        press(Qt::Key_Return);
        press(Qt::Key_F, Qt::ControlModifier);
        type("counter BASICS\n");
        QCOMPARE(pageName(), "counter");
        QVERIFY(!ui.has(byObjectName("todos")));
    }

    void theFirstPageIsAWorkingBudget()
    {
        const auto restore = qScopeGuard([] { setAnimationsEnabled(true); });
        setAnimationsEnabled(false);
        speak(QLocale::English);
        Harness ui(h<Gallery>({.pageName = Ref(pages().front().name)}));
        QVERIFY(ui.has("€501.20"));
        ui.click("Add expense");
        type("\n");
        QVERIFY(ui.has("Say what it was."));
        type("Reed\t300\n");
        QVERIFY(ui.has("€1.20 over") && !ui.has("New expense"));
        ui.click(byAccessibleName("Edit Reed"));
        type("\t30\n");
        QVERIFY(ui.has("€531.20"));
        ui.click(byAccessibleName("Remove Indigo"));
        QVERIFY(!ui.has("Indigo"));
        ui.click(byText("Undo").ofType<QPushButton>());
        ui.fill(byType<kit::SearchEdit>().within(byType<QSplitter>()), "dyes");
        QVERIFY(ui.has("€531.20") && ui.has("Indigo") && !ui.has("Reed"));
    }

    void allPagesHaveAnIconOrNoneHas()
    {
        const auto isEmbedded = [](const Page& page) {
            return QFile::exists(QString(":/weft/icons/%1.svg").arg(page.icon));
        };
        for (const Page& page : pages())
            QVERIFY2(isEmbedded(page) == isEmbedded(pages().front()), page.icon);
    }

    void sourcesFitBesideTheirDemos()
    {
        for (const Page& page : pages()) {
            for (const QString& line : page.source().split('\n'))
                QVERIFY2(line.size() <= 84, qPrintable(page.name + ": " + line));
        }
    }

    void aPageKeepsItsStateThroughThemesLanguagesAndSizes()
    {
        const auto restore = qScopeGuard([] {
            setTheme({});
            kit::setAccent({});
            kit::setDensity({});
            speak(QLocale::English);
        });
        Harness ui(h<Gallery>({.pageName = Ref<QString>("slots")}));
        const Query field = byType<QLineEdit>().within(byType<QSplitter>());
        ui.fill(field, "kept");
        ui.choose(byAccessibleName("Theme"), "Dark");
        ui.choose(byAccessibleName("Accent"), "Teal");
        ui.click("Compact");
        ui.click("More");
        ui.choose(byAccessibleName("Language"), "中文");
        press(Qt::Key_Escape);
        ui.get(field).window()->resize(800, 600);
        ui.waitUntil([&] { return ui.get<QSplitter>(byType<QSplitter>()).orientation() == Qt::Vertical; });
        QVERIFY(theme().isDark() && kit::accent().isValid() && kit::density() == kit::Density::Compact);
        QCOMPARE(ui.get<QLabel>(byObjectName("title")).text(), "插槽");
        QCOMPARE(ui.get<QLineEdit>(field).text(), "kept");
        for (const Page& page : pages()) {
            QVERIFY2(page.shownTitle() != page.title && page.shownSummary() != page.summary,
                     qPrintable(page.name));
            QVERIFY(page.source().contains(page.title));
        }

        ui.click("重新开始");
        QCOMPARE(ui.get<QLineEdit>(field).text(), "world");
    }
};

const bool registered = test::registerSuite<GalleryTest>(__FILE__);

} // namespace

#include "gallery_test.moc"
