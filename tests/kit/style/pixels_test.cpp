#include "specimens.h"
#include "style_scope.h"

#include <support/suite.h>

#include <weft/kit.h>

#include <QRandomGenerator>

#include <cmath>

using namespace weft;
using namespace weft::test;

namespace {

/// As the Web Content Accessibility Guidelines define it. The kit's own function is what is being tested.
double contrastOf(const QColor& a, const QColor& b)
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

/// The edges of letters are blended, but a line under them has the text's very colour, on its very ground.
/// Gives nothing for a control with no text.
std::optional<double> textContrast(Showcase& showcase)
{
    QFont font = showcase.control().font();
    font.setStyleStrategy(QFont::NoAntialias);
    showcase.control().setFont(font);
    const QImage plain = showcase.picture();
    font.setUnderline(true);
    showcase.control().setFont(font);
    const QImage underlined = showcase.picture();
    std::optional<double> least;
    for (int y = 0; y < plain.height(); ++y) {
        for (int x = 1; x + 1 < plain.width(); ++x) {
            const auto isLine = [&](int at) { return plain.pixel(at, y) != underlined.pixel(at, y); };
            const bool isEven =
                plain.pixel(x - 1, y) == plain.pixel(x + 1, y) && plain.pixel(x - 1, y) == plain.pixel(x, y);
            if (isEven && isLine(x - 1) && isLine(x) && isLine(x + 1))
                least =
                    std::min(least.value_or(21), contrastOf(plain.pixelColor(x, y), underlined.pixelColor(x, y)));
        }
    }
    return least;
}

/// Of the first few pixels of the control, on a line through its middle.
double outlineContrast(Showcase& showcase, int y)
{
    const QImage picture = showcase.picture();
    double most = 0;
    for (int x = 0; x < 6; ++x)
        most = std::max(most, contrastOf(picture.pixelColor(Showcase::margin + x, Showcase::margin + y),
                                         picture.pixelColor(0, 0)));
    return most;
}

QString placeOf(const Specimen& specimen, State state, double ratio)
{
    return QString("%1, %2: %3").arg(specimen.name, nameOf(state)).arg(ratio);
}

class KitPixelsTest : public Suite {
    Q_OBJECT

private slots:
    void textAndOutlinesStandOut_data()
    {
        QTest::addColumn<int>("appearance");
        QTest::addColumn<QColor>("accent");
        for (int index = 0; index < std::ssize(appearances()); ++index) {
            const char* name = appearances().at(index).name;
            QTest::newRow(name) << index << QColor();
            const QStringList awkward{"yellow", "white", "black", "#777777", "navy", "red"};
            for (const QString& accent : index < 2 ? awkward : awkward.mid(3, 1))
                QTest::addRow("%s, %s", name, qPrintable(accent)) << index << QColor(accent);
        }
    }
    void textAndOutlinesStandOut()
    {
        QFETCH(const int, appearance);
        QFETCH(const QColor, accent);
        const KitStyleScope scope;
        appearances().at(appearance).apply();
        kit::setAccent(accent);
        const QStringList frameless{"Quiet button", "Tool button", "Tabs", "Group box", "Dial"};
        const QStringList wordless{"Tool button", "Slider", "Scroll bar", "Dial"};
        QStringList faults;
        for (const Specimen& specimen : specimens()) {
            for (const State state : specimen.states) {
                if (state == State::Disabled)
                    continue;
                Showcase showcase(specimen, state);
                const double outline =
                    outlineContrast(showcase, specimen.name == "Slider" ? 10 : showcase.control().height() / 2);
                if (outline < 3 && !frameless.contains(specimen.name))
                    faults << "Outline of " + placeOf(specimen, state, outline);
                const double text = wordless.contains(specimen.name) ? 21 : textContrast(showcase).value_or(0);
                if (text < 4.5)
                    faults << "Text of " + placeOf(specimen, state, text);
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void tokensKeepTheRulesOnEverySurfaceForAnyAccent()
    {
        const KitStyleScope scope;
        QRandomGenerator random(7);
        for (const Appearance& appearance : appearances()) {
            appearance.apply();
            for (int trial = 0; trial < 150; ++trial) {
                kit::setAccent(QColor(random.generate()));
                const kit::Tokens t = kit::tokens();
                const QByteArray place = appearance.name + (' ' + kit::accent().name()).toUtf8();
                for (const QColor& ground : {t.window, t.sunken, t.surface, t.field, t.popup}) {
                    for (const QColor& mark : {t.outline, t.accent, t.focusRing})
                        QVERIFY2(contrastOf(mark, ground) >= 3, place);
                    for (const QColor& text : {t.text, t.muted, t.accentText})
                        QVERIFY2(contrastOf(text, ground) >= 4.5 && contrastOf(text, t.accentSurface) >= 4.5,
                                 place);
                    for (const kit::StatusColors& status : t.statuses)
                        QVERIFY2(contrastOf(status.text, ground) >= 4.5, place);
                }
                for (const QColor& fill : {t.accent, t.accentHover, t.accentPressed})
                    QVERIFY2(contrastOf(t.onAccent, fill) >= 4.5, place);
                for (const kit::StatusColors& status : t.statuses) {
                    QVERIFY2(contrastOf(status.onFill, status.fill) >= 4.5, place);
                    for (const QColor& text : {status.text, t.text, t.muted})
                        QVERIFY2(contrastOf(text, status.surface) >= 4.5, place);
                }
            }
        }
    }

    void eachStateLooksDifferent()
    {
        const KitStyleScope scope;
        QStringList faults;
        for (const Appearance& appearance : appearances()) {
            appearance.apply();
            for (const Specimen& specimen : specimens()) {
                QList<QImage> seen;
                for (const State state : specimen.states) {
                    const QImage picture = Showcase(specimen, state).picture();
                    if (const qsizetype twin = seen.indexOf(picture); twin >= 0)
                        faults << QString("%1, %2: %3 is %4")
                                      .arg(appearance.name, specimen.name, nameOf(state),
                                           nameOf(specimen.states.at(twin)));
                    seen << picture;
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void theFocusRingIsForTheKeyboard()
    {
        const KitStyleScope scope;
        for (const char* name : {"Button", "Default button", "Check box", "Combo box", "Slider", "Tabs", "List"}) {
            Showcase showcase(specimenNamed(name), State::Normal);
            QWidget& control = showcase.control();
            const QImage idle = showcase.picture();
            control.setFocus(Qt::MouseFocusReason);
            QVERIFY(control.hasFocus());
            QVERIFY2(showcase.picture() == idle, name);
            QTest::keyClick(&control, Qt::Key_F35);
            QVERIFY2(showcase.picture() != idle && kit::hasFocusRing(control), name);
            QMouseEvent press(QEvent::MouseButtonPress, {}, {}, Qt::RightButton, Qt::RightButton, {});
            QApplication::sendEvent(control.window(), &press);
            QVERIFY2(showcase.picture() == idle, name);
        }
    }

    void edgesAreSharp_data()
    {
        QTest::addColumn<QString>("scale");
        for (const char* scale : {"1", "1.25", "1.5", "2"})
            QTest::newRow(scale) << scale;
    }
    void edgesAreSharp()
    {
        QFETCH(const QString, scale);
        if (qApp->devicePixelRatio() != scale.toDouble()) {
            QCOMPARE(failureInNewProcess({{"QT_SCALE_FACTOR", scale}}), "");
            return;
        }
        const KitStyleScope scope;
        const kit::Tokens t = kit::tokens();
        const int hairline = static_cast<int>(scale.toDouble());
        for (const int width : {60, 61, 62, 63, 300}) {
            for (int offset = 1; offset <= 4; ++offset) {
                QWidget window;
                window.resize(320, 48);
                auto* field = new QLineEdit(&window);
                field->setGeometry(offset, offset, width, 32);
                const QImage picture = window.grab().toImage();
                // A line across the field meets only the window, the outline twice, and the field.
                const auto outlinePixels = [&](QPoint at, const QPoint& step) {
                    int count = 0;
                    for (; picture.rect().contains(at); at += step) {
                        const QColor color = picture.pixelColor(at);
                        count += color == t.outline ? 1 : color == t.window || color == t.field ? 0 : 100;
                    }
                    return count;
                };
                QCOMPARE(outlinePixels({0, picture.height() / 3}, {1, 0}), 2 * hairline);
                QCOMPARE(outlinePixels({40, 0}, {0, 1}), 2 * hairline);
            }
        }
    }

    void aLargeBoxIsWhatASmallOneWouldBe()
    {
        for (const int height : {1, 2, 5, 6, 31, 100}) {
            const auto picture = [&](int width) {
                QImage image(width, height, QImage::Format_ARGB32_Premultiplied);
                image.fill(Qt::transparent);
                QPainter painter(&image);
                kit::drawBox(painter, image.rect(), {QColor(255, 0, 0, 128), Qt::blue, 20});
                painter.end();
                return image;
            };
            const QImage large = picture(400);
            const QImage little = picture(100);
            QCOMPARE(large.copy(0, 0, 50, height), little.copy(0, 0, 50, height));
            QCOMPARE(large.copy(350, 0, 50, height), little.copy(50, 0, 50, height));
        }
    }
};

const bool registered = registerSuite<KitPixelsTest>(__FILE__);

} // namespace

#include "pixels_test.moc"
