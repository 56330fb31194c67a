#include <builtins/tasks.h>

#include <weft/builtins/signal.h>

#include <QException>
#include <QThread>

#include <thread>

using namespace std::chrono_literals;

namespace weft::test {
namespace {

class Sender : public QObject {
    Q_OBJECT

public:
    Task<> countAfter(QFuture<QString> future)
    {
        const Life life;
        co_await future;
        ++count;
    }
    int count = 0;

signals:
    void moved(int, const QString&);
    void asked(bool&);
};

Task<QString> shout(const QString& text)
{
    co_await nextTick();
    co_return text.toUpper();
}

Task<> fail(const char* message)
{
    co_await nextTick();
    throw std::runtime_error(message);
}

class TaskTest : public Suite {
    Q_OBJECT

private slots:
    void runsToItsFirstWaitAndPassesWhatIsReady()
    {
        const Sandbox sandbox;
        Promises loads;
        const QFuture<QString> ready = loads.start("a");
        loads.finish("a");
        QStringList log;
        const Task<> task = startTask([&]() -> Task<> {
            for (int round = 0; round < 1000; ++round)
                co_await echo(ready);
            log << co_await ready;
            log << co_await shout("b");
        });
        QCOMPARE(log, QStringList{"A"});
        flush();
        QCOMPARE(log, QStringList({"A", "B"}));
        QVERIFY(!task.isRunning());
    }

    void aFutureMayEndWithoutAResult()
    {
        const Sandbox sandbox;
        QStringList log;
        QPromise<int> empty;
        QPromise<void> plain;
        QPromise<int> wrapped;
        auto dropped = std::make_unique<QPromise<int>>();
        dropped->start();
        logEnd(empty.future(), &log);
        logEnd(plain.future(), &log);
        logEnd(wrapped.future(), &log);
        logEnd(dropped->future(), &log);
        empty.finish();
        plain.finish();
        wrapped.setException(QUnhandledException(std::make_exception_ptr(std::runtime_error("inner"))));
        dropped.reset();
        logEnd(QFuture<int>(), &log);
        Promises::deliver();
        QCOMPARE(log,
                 QStringList({"cancelled", "The future finished without a result", "done", "inner", "cancelled"}));
    }

    void whatHasANameIsSharedAndNotCancelled()
    {
        const Sandbox sandbox;
        Promises loads;
        const QFuture<QString> future = loads.start("a");
        const Task<QString> task = echo(loads.start("b"));
        QStringList log;
        const auto both = [&]() -> Task<> {
            const auto [first, second] = co_await whenAll(future, task);
            log << first + second + co_await task;
        };
        startTask(both).cancel();
        startTask(both);
        startTask(both);
        loads.finish("b");
        loads.finish("a");
        QCOMPARE(log, QStringList({"ABB", "ABB"}));
    }

    void givesResultsThatCannotBeCopied()
    {
        const Sandbox sandbox;
        QStringList log;
        QPromise<std::unique_ptr<int>> promise;
        const Task task = startTask([&]() -> Task<std::unique_ptr<int>> { co_return co_await promise.future(); });
        startTask([&]() -> Task<> {
            const std::unique_ptr<int> number = co_await task;
            log << QString::number(*number);
        });
        logEnd(task, &log);
        promise.start();
        promise.addResult(std::make_unique<int>(7));
        promise.finish();
        Promises::deliver();
        QCOMPARE(log, QStringList({"7", "A task was awaited twice, and its result cannot be copied"}));
    }

    void groupsKeepTheOrderOfTheirParts()
    {
        const Sandbox sandbox;
        Promises loads;
        QStringList log;
        startTask([&]() -> Task<> {
            const QList futures{loads.start("a"), loads.start("b")};
            const auto first = co_await whenAny(futures);
            log << QString::number(first.first) + first.second;
            const std::vector<QString> all = co_await whenAll(futures);
            log << all[0] + all[1];
            const auto quicker = co_await whenAny(loads.start("c"), loads.start("d"), delay(1h));
            log << std::get<1>(quicker);
            const auto none = co_await whenAll(std::vector<Task<int>>());
            log << QString::number(none.size());
        });
        for (const char* name : {"b", "a", "d"})
            loads.finish(name);
        QCOMPARE(log, QStringList({"1B", "AB", "D", "0"}));
        QVERIFY(loads["c"].isCanceled());
        QVERIFY_THROWS_EXCEPTION(Error, whenAny(std::vector<Task<int>>()));
    }

    void aSignalIsNotMissedBeforeItIsAwaited()
    {
        const Sandbox sandbox;
        auto sender = std::make_unique<Sender>();
        QStringList log;
        startTask([&]() -> Task<> {
            const Task moved = nextSignal(sender.get(), &Sender::moved);
            emit sender->moved(1, "px");
            emit sender->moved(2, "pt");
            const auto [x, unit] = co_await moved;
            log << QString::number(x) + unit;
            co_await nextSignal(sender.get(), &QObject::destroyed);
            log << "destroyed";
        });
        sender.reset();
        flush();
        QCOMPARE(log, QStringList({"1px", "destroyed"}));
        QVERIFY_THROWS_EXCEPTION(Error, nextSignal(sender.get(), &Sender::moved));
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("signal not found"));
        QVERIFY_THROWS_EXCEPTION(Error, nextSignal(this, &QObject::deleteLater));
    }

    void resumesOnItsOwnThreadAndOutsideAPatch()
    {
        const Sandbox sandbox;
        Sender sender;
        QPromise<int> promise;
        QList<bool> checks;
        detail::Scheduler& scheduler = detail::Runtime::current().scheduler;
        const auto check = [&] { checks << (QThread::currentThread() == thread() && !scheduler.isPatching()); };
        startTask([&]() -> Task<> {
            co_await whenAll(promise.future(), nextSignal(&sender, &Sender::moved));
            check();
            co_await nextSignal(&sender, &Sender::moved);
            check();
        });
        std::thread([&] {
            emit sender.moved(1, "px");
            promise.addResult(1);
            promise.finish();
        }).join();
        QTRY_COMPARE(checks.size(), 1);
        {
            const detail::PatchGuard patch(scheduler);
            emit sender.moved(2, "px");
            Promises::deliver();
        }
        flush();
        QCOMPARE(checks, QList({true, true}));
    }

    void keepsTheClosureAndTheArgumentsOfAHandler()
    {
        const Sandbox sandbox;
        Sender sender;
        QStringList log;
        const WatchHandle handle = onSignal(
            &sender, &Sender::moved, [&log, life = Life(), calls = 0](int, const QString& unit) mutable -> Task<> {
                const int call = ++calls;
                co_await nextTick();
                log << QString::number(call) + unit + life.text.left(1);
            });
        emit sender.moved(0, QString("px"));
        emit sender.moved(0, QString("pt"));
        handle.stop();
        QCOMPARE(Life::count, 1);
        flush();
        QCOMPARE(log, QStringList({"1pxx", "2ptx"}));
        QCOMPARE(Life::count, 0);

        onSignal(&sender, &Sender::asked, [](bool& answer) -> Task<> {
            answer = true;
            co_await nextTick();
            answer = false;
        });
        bool answer = false;
        emit sender.asked(answer);
        flush();
        QVERIFY(answer);
    }

    void aWatcherKeepsItsValuesAndTracksUpToTheFirstWait()
    {
        Sandbox sandbox;
        Promises loads;
        const Ref<QString> name("a");
        const Ref late{0};
        QStringList log;
        int runs = 0;
        watch(name, [&](const QString& now, const QString& before) -> Task<> {
            co_await loads.start(now);
            log << before + now;
        });
        watchEffect([&]() -> Task<> {
            runs += name().isEmpty() ? 0 : 1;
            co_await nextTick();
            late();
        });
        for (const char* next : {"b", "c", "d"}) {
            name.set(next);
            flush();
        }
        late.set(1);
        loads.finish("c");
        loads.finish("b");
        QCOMPARE(log, QStringList({"bc", "ab"}));
        QCOMPARE(runs, 4);
        loads.fail("d");
        const std::vector<Error> errors = sandbox.takeErrors();
        QVERIFY(errors.size() == 1 && errors[0].origin() == Error::Origin::Watcher);
    }

    void aCallThatCouldDangleIsRefused()
    {
        Sandbox sandbox;
        int resumed = 0;
        const auto lambda = [&resumed, life = Life()]() -> Task<> {
            co_await nextTick();
            ++resumed;
        };
        const auto isRefused = [&](const char* advice) {
            flush();
            return sandbox.takeOneError(advice) && resumed == 0;
        };
        lambda();
        QVERIFY(isRefused("startTask"));
        [&resumed]() mutable -> Task<> {
            co_await nextTick();
            ++resumed;
        }();
        QVERIFY(isRefused("startTask"));
        const Task<QString> held = shout(QString("temporary"));
        QVERIFY(isRefused("startTask") && !held.isRunning());
        whenAll(lambda(), delay(1h));
        QVERIFY(isRefused("startTask"));
        startTask([&]() -> Task<> {
            Task<QString> aside = shout(QString("temporary"));
            co_await std::move(aside);
            ++resumed;
        });
        QVERIFY(isRefused("startTask"));

        startTask([&] { return lambda(); });
        []() -> Task<> { co_await nextTick(); }();
        flush();
        QCOMPARE(resumed, 1);
    }

    void aTemporaryOfAFunctionThatHasReturnedIsRefused()
    {
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
        if (!qgetenv("ASAN_OPTIONS").contains("detect_stack_use_after_return=0"))
            QSKIP("The sanitizer may move temporaries off the stack, and then finds this mistake itself");
#endif
        Sandbox sandbox;
        const auto wrapper = [] { return shout(QString("temporary")); };
        startTask(wrapper);
        flush();
        QVERIFY(sandbox.takeOneError("a function that has returned"));
        startTask([&]() -> Task<> { co_await wrapper(); });
        flush();
        QVERIFY(sandbox.takeOneError("a function that has returned"));
    }

    void aMemberOfAnObjectEndsWithIt()
    {
        const Sandbox sandbox;
        Promises loads;
        auto doomed = std::make_unique<Sender>();
        Sender lasting;
        const QFuture<QString> future = loads.start("a");
        doomed->countAfter(future);
        lasting.countAfter(future);
        doomed.reset();
        QCOMPARE(Life::count, 1);
        loads.finish("a");
        QCOMPARE(lasting.count, 1);
    }

    void aFrameLastsWhileATaskThatBorrowsFromItRuns()
    {
        const Sandbox sandbox;
        const EffectScope scope;
        QString seen;
        scope.run([&] {
            startTask([&]() -> Task<> {
                const Life life;
                const auto inner = [&]() -> Task<> {
                    co_await nextTick();
                    scope.stop();
                    seen = life.text;
                    co_await nextTick();
                    seen.clear();
                };
                co_await whenAll(inner());
            });
        });
        flush();
        QCOMPARE(seen.size(), 40);
        QCOMPARE(Life::count, 0);
    }

    void noExceptionIsLostOrReportedTwice()
    {
        Sandbox sandbox;
        const Task<> held = fail("held");
        flush();
        QVERIFY(sandbox.takeOneError("held"));

        QStringList log;
        startTask([&]() -> Task<> {
            const Task<> early = fail("early");
            const Task<> forgotten = fail("forgotten");
            co_await delay(0ms);
            co_await logEnd(early, &log);
        });
        QTRY_COMPARE(log, QStringList{"early"});
        QVERIFY(sandbox.takeOneError("forgotten"));

        const EffectScope scope;
        scope.run([&] {
            startTask([&]() -> Task<> {
                co_await nextTick();
                scope.stop();
                throw std::runtime_error("after the end");
            });
        });
        flush();
        QVERIFY(sandbox.takeOneError("after the end"));
    }

    void misuseIsReported()
    {
        Sandbox sandbox;
        Task<> self;
        self = startTask([&]() -> Task<> {
            co_await nextTick();
            co_await self;
        });
        flush();
        QVERIFY(sandbox.takeOneError("awaits itself"));
        startTask([]() -> Task<> { co_await Task<>(); });
        flush();
        QVERIFY(sandbox.takeOneError("empty"));
        reportProgress({});
        QVERIFY(sandbox.takeOneError("outside a task"));

        const Task<> endless = startTask([]() -> Task<> {
            for (;;)
                co_await nextTick();
        });
        flush();
        QVERIFY(sandbox.takeOneError("A task ran 100 times") && !endless.isRunning());
    }

    void manyTasksCostAWatcherOneRun()
    {
        const Sandbox sandbox;
        Sender sender;
        const Ref total{0};
        int runs = 0;
        watch(total, [&] { ++runs; });
        for (int index = 0; index < 1000; ++index) {
            startTask([&]() -> Task<> {
                co_await nextSignal(&sender, &Sender::moved);
                total.set(total() + 1);
            });
        }
        emit sender.moved(0, {});
        flush();
        QCOMPARE(total(), 1000);
        QCOMPARE(runs, 1);
    }
};

const bool registered = registerSuite<TaskTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "task_test.moc"
