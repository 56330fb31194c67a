#include <kit/components/fixture.h>

#include <weft/testing/event_spy.h>

#include <QScreen>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;

namespace {

QWidget* popup()
{
    return QApplication::activePopupWidget();
}

QRect onScreen(const QWidget& widget)
{
    return {widget.mapToGlobal(QPoint()), widget.size()};
}

class SurfacesTest : public Suite {
    Q_OBJECT

private slots:
    void aCardIsAGroupNamedByItsHeading()
    {
        Harness ui(Column(kit::Card(Row(kit::Heading("R&D <b>"), kit::Badge("3")), field("a")).fixedHeight(300)));
        QWidget& card = ui.get(byRole(QAccessible::Grouping));
        QCOMPARE(spokenName(&card), "R&D <b>");
        QCOMPARE(card.layout()->contentsMargins().left(), kit::tokens().padding);
        QCOMPARE_LT(ui.get(byObjectName("a")).geometry().bottom(), 150);

        ui.render(Column(kit::Card(PlainTextEdit()).margins(2).fixedHeight(300)));
        QCOMPARE(ui.get<QPlainTextEdit>().height(), 296);
        const auto restore = qScopeGuard([] { kit::setDensity({}); });
        kit::setDensity(kit::Density::Compact);
        settle();
        QCOMPARE(ui.get<QPlainTextEdit>().height(), 296);
    }

    void aSectionOpensByKeyboardAndKeepsItsState()
    {
        const Stillness still;
        EventSpy<bool> changes;
        Harness ui(Column(kit::Section("R&D", field("inner")).onOpenChanged(changes), field("after")));
        QWidget& header = ui.get("R&D");
        QVERIFY(spoken(header).state().collapsed && !ui.has(byObjectName("inner")));
        ui.focus("R&D");
        press(Qt::Key_Space);
        QVERIFY(spoken(header).state().expanded);
        type("\tkept");
        press(Qt::Key_Backtab);
        press(Qt::Key_Return);
        press(Qt::Key_Tab);
        QCOMPARE(focusedName(), "after");
        spoken(header).actionInterface()->doAction(QAccessibleActionInterface::pressAction());
        settle();
        QVERIFY(ui.has("kept"));
        QCOMPARE(changes.calls(), (QList{true, false, true}));
    }

    void aSectionCommitsTheEditThatItHides_data()
    {
        QTest::addColumn<bool>("isAnimated");
        QTest::newRow("still") << false;
        QTest::newRow("animated") << true;
    }
    void aSectionCommitsTheEditThatItHides()
    {
        QFETCH(bool, isAnimated);
        const Stillness still;
        setAnimationsEnabled(isAnimated);
        const Ref isOpen{true};
        const Ref<QString> text;
        Harness ui(Column(kit::Section("More", field("a").bind(text, {.lazy = true})).bind(isOpen), field("b")));
        ui.type(byObjectName("a"), "half");
        isOpen.set(false);
        settle();
        QCOMPARE(text(), "half");
        QCOMPARE(focusedName(), "More");
        ui.waitUntil([&] { return !ui.has(byObjectName("a")); });
    }

    void aFormOpensTheSectionsAroundAWrongField_data() { aSectionCommitsTheEditThatItHides_data(); }
    void aFormOpensTheSectionsAroundAWrongField()
    {
        QFETCH(bool, isAnimated);
        const Stillness still;
        setAnimationsEnabled(isAnimated);
        const FormState form;
        const auto name = form.field<QString>().rule(rules::required("Name it."));
        const Ref isOpen{false};
        Harness ui(Column(kit::Section("Outer", kit::Section("Inner", field("a").bind(name))).bind(isOpen),
                          Button("Send").onClicked([=] { form.submit([] {}); }), Spacer())
                       .minimumHeight(300));
        ui.click("Send");
        QVERIFY(isOpen());
        QCOMPARE(focusedName(), "a");
        const QWidget& editor = ui.get(byObjectName("a"));
        ui.waitUntil([&] { return editor.visibleRegion() == QRegion(editor.rect()); });
    }

    void aSectionIsControlledAsAnEditorIs()
    {
        const Stillness still;
        const Computed refusing{[] { return false; }, [](bool) {}};
        const Ref given{true};
        Harness ui(Column(kit::Section("Bound", "a").bind(refusing),
                          kit::Section("Handled", "b").open(false).onOpenChanged([] {}),
                          kit::Section("Given", "c").open(given)));
        for (const char* title : {"Bound", "Handled", "Given"})
            ui.click(title);
        QVERIFY(!ui.has("a") && !ui.has("b") && !ui.has("c"));
        given.set(false);
        settle();
        given.set(true);
        settle();
        QVERIFY(ui.has("c"));
    }

    void sectionsThatShareAStateAreAnAccordion()
    {
        const Stillness still;
        const Ref<std::optional<int>> open{1};
        Harness ui(Column(kit::Section("One", "a").bind(open, 1), kit::Section("Two", "b").bind(open, 2)));
        ui.click("Two");
        QVERIFY(!ui.has("a") && ui.has("b"));
        ui.click("Two");
        QVERIFY(!open() && !ui.has("b"));
    }

    void aBuilderIsAValueAndKeepsItsKey()
    {
        const Stillness still;
        auto first = kit::Section("One", field("a")).key(1).open(true).toolTip("tip");
        const VNode kept = first;
        first.open(false);
        const VNode second = kit::Section("Two", field("b")).key(2);
        Harness ui(Column(kept, second));
        const QWidget* editor = &ui.get(byObjectName("a"));
        ui.render(Column(second, kept));
        QCOMPARE(&ui.get(byObjectName("a")), editor);
        QCOMPARE(ui.get("One").parentWidget()->toolTip(), "tip");
    }

    void aPopupGoesWhereThereIsRoom()
    {
        const QRect screen(-1000, 0, 1000, 800);
        const QSize size(200, 300);
        const auto place = [&](QRect anchor, kit::Placement placement = {},
                               Qt::LayoutDirection to = Qt::LeftToRight) {
            return kit::placePopup(size, anchor, screen, placement, to);
        };
        QCOMPARE(place({-500, 100, 80, 30}), QRect(-500, 134, 200, 300));
        QCOMPARE(place({-500, 100, 80, 30}, {}, Qt::RightToLeft), QRect(-620, 134, 200, 300));
        QCOMPARE(place({-90, 700, 80, 30}), QRect(-200, 396, 200, 300));
        QCOMPARE(place({-500, 400, 80, 30}, {Qt::RightEdge, Qt::AlignCenter}), QRect(-416, 265, 200, 300));
        QCOMPARE(place({-500, 400, 80, 30}, {Qt::RightEdge}, Qt::RightToLeft), QRect(-704, 400, 200, 300));
        QCOMPARE(place({-500, 200, 80, 500}), QRect(-500, 0, 200, 196));

        for (const Qt::Edge edge : {Qt::TopEdge, Qt::LeftEdge, Qt::RightEdge, Qt::BottomEdge}) {
            for (int at = -1500; at < 1500; at += 170) {
                for (const int side : {10, 600, 5000})
                    QVERIFY(
                        screen.contains(kit::placePopup({side, 700}, {at, at + 900, 40, side}, screen, {edge})));
            }
        }
    }

    void aPopoverTakesTheFocusAndGivesItBack()
    {
        const Ref isOpen{false};
        Harness ui(Column(Button("Filter", kit::Popover(field("a"), field("b")).bind(isOpen)), field("outside")));
        QVERIFY(!popup());
        ui.focus("Filter");
        press(Qt::Key_Space);
        QVERIFY(isOpen() && popup());
        QCOMPARE(spoken(*popup()).role(), QAccessible::Dialog);
        QCOMPARE(spokenName(popup()), "Filter");
        QCOMPARE(onScreen(*popup()).topLeft(), onScreen(ui.get("Filter")).bottomLeft() + QPoint(0, 5));
        QCOMPARE(focusedName(), "a");
        type("\t\t");
        QCOMPARE(focusedName(), "a");
        QCOMPARE(brokenInvariants(), QStringList());
        press(Qt::Key_Escape);
        QVERIFY(!isOpen() && !popup());
        QCOMPARE(focusedName(), "Filter");
        press(Qt::Key_Space);
        QVERIFY(popup());
    }

    void aClickOutsideAPopoverCommitsItsEditAndEscapeCancelsThat()
    {
        const Ref<QString> text;
        Harness ui(Button("Open", kit::Popover(field("a").bind(text, {.lazy = true}))));
        ui.click("Open");
        type("kept");
        QTest::mouseClick(popup(), Qt::LeftButton, {}, QPoint(-20, -20));
        settle();
        QVERIFY(!popup());
        QCOMPARE(text(), "kept");
        ui.click("Open");
        type("dropped");
        press(Qt::Key_Escape);
        QCOMPARE(text(), "kept");
    }

    void aParkedPopoverKeepsWhatWasBeingComposed()
    {
        struct InputMethod : QObject {
            bool eventFilter(QObject* editor, QEvent* event) override
            {
                QInputMethodEvent word;
                word.setCommitString("张");
                if (event->type() == QEvent::FocusAboutToChange && std::exchange(isComposing, false))
                    QCoreApplication::sendEvent(editor, &word);
                return false;
            }
            bool isComposing = true;
        } inputMethod;
        const Ref isThere{true};
        const Ref<QString> text;
        Harness ui([=] {
            const auto page = [=] { return Button("Open", kit::Popover(field("a").bind(text))); };
            return Column(KeepAlive(when(isThere(), page)));
        });
        ui.click("Open");
        compose("zhang");
        ui.get(byObjectName("a")).installEventFilter(&inputMethod);
        isThere.set(false);
        settle();
        QCOMPARE(text(), "张");
    }

    void aPopoverWaitsForItsAnchorAndObeysItsState()
    {
        const Ref hasAnchor{false};
        Harness ui(
            Column(Label("Anchor", kit::Popover("Stubborn").open(true).onOpenChanged([] {})).visible(hasAnchor)));
        QVERIFY(!popup());
        hasAnchor.set(true);
        ui.waitFor("Stubborn");
        press(Qt::Key_Escape);
        QVERIFY(popup() && ui.has("Stubborn"));
    }

    void aPopoverThatIsHeldOpenReturnsWithAPageThatTurnsRound()
    {
        const Ref isThere{true};
        const TransitionEffect slow = TransitionEffect::fade({.duration = std::chrono::minutes(10)});
        Harness ui([=] {
            const auto page = [] {
                return Label("Anchor", kit::Popover("Stubborn").open(true).onOpenChanged([] {}));
            };
            return Column(field("outside"), Transition(when(isThere(), page), {.effect = slow}));
        });
        ui.waitUntil(&popup);
        isThere.set(false);
        settle();
        QVERIFY(!popup());
        isThere.set(true);
        settle();
        QVERIFY(popup());
    }

    void aPopoverFollowsItsAnchorAndItsContentOnTheScreen()
    {
        const Ref rows{QList{1}};
        const Ref isOpen{false};
        const WidgetRef<> anchor;
        Harness ui([=] {
            return Column(kit::Popover(each(rows(), [](int) { return field("row"); })).anchor(anchor).bind(isOpen),
                          field("before"), Label("Anchor").ref(anchor));
        });
        isOpen.set(true);
        ui.waitUntil(&popup);
        QCOMPARE(onScreen(*popup()).top(), onScreen(*anchor()).bottom() + 5);
        const QRect screen = popup()->screen()->availableGeometry();
        ui.window()->move(screen.right() - 20, screen.bottom() - ui.window()->height() - 10);
        settle();
        QVERIFY(screen.contains(popup()->geometry()));
        QCOMPARE_LT(onScreen(*popup()).bottom(), onScreen(*anchor()).top());

        rows.update([](QList<int>& all) {
            while (all.size() < 60)
                all += all.last() + 1;
        });
        ui.waitUntil([&] { return popup()->height() > screen.height() / 2; });
        QVERIFY(screen.contains(popup()->geometry()));
        press(Qt::Key_Backtab);
        QVERIFY(!QApplication::focusWidget()->visibleRegion().isEmpty());
    }

    void aPageThatGoesClosesItsPopover_data()
    {
        QTest::addColumn<QString>("how");
        for (const char* how : {"parked", "leaving", "hidden", "fading", "unmounted", "closed"})
            QTest::newRow(how) << how;
    }
    void aPageThatGoesClosesItsPopover()
    {
        QFETCH(QString, how);
        const Ref isThere{true};
        const Ref isOpen{false};
        const Ref<QString> text;
        const TransitionEffect slow = TransitionEffect::fade({.duration = std::chrono::minutes(10)});
        Harness ui([=] {
            auto page =
                Column(Row(Button("Open", kit::Popover(field("a").bind(text, {.lazy = true})).bind(isOpen))));
            const VNode maybe = when(isThere() || how == "closed", [&] { return page; });
            return Column(field("outside"), how == "parked"    ? VNode(KeepAlive(maybe))
                                            : how == "leaving" ? VNode(Transition(maybe, {.effect = slow}))
                                            : how == "hidden"  ? VNode(page.visible(isThere))
                                            : how == "fading"  ? VNode(page.visible(isThere, slow))
                                                               : maybe);
        });
        ui.click("Open");
        type("half");
        const auto setThere = [&](bool is) {
            isThere.set(is);
            if (how == "closed")
                ui.window()->setVisible(is);
            settle();
        };
        setThere(false);
        QVERIFY(!popup());
        QCOMPARE(text(), "half");
        QCOMPARE(brokenInvariants(), QStringList());
        if (how == "unmounted")
            return;
        QVERIFY(!isOpen());
        setThere(true);
        QVERIFY(!popup());
        ui.click("Open");
        QVERIFY(popup());
    }

    void aDrawerKeepsTheKeyboardUntilItCloses_data() { aSectionCommitsTheEditThatItHides_data(); }
    void aDrawerKeepsTheKeyboardUntilItCloses()
    {
        QFETCH(bool, isAnimated);
        const Stillness still;
        setAnimationsEnabled(isAnimated);
        const Ref isOpen{false};
        EventSpy<> behind;
        EventSpy<> inside;
        Harness ui(Column(field("outside"), Button("Open").onClicked([=] { isOpen.set(true); }),
                          Action().shortcut("Ctrl+B").onTriggered(behind),
                          Action().shortcut("Esc").onTriggered(behind),
                          kit::Drawer("R&D", field("a"), Action().shortcut("Ctrl+I").onTriggered(inside))
                              .footer(Button("Save"))
                              .bind(isOpen),
                          field("last"))
                       .minimumSize(600, 300));
        ui.focus("Open");
        press(Qt::Key_Space);
        QCOMPARE(spokenName(&ui.get(byRole(QAccessible::Dialog))), "R&D");
        QStringList visited;
        for (int stop = 0; stop < 4; ++stop, press(Qt::Key_Tab))
            visited += focusedName();
        QCOMPARE(visited, (QStringList{"a", "Save", "Close", "a"}));
        press(Qt::Key_B, Qt::ControlModifier);
        press(Qt::Key_I, Qt::ControlModifier);
        ui.get(byObjectName("outside")).setFocus();
        settle();
        QCOMPARE(focusedName(), "a");
        QCOMPARE(brokenInvariants(), QStringList());

        press(Qt::Key_Escape);
        QVERIFY(!isOpen());
        QCOMPARE(focusedName(), "Open");
        QCOMPARE(behind.count(), 0);
        QCOMPARE(inside.count(), 1);
        press(Qt::Key_B, Qt::ControlModifier);
        QCOMPARE(behind.count(), 1);
        ui.waitUntil([&] { return !ui.has("Save"); });
    }

    void aDrawerSitsAtItsEdgeAndAClickBesideItCommits()
    {
        const Stillness still;
        const Ref isOpen{true};
        const Ref<QString> text;
        Harness ui(
            Column(kit::Drawer("Details", field("a").bind(text, {.lazy = true})).bind(isOpen).fixedWidth(200))
                .minimumSize(600, 300));
        const QWidget& panel = ui.get(byRole(QAccessible::Dialog));
        const QSize room = ui.window()->size();
        QCOMPARE(panel.geometry(), QRect(room.width() - 200, 0, 200, room.height()));
        ui.window()->setLayoutDirection(Qt::RightToLeft);
        settle();
        QCOMPARE(panel.x(), 0);

        type("half");
        QTest::mouseClick(ui.window()->windowHandle(), Qt::LeftButton, {}, QPoint(100, 250));
        QVERIFY(isOpen());
        QTest::mouseClick(ui.window()->windowHandle(), Qt::LeftButton, {}, QPoint(400, 250));
        settle();
        QVERIFY(!isOpen() && !panel.isVisible());
        QCOMPARE(text(), "half");
    }

    void aDrawerThatIsNotModalLeavesTheWindowInUse()
    {
        const Stillness still;
        Harness ui(
            Column(field("outside"), kit::Drawer("Side", field("a")).modal(false).open(true).fixedWidth(100))
                .minimumSize(600, 300));
        const QWidget& outside = ui.get(byObjectName("outside"));
        QTest::mouseClick(ui.window()->windowHandle(), Qt::LeftButton, {},
                          outside.mapTo(ui.window(), outside.rect().center()));
        settle();
        QCOMPARE(focusedName(), "outside");
        QVERIFY(ui.has("Side"));
    }

    void aDrawerLetsGoOfTheWindowWhileItsPageLeaves()
    {
        const Ref isThere{true};
        EventSpy<> behind;
        Harness ui([=] {
            const auto page = [] { return Column(kit::Drawer("Side", field("a")).open(true)); };
            return Column(field("outside"), Action().shortcut("Ctrl+B").onTriggered(behind),
                          Transition(when(isThere(), page),
                                     {.effect = TransitionEffect::fade({.duration = std::chrono::minutes(10)})}));
        });
        QVERIFY(spoken(ui.get(byRole(QAccessible::Dialog))).state().modal);
        isThere.set(false);
        settle();
        QCOMPARE(focusedName(), "outside");
        press(Qt::Key_B, Qt::ControlModifier);
        QCOMPARE(behind.count(), 1);
    }

    void drawersNestAndComeBackWithTheirPage()
    {
        const Stillness still;
        const Ref isThere{true};
        const Ref outer{false};
        const Ref inner{false};
        Harness ui([=] {
            const auto page = [=] {
                return Column(
                    kit::Drawer("Outer", field("a"), kit::Drawer("Inner", field("b")).bind(inner)).bind(outer));
            };
            return Column(field("outside"), KeepAlive(when(isThere(), page))).minimumSize(600, 300);
        });
        ui.focus(byObjectName("outside"));
        const auto after = [](const Ref<bool>& state, bool value) {
            state.set(value);
            settle();
            return focusedName();
        };
        QCOMPARE(after(outer, true), "a");
        QCOMPARE(after(inner, true), "b");
        press(Qt::Key_Escape);
        QVERIFY(outer() && !inner());
        QCOMPARE(focusedName(), "a");
        QCOMPARE(after(isThere, false), "outside");
        QVERIFY(!ui.has("Outer"));
        QCOMPARE(after(isThere, true), "a");
        QCOMPARE(after(outer, false), "outside");
    }
};

const bool registered = registerSuite<SurfacesTest>(__FILE__);

} // namespace

#include "surfaces_test.moc"
