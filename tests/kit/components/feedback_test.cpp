#include <kit/components/fixture.h>

#include <weft/testing/event_spy.h>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;
using namespace std::chrono_literals;

namespace {

const Query messages = byRole(QAccessible::AlertMessage);

class FeedbackTest : public Suite {
    Q_OBJECT

private slots:
    void aBadgeFollowsItsSourceWithoutItsParent()
    {
        const Ref<QString> text{"3"};
        int renders = 0;
        Harness ui([&] {
            ++renders;
            return Column(kit::Badge(text).objectName("badge"));
        });
        const int narrow = ui.get("3").width();
        text.set("R&D <b>");
        settle();
        QCOMPARE_GT(ui.get("R&D <b>").width(), narrow);
        QCOMPARE(spokenName(&ui.get(byObjectName("badge"))), "R&D <b>");
        QCOMPARE(renders, 1);
    }

    void anAvatarShowsItsPictureOrElseItsInitials()
    {
        const Ref<QString> name{"Weaving Room"};
        const Ref<QPixmap> picture;
        Harness ui(Column(kit::Avatar(name).pixmap(picture).diameter(40)));
        QWidget& avatar = ui.get(byRole(QAccessible::Graphic));
        QCOMPARE(spokenName(&avatar), "Weaving Room");
        QList<QImage> looks;
        for (const char* other : {"Weaving Room", "", "织布间", "😀 (x)"}) {
            name.set(other);
            settle();
            QVERIFY(!looks.contains(avatar.grab().toImage()));
            looks += avatar.grab().toImage();
        }

        QPixmap wide(300, 100);
        wide.fill(Qt::red);
        QPainter(&wide).fillRect(100, 0, 100, 100, Qt::blue);
        picture.set(wide);
        settle();
        const QImage shown = avatar.grab().toImage();
        QCOMPARE(shown.pixelColor(3, 20), QColor(Qt::blue));
        QVERIFY(shown.pixelColor(1, 1) != Qt::blue);
    }

    void whatIsBusyRunsATimerOnlyInSight_data()
    {
        QTest::addColumn<bool>("isSpinner");
        QTest::newRow("spinner") << true;
        QTest::newRow("skeleton") << false;
    }
    void whatIsBusyRunsATimerOnlyInSight()
    {
        QFETCH(bool, isSpinner);
        const Stillness still;
        const Ref isThere{true};
        Harness ui([=] {
            const auto busy = [=] { return isSpinner ? VNode(kit::Spinner()) : VNode(kit::Skeleton().lines(2)); };
            return ScrollArea(KeepAlive(when(isThere(), busy)), Label("Below").fixedHeight(900)).fixedHeight(100);
        });
        QWidget& view = ui.get(byAccessibleName("Loading"));
        QVERIFY(spoken(view).state().busy);
        QCOMPARE(timersOf(view), 0);
        setAnimationsEnabled(true);
        const auto becomes = [&](qsizetype timers) { ui.waitUntil([&] { return timersOf(view) == timers; }); };
        becomes(1);
        const QImage first = view.grab().toImage();
        ui.waitUntil([&] { return view.grab().toImage() != first; });

        QScrollBar& bar = *ui.get<QScrollArea>().verticalScrollBar();
        bar.setValue(500);
        becomes(0);
        QTest::qWait(150);
        QCOMPARE(timersOf(view), 0);
        bar.setValue(0);
        becomes(1);
        isThere.set(false);
        settle();
        QCOMPARE(timersOf(view), 0);
    }

    void anEmptyStateShowsWhatItIsGiven()
    {
        Harness ui(kit::EmptyState("No <b>mail</b>"));
        QCOMPARE(ui.texts(), QStringList{"No <b>mail</b>"});
        ui.render(kit::EmptyState("No mail", Button("Write")).description("R&D").icon(kit::icon("search")));
        QCOMPARE(ui.texts(), (QStringList{"No mail", "R&D", "Write"}));
        QCOMPARE(spokenName(&ui.get(byRole(QAccessible::Grouping))), "No mail");
    }

    void anAlertHasItsStatusInItsNameAndClosesOnEscape()
    {
        const Stillness still;
        const Ref isShown{false};
        Harness ui(Column(kit::Alert("R&D <b>", Button("Retry")).status(kit::Status::Error).bind(isShown),
                          field("after")));
        isShown.set(true);
        settle();
        QVERIFY(ui.has("R&D <b>"));
        QCOMPARE(spokenName(&ui.get(messages)), "Error: R&D <b>");
        ui.focus("Retry");
        press(Qt::Key_Escape);
        QVERIFY(!isShown() && !ui.has(messages));
        QCOMPARE(focusedName(), "after");
    }

    void messagesAreAnnouncedWhenTheyComeOrChange()
    {
        const Ref isShown{false};
        const Ref<QString> text{"Full"};
        const kit::ToastQueue toasts;
        const Harness ui(Column(kit::Alert(text).status(kit::Status::Warning).bind(isShown), kit::Toasts(toasts)));
        if (!QTest::qWaitFor(&QAccessible::isActive, QGuiApplication::platformName() == "offscreen" ? 0 : 3000))
            QSKIP("Qt sends these events only to an AT-SPI bus: set WEFT_TEST_PLATFORM=xcb and "
                  "QT_LINUX_ACCESSIBILITY_ALWAYS_ON=1");
        const Announcements announcements;
        text.set("Nearly full");
        settle();
        isShown.set(true);
        settle();
        text.set("Full");
        settle();
        toasts.show("Saved");
        settle();
        QCOMPARE(Announcements::heard, (QStringList{"Warning: Nearly full", "Warning: Full", "Saved"}));
    }

    void anAlertClosesOnlyIfItMay()
    {
        const Stillness still;
        EventSpy<> closed;
        Harness ui(
            Column(kit::Alert("Fixed"), kit::Alert("Own").closable(true), kit::Alert("Asks").onClosed(closed)));
        ui.click(byAccessibleName("Close").at(1));
        ui.click(byAccessibleName("Close").at(0));
        QCOMPARE(ui.texts().filter(QRegularExpression(".")), (QStringList{"Fixed", "Asks"}));
        QCOMPARE(closed.count(), 1);
    }

    void toastsTakeTurnsAndLeaveNoTimer()
    {
        const Stillness still;
        const kit::ToastQueue toasts;
        Harness ui(Column(field("typing"), kit::Toasts(toasts)).minimumSize(600, 400));
        ui.focus(byObjectName("typing"));
        const int first = toasts.show("R&D <b>", {.status = kit::Status::Error});
        QCOMPARE(toasts.show("R&D <b>", {.status = kit::Status::Error}), first);
        toasts.show("Two", {.duration = 0s});
        toasts.show("Three", {.duration = 0s});
        toasts.show("Four", {.duration = 1ms});
        settle();
        QVERIFY(toasts.size() == 4 && ui.has("Three") && !ui.has("Four"));
        QCOMPARE(focusedName(), "typing");
        for (QWidget* toast : ui.findAll<QWidget>(messages)) {
            QCOMPARE(timersOf(*toast), 0);
            QCOMPARE(toast->visibleRegion(), QRegion(toast->rect()));
        }
        toasts.dismiss(first);
        ui.waitUntil([&] { return toasts.size() == 2; });
        toasts.clear();
        settle();
        QVERIFY(!ui.has(messages));
    }

    void aToastWaitsForTheKeyboardAndForItsPage()
    {
        const Stillness still;
        const kit::ToastQueue toasts;
        const Ref isThere{true};
        const Ref isOpen{false};
        EventSpy<> undone;
        Harness ui([=] {
            return Column(field("typing"), KeepAlive(when(isThere(), [&] { return kit::Toasts(toasts); })),
                          kit::Drawer("Side", field("in the drawer")).bind(isOpen))
                .minimumSize(600, 400);
        });
        ui.focus(byObjectName("typing"));
        toasts.show("Deleted", {.action = "Undo", .onAction = undone, .duration = 1h});
        settle();
        QWidget& toast = ui.get(messages);
        QCOMPARE(timersOf(toast), 1);
        isThere.set(false);
        settle();
        QCOMPARE(timersOf(toast), 0);
        isThere.set(true);
        isOpen.set(true);
        settle();
        QCOMPARE(timersOf(toast), 1);

        press(Qt::Key_F8);
        QCOMPARE(focusedName(), "Undo");
        QCOMPARE(timersOf(toast), 0);
        press(Qt::Key_Space);
        QCOMPARE(undone.count(), 1);
        QCOMPARE(focusedName(), "in the drawer");
        toasts.show("Other");
        settle();
        press(Qt::Key_F8);
        press(Qt::Key_Escape);
        QVERIFY(toasts.size() == 0 && isOpen());
    }
};

const bool registered = registerSuite<FeedbackTest>(__FILE__);

} // namespace

#include "feedback_test.moc"
