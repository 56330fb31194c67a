// Every way for a task to end, at every kind of suspension point.

#include <builtins/tasks.h>

#include <QEventLoop>
#include <QTimer>

using namespace std::chrono_literals;

namespace weft::test {
namespace {

enum class Point { Future, Task, Lambda, Signal, Delay, Tick, All, AllOfList, Any, AnyOfList, Timeout };

struct World {
    Promises loads;
    std::unique_ptr<QObject> sender = std::make_unique<QObject>();
    std::chrono::milliseconds duration = 1h;
    std::function<void()> before = [] {};
    std::function<void()> after = [] {};
    int resumed = 0;

    void arrive()
    {
        sender->setObjectName("new");
        for (const QString& name : QStringList(loads.started))
            loads.finish(name);
    }
    bool wantsNothing()
    {
        return std::ranges::all_of(loads.started, [&](const QString& name) { return loads[name].isCanceled(); });
    }
};

Task<int> waitAt(Point point, World* world)
{
    const Life life;
    Promises& loads = world->loads;
    const auto lambda = [&loads, life](const QString& name) -> Task<> {
        co_await loads.start(name);
        if (name + life.text != "a" + QString(40, 'x'))
            throw std::logic_error("The closure or the argument has changed");
    };
    const auto list = [&] {
        std::vector<Task<QString>> tasks;
        for (const char* name : {"a", "b"})
            tasks.push_back(echo(loads.start(name)));
        return tasks;
    };
    world->before();
    switch (point) {
    case Point::Future: co_await loads.start("a"); break;
    case Point::Task: co_await echo(loads.start("a")); break;
    case Point::Lambda: co_await lambda("a"); break;
    case Point::Signal: co_await nextSignal(world->sender.get(), &QObject::objectNameChanged); break;
    case Point::Delay: co_await delay(world->duration); break;
    case Point::Tick: co_await nextTick(); break;
    case Point::All: co_await whenAll(lambda("a"), loads.start("b")); break;
    case Point::AllOfList: co_await whenAll(list()); break;
    case Point::Any: co_await whenAny(lambda("a"), delay(1h)); break;
    case Point::AnyOfList: co_await whenAny(list()); break;
    case Point::Timeout: co_await withTimeout(lambda("a"), 1h); break;
    }
    ++world->resumed;
    world->after();
    co_return static_cast<int>(life.text.size());
}

void runLoopAround(const std::function<void()>& code)
{
    QEventLoop loop;
    QTimer::singleShot(0, &loop, [&] {
        code();
        loop.quit();
    });
    loop.exec();
}

class TaskEndingsTest : public Suite {
    Q_OBJECT

    static bool awaitsFuture(Point point)
    {
        return point != Point::Signal && point != Point::Delay && point != Point::Tick;
    }
    static Point point()
    {
        QFETCH_GLOBAL(int, kind);
        return static_cast<Point>(kind);
    }
    /// Checks that a task which was cut short is gone at once, and stays so.
    static void verifyGone(World& world)
    {
        QCOMPARE(Life::count, 0);
        QVERIFY(world.wantsNothing());
        world.arrive();
        Promises::deliver();
        QCOMPARE(world.resumed, 0);
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("kind");
        int kind = 0;
        for (const char* name : {"future", "task", "lambda", "signal", "delay", "tick", "all", "all of a list",
                                 "any", "any of a list", "timeout"})
            QTest::newRow(name) << kind++;
    }

    void resumesOnce()
    {
        const Sandbox sandbox;
        World world{.duration = 0ms};
        const QFuture<int> result = waitAt(point(), &world).future();
        QCOMPARE(world.resumed, 0);
        world.arrive();
        QTRY_VERIFY(result.isFinished());
        QCOMPARE(result.result(), 40);
        QCOMPARE(world.resumed, 1);
        QCOMPARE(Life::count, 0);
    }

    void isCancelledByItsHandle()
    {
        const Sandbox sandbox;
        World world;
        QStringList log;
        const Task<int> task = waitAt(point(), &world);
        logEnd(task, &log);
        QVERIFY(task.isRunning() && Life::count > 0);
        task.cancel();
        QVERIFY(!task.isRunning());
        verifyGone(world);
        QCOMPARE(log, QStringList{"cancelled"});
    }

    void isCancelledByItsFutureThoughItCouldResume()
    {
        const Sandbox sandbox;
        World world{.duration = 0ms};
        QFuture<int> future = waitAt(point(), &world).future();
        future.cancel();
        world.arrive();
        QTRY_COMPARE(Life::count, 0);
        QCOMPARE(world.resumed, 0);
    }

    void endsWithItsScope()
    {
        const Sandbox sandbox;
        World world;
        QStringList log;
        const EffectScope scope;
        scope.run([&] { logEnd(waitAt(point(), &world), &log); });
        scope.stop();
        verifyGone(world);
        QCOMPARE(log, QStringList());
    }

    void endsWithItsScopeOnceTheWaitIsOver()
    {
        const Sandbox sandbox;
        World world;
        const EffectScope scope;
        scope.run([&] { waitAt(point(), &world); });
        world.sender->setObjectName("new");
        for (const QString& name : world.loads.started) {
            world.loads[name].addResult(name);
            world.loads[name].finish();
        }
        scope.stop();
        Promises::deliver();
        QCOMPARE(world.resumed, 0);
        QCOMPARE(Life::count, 0);
    }

    void endsWithItsScopeInsideItsOwnEventLoop()
    {
        const Sandbox sandbox;
        World world;
        const EffectScope scope;
        int livesInside = 0;
        world.before = [&] {
            runLoopAround([&] { scope.stop(); });
            livesInside = Life::count;
        };
        scope.run([&] { waitAt(point(), &world); });
        QCOMPARE(livesInside, 2);
        verifyGone(world);
    }

    void outlastsItsScopeWhileItRunsAfterTheWait()
    {
        const Sandbox sandbox;
        World world{.duration = 0ms};
        QStringList log;
        const EffectScope scope;
        int livesInside = 0;
        world.after = [&] {
            runLoopAround([&] { scope.stop(); });
            livesInside = Life::count;
        };
        scope.run([&] { logEnd(waitAt(point(), &world), &log); });
        world.arrive();
        QTRY_COMPARE(livesInside, 2);
        QCOMPARE(Life::count, 0);
        QCOMPARE(log, QStringList());
    }

    void timesOut()
    {
        const Sandbox sandbox;
        World world;
        QStringList log;
        const EffectScope held;
        logEnd(withTimeout(held.run([&] { return waitAt(point(), &world); }), 1ms), &log);
        held.pause(); // Or the next tick would be quicker.
        QTRY_COMPARE(log, QStringList{"The wait timed out after 1 ms"});
        held.resume();
        verifyGone(world);
    }

    void waitsOutAPause()
    {
        const Sandbox sandbox;
        World world{.duration = 0ms};
        const EffectScope scope;
        scope.run([&] { waitAt(point(), &world); });
        scope.pause();
        world.arrive();
        QCoreApplication::processEvents();
        flush();
        QCOMPARE(world.resumed, 0);
        scope.resume();
        QTRY_COMPARE(world.resumed, 1);
    }

    void throwsAfterTheWait()
    {
        Sandbox sandbox;
        World world{.duration = 0ms, .after = [] { throw std::runtime_error("late"); }};
        waitAt(point(), &world);
        world.arrive();
        QTRY_COMPARE(world.resumed, 1);
        QVERIFY(sandbox.takeOneError("late"));
        QCOMPARE(Life::count, 0);
    }

    void getsTheExceptionOfWhatItAwaits()
    {
        const Sandbox sandbox;
        World world{.duration = 0ms};
        QStringList log;
        if (!awaitsFuture(point()))
            world.after = [] { throw std::runtime_error("no a"); };
        logEnd(waitAt(point(), &world), &log);
        if (awaitsFuture(point()))
            world.loads.fail("a");
        else
            world.arrive();
        QTRY_COMPARE(log, QStringList{"no a"});
        QCOMPARE(Life::count, 0);
        QVERIFY(!world.loads.started.contains("b") || world.loads["b"].isCanceled());
    }

    void endsQuietlyWhenWhatItAwaitsIsCancelled()
    {
        const Sandbox sandbox;
        World world{.duration = 0ms};
        if (point() == Point::Delay || point() == Point::Tick)
            world.after = [] { throw TaskCancelled(); };
        const QFuture<int> future = waitAt(point(), &world).future();
        world.sender.reset();
        if (awaitsFuture(point()))
            world.loads["a"].future().cancel();
        QTRY_VERIFY(future.isCanceled());
        QCOMPARE(Life::count, 0);
    }
};

const bool registered = registerSuite<TaskEndingsTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "task_endings_test.moc"
