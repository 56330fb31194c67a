#include <examples/fixture.h>
#include <examples/monkey/enclosure.h>
#include <examples/monkey/monkey.h>
#include <support/environment.h>

#include <cells/cells.h>
#include <circle_drawer/circle_drawer.h>
#include <counter/counter.h>
#include <crud/crud.h>
#include <disk_usage/disk_usage.h>
#include <embedded/editor_window.h>
#include <flight_booker/flight_booker.h>
#include <gallery/gallery.h>
#include <gallery/page.h>
#include <temperature/temperature.h>
#include <timer/timer.h>
#include <todomvc/todomvc.h>

#include <weft/devtools/inspector.h>
#include <weft/kit/style.h>
#include <weft/testing/warnings.h>

#include <QClipboard>
#include <QDesktopServices>
#include <QStandardPaths>

#include <algorithm>

using namespace weft;
using namespace weft::test;

namespace {

/// Starts the application, hands its window to `use`, and ends it.
using Launcher = std::function<void(const std::function<void(QWidget&)>& use)>;

Launcher launcherOf(const VNode& view)
{
    return [=](const auto& use) {
        const App app = mount(view); // An error is logged as a warning, which fails the test.
        use(*app.widget());
    };
}

QString makeSampleFolder(const QDir& home)
{
    const QStringList folders{"video", "video/raw", "video/raw/old", "R&D <b>", "中文", "."};
    home.mkpath("sample/empty");
    qsizetype size = 0;
    for (const QString& folder : folders) {
        home.mkpath("sample/" + folder);
        for (const char* name : {"a.log", "weft.txt", "42"})
            writeFile(home.filePath("sample/" + folder + '/' + name), QByteArray(1500 * size++, 'x'));
    }
    return home.filePath("sample");
}

/// Counts the presses of keys and buttons that reach any file dialog.
struct FileDialogSpy : QObject {
    FileDialogSpy() { qApp->installEventFilter(this); }
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const auto* widget = qobject_cast<QWidget*>(watched);
        const bool isInput = event->type() == QEvent::KeyPress || event->type() == QEvent::MouseButtonPress;
        inputs += isInput && widget && qobject_cast<QFileDialog*>(widget->window());
        return false;
    }

    int inputs = 0;
};

/// Leads through all pages of the gallery in a random order, again and again.
class GalleryTour {
public:
    explicit GalleryTour(int seed) : m_dice(seed) {}

    Launcher launcher()
    {
        return [this](const auto& use) {
            const App app = mount(h<gallery::Gallery>({.pageName = m_pageName, .size = {800, 600}}));
            m_window = app.widget();
            use(*m_window);
        };
    }
    Habits habits(int eventsPerPage)
    {
        return {.favouriteArea = [this] { return demo(); },
                .interfere = [this] { return turnPage(); },
                .eventsPerInterference = eventsPerPage,
                .rareKeys = {QKeySequence::Find, QKeySequence("Ctrl+PgUp"), QKeySequence("Ctrl+PgDown")},
                .words = {"Card", "Spin", "Dye", "a@b.c"}};
    }
    /// How many pages were on the screen when the mouse was used.
    int usedPageCount() const { return static_cast<int>(m_usedPages.size()); }

private:
    QWidget* demo()
    {
        const auto* title = m_window->findChild<QLabel*>("title");
        if (!title || !title->isVisible())
            return nullptr;
        if (title->text() == gallery::findPage(m_pageName())->shownTitle())
            m_usedPages += m_pageName();
        return title->parentWidget()->findChild<QScrollArea*>();
    }
    QString turnPage()
    {
        if (m_pagesToCome.isEmpty())
            std::ranges::transform(gallery::pages(), std::back_inserter(m_pagesToCome), &gallery::Page::name);
        m_pageName.set(m_pagesToCome.takeAt(m_dice.between(0, static_cast<int>(m_pagesToCome.size()) - 1)));
        return "turn to the page " + m_pageName();
    }

    Dice m_dice;
    Ref<QString> m_pageName{gallery::pages().front().name};
    QPointer<QWidget> m_window;
    QStringList m_pagesToCome;
    QSet<QString> m_usedPages;
};

/// A monkey uses each application. WEFT_MONKEY_EVENTS says how many gestures each gets, and WEFT_MONKEY_SEED
/// chooses them. Timers and workers keep their own pace, so two runs of one seed may part ways.
class MonkeyTest : public Suite {
    Q_OBJECT

public:
    MonkeyTest()
    {
        // Qt Test gives a function five minutes, whatever it has to do.
        if (m_events > shortRun && qEnvironmentVariableIsEmpty("QTEST_FUNCTION_TIMEOUT"))
            qputenv("QTEST_FUNCTION_TIMEOUT",
                    QByteArray::number(std::min(300'000LL + m_events * 100LL, 1LL << 30)));
    }

private:
    static constexpr int shortRun = 600;
    const int m_events = fromEnvironment("WEFT_MONKEY_EVENTS", shortRun);
    const int m_seed = fromEnvironment("WEFT_MONKEY_SEED", 1);
    std::optional<Enclosure> m_enclosure;

    /// Starts the application again whenever the monkey has closed it.
    void run(const Launcher& launch, const Habits& habits = {}) const
    {
        Monkey monkey(QTest::currentTestFunction(), m_seed, habits);
        const Score& score = monkey.score();
        int starts = 0;
        for (; score.events < m_events; ++starts) {
            launch([&](QWidget& window) { monkey.play(window, m_events); });
            settle();
        }
        qInfo("Seed %d: %d events in %d starts; %d of %d mouse events on controls; %d in popups, %d in dialogs, "
              "%d in nested loops; %d file dialogs; %d looks",
              m_seed, score.events, starts, score.mouseEventsOnControls, score.mouseEvents, score.eventsInPopups,
              score.eventsInDialogs, score.eventsInNestedLoops, score.fileDialogs,
              static_cast<int>(score.looks.size()));

        QCOMPARE(widgetsLeft(), QStringList());
        QCOMPARE_GT(score.mouseEventsOnControls, score.mouseEvents / 3);
        QCOMPARE_GT(score.looks.size(), 1);
    }

    static QStringList widgetsLeft()
    {
        QStringList classes;
        for (const QWidget* window : QApplication::topLevelWidgets()) {
            if (window->windowType() != Qt::ToolTip) // Qt keeps the last one for a while.
                classes += window->metaObject()->className();
        }
        return classes;
    }

private slots:
    void initTestCase()
    {
        QLocale::setDefault(QLocale(QLocale::English));
        kit::useStyle();
    }
    void cleanupTestCase() { kit::restoreStyle(); }
    void init()
    {
        detail::failOnUnexpectedWarnings();
        m_enclosure.emplace();
        QApplication::clipboard()->clear();
    }
    void cleanup()
    {
        setTheme({});
        kit::setAccent({});
        kit::setContrast({});
        kit::setDensity({});
        setAnimationsEnabled(true);
        gallery::speak(QLocale::English);
        settle();
        m_enclosure.reset();
    }

    void playsOnInNestedLoopsAndKeepsOutOfFileDialogs()
    {
        int returns = 0;
        const auto ask = [&] {
            QMessageBox::question(QApplication::activeWindow(), "Question", "Go on?");
            ++returns;
        };
        const Ref isChoosing{false};
        const Stage stage([&] {
            return Row(Button("Ask").onClicked(ask), Button("Choose").onClicked([=] { isChoosing.set(true); }),
                       when(isChoosing(),
                            [&] { return FileDialog().modal(true).onFinished([=] { isChoosing.set(false); }); }));
        });
        FileDialogSpy spy;
        Monkey monkey("a test of itself", 1);
        monkey.play(*stage.window(), 200);
        QCOMPARE_GT(returns, 0);
        QCOMPARE_GT(monkey.score().eventsInNestedLoops, 0);
        QCOMPARE_GT(monkey.score().fileDialogs, 0);
        QCOMPARE(spy.inputs, 0);
    }

    void noticesABrokenInvariant()
    {
        const Stage stage([isOn = Ref(false)] { return Column(CheckBox("Deaf").bind(isOn)); });
        stage.find<QCheckBox>()->blockSignals(true);
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("QCheckBox in .* does not show its state"));
        Monkey monkey("a test of itself", 1);
        monkey.play(*stage.window(), 100);
        QCOMPARE(monkey.score().broken.size(), 1);
    }

    void theEnclosureKeepsUrlsAndSettings()
    {
        const QUrl url = QUrl::fromLocalFile(m_enclosure->home().path());
        QDesktopServices::openUrl(url);
        QCOMPARE(m_enclosure->urls(), QList{url});
        for (const QString& path : {QSettings().fileName(), QSettings("weft-tests").fileName(), QDir::homePath(),
                                    QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation)})
            QVERIFY2(path.startsWith(m_enclosure->home().path()), qUtf8Printable(path));
    }

    void counter() { run(launcherOf(Window(h<counter::Counter>()))); }
    void temperature() { run(launcherOf(Window(h<temperature::Converter>())), {.words = {"-40", "nan", "inf"}}); }
    void flightBooker()
    {
        run(launcherOf(Window(h<flight_booker::Booker>())), {.words = {"27.03.2030", "31.02.2030", "1.1.1"}});
    }
    void timer() { run(launcherOf(Window(h<timer::Timer>()))); }
    void crud() { run(launcherOf(Window(h<crud::People>())), {.words = {"E", "M", "T"}}); }
    void circleDrawer() { run(launcherOf(Window(h<circle_drawer::Drawer>()).size({560, 420}))); }
    void cells()
    {
        run(launcherOf(Window(h<cells::Cells>()).size({820, 520})),
            {.words = {"=A1\r", "=B2+A0\r", "=SUM(A0:C5)\r", "=1/0\r", "=MAX(", "=B1*B1\r", "5\r"}});
    }
    void embedded()
    {
        run([](const auto& use) {
            embedded::EditorWindow window;
            window.show();
            use(window);
        });
    }
    void todomvc()
    {
        const QString path = m_enclosure->home().filePath("todos.json");
        // A file that another program has changed is not saved over, and closing then asks in a nested loop.
        const auto editFile = [&, isBroken = false]() mutable {
            isBroken = !isBroken;
            writeFile(path, isBroken ? "{" : R"({"format": 1, "todos": [{"title": "a", "done": true}]})");
            return QString(isBroken ? "another program breaks the file" : "another program replaces the file");
        };
        run(launcherOf(h<todomvc::TodoWindow>({.path = path})), {.interfere = editFile,
                                                                 .eventsPerInterference = 1500,
                                                                 .rareKeys = {QKeySequence("Ctrl+Q")},
                                                                 .words = {"milk\r", "tea\r", " \r"}});
        QVERIFY(QFile::exists(path));
    }
    void diskUsage()
    {
        const QString folder = makeSampleFolder(m_enclosure->home());
        run(launcherOf(h<disk_usage::ExplorerWindow>({.folder = folder})),
            {.rareKeys = {QKeySequence("Ctrl+O"), QKeySequence("Ctrl+Q")}, .words = {"*.log", "[", "*"}});
        for (const QUrl& url : m_enclosure->urls())
            QVERIFY2(url.toLocalFile().startsWith(QDir(folder).canonicalPath()), qUtf8Printable(url.toString()));
    }

    void gallery()
    {
        const int pageCount = static_cast<int>(gallery::pages().size());
        const int eventsPerPage = std::clamp(m_events / (pageCount + 1), 10, 150);
        GalleryTour tour(m_seed);
        run(tour.launcher(), tour.habits(eventsPerPage));

        // A short stay on a page may pass without a click.
        qInfo("%d of %d pages were used", tour.usedPageCount(), pageCount);
        const int turns = m_events / eventsPerPage;
        QCOMPARE_GE(tour.usedPageCount(), turns >= 3 * pageCount ? pageCount : std::min(turns, pageCount) / 2);
    }

    void galleryUnderTheInspector()
    {
        GalleryTour tour(m_seed);
        QPointer<QWidget> inspector;
        Habits habits = tour.habits(60);
        habits.interfere = [&, turnPage = habits.interfere] {
            inspector = openInspector();
            return "open the inspector and " + turnPage();
        };
        const auto launch = [&](const auto& use) {
            tour.launcher()(use);
            if (inspector)
                inspector->close();
        };
        run(launch, habits);
    }
};

const bool registered = registerSuite<MonkeyTest>(__FILE__);

} // namespace

#include "monkey_test.moc"
