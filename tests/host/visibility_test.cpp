#include <host/animations.h>
#include <support/suite.h>

#include <QScopeGuard>

using namespace weft;
using namespace weft::test;

namespace {

const TransitionTiming& pace = Animations::slow;

void setAndSettle(const Ref<bool>& state, bool value)
{
    state.set(value);
    settle();
}

class VisibilityTest : public Suite {
    Q_OBJECT

private slots:
    void aWidgetThatIsBeingHiddenTakesNoInputAndKeepsItsState()
    {
        Animations animations;
        const Ref isOn{true};
        const Ref<QString> text;
        int clicks = 0;
        const Stage stage(Column(Column(LineEdit().bind(text, {.lazy = true}).use(autofocus()),
                                        Button("Go").onClicked([&] { ++clicks; }),
                                        Action().shortcut("F5").onTriggered([&] { ++clicks; }))
                                     .objectName("panel")
                                     .visible(isOn, animations.of()),
                                 LineEdit().objectName("end")));
        const QPointer panel = stage.find("panel");
        auto* button = stage.find<QPushButton>();
        QVERIFY(animations.running().isEmpty());
        type("kept");

        setAndSettle(isOn, false);
        QVERIFY(panel->isVisible() && stage.find("end")->hasFocus());
        QCOMPARE(text(), "kept");
        click(button);
        press(Qt::Key_F5);
        button->click(); // As a screen reader does.
        QCOMPARE(clicks, 0);
        QCOMPARE(tabOrder(*stage.window()).size(), 1);

        animations.advance(0.5);
        setAndSettle(isOn, true);
        click(button);
        press(Qt::Key_F5);
        QCOMPARE(clicks, 2);
        animations.advance(0.6);
        QVERIFY(panel->isVisible() && !panel->graphicsEffect());

        setAndSettle(isOn, false);
        animations.advance();
        QVERIFY(panel->isHidden() && !panel->graphicsEffect());
        setAndSettle(isOn, true);
        QCOMPARE(animations.running().size(), 1);
        animations.advance();
        QCOMPARE(stage.texts(), "kept Go ");
        QCOMPARE(tabOrder(*stage.window()).size(), 3);
    }

    void enteringAndLeavingHaveTheirOwnEffects_data()
    {
        QTest::addColumn<int>("kind");
        QTest::newRow("visible") << 0;
        QTest::newRow("Transition") << 1;
        QTest::newRow("TransitionGroup") << 2;
    }

    void enteringAndLeavingHaveTheirOwnEffects()
    {
        QFETCH(int, kind);
        Animations animations;
        const Ref isOn{false};
        const TransitionEffect effect =
            animations.of().leavingBy(animations.of(TransitionEffect::collapse(Qt::Vertical, pace)));
        const Stage stage([&] {
            const auto block = [] { return Label().objectName("block").key(1).fixedHeight(40); };
            return Column(kind == 0   ? VNode(block().visible(isOn(), effect))
                          : kind == 1 ? VNode(Transition(when(isOn, block), {.effect = effect}))
                                      : VNode(TransitionGroup(
                                            each(QList<int>(isOn() ? 1 : 0, 1), [&](int) { return block(); }),
                                            {.effect = effect})),
                          Spacer());
        });
        setAndSettle(isOn, true);
        animations.advance(0.5);
        const QPointer block = stage.find("block");
        QVERIFY(block->graphicsEffect() && block->height() == 40);
        animations.advance();
        setAndSettle(isOn, false);
        animations.advance(0.5);
        QVERIFY(!block->graphicsEffect() && block->height() == 20);
        setAndSettle(isOn, true); // It turns round without a jump.
        animations.advance(0.25);
        QCOMPARE(block->height(), 30);
        animations.advance();
        QCOMPARE(block->height(), 40);
    }

    void itWorksInEveryKindOfPlace()
    {
        Animations animations;
        const Ref isOn{true};
        const TransitionEffect effect = animations.of();
        const auto item = [&] { return Label("x").objectName("item").visible(isOn, effect); };
        const Stage stage(MainWindow(ToolBar(item()), Form(item().label("Label")), Grid(item()), Splitter(item()),
                                     Flow(item()), StatusBar(item()),
                                     Dock("Dock").objectName("item").bindVisible(isOn, effect),
                                     Window().objectName("item").visible(isOn, effect)));
        const auto shown = [&] {
            return std::ranges::count_if(stage.window()->findChildren<QWidget*>("item"), &QWidget::isVisible);
        };
        QCOMPARE(shown(), 8);
        setAndSettle(isOn, false);
        QCOMPARE(shown(), 8);
        animations.advance();
        QCOMPARE(shown(), 0);
        setAndSettle(isOn, true);
        QCOMPARE(animations.running().size(), 8);
        animations.advance();

        stage.find<QDockWidget>()->close(); // The user's closing is not undone for an effect.
        settle();
        QVERIFY(!isOn());
        QCOMPARE(shown(), 7);
        animations.advance();
    }

    void itEndsWhenItIsCutShort()
    {
        Animations animations;
        const Ref isOn{true};
        const Ref isKept{true};
        const Ref isMounted{true};
        const Stage stage([&] {
            const auto label = [&] { return Label("x").visible(isOn, animations.of()); };
            return Column(when(isMounted, [&] { return KeepAlive(when(isKept, label)); }));
        });
        const QPointer label = stage.find<QLabel>();
        const auto restore = qScopeGuard([] { setAnimationsEnabled(true); });
        setAndSettle(isOn, false);
        setAnimationsEnabled(false);
        settle();
        QVERIFY(label->isHidden() && !label->graphicsEffect());
        setAndSettle(isOn, true);
        QVERIFY(label->isVisible() && animations.running().isEmpty());
        setAnimationsEnabled(true);

        setAndSettle(isOn, false);
        setAndSettle(isKept, false);
        setAndSettle(isKept, true);
        QVERIFY(label->isHidden() && !label->graphicsEffect());

        setAndSettle(isOn, true);
        setAndSettle(isMounted, false);
        QVERIFY(!label && animations.running().isEmpty());

        setAndSettle(isMounted, true);
        setAndSettle(isOn, false);
        delete stage.find<QLabel>();
        animations.advance();
        QVERIFY(animations.running().isEmpty());
    }

    void anEffectThatThrowsIsReportedAndTheWidgetStillGoes()
    {
        const Ref isOn{true};
        const TransitionEffect broken = [](QWidget&) -> std::unique_ptr<QAbstractAnimation> {
            throw Error("broken");
        };
        Stage stage(Column(Label("x").visible(isOn, broken)));
        setAndSettle(isOn, false);
        QVERIFY(stage.find<QLabel>()->isHidden());
        QCOMPARE(stage.takeErrors().filter("broken").size(), 1);
    }
};

const bool registered = registerSuite<VisibilityTest>(__FILE__);

} // namespace

#include "visibility_test.moc"
