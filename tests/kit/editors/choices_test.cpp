// The switch, the segmented control, the range slider and the select.

#include <kit/editors/fixture.h>

#include <QListView>
#include <QScreen>
#include <QStandardItemModel>
#include <QVariantAnimation>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;

namespace {

enum class Period { Day, Week, Month };
struct Planet {
    QString name;
    bool operator==(const Planet&) const = default;
};
using Ends = kit::RangeBar::Ends;
using Handle = kit::RangeBar::Handle;

const QStringList countries{"Austria", "Åland", "New Zealand", "Finland", "R&D <b>land</b>", "Zambia"};

QStringList listed()
{
    QStringList texts;
    const QAbstractItemModel& model = *QApplication::activePopupWidget()->findChild<QListView*>()->model();
    for (int row = 0; row < model.rowCount(); ++row)
        texts += model.index(row, 0).data().toString();
    return texts;
}

void moveMouse(QWidget& widget, QPoint to)
{
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &move);
    settle();
}

class KitChoicesTest : public Suite {
    Q_OBJECT

private slots:
    void switchIsBoundAndSpoken()
    {
        const Ref isOn{false};
        const Harness ui(Column(kit::Switch("R&D").bind(isOn), kit::Switch("Stuck").bind(stubborn(false)),
                                kit::Switch("Locked").bind(isOn).readOnly(true)));
        ui.click("R&D");
        QVERIFY(isOn());
        QAccessibleInterface& seen = spoken(ui.get("R&D"));
        QCOMPARE(seen.role(), QAccessible::CheckBox);
        QVERIFY(seen.state().checked);
        seen.actionInterface()->doAction(QAccessibleActionInterface::toggleAction());
        QVERIFY(!isOn());
        ui.type("R&D", " ");
        QVERIFY(isOn());

        ui.click("Stuck");
        QVERIFY(!ui.get<QCheckBox>("Stuck").isChecked());
        ui.click("Locked");
        ui.type("Locked", " ");
        spoken(ui.get("Locked")).actionInterface()->doAction(QAccessibleActionInterface::toggleAction());
        QVERIFY(isOn());
        QVERIFY(spoken(ui.get("Locked")).state().readOnly);
    }

    void switchMovesOnlyWhileItChanges()
    {
        const auto restore = qScopeGuard([was = animationsEnabled()] { setAnimationsEnabled(was); });
        setAnimationsEnabled(true);
        const Ref isOn{true};
        const Harness ui(kit::Switch("Wi-Fi").bind(isOn));
        QVERIFY(!ui.window()->findChild<QVariantAnimation*>());
        isOn.set(false);
        flush();
        const auto* slide = ui.window()->findChild<QVariantAnimation*>();
        QCOMPARE(slide->state(), QAbstractAnimation::Running);
        QTRY_COMPARE(slide->state(), QAbstractAnimation::Stopped);
        setAnimationsEnabled(false);
        isOn.set(true);
        flush();
        QCOMPARE(slide->state(), QAbstractAnimation::Stopped);
    }

    void segmentsBindToValuesTextsAndIndexes()
    {
        const Ref period{Period::Week};
        const Ref<QString> text{"b"};
        const Ref<std::optional<Planet>> planet;
        const QList<Planet> planets{{"Mars"}, {"Venus"}};
        const Harness ui(Form(
            kit::SegmentedControl()
                .items<Period>({{Period::Month, "Month"}, {Period::Week, "Week"}})
                .bind(period)
                .label("Value"),
            kit::SegmentedControl().items({"D", "W", "M"}).bind(period).label("Index"),
            kit::SegmentedControl().items({"a & b", "b"}).bind(text).label("Text"),
            kit::SegmentedControl().items(planets, std::identity(), &Planet::name).bind(planet).label("Own")));
        ui.click("Month");
        QCOMPARE(period(), Period::Month);
        QCOMPARE(ui.get<kit::SegmentedBar>(byLabel("Index")).currentText(), "M");
        ui.choose(byLabel("Index"), "D");
        QCOMPARE(ui.get<kit::SegmentedBar>(byLabel("Value")).currentIndex(), -1);
        QCOMPARE(period(), Period::Day);
        ui.click("a & b");
        QCOMPARE(text(), "a & b");
        ui.click("Venus");
        QCOMPARE(planet()->name, "Venus");
        QCOMPARE(brokenInvariants(), QStringList());
    }

    void segmentsFollowTheirItems()
    {
        const Ref<QStringList> items;
        const Ref<QString> chosen{"b"};
        const Harness ui(kit::SegmentedControl().items(items).bind(chosen));
        const auto& bar = ui.get<kit::SegmentedBar>();
        for (const QStringList& next : {QStringList{"a", "b"}, {"b", "c", "a"}, {"c"}, {"x", "y", "b"}}) {
            items.set(next);
            settle();
            QCOMPARE(bar.currentIndex(), next.indexOf("b"));
            QCOMPARE(ui.texts(), next);
            QCOMPARE(chosen(), "b");
            QCOMPARE(brokenInvariants(), QStringList());
        }
    }

    void segmentsAreOneStopAndMirror()
    {
        const Ref index{0};
        const Ref direction{Qt::LeftToRight};
        const Harness ui(
            Row(kit::SegmentedControl().items({"A", "B", "C"}).bind(index).accessibleName("View"), LineEdit())
                .layoutDirection(direction));
        ui.focus(byAccessibleName("View"));
        press(Qt::Key_Right);
        QCOMPARE(index(), 1);
        const QAccessibleInterface* current = spoken(ui.get<kit::SegmentedBar>()).focusChild();
        QCOMPARE(current->role(), QAccessible::RadioButton);
        QVERIFY(current->state().checked && current->state().focused);
        direction.set(Qt::RightToLeft);
        settle();
        QVERIFY(ui.get("A").x() > ui.get("C").x());
        press(Qt::Key_Left);
        QCOMPARE(index(), 2);
        press(Qt::Key_Tab);
        QVERIFY(ui.get<QLineEdit>().hasFocus());
    }

    void refusedChoicesShowTheState()
    {
        int calls = 0;
        const Harness ui(Column(
            kit::SegmentedControl().items({"A", "B"}).bind(stubborn(0)),
            kit::SegmentedControl().items({"C", "D"}).currentIndex(0).onCurrentIndexChanged([&] { ++calls; }),
            kit::Select().items(countries).bind(stubborn(QString("Zambia"))),
            kit::RangeSlider().bind(stubborn(Ends(2, 4))),
            kit::RangeSlider().values({2, 4}).onValuesChanged([&] { ++calls; })));
        ui.click("B");
        ui.click("D");
        ui.choose("Zambia", "Finland");
        for (const auto* bar : ui.findAll<kit::SegmentedBar>())
            QCOMPARE(bar->currentIndex(), 0);
        QCOMPARE(ui.get<QComboBox>().currentText(), "Zambia");
        for (auto* bar : ui.findAll<kit::RangeBar>()) {
            bar->setFocus();
            press(Qt::Key_Right);
            QCOMPARE(bar->values(), Ends(2, 4));
        }
        QCOMPARE(calls, 2);
    }

    void stateThatDoesNotFitIsNamed()
    {
        Stage stage(Column(kit::SegmentedControl().items<Period>({{Period::Day, "Day"}}).bind(Ref<QString>()),
                           kit::SegmentedControl().items({"a"}).bind(Ref<QDate>()),
                           kit::RangeSlider().bind(Ref(1)), kit::TagField().bind(Ref<QString>()),
                           kit::ColorField().bind(Ref(1)), kit::FileField().bind(Ref(1.5))));
        const QString errors = stage.takeErrors().join('\n');
        for (const char* part :
             {"QString, but kit::SegmentedControl edits", "QDate, but kit::SegmentedControl edits an index",
              "int, but kit::RangeSlider", "QString, but kit::TagField edits QStringList",
              "int, but kit::ColorField", "double, but kit::FileField"})
            QVERIFY2(errors.contains(part), qPrintable(errors));
    }

    void rangeWorksByKeyboard()
    {
        const Ref low{20};
        const Ref high{30.5};
        const Harness ui(Form(LineEdit().label("Before"),
                              kit::RangeSlider().range(0, 100).bind(low, high).label("Price"),
                              LineEdit().label("After")));
        ui.type(byLabel("Before"), "\t");
        press(Qt::Key_Right);
        QCOMPARE(low(), 21);
        QCOMPARE(high(), 30.5); // It is shown as 31, and was not edited.
        press(Qt::Key_End);
        QCOMPARE(low(), 31);
        press(Qt::Key_Tab);
        press(Qt::Key_PageUp);
        QCOMPARE(high(), 41.0);
        press(Qt::Key_Tab);
        QVERIFY(ui.get(byLabel("After")).hasFocus());
        press(Qt::Key_Backtab, Qt::ShiftModifier);

        QAccessibleInterface* upper = spoken(ui.get(byLabel("Price"))).focusChild();
        QCOMPARE(upper->role(), QAccessible::Slider);
        QCOMPARE(upper->valueInterface()->minimumValue(), 31);
        upper->valueInterface()->setCurrentValue(1e30);
        QCOMPARE(high(), 100.0);
    }

    void rangeKeepsAnEndThatIsOutOfRange()
    {
        const Ref ends{Ends(-50, 500)};
        const Ref top{100};
        const Harness ui(kit::RangeSlider().maximum(top).bind(ends));
        ui.focus(byType<kit::RangeBar>());
        press(Qt::Key_Right);
        QCOMPARE(ends(), Ends(1, 500));
        top.set(1000);
        QCOMPARE(ui.get<kit::RangeBar>().valueOf(Handle::Upper), 500);
    }

    void rangeIsDragged_data()
    {
        QTest::addColumn<Qt::LayoutDirection>("direction");
        QTest::newRow("left to right") << Qt::LeftToRight;
        QTest::newRow("right to left") << Qt::RightToLeft;
    }
    void rangeIsDragged()
    {
        QFETCH(Qt::LayoutDirection, direction);
        using Limits = std::numeric_limits<int>;
        const Ref ends{Ends(0, 0)};
        const Harness ui(kit::RangeSlider()
                             .range(Limits::min(), Limits::max())
                             .bind(ends, {.lazy = true})
                             .layoutDirection(direction));
        auto& bar = ui.get<kit::RangeBar>();
        const QPoint up(direction == Qt::LeftToRight ? 2000 : -2000, 0);
        // Of two handles in one place, the drag takes the one that can go its way.
        for (const Ends& expected : {Ends(0, Limits::max()), Ends(Limits::min(), 0)}) {
            ends.set({0, 0});
            settle();
            const QPoint start = bar.handleRect(Handle::Lower).center();
            QTest::mousePress(&bar, Qt::LeftButton, {}, start);
            moveMouse(bar, expected.first == 0 ? start + up : start - up);
            QCOMPARE(ends(), Ends(0, 0));
            QTest::mouseRelease(&bar, Qt::LeftButton, {}, start);
            QCOMPARE(ends(), expected);
        }
    }

    void selectFindsWhatIsTyped()
    {
        const Ref<QString> country{"Zambia"};
        const Harness ui(Form(kit::Select().items(countries).bind(country).label("Country")));
        ui.type(byLabel("Country"), "aland");
        QCOMPARE(listed(), QStringList({"Åland", "New Zealand"}));
        QCOMPARE(country(), "Zambia");
        press(Qt::Key_Down);
        press(Qt::Key_Return);
        QCOMPARE(country(), "New Zealand");
        QVERIFY(!QApplication::activePopupWidget());
        QVERIFY(ui.get(byLabel("Country")).hasFocus());

        type("qq");
        QVERIFY(QApplication::activePopupWidget()->findChild<QLabel*>()->isVisible());
        press(Qt::Key_Return);
        press(Qt::Key_Escape);
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(country(), "New Zealand");
        press(Qt::Key_Space);
        QCOMPARE(listed(), countries);
        QVERIFY(spoken(ui.get(byLabel("Country"))).state().expanded);
        QCOMPARE(spoken(ui.get(byLabel("Country"))).text(QAccessible::Value), "New Zealand");
        QCOMPARE(brokenInvariants(), QStringList());
        press(Qt::Key_Escape);
        ui.choose(byLabel("Country"), "R&D <b>land</b>");
        QCOMPARE(country(), "R&D <b>land</b>");
    }

    void openSelectFollowsItsItemsAndItsOwner()
    {
        const Ref<QStringList> items{countries};
        const std::array<Ref<QString>, 2> states{Ref<QString>("Austria"), Ref<QString>("Zambia")};
        const Ref<std::size_t> record{0};
        const Harness ui([=] { return kit::Select().items(items).bind(states[record()]); });
        ui.type(byType<QComboBox>(), " ");
        press(Qt::Key_Down);
        items.set(QStringList{"Chad", "Peru"} + countries);
        settle();
        QCOMPARE(listed(), items());
        press(Qt::Key_Return);
        QCOMPARE(states[0](), "Åland");

        type("fin");
        record.set(1);
        settle();
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(states[1](), "Zambia");
    }

    void selectSkipsWhatIsDisabled()
    {
        QStandardItemModel model;
        for (const QString& name : countries)
            model.appendRow(new QStandardItem(name));
        model.item(1)->setEnabled(false);
        const Ref row{0};
        const Ref isReadOnly{false};
        const Harness ui(kit::Select().model(&model).bind(row).readOnly(isReadOnly));
        ui.type(byType<QComboBox>(), " ");
        press(Qt::Key_Down);
        press(Qt::Key_Return);
        QCOMPARE(row(), 2);
        isReadOnly.set(true);
        ui.click(byType<QComboBox>());
        press(Qt::Key_Down);
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(row(), 2);
        QVERIFY(spoken(ui.get<QComboBox>()).state().readOnly);
    }

    void selectTakesManyItems()
    {
        QStringList numbers;
        for (int number = 0; number < 5'000; ++number)
            numbers += QString("Part %1").arg(number);
        const Ref row{2'500};
        const Harness ui(kit::Select().items(numbers).bind(row));
        ui.type(byType<QComboBox>(), "499");
        QCOMPARE(listed().size(), 15);
        QCOMPARE(listed().first(), "Part 499");
        type("9\n");
        QCOMPARE(row(), 4'999);
    }

    void selectStaysOnTheScreen()
    {
        const Harness ui(kit::Select().items(countries));
        const QRect screen = ui.window()->screen()->availableGeometry();
        ui.window()->move(screen.bottomRight() - ui.window()->rect().bottomRight());
        settle();
        ui.click(byType<QComboBox>());
        const QRect popup = QApplication::activePopupWidget()->geometry();
        QVERIFY(screen.contains(popup));
        QVERIFY(popup.center().y() < ui.get<QComboBox>().mapToGlobal(QPoint()).y());
    }
};

const bool registered = registerSuite<KitChoicesTest>(__FILE__);

} // namespace

#include "choices_test.moc"
