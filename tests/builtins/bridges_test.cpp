#include <reactive/fixture.h>

#include <weft/builtins/animated.h>
#include <weft/builtins/property_bridge.h>
#include <weft/builtins/signal.h>
#include <weft/builtins/timers.h>
#include <weft/builtins/transition.h>

#include <QScopeGuard>
#include <QTimer>

#include <algorithm>

using namespace std::chrono_literals;

namespace weft::test {
namespace {

class Device : public QObject {
    Q_OBJECT
    Q_PROPERTY(int level READ level WRITE setLevel NOTIFY levelChanged)
    Q_PROPERTY(int silent MEMBER silent)
    Q_PROPERTY(int serial READ level CONSTANT)

public:
    int level() const { return m_level; }
    void setLevel(int level)
    {
        ++writes;
        emit levelChanged(m_level = std::min(level, 10), "set");
    }

    int silent = 0;
    int writes = 0;

signals:
    void levelChanged(int /*level*/, const QString& /*reason*/);

private:
    int m_level = 1;
};

/// The message of the `Error` that `code` throws.
QString refusalOf(const std::function<void()>& code)
{
    try {
        code();
    } catch (const Error& error) {
        return error.message();
    }
    return "nothing was thrown";
}

/// Returns once every timer of up to `interval` that is running now has had its turn.
void outwait(std::chrono::milliseconds interval)
{
    QEventLoop loop;
    QTimer::singleShot(interval * 2 + 2ms, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
    flush();
}

class BridgesTest : public Suite {
    Q_OBJECT

private slots:
    void aPropertyIsStateThatOutlivesItsObject()
    {
        auto device = std::make_unique<Device>();
        const Computed level = fromProperty<int>(device.get(), "level");
        Reruns reruns(level);
        device->setLevel(4);
        device->setLevel(4);
        QCOMPARE(level(), 4);
        QCOMPARE(reruns.take(), 1);

        level.set(4);
        QCOMPARE(device->writes, 2);
        level.set(99);
        QCOMPARE(level(), 10);
        device.reset();
        level.set(2);
        QCOMPARE(level(), 10);
    }

    void aBindablePropertyNeedsNoSignal()
    {
        QTimer timer;
        const Computed interval = fromProperty<int>(&timer, "interval");
        QCOMPARE(interval(), 0);
        timer.setInterval(7);
        QCOMPARE(interval(), 7);
    }

    void theLastHandleMayGoWhileThePropertyChanges()
    {
        const Sandbox sandbox;
        Device device;
        int calls = 0;
        watch(fromProperty<int>(&device, "level"), [&] { ++calls; }, {.flush = Flush::Sync, .once = true});
        device.setLevel(2);
        device.setLevel(3);
        QCOMPARE(calls, 1);
    }

    void stateDrivesPropertiesUntilItsScopeEnds()
    {
        const Sandbox sandbox;
        Device device;
        QProperty<int> width;
        QProperty<int> doubled([&] { return width * 2; });
        const Computed followed = fromProperty(doubled);
        const Ref source{3};
        const EffectScope scope;
        scope.run([&] {
            toProperty(&device, "level", source);
            toProperty(width, source);
        });
        QCOMPARE(followed(), 6);
        source.set(5);
        flush();
        scope.stop();
        source.set(6);
        flush();
        QCOMPARE(device.level(), 5);
        QCOMPARE(followed(), 10);

        fromProperty(width).set(1);
        QCOMPARE(followed(), 2);
    }

    void aPropertyThatDoesNotSuitIsNamed()
    {
        Device device;
        const auto says = [](const char* words, const std::function<void()>& code) {
            QVERIFY2(refusalOf(code).contains(QRegularExpression(words)), qPrintable(refusalOf(code)));
        };
        says("\"levle\" of .*Device does not exist", [&] { fromProperty<int>(&device, "levle"); });
        says("\"silent\".*no notify signal", [&] { fromProperty<int>(&device, "silent"); });
        says("type int, and not QRect", [&] { fromProperty<QRect>(&device, "level"); });
        says("\"serial\".*read-only", [&] { toProperty(&device, "serial", Ref{1}); });
        says("\"serial\".*read-only", [&] { fromProperty<int>(&device, "serial").set(2); });
        says("null object", [&] { fromProperty<int>(nullptr, "level"); });
        says("null sender", [&] { onSignal(static_cast<Device*>(nullptr), &Device::levelChanged, [] {}); });
        says("cannot interpolate a QString", [&] { animated(Ref{"text"}); });
    }

    void aConnectionEndsWithItsScopeAndKeepsErrorsFromQt()
    {
        Sandbox sandbox;
        Device device;
        QStringList calls;
        const EffectScope scope;
        scope.run([&] {
            onSignal(&device, &Device::levelChanged,
                     [&](int level, const QString& why) { calls << why + QString::number(level); });
            onSignal(&device, &Device::levelChanged, [&](int level) {
                if (level == 3)
                    scope.stop();
                else
                    throw Error("too low");
            });
        });
        device.setLevel(2);
        QVERIFY(sandbox.takeOneError("too low"));
        device.setLevel(3);
        device.setLevel(4);
        QCOMPARE(calls, QStringList({"set2", "set3"}));
    }

    void aSignalDuringAPatchWaitsForItsEnd()
    {
        const Sandbox sandbox;
        Device device;
        int seen = 0;
        onSignal(&device, &Device::levelChanged, [&](int level) { seen = level; });
        {
            const detail::PatchGuard patch(detail::Runtime::current().scheduler);
            device.setLevel(2);
        }
        QCOMPARE(seen, 0);
        flush();
        QCOMPARE(seen, 2);
    }

    void timersEndWithTheirScope()
    {
        const Sandbox sandbox;
        int timeouts = 0;
        int ticks = 0;
        const EffectScope scope;
        scope.run([&] {
            onTimeout(0ms, [&] { ++timeouts; });
            onTimeout(0ms, [&] { timeouts += 10; }).stop();
            onInterval(1ms, [&] {
                if (++ticks == 3)
                    scope.stop();
            });
        });
        QTRY_VERIFY(!scope.isActive());
        outwait(1ms);
        QCOMPARE(timeouts, 1);
        QCOMPARE(ticks, 3);
    }

    void debounceSkipsToTheLastAndThrottleStartsWithTheFirst()
    {
        const Sandbox sandbox;
        const Ref source{0};
        QList<int> calm;
        QList<int> steady;
        const EffectScope scope;
        const Computed late = scope.run([&] { return debounced(source, 2ms); });
        watch(late, [&](int now) { calm << now; });
        watch(scope.run([&] { return throttled(source, 2ms); }), [&](int now) { steady << now; });
        for (int value = 1; value <= 5; ++value) {
            source.set(value);
            flush();
        }
        QCOMPARE(late(), 0);
        QTRY_COMPARE(calm, QList{5});
        QTRY_COMPARE(steady, QList({1, 5}));

        source.set(6);
        flush();
        scope.stop();
        outwait(2ms);
        QCOMPARE(late(), 5);
    }

    void anAnimatedValueTurnsRoundWhereItIsAndEndsExactly()
    {
        const Sandbox sandbox;
        const Ref target{0.0};
        const Computed slow = animated(target, {.duration = 1h, .easing = QEasingCurve::Linear});
        const Computed quick = animated([=] { return QPointF(target(), 1); }, {.duration = 30ms});
        const Computed instant = animated(target, {.duration = 0ms});
        target.set(100);
        flush();
        QCOMPARE(instant(), 100);
        QTRY_COMPARE(quick(), QPointF(100, 1));
        QTRY_VERIFY(slow() > 0);
        const double reached = slow();
        QCOMPARE_LT(reached, 50);

        target.set(-100);
        flush();
        QCOMPARE_GE(slow(), reached);
        QTRY_VERIFY(slow() < reached);

        const auto restore = qScopeGuard([] { setAnimationsEnabled(true); });
        setAnimationsEnabled(false);
        flush();
        QCOMPARE(slow(), -100);
        target.set(7);
        flush();
        QCOMPARE(slow(), 7);
    }

    void anAnimatedValueMayEndItsOwnScope()
    {
        const Sandbox sandbox;
        const Ref target{0.0};
        const EffectScope scope;
        const Computed value = scope.run([&] { return animated(target, {.duration = 1h}); });
        int changes = 0;
        watch(value, [&] { ++changes, scope.stop(); }, {.flush = Flush::Sync});
        target.set(1e9);
        QTRY_VERIFY(!scope.isActive());
        outwait(20ms);
        QCOMPARE(changes, 1);
        QCOMPARE(observerCount(target), 0);
    }

    void pausedSignalsAndTimersMakeTheirLastCallLater()
    {
        const Sandbox sandbox;
        Device device;
        QList<int> heard;
        const WatchHandle signal = onSignal(&device, &Device::levelChanged, [&](int level) { heard << level; });
        const WatchHandle timer = onTimeout(0ms, [&] { heard << -1; });
        bool isDue = false;
        onTimeout(5ms, [&] { isDue = true; });
        signal.pause();
        timer.pause();
        device.setLevel(1);
        device.setLevel(2);
        QTRY_VERIFY(isDue);
        QVERIFY(heard.isEmpty());
        signal.resume();
        timer.resume();
        flush();
        QCOMPARE(heard, QList({2, -1}));

        signal.pause();
        device.setLevel(3);
        signal.resume();
        device.setLevel(4);
        flush();
        QCOMPARE(heard, QList({2, -1, 4}));
    }
};

const bool registered = registerSuite<BridgesTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "bridges_test.moc"
