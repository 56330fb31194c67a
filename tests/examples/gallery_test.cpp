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
        QVERIFY(!ui.get(byObjectName(pageName())).visibleRegion().isEmpty());

        press(Qt::Key_F, Qt::ControlModifier);
        type("no such words");
        QVERIFY(ui.has("No page matches."));
        press(Qt::Key_Return);
        press(Qt::Key_F, Qt::ControlModifier);
        type("counter BASICS\n");
        QCOMPARE(pageName(), "counter");
        QVERIFY(!ui.has(byObjectName("todos")));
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
            speak(QLocale::English);
        });
        Harness ui(h<Gallery>({.pageName = Ref<QString>("slots")}));
        const Query field = byType<QLineEdit>().within(byType<QSplitter>());
        ui.fill(field, "kept");
        ui.choose(byAccessibleName("Theme"), "Dark");
        ui.choose(byAccessibleName("Language"), "中文");
        ui.get(field).window()->resize(800, 600);
        ui.waitUntil([&] { return ui.get<QSplitter>(byType<QSplitter>()).orientation() == Qt::Vertical; });
        QVERIFY(theme().isDark());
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
