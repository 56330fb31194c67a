#include <reactive/fixture.h>

#include <weft/builtins/resource.h>
#include <weft/builtins/signal.h>

#include <QPromise>
#include <QThread>

#include <thread>

namespace weft::test {
namespace {

/// Runs each piece of work on a thread of its own, and waits for them all as it ends.
class Workers {
public:
    template <class F>
    QFuture<int> start(F work)
    {
        QPromise<int> promise;
        promise.start();
        const QFuture<int> future = promise.future();
        m_threads.emplace_back([promise = std::move(promise), work]() mutable {
            work(promise);
            promise.finish();
        });
        return future;
    }

private:
    std::vector<std::jthread> m_threads;
};

class WorkersTest : public Suite {
    Q_OBJECT

private slots:
    void theNewestOfManyRacingLoadsWins()
    {
        Workers workers;
        const Sandbox sandbox;
        const Ref input{0};
        const Ref reported{0};
        const Resource square = resource(input, [&](int number) {
            return workers.start([=](QPromise<int>& promise) {
                promise.setProgressRange(0, 100);
                for (int step = 1; step <= 100 && !promise.isCanceled(); ++step) {
                    promise.setProgressValue(step);
                    reported.post(step);
                }
                promise.addResult(number * number);
            });
        });
        int staleValues = 0;
        watch([=] { return square.valueOr(0); }, [&](int now) { staleValues += now != input() * input(); },
              {.flush = Flush::Sync});

        for (int number = 1; number <= 50; ++number) {
            input.set(number);
            QCoreApplication::processEvents();
        }

        QTRY_COMPARE_WITH_TIMEOUT(square.valueOr(0), 2500, 60'000);
        QCOMPARE(square.progress().value, 100);
        QCOMPARE(staleValues, 0);
    }

    void theEndOfTheScopeStopsAWorkerThatHoldsItsState()
    {
        const auto token = std::make_shared<int>();
        {
            Workers workers;
            const Sandbox sandbox;
            const Ref held{token};
            resource([&] {
                return workers.start([=](QPromise<int>& promise) {
                    while (!promise.isCanceled())
                        held.post(token);
                });
            });
            QCoreApplication::processEvents();
        }
        flush();
        flush();
        QCOMPARE(token.use_count(), 1);
    }

    void aSignalFromAWorkerArrivesAtHome()
    {
        const Sandbox sandbox;
        const std::unique_ptr<QThread> worker(QThread::create([] {}));
        const Ref calls{0};
        const auto home = std::this_thread::get_id();
        onSignal(worker.get(), &QThread::finished,
                 [=] { calls.set(calls() + (std::this_thread::get_id() == home)); });
        worker->start();
        QVERIFY(worker->wait(60'000));
        QTRY_COMPARE(calls(), 1);
    }
};

const bool registered = registerSuite<WorkersTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "workers_test.moc"
