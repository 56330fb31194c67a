#include <support/stage.h>
#include <support/suite.h>

#include <weft/kit.h>

#include <QAccessible>

using namespace weft;
using namespace weft::test;

namespace {

class KitTextTest : public Suite {
    Q_OBJECT

private slots:
    void rolesFollowTheApplicationsFontWithoutARender()
    {
        const QFont before = QApplication::font();
        const auto restore = qScopeGuard([&] { QApplication::setFont(before); });
        int renders = 0;
        const Stage stage([&] {
            ++renders;
            return Column(kit::Title("a").objectName("title"), kit::Caption("b").objectName("caption"));
        });
        QFont large = before;
        large.setPointSize(20);
        QApplication::setFont(large);
        settle();
        QVERIFY(stage.find("title")->font().pointSizeF() > 30);
        QCOMPARE(stage.find("caption")->font().pointSizeF(), 18.0);
        QCOMPARE(renders, 1);
    }

    void statusTextFollowsItsStatusAndTheTheme()
    {
        const auto restore = qScopeGuard([] {
            kit::restoreStyle();
            setTheme(ColorScheme::Platform);
        });
        const Ref status{kit::Status::Success};
        const Stage stage([&] { return kit::StatusText(status, "Saved").objectName("text"); });
        const auto shown = [&] {
            settle();
            return stage.find("text")->palette().color(QPalette::WindowText);
        };
        const QColor light = shown();
        QCOMPARE(light, kit::tokens().status(kit::Status::Success).text);
        kit::useStyle();
        setTheme(ColorScheme::Dark);
        QVERIFY(shown().lightness() > light.lightness());
        status.set(kit::Status::Neutral);
        QCOMPARE(shown(), kit::tokens().muted);
    }

    void aHeadingIsOneForAScreenReader()
    {
        const Stage stage(
            [] { return Column(kit::Heading("<b>Net</b>").objectName("a"), kit::Body("x").objectName("b")); });
        const QAccessibleInterface* heading = QAccessible::queryAccessibleInterface(stage.find("a"));
        QCOMPARE(heading->role(), QAccessible::Heading);
        QCOMPARE(heading->text(QAccessible::Name), "<b>Net</b>");
        QCOMPARE(QAccessible::queryAccessibleInterface(stage.find("b"))->role(), QAccessible::StaticText);
    }

    void aBackgroundComesAndGoes()
    {
        const Ref isOn{true};
        const Stage stage([&] {
            auto label = Label().objectName("a").fixedSize(40, 40);
            return Column(isOn() ? label.use(kit::background(QColor(Qt::red))) : label);
        });
        const auto pixel = [&](int at) { return stage.find("a")->grab().toImage().pixelColor(at, at); };
        QCOMPARE(pixel(20), QColor(Qt::red));
        QVERIFY(pixel(0) != QColor(Qt::red));
        isOn.set(false);
        settle();
        QVERIFY(pixel(20) != QColor(Qt::red));
    }
};

const bool registered = registerSuite<KitTextTest>(__FILE__);

} // namespace

#include "text_test.moc"
