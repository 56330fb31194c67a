#include "specimens.h"
#include "style_scope.h"

#include <support/stage.h>
#include <support/suite.h>

#include <weft/kit.h>

#include <QCalendarWidget>
#include <QTemporaryFile>
#include <QTextCharFormat>

using namespace weft;
using namespace weft::test;

namespace {

QImage settledPicture(QWidget& window)
{
    window.show();
    settle();
    return window.grab().toImage();
}

/// Near the left edge, where there is no text.
QColor groundOf(QWidget& control)
{
    return control.grab().toImage().pixelColor(5, control.height() / 2);
}

class EventCounter final : public QObject {
public:
    explicit EventCounter(QEvent::Type type) : m_type(type) { qApp->installEventFilter(this); }
    int count = 0;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        count += event->type() == m_type ? 1 : 0;
        return false;
    }

private:
    QEvent::Type m_type;
};

/// How many timers fire in a while, once those that were due have.
int timersFiring()
{
    QTest::qWait(60);
    const EventCounter timers(QEvent::Timer);
    QTest::qWait(100);
    return timers.count;
}

class KitSwitchingTest : public Suite {
    Q_OBJECT

private slots:
    void theStyleLeavesNoTrace()
    {
        const QPalette palette = QApplication::palette();
        const std::unique_ptr<QWidget> window = makeContainers();
        const QImage before = settledPicture(*window);
        auto* calendar = window->findChild<QCalendarWidget*>();
        const QImage calendarBefore = calendar->grab().toImage();
        {
            const KitStyleScope scope;
            QVERIFY(kit::isStyleInUse());
            QVERIFY(settledPicture(*window) != before);
        }
        settle();
        QVERIFY(!kit::isStyleInUse());
        QCOMPARE(QApplication::style()->name(), "fusion");
        QCOMPARE(QApplication::palette(), palette);
        QCOMPARE(calendar->grab().toImage(), calendarBefore);
    }

    void anOpenWindowBecomesWhatANewOneIs()
    {
        const auto make = [] {
            auto window = std::make_unique<QWidget>();
            auto* grid = new QGridLayout(window.get());
            auto* column = new QVBoxLayout;
            grid->addLayout(column, 0, 0);
            for (const Specimen& specimen : specimens())
                column->addWidget(specimen.make());
            window->setFocusPolicy(Qt::StrongFocus);
            window->setFocus();
            window->setFixedSize(300, 1500);
            window->move(100, 100);
            return window;
        };
        const std::unique_ptr<QWidget> open = make();
        settledPicture(*open);
        const KitStyleScope scope;
        const std::vector<std::function<void()>> changes{[] {},
                                                         [] { setTheme(ColorScheme::Dark); },
                                                         [] { kit::setDensity(kit::Density::Compact); },
                                                         [] { kit::setAccent(Qt::green); },
                                                         [] { kit::setContrast(kit::Contrast::High); },
                                                         [] { setTheme(ColorScheme::Platform); },
                                                         [] { kit::setDensity(kit::Density::Comfortable); }};
        QImage last;
        for (const auto& change : changes) {
            change();
            const QImage now = settledPicture(*open);
            QVERIFY(now != last);
            QCOMPARE(now, settledPicture(*make()));
            last = now;
        }
    }

    void aRenderThatReadsTheTokensFollowsThem()
    {
        const KitStyleScope scope;
        int renders = 0;
        const Stage stage([&] {
            ++renders;
            const kit::Tokens t = kit::tokens();
            return Label(QString("%1 %2 %3").arg(t.isDark).arg(t.controlHeight).arg(t.slow.count()));
        });
        setAnimationsEnabled(false);
        setTheme(ColorScheme::Dark);
        kit::setDensity(kit::Density::Compact);
        settle();
        QCOMPARE(stage.texts(), "1 24 0");
        QCOMPARE(renders, 2);
        QCOMPARE(theme().scheme(), ColorScheme::Dark);
        QCOMPARE(theme().color(QPalette::Window), kit::tokens().window);
    }

    void aDarkPlatformGivesTheDarkTheme()
    {
        const QPalette before = QApplication::palette();
        const auto restore = qScopeGuard([&] { QApplication::setPalette(before); });
        QApplication::setPalette(Theme(ColorScheme::Dark).palette());
        setTheme(ColorScheme::Light);
        const KitStyleScope scope;
        QVERIFY(!kit::tokens().isDark);
        setTheme(ColorScheme::Platform);
        QVERIFY(kit::tokens().isDark && theme().isDark());
        QCOMPARE(theme().scheme(), ColorScheme::Platform);
    }

    void aThemeFileKeepsItsColors()
    {
        QTemporaryFile file;
        QVERIFY(file.open());
        file.write("{\"format\": 1, \"base\": \"dark\", \"colors\": {\"window\": \"#12303d\", \"highlight\": "
                   "\"#20c0c0\", \"error\": \"#ffd0c0\"}}");
        file.flush();
        const KitStyleScope scope;
        setTheme(Theme::load(file.fileName()));
        QVERIFY(kit::isStyleInUse());
        const kit::Tokens t = kit::tokens();
        QCOMPARE(t.window, QColor("#12303d"));
        QCOMPARE(t.status(kit::Status::Error).text, QColor("#ffd0c0"));
        QCOMPARE(groundOf(Showcase(specimenNamed("Default button"), State::Normal).control()), QColor("#20c0c0"));
        kit::setAccent(Qt::yellow);
        QCOMPARE(kit::tokens().window, t.window);
        QCOMPARE(theme().color(QPalette::Highlight), QColor(Qt::yellow));
    }

    void anotherStyleEndsTheKits()
    {
        const QPalette palette = QApplication::palette();
        const KitStyleScope scope;
        QApplication::setStyle("Fusion");
        QVERIFY(!kit::isStyleInUse());
        kit::useStyle(); // Before the first has been cleared away.
        settle();
        QVERIFY(kit::isStyleInUse());
        QVERIFY(QApplication::palette() != palette);
        QApplication::setStyle("Fusion");
        settle();
        QCOMPARE(QApplication::palette(), palette);
    }

    void aWidgetsOwnPaletteIsRespected()
    {
        const KitStyleScope scope;
        const QColor own(0xffe0a0);
        for (const auto& [name, role] : {std::pair{"Button", QPalette::Button},
                                         {"Default button", QPalette::Button},
                                         {"Line edit", QPalette::Base},
                                         {"Spin box", QPalette::Base},
                                         {"Combo box", QPalette::Button}}) {
            const Showcase showcase(specimenNamed(name), State::Normal);
            QPalette palette;
            palette.setColor(role, own);
            showcase.control().setPalette(palette);
            QVERIFY2(groundOf(showcase.control()) == own, name);
        }
    }

    void styleSheetsGoOnTop()
    {
        const KitStyleScope scope;
        QList<QImage> plain;
        for (const Specimen& specimen : specimens())
            plain << Showcase(specimen, State::Normal).picture();
        qApp->setStyleSheet("QLabel { color: red }");
        QVERIFY(kit::isStyleInUse());
        QStringList changed;
        for (const Specimen& specimen : specimens()) {
            if (Showcase(specimen, State::Normal).picture() != plain.takeFirst())
                changed << specimen.name;
        }
        QCOMPARE(changed.join(", "), "");
        QSpinBox tight;
        tight.setRange(0, 88888);
        tight.resize(tight.sizeHint());
        tight.grab();
        QVERIFY(tight.findChild<QLineEdit*>()->width() >= tight.fontMetrics().horizontalAdvance("88888") + 4);
        setTheme(ColorScheme::Dark);
        qApp->setStyleSheet({});
        QVERIFY(kit::isStyleInUse() && kit::tokens().isDark);

        // The sheet writes the label in the palette's colour, so the ground must suit that.
        const Showcase showcase(specimenNamed("Default button"), State::Normal);
        QWidget& button = showcase.control();
        button.setStyleSheet("padding: 2px");
        QVERIFY(kit::contrastRatio(groundOf(button), button.palette().color(QPalette::ButtonText)) >= 4.5);
        button.setStyleSheet("background: #ff0000; border: none");
        QCOMPARE(groundOf(button), QColor(Qt::red));
    }

    void aVariantAndInvalidityRepaint()
    {
        const KitStyleScope scope;
        const Ref which{kit::ButtonVariant::Standard};
        const Ref isRefused{false};
        const Stage stage([&] {
            return Column(Button("Go").objectName("go").use(kit::variant(which)),
                          LineEdit().use(kit::invalid(isRefused)));
        });
        QCOMPARE(groundOf(*stage.find("go")), kit::tokens().control);
        which.set(kit::ButtonVariant::Destructive);
        isRefused.set(true);
        settle();
        const kit::StatusColors error = kit::tokens().status(kit::Status::Error);
        QCOMPARE(groundOf(*stage.find("go")), error.fill);
        QCOMPARE(stage.find<QLineEdit>()->grab().toImage().pixelColor(0, 16), error.fill);
    }

    void acceleratorsAreUnderlinedWhileAltIsDown()
    {
        const KitStyleScope scope;
        Showcase showcase(specimenNamed("Button"), State::Normal);
        const QImage plain = showcase.picture();
        QTest::keyPress(&showcase.control(), Qt::Key_Alt);
        QVERIFY(showcase.picture() != plain);
        QTest::keyRelease(&showcase.control(), Qt::Key_Alt);
        QCOMPARE(showcase.picture(), plain);
    }

    void onlyAVisibleBusyBarRunsATimer()
    {
        const KitStyleScope scope;
        setAnimationsEnabled(true);
        const std::unique_ptr<QWidget> window = makeMainWindow();
        settledPicture(*window);
        QCOMPARE(timersFiring(), 0);
        auto* bar = window->findChild<QProgressBar*>();
        bar->setRange(0, 0);
        bar->update();
        QTRY_VERIFY(timersFiring() > 0);
        setAnimationsEnabled(false);
        QTRY_COMPARE(timersFiring(), 0);
        setAnimationsEnabled(true);
        QTRY_VERIFY(timersFiring() > 0);
        bar->hide();
        QTRY_COMPARE(timersFiring(), 0);
    }
};

const bool registered = registerSuite<KitSwitchingTest>(__FILE__);

} // namespace

#include "switching_test.moc"
