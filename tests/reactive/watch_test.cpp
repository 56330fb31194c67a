#include <reactive/fixture.h>

namespace weft::test {
namespace {

class WatchTest : public Suite {
    Q_OBJECT

private slots:
    void callbacksTakeUpToTwoArguments()
    {
        const Sandbox sandbox;
        const Ref state{1};
        QList<int> seen;
        watch(state, [&] { seen << 0; });
        watch(Computed{[=] { return state() * 10; }}, [&](int now) { seen << now; });
        watch([=] { return -state(); }, [&](int now, int before) { seen << now << before; });
        state.set(2);
        state.set(3);
        QVERIFY(seen.isEmpty());
        flush();
        std::ranges::sort(seen);
        QCOMPARE(seen, QList({-3, -1, 0, 30}));
    }

    void aChangeThatWasUndoneCallsNothingButAnUpdateDoes()
    {
        const Sandbox sandbox;
        const Ref state{1};
        int calls = 0;
        watch(state, [&] { ++calls; });
        state.set(2);
        state.set(1);
        flush();
        QCOMPARE(calls, 0);
        state.update([](int&) {});
        flush();
        QCOMPARE(calls, 1);
    }

    void immediateAndOnce()
    {
        const Sandbox sandbox;
        const Ref state{5};
        QList<int> seen;
        watch(state, [&](int now, int before) { seen << now << before; }, {.immediate = true, .once = true});
        watch(state, [&](int now) { seen << now; }, {.once = true});
        for (const int value : {6, 7}) {
            state.set(value);
            flush();
        }
        QCOMPARE(seen, QList({5, 0, 6}));
        QCOMPARE(observerCount(state), 0);
    }

    void aCallbackIsUntracked()
    {
        const Sandbox sandbox;
        const Ref watched{0};
        const Ref other{0};
        const Reruns outer([=] { watch(watched, [=] { other(); }, {.immediate = true}); });
        QCOMPARE(observerCount(watched), 1);
        QCOMPARE(observerCount(other), 0);
    }

    void aCallbackMayCorrectItsSource()
    {
        for (const Flush mode : {Flush::Pre, Flush::Post, Flush::Sync}) {
            const Sandbox sandbox;
            const Ref state{0};
            QList<int> seen;
            watch(state, [&](int now) { state.set(std::min(seen.emplace_back(now), 10)); }, {.flush = mode});
            state.set(99);
            flush();
            QCOMPARE(seen, QList({99, 10}));
        }
    }

    void stopCancelsAPendingCallAndFreesTheClosure()
    {
        const Ref state{0};
        const auto calls = std::make_shared<int>(0);
        const WatchHandle handle = watch(state, [calls] { ++*calls; });
        state.set(1);
        handle.stop();
        handle.stop();
        QCOMPARE(calls.use_count(), 1);
        flush();
        QCOMPARE(*calls, 0);
    }

    void aWatcherMayStopItselfAndGoOn()
    {
        const Ref state{0};
        QStringList log;
        WatchHandle handle;
        handle = watch(state, [&, captured = QString("captured")] {
            std::exchange(handle, {}).stop();
            onCleanup([&] { log << "cleanup"; });
            log << captured;
        });
        state.set(1);
        flush();
        QCOMPARE(log, QStringList({"captured", "cleanup"}));
        QCOMPARE(observerCount(state), 0);
    }

    void cleanupsRunBeforeTheNextCallAndAtTheEnd()
    {
        const Ref state{1};
        QList<int> byWatch;
        QList<int> byEffect;
        const auto enter = [=](QList<int>& log) {
            log << state();
            onCleanup([&log, value = state()] { log << -value; });
        };
        const EffectScope scope;
        scope.run([&] {
            watch(state, [&] { enter(byWatch); }, {.immediate = true});
            watchEffect([&] { enter(byEffect); });
        });
        state.set(2);
        flush();
        scope.stop();
        QCOMPARE(byWatch, QList({1, -1, 2, -2}));
        QCOMPARE(byEffect, byWatch);
    }

    void aPostEffectWaitsForTheFlush()
    {
        const Sandbox sandbox;
        int runs = 0;
        watchEffect([&] { ++runs; }, {.flush = Flush::Post});
        QCOMPARE(runs, 0);
        flush();
        QCOMPARE(runs, 1);
    }

    void anEffectIgnoresItsOwnWritesAndNoOthers()
    {
        const Ref state{0};
        const Computed copy{state};
        Reruns reruns([=] {
            const int next = copy() + 1;
            EffectScope().run([=] { state.set(next); });
        });
        QCOMPARE(state(), 1);
        state.set(10);
        QCOMPARE(reruns.take(), 1);
        QCOMPARE(state(), 11);
    }

    void aCleanupsWriteDoesNotRunTheEffectTwice()
    {
        const Ref state{0};
        const Computed copy{state};
        Reruns reruns([=] {
            copy();
            onCleanup([=] { state.set(0); });
        });
        state.set(1);
        state.set(2);
        QCOMPARE(reruns.take(), 2);
    }

    void anExceptionIsReportedAndTheRestGoesOn()
    {
        Sandbox sandbox;
        const Ref state{0};
        QList<int> seen;
        watch(state, [&](int now) { seen << (now == 1 ? throw std::range_error("callback") : now); });
        watch([=] { return state() == 1 ? throw 1 : state(); }, [&](int now) { seen << now * 10; });
        watchEffect([&] {
            seen << state() * 100;
            if (state() == 0)
                onCleanup([] { throw std::runtime_error("cleanup"); });
        });
        state.set(1);
        flush();
        const std::vector errors = sandbox.takeErrors();
        QCOMPARE(std::ssize(errors), 3);
        QCOMPARE(errors[0].toString(), "callback (in a watcher)");
        QVERIFY_THROWS_EXCEPTION(std::range_error, std::rethrow_exception(errors[0].exception()));
        QVERIFY(errors[1].message().contains("not a std::exception"));
        QCOMPARE(errors[2].message(), "cleanup");
        state.set(2);
        flush();
        QCOMPARE(seen, QList({0, 100, 2, 20, 200}));
    }

    void anErrorThatNobodyHandlesIsLogged()
    {
        QTest::ignoreMessage(QtWarningMsg, "100%s wrong (in a watcher)");
        watchEffect([] { throw std::runtime_error("100%s wrong"); }).stop();
    }

    void aFailedEffectKeepsEachOldSourceOnce()
    {
        Sandbox sandbox;
        const Ref first{0};
        const Ref second{0};
        int runs = 0;
        watchEffect([&] { throw std::runtime_error(std::to_string(++runs % 2 != 0 ? first() : second())); });
        for (int value = 1; value < 10; ++value) {
            first.set(value);
            flush();
        }
        QCOMPARE(sandbox.takeMessages().size(), 10);
        QCOMPARE(QList({observerCount(first), observerCount(second)}), QList({1, 1}));
    }
};

const bool registered = registerSuite<WatchTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "watch_test.moc"
