#include <kit/components/fixture.h>

#include <QDir>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;
using kit::Status;

namespace {

const QList statuses{Status::Neutral, Status::Info, Status::Success, Status::Warning, Status::Error};

VNode sidebar()
{
    const auto item = [](const char* text, const char* icon) {
        return kit::SidebarItem(text, text).icon(kit::icon(icon));
    };
    return kit::Sidebar(kit::SidebarHeading("Places"), item("Current", "home").badge("12"),
                        item("Hovered", "folder").attribute(Qt::WA_UnderMouse), item("Plain", "file").badge("3"),
                        item("Focused", "calendar").objectName("focused"), kit::SidebarHeading("R&D <b>"),
                        item("Disabled", "trash").enabled(false),
                        item("A text that is far too long to fit in", "list"))
        .header(kit::Title("Header"))
        .footer(Row(kit::Avatar("Dye House"), Label("Footer").stretch(1)))
        .bind(Ref<QString>("Current"));
}

VNode marks()
{
    const auto badges = [](bool isSolid) {
        return each(statuses, [=](Status status) { return kit::Badge("Badge").status(status).solid(isSolid); });
    };
    QPixmap cloth(90, 60);
    cloth.fill(Qt::darkCyan);
    QPainter(&cloth).fillRect(35, 0, 20, 60, Qt::darkYellow);
    return kit::Card(Row(kit::Heading("Marks"), kit::Badge("3"), kit::Badge("99+").solid(true), Spacer()),
                     Row(badges(false), kit::Badge("Off").enabled(false), Spacer()),
                     Row(badges(true), kit::Badge().status(Status::Success), Spacer()),
                     Row(kit::Avatar("Dye House").diameter(48), kit::Avatar("Mill"), kit::Avatar("Weaving Room"),
                         kit::Avatar("织布"), kit::Avatar(""), kit::Avatar("Cloth").pixmap(cloth),
                         kit::Avatar("Off").enabled(false), Spacer(), kit::Spinner(), kit::Spinner().diameter(32)),
                     Row(kit::Skeleton(kit::SkeletonShape::Circle), kit::Skeleton().lines(3),
                         kit::Skeleton(kit::SkeletonShape::Block).lines(3)));
}

VNode trails()
{
    const QStringList path{"Home", "Patterns", "R&D <b>", "Twills", "Herringbone"};
    const QStringList steps{"Warp", "Thread", "Weave", "Finish"};
    return Column(
        kit::Breadcrumb(path), kit::Breadcrumb(path).fixedWidth(250), kit::Pagination(20).currentIndex(8),
        Row(kit::Pagination(3), kit::Pagination(3).enabled(false), Spacer()), kit::Stepper(steps).currentIndex(2),
        kit::Stepper(steps).currentIndex(1).fixedWidth(300), kit::Stepper(steps).currentIndex(1).enabled(false));
}

VNode alerts()
{
    return Column(
        kit::Alert("Neutral").status(Status::Neutral), kit::Alert("Info, with a button", Button("Update")),
        kit::Alert("Success, and a text that is so long that it has to go on in a second line of the alert")
            .status(Status::Success)
            .closable(true),
        kit::Alert("It has a title.").title("Warning").status(Status::Warning).closable(true),
        kit::Alert("It has a title and buttons.", Button("Try again"), Button("Details"))
            .title("Error")
            .status(Status::Error));
}

VNode sheet(const kit::ToastQueue& toasts, const Ref<bool>& hasDrawer)
{
    const VNode form = Form(LineEdit().text("Twill").label("Weave"), CheckBox("In stock").label(""));
    return Window(
               Row(sidebar(),
                   Row(Column(marks(), trails(), kit::Section("Closed", "Hidden"),
                              kit::Section("Open", kit::Body("The children of a section.")).open(true), Spacer())
                           .fixedWidth(440),
                       Column(alerts(),
                              kit::Card(kit::EmptyState("No patterns", Button("New", kit::Popover(form)))
                                            .description("Those that you save will be here.")
                                            .icon(kit::icon("folder"))),
                              Spacer().fixedHeight(130))
                           .fixedWidth(440))
                       .margins(16)
                       .spacing(24))
                   .spacing(0),
               kit::Toasts(toasts),
               kit::Drawer("Drawer", form).footer(Row(Spacer(), kit::PrimaryButton("Save"))).bind(hasDrawer))
        .margins(0);
}

/// The most that any pixel of `area` stands out from the commonest colour there.
double contrastIn(const QImage& picture, const QRect& area)
{
    QMap<QRgb, int> counts;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x)
            ++counts[picture.pixel(x, y)];
    }
    const QRgb ground = std::max_element(counts.begin(), counts.end()).key();
    double most = 1;
    for (const QRgb color : counts.keys())
        most = std::max(most, kit::contrastRatio(color, ground));
    return most;
}

/// Every component in every state. WEFT_SHEET_DIR names a folder for the pictures.
class ComponentSheetTest : public Suite {
    Q_OBJECT

private slots:
    void allTextCanBeRead_data()
    {
        QTest::addColumn<QStringList>("look");
        for (const char* name : {"light", "dark", "light-high", "dark-high", "light-compact", "light-rtl",
                                 "light-unstyled", "dark-unstyled"})
            QTest::newRow(name) << QString(name).split('-');
    }
    void allTextCanBeRead()
    {
        QFETCH(QStringList, look);
        const Stillness still;
        const auto restore = qScopeGuard([] {
            kit::restoreStyle();
            kit::setContrast({});
            kit::setDensity({});
            setTheme({});
            QApplication::setLayoutDirection(Qt::LeftToRight);
        });
        const kit::ToastQueue toasts;
        const Ref hasDrawer{false};
        toasts.show("Saved", {.status = Status::Success});
        toasts.show("The pattern is in the bin", {.action = "Undo"});
        Harness ui(sheet(toasts, hasDrawer));

        // While it is running, so that what has not followed shows.
        if (!look.contains("unstyled"))
            kit::useStyle();
        setTheme(look.contains("dark") ? ColorScheme::Dark : ColorScheme::Light);
        kit::setContrast(look.contains("high") ? kit::Contrast::High : kit::Contrast::Normal);
        kit::setDensity(look.contains("compact") ? kit::Density::Compact : kit::Density::Comfortable);
        QApplication::setLayoutDirection(look.contains("rtl") ? Qt::RightToLeft : Qt::LeftToRight);
        QWidget& window = *ui.get("Header").window();
        settle();
        window.resize(window.sizeHint());
        ui.focus(byObjectName("focused"));
        press(Qt::Key_Right);
        QCOMPARE(brokenInvariants(), QStringList());

        const auto save = [&](QWidget& widget, const char* suffix) {
            if (const QString folder = qEnvironmentVariable("WEFT_SHEET_DIR"); !folder.isEmpty())
                QVERIFY(
                    widget.grab().save(QDir(folder).filePath("components-" + look.join('-') + suffix + ".png")));
        };
        save(window, "");
        // Twice the size, where a stroke has pixels of its full colour.
        QImage picture(2 * window.size(), QImage::Format_RGB32);
        picture.setDevicePixelRatio(2);
        window.render(&picture);
        const QWidgetList texts = ui.findAll<QWidget>(byText(QRegularExpression(".")));
        QCOMPARE_GT(texts.size(), 60);
        for (QWidget* text : texts) {
            const QRect area(2 * text->mapTo(&window, QPoint()), 2 * text->size());
            const double contrast = contrastIn(picture, area.adjusted(4, 4, -4, -4));
            QVERIFY2(!text->isEnabled() || contrast >= (look.contains("high") ? 7 : 4.5),
                     qPrintable(QString("%1 has %2").arg(spokenName(text)).arg(contrast)));
        }

        ui.click("New");
        save(*QApplication::activePopupWidget(), "-popover");
        press(Qt::Key_Escape);
        hasDrawer.set(true);
        settle();
        save(window, "-drawer");
    }
};

const bool registered = registerSuite<ComponentSheetTest>(__FILE__);

} // namespace

#include "sheet_test.moc"
