#include <reactive/fixture.h>

#include <weft/reactive/ref_list.h>
#include <weft/reactive/ref_map.h>

#include <QThread>

#include <atomic>
#include <thread>

namespace weft::test {
namespace {

void onWorker(const std::function<void()>& work)
{
    std::thread(work).join();
}

class ThreadsTest : public Suite {
    Q_OBJECT

private slots:
    void postsWaitForTheOwnerAndOnlyTheLastCounts()
    {
        const Ref progress{0};
        Reruns reruns(progress);
        onWorker([=] {
            for (int value = 1; value <= 100'000; ++value)
                progress.post(value);
        });
        QCOMPARE(progress(), 0);
        QCoreApplication::sendPostedEvents();
        QCOMPARE(progress(), 100'000);
        QCOMPARE(reruns.take(), 1);
    }

    void busyWorkersLoseNoLastValue()
    {
        const Sandbox sandbox;
        constexpr int last = 5000;
        const std::vector<Ref<int>> states(4);
        int finished = 0;
        std::vector<std::jthread> workers;
        for (const Ref<int>& state : states) {
            watch(state, [&](int now, int before) {
                QCOMPARE_GT(now, before);
                finished += now == last ? 1 : 0;
            });
            workers.emplace_back([state] {
                for (int value = 1; value <= last; ++value)
                    state.post(value);
            });
        }
        QTRY_COMPARE_WITH_TIMEOUT(finished, 4, 60'000);
    }

    void aNestedFlushDoesNotOvertakeOlderPosts()
    {
        const Sandbox sandbox;
        const Ref first{0};
        const Ref second{0};
        watch(first, [=] { second.post(2), flush(); }, {.flush = Flush::Sync});
        first.post(1);
        second.post(1);
        flush();
        QCOMPARE(second(), 2);
    }

    void anyOtherAccessIsRefusedAndReported()
    {
        Sandbox sandbox;
        const Ref state{1};
        const Computed copy{state, [=](int value) { state.set(value); }};
        const RefList<int> list{1};
        const RefMap<int, int> map{{1, 1}};
        const EffectScope scope;
        const WatchHandle handle = scope.run([=] { return watchEffect([=] { state(); }); });
        const std::vector<std::function<void()>> accesses{
            [=] { QCOMPARE(state(), 0); },
            [=] { QCOMPARE(state.peek(), 0); },
            [=] { QCOMPARE(copy(), 0); },
            [=] { QCOMPARE(list.at(0) + list.size() + std::ssize(list()), 0); },
            [=] { QCOMPARE(map.value(1) + map.size() + std::ssize(map()), 0); },
            [=] { state.set(2); },
            [=] { state.update([](int& value) { ++value; }); },
            [=] { copy.set(2); },
            [=] { list.append(2), list.clear(); },
            [=] { map.insert(2, 2), map.clear(); },
            [=] { handle.stop(); },
            [=] { scope.stop(); },
        };
        for (const auto& access : accesses) {
            onWorker(access);
            QCoreApplication::sendPostedEvents();
            QVERIFY(sandbox.takeOneError("thread"));
        }
        QCOMPARE(state(), 1);
        QCOMPARE(list(), std::vector{1});
        QCOMPARE(map.keys(), std::vector{1});
        QCOMPARE(observerCount(state), 1);
    }

    void stateDroppedElsewhereDiesAtHome()
    {
        std::thread::id diedOn;
        std::optional state(
            Ref{std::shared_ptr<int>(nullptr, [&](int*) { diedOn = std::this_thread::get_id(); })});
        onWorker([&] { state.reset(); });
        QVERIFY(diedOn == std::thread::id());
        QCoreApplication::sendPostedEvents();
        QVERIFY(diedOn == std::this_thread::get_id());
    }

    void stateOutlivesItsThread()
    {
        const auto value = std::make_shared<int>();
        std::optional<Ref<std::shared_ptr<int>>> state;
        onWorker([&] { state.emplace(value); });
        state->post(value);
        QCOMPARE(value.use_count(), 2);
        state.reset();
        QCOMPARE(value.use_count(), 1);
    }

    void aWorkerHasASchedulerOfItsOwn()
    {
        std::atomic<int> seen = 0; // ThreadSanitizer cannot see that QThread::wait() orders the two threads.
        const std::unique_ptr<QThread> worker(QThread::create([&] {
            const Sandbox sandbox;
            QEventLoop loop;
            const Ref state{0};
            watch(state, [&](int now) { seen = now, loop.quit(); });
            state.set(3);
            loop.exec();
        }));
        worker->start();
        QVERIFY(worker->wait(60'000));
        QCOMPARE(seen.load(), 3);
    }
};

const bool registered = registerSuite<ThreadsTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "threads_test.moc"
