// Each hook, watcher and handler pulls the ground from under itself, or runs an event loop.

#include "wired.h"

#include <support/stage.h>
#include <support/suite.h>
#include <support/widget_count.h>

#include <QMetaEnum>
#include <QTimer>

namespace weft::test {
namespace {

/// Runs `action` in a turn of a new event loop, which goes on until what that has queued is done.
void inEventLoop(const std::function<void()>& action)
{
    QEventLoop loop;
    QTimer::singleShot(0, &loop, [&] {
        action();
        QTimer::singleShot(0, &loop, &QEventLoop::quit);
    });
    loop.exec();
}

/// A wired view inside a widget of the application's, and a label beside it.
struct Scene {
    Scene()
    {
        host->show();
        const auto view = [this] {
            return when(isShown(), [this] { return Column(KeepAlive(wired(wiring).key(page()))); });
        };
        const auto onError = [](const Error& error) {
            if (error.message() != "expected")
                qWarning() << error;
        };
        app = mount(Column(Stage::rendered(view), Label(clock).ref(label)), {host.get(), onError});
    }

    /// Takes the view through all of its life, a step for each turn of the event loop.
    void play()
    {
        const std::initializer_list<std::function<void()>> steps{
            [&] { isShown.set(true); },  [&] { wiring.value.set(wiring.value() + 1); },
            [&] { wiring.useInputs(); }, [&] { page.set(1); },
            [&] { page.set(0); },        [&] { isShown.set(false); },
        };
        for (const auto& step : steps)
            inEventLoop(step);
    }

    Wiring wiring;
    Ref<bool> isShown;
    Ref<int> page;
    Ref<QString> clock;
    WidgetRef<QLabel> label;
    std::unique_ptr<QWidget> host = std::make_unique<QWidget>();
    App app;
};

class ReentryTest : public Suite {
    Q_OBJECT

    static void addSpotsBefore(Spot end)
    {
        QTest::addColumn<Spot>("spot");
        for (int index = 0; index < int(end); ++index)
            QTest::newRow(QMetaEnum::fromType<Spot>().key(index)) << Spot(index);
    }

    /// Plays a scene in which `action` runs at the first call from the spot. With `WEFT_TEST_SEEDS`, it
    /// plays another for each later call.
    static void interrupt(const std::function<void(Scene&)>& action)
    {
        QFETCH(Spot, spot);
        for (int chosen = 0; chosen < std::max(qEnvironmentVariableIntValue("WEFT_TEST_SEEDS"), 1); ++chosen) {
            int calls = 0;
            Scene scene;
            scene.wiring.trip = [&](Spot at) {
                if (at == Spot::Click && spot == Spot::ErrorCaptured)
                    throw Error("expected");
                if (at != spot || calls++ != chosen)
                    return;
                action(scene);
                // The `onError` of an app that has ended is not called, so the error is logged.
                if (at == Spot::ErrorCaptured && !scene.app.isMounted() && scene.host)
                    QTest::ignoreMessage(QtWarningMsg, QRegularExpression("^expected"));
            };
            scene.play();
            QCOMPARE_GT(calls, 0);
            QCOMPARE(scene.wiring.instances, 0);
            scene.app.unmount();
            settle();
            QCOMPARE(scene.wiring.leftovers(), 0);
            QCOMPARE(widgetCount(), scene.host ? 1 : 0);
            if (calls <= chosen + 1)
                return;
        }
    }

private slots:
    void unmountingTheApp_data() { addSpotsBefore(Spot::Computed); }
    void unmountingTheApp()
    {
        interrupt([](Scene& scene) {
            scene.app.unmount();
            QVERIFY(!scene.label);
        });
    }

    void unmountingAnAncestor_data() { addSpotsBefore(Spot::Computed); }
    void unmountingAnAncestor()
    {
        interrupt([](Scene& scene) {
            scene.isShown.set(false);
            flush();
            settle();
        });
    }

    // Qt does not let a widget be deleted under its own event.
    void deletingTheHost_data() { addSpotsBefore(Spot::Click); }
    void deletingTheHost()
    {
        interrupt([](Scene& scene) {
            scene.host.reset();
            QVERIFY(!scene.app.isMounted());
        });
    }

    void updatingUnderAnEventLoop_data() { addSpotsBefore(Spot::Computed); }
    void updatingUnderAnEventLoop()
    {
        interrupt([](Scene& scene) {
            inEventLoop([&] {
                scene.clock.set("later");
                scene.wiring.value.set(scene.wiring.value.peek() + 1);
            });
            QCOMPARE(scene.label.peek()->text(), "later");
        });
    }

    void unmountingUnderAnEventLoop_data() { addSpotsBefore(Spot::Computed); }
    void unmountingUnderAnEventLoop()
    {
        interrupt([](Scene& scene) {
            inEventLoop([&] { scene.app.unmount(); });
            QVERIFY(!scene.label);
        });
    }
};

const bool registered = registerSuite<ReentryTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "reentry_test.moc"
