// The kit's editors with each kind of state, under the kit's style, and at rest.

#include <kit/editors/fixture.h>

#include <QAbstractAnimation>
#include <QAbstractEventDispatcher>
#include <QTemporaryDir>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;

namespace {

struct Filter {
    bool isOn = false;
    std::pair<int, int> price{10, 20};
    QStringList tags = {};
    bool operator==(const Filter&) const = default;
};

struct TagsProps {
    Model<QStringList> tags;
    bool operator==(const TagsProps&) const = default;
};

Render Tags(Props<TagsProps> props)
{
    const Computed tags = bound(props, &TagsProps::tags);
    return [=] { return kit::TagField().bind(tags); };
}

VNode everyEditor()
{
    return Column(kit::Switch("On").checked(true), kit::Switch("Off"),
                  kit::SegmentedControl().items({"A", "B"}).currentIndex(0), kit::Select().items({"C", "D"}),
                  kit::RangeSlider().values({20, 70}), kit::SearchField("e"), kit::TagField().tags({"f"}),
                  kit::ColorField().color(QColor("teal")), kit::FileField("/g"));
}

/// The editors of `everyEditor`.
QWidgetList editorsIn(const Harness& ui)
{
    return ui.get("On").parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
}

class KitEditorCompanyTest : public Suite {
    Q_OBJECT

private slots:
    void bindsToPartsModelsAndSettings()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("settings.ini");
        const Ref<Filter> filter;
        {
            const EffectScope scope;
            std::optional<Ref<QColor>> accent;
            scope.run([&] { accent = setting("accent", QColor("red"), {.file = file}); });
            const Harness ui(Form(kit::Switch("On").bind(filter[&Filter::isOn]),
                                  kit::RangeSlider().bind(filter[&Filter::price]).label("Price"),
                                  h<Tags>({.tags = filter[&Filter::tags]}).label("Tags"),
                                  kit::ColorField().bind(*accent).label("Accent")));
            ui.click("On");
            ui.focus(byLabel("Price"));
            press(Qt::Key_Left);
            ui.type(byLabel("Tags"), "a,b");
            ui.fill(byLabel("Accent"), "teal");
            scope.stop();
        }
        QCOMPARE(filter(), (Filter{true, {9, 20}, {"a", "b"}}));
        const EffectScope scope;
        scope.run([&] { QCOMPARE(setting("accent", QColor("red"), {.file = file})(), QColor("teal")); });
        scope.stop();
    }

    void eachStateLooksDifferent_data()
    {
        QTest::addColumn<ColorScheme>("scheme");
        QTest::addColumn<kit::Contrast>("contrast");
        QTest::newRow("light") << ColorScheme::Light << kit::Contrast::Normal;
        QTest::newRow("dark") << ColorScheme::Dark << kit::Contrast::Normal;
        QTest::newRow("high contrast") << ColorScheme::Light << kit::Contrast::High;
    }
    void eachStateLooksDifferent()
    {
        QFETCH(ColorScheme, scheme);
        QFETCH(kit::Contrast, contrast);
        const auto restore = qScopeGuard([] {
            kit::setContrast(kit::Contrast::Platform);
            kit::restoreStyle();
            setTheme(ColorScheme::Platform);
        });
        kit::useStyle();
        setTheme(scheme);
        kit::setContrast(contrast);
        const Harness ui(Column(Button("Elsewhere"), everyEditor()));
        for (QWidget* editor : editorsIn(ui)) {
            QList<QImage> looks;
            const auto note = [&] { looks += editor->grab().toImage(); };
            ui.focus("Elsewhere");
            note();
            for (const auto& [name, value] :
                 {std::pair("readOnly", true), {"invalid", true}, {"enabled", false}}) {
                editor->setProperty(name, value);
                note();
                editor->setProperty(name, !value);
            }
            editor->setFocus();
            press(Qt::Key_F9); // The ring is for the keyboard.
            note();
            for (const QImage& look : std::as_const(looks))
                QVERIFY2(looks.count(look) == 1, editor->metaObject()->className());
        }
    }

    void runsNoTimerAtRest()
    {
        const Harness ui(Column(Button("Elsewhere"), everyEditor(), kit::CommandPalette()));
        ui.click("Off");
        ui.click("B");
        ui.choose("C", "D");
        ui.type(byType<kit::TagEdit>(), "x,");
        press(Qt::Key_K, Qt::ControlModifier);
        press(Qt::Key_Escape);
        ui.focus("Elsewhere");
        const auto isAtRest = [&] {
            return std::ranges::all_of(ui.window()->findChildren<QObject*>(), [](QObject* object) {
                const auto* animation = qobject_cast<QAbstractAnimation*>(object);
                return QAbstractEventDispatcher::instance()->registeredTimers(object).isEmpty()
                    && (!animation || animation->state() == QAbstractAnimation::Stopped);
            });
        };
        QTRY_VERIFY(isAtRest());
    }
};

const bool registered = registerSuite<KitEditorCompanyTest>(__FILE__);

} // namespace

#include "company_test.moc"
