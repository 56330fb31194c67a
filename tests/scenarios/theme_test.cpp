#include <support/stage.h>
#include <support/suite.h>

#include <QMenu>
#include <QStringEncoder>
#include <QStyle>
#include <QTemporaryFile>

using namespace weft;
using namespace weft::test;

namespace {

QColor backgroundOf(QWidget* widget)
{
    const QImage image = widget->grab().toImage();
    return image.pixelColor(image.rect().center());
}

/// As the Web Content Accessibility Guidelines define it.
double contrast(const QColor& a, const QColor& b)
{
    const auto luminance = [](const QColor& color) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF())
             + 0.05;
    };
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

Theme themeOf(const QByteArray& json)
{
    QTemporaryFile file;
    if (!file.open() || file.write(json) != json.size() || !file.flush())
        qWarning("Cannot write the theme");
    return Theme::load(file.fileName());
}

VNode samples(const QString& name)
{
    return Column(Label().objectName(name + "Plain"), ComboBox().objectName(name + "Combo").items({"a", "b"}),
                  Label().objectName(name + "Sheet").styleSheet("background: palette(base)"),
                  Column(LineEdit().objectName(name + "Below")).styleSheet("QLineEdit { padding: 3px }"),
                  Canvas([](QPainter& painter, QSize size) {
                      painter.fillRect(QRect({}, size), theme().error());
                  }).objectName(name + "Canvas"));
}

class ThemeTest : public Suite {
    Q_OBJECT

private slots:
    void everyDescendantRestylesAlsoInPopupsAndKeptPages()
    {
        const QPalette platform = QApplication::palette();
        const Ref page{"kept"};
        const Stage stage([=] { return KeepAlive(samples(page()).key(page())); });
        page.set("shown");
        QMenu menu(stage.window());
        menu.addAction("Entry");
        menu.popup({0, 0});
        settle();

        for (const ColorScheme scheme :
             {ColorScheme::Dark, ColorScheme::Light, ColorScheme::Dark, ColorScheme::Platform}) {
            setTheme(scheme);
            settle();
            const Theme now = theme();
            QCOMPARE(now.isDark(), scheme == ColorScheme::Dark);
            QCOMPARE(menu.palette().color(QPalette::Window), now.color(QPalette::Window));
            for (const QString name : {"shown", "kept"}) {
                QCOMPARE(stage.find(name + "Plain")->palette().color(QPalette::WindowText),
                         now.color(QPalette::WindowText));
                QCOMPARE(stage.find<QComboBox>(name + "Combo")->view()->palette().color(QPalette::Text),
                         now.color(QPalette::Text));
                QCOMPARE(backgroundOf(stage.find(name + "Sheet")), now.color(QPalette::Base));
                QCOMPARE(backgroundOf(stage.find(name + "Below")), now.color(QPalette::Base));
                QCOMPARE(backgroundOf(stage.find(name + "Canvas")), now.error());
            }
        }
        QCOMPARE(QApplication::palette(), platform);
    }

    void thePlatformsStyleAndColoursAreFollowedAndGivenBack()
    {
        const Computed isDark([] { return theme().isDark(); });
        QVERIFY(!isDark());
        QApplication::setPalette(QPalette(Qt::black));
        QVERIFY(isDark());
        QCOMPARE(theme().error(), Theme(ColorScheme::Dark).error());
        QApplication::setPalette(QPalette());

        QApplication::setStyle("Windows");
        setTheme(ColorScheme::Dark);
        QCOMPARE(QApplication::style()->name(), "fusion");
        setTheme(ColorScheme::Platform);
        QCOMPARE(QApplication::style()->name(), "windows");
        QVERIFY(!isDark());
        QApplication::setStyle("Fusion");
    }

    void textIsLegibleInBothThemes()
    {
        for (const Theme theme : {ColorScheme::Light, ColorScheme::Dark}) {
            for (const QColor& text : {theme.color(QPalette::Text), theme.color(QPalette::Link), theme.muted(),
                                       theme.success(), theme.warning(), theme.error()}) {
                QVERIFY2(contrast(text, theme.color(QPalette::Window)) >= 4.5, qPrintable(text.name()));
                QVERIFY2(contrast(text, theme.color(QPalette::Base)) >= 4.5, qPrintable(text.name()));
            }
            QVERIFY(contrast(theme.color(QPalette::HighlightedText), theme.color(QPalette::Highlight)) >= 4.5);
        }
    }

    void colouredTextCanBeReadOnWhatTheStylePaints()
    {
        const auto restore = qScopeGuard([] { setTheme(ColorScheme::Platform); });
        const VNode gap = Label().objectName("gap").minimumSize({40, 40});
        const Stage stage(Row(Tabs(gap), GroupBox(gap), Tabs(GroupBox(Tabs(gap))), ToolBox(gap), ScrollArea(gap)));
        for (const Theme theme : {ColorScheme::Light, ColorScheme::Dark}) {
            setTheme(theme);
            settle();
            const QImage picture = stage.window()->grab().toImage();
            for (const QWidget* place : stage.window()->findChildren<QWidget*>("gap")) {
                const QPoint middle = place->mapTo(stage.window(), place->rect().center());
                const QColor surface = picture.pixelColor(middle * picture.devicePixelRatio());
                for (const QColor& text : {theme.color(QPalette::Link), theme.color(QPalette::LinkVisited),
                                           theme.muted(), theme.success(), theme.warning(), theme.error()})
                    QVERIFY2(contrast(text, surface) >= 4.5, qPrintable(text.name() + " on " + surface.name()));
            }
        }
    }

    void aThemeFileChangesWhatItNames()
    {
        const QString json = R"({"format": 1, "base": "dark", "colors": {"text": "#ffee00", "error": "pink"}})";
        const Theme dark(ColorScheme::Dark);
        const Theme own = themeOf("\xEF\xBB\xBF" + json.toUtf8());
        QCOMPARE(own.color(QPalette::Text), QColor("#ffee00"));
        QCOMPARE(own.error(), QColor("pink"));
        QCOMPARE(own.color(QPalette::Window), dark.color(QPalette::Window));
        QCOMPARE(own.palette().color(QPalette::Disabled, QPalette::Text),
                 dark.palette().color(QPalette::Disabled, QPalette::Text));
        QVERIFY(themeOf(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(json)) == own);
    }

    void aBadThemeFileNamesItsFault_data()
    {
        QTest::addColumn<QString>("json");
        const QString start = R"({"format": 1, "base": "dark", )";
        QTest::newRow("line 2") << "{\n!";
        QTest::newRow("\"format\" must be 1") << R"({"format": 2})";
        QTest::newRow("\"base\" must be") << R"({"format": 1})";
        QTest::newRow("\"colours\" is not part") << start + R"("colours": {}})";
        QTest::newRow("no colour called \"txet\"") << start + R"("colors": {"txet": "red"}})";
        QTest::newRow("\"text\" must be a colour") << start + R"("colors": {"text": 5}})";
    }
    void aBadThemeFileNamesItsFault()
    {
        QFETCH(const QString, json);
        QString message;
        try {
            themeOf(json.toUtf8());
        } catch (const Error& error) {
            message = error.message();
        }
        QVERIFY2(message.contains(QTest::currentDataTag()), qPrintable(message));
    }
};

const bool registered = registerSuite<ThemeTest>(__FILE__);

} // namespace

#include "theme_test.moc"
