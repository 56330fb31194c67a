#include <builtins/promises.h>
#include <reactive/fixture.h>

#include <weft/builtins/resource.h>

#include <QException>

#include <numeric>

using namespace std::chrono_literals;

namespace weft::test {
namespace {

template <class T>
QString stateOf(const Resource<T>& resource)
{
    return QString("%1|%2|%3")
        .arg(resource.isLoading() ? "loading" : "", resource.valueOr(""),
             resource.error() ? resource.error()->message() : "");
}

class ResourceTest : public Suite {
    Q_OBJECT

private slots:
    void followsItsSourceAndKeepsTheLastValue()
    {
        Promises loads;
        const Sandbox sandbox;
        const Ref name{"a"};
        const Resource data = resource(name, loads.fetcher());
        QStringList seen;
        watchEffect([&] { seen << stateOf(data); }, {.flush = Flush::Sync});
        QVERIFY_THROWS_EXCEPTION(Error, data());

        loads.finish("a");
        name.set("skipped");
        name.set("b");
        flush();
        loads.fail("b");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, std::rethrow_exception(data.error().value().exception()));
        data.reload();
        flush();
        loads.finish("b");
        QCOMPARE(seen, QStringList({"loading||", "|A|", "loading|A|", "|A|no b", "loading|A|", "|B|"}));

        name.set("elsewhere");
        name.set("b");
        flush();
        QCOMPARE(loads.started, QStringList({"a", "b", "b"}));
    }

    void aStaleResultNeverWinsInAnyOrder()
    {
        QStringList order{"a", "b", "c"};
        do {
            Promises loads;
            const Sandbox sandbox;
            const Ref name{"a"};
            const Resource data = resource(name, loads.fetcher(), {.cancels = false});
            QStringList values;
            watch([=] { return data.valueOr(""); }, [&](const QString& now) { values << now; });
            for (const char* next : {"b", "c"}) {
                name.set(next);
                flush();
            }
            QVERIFY(!loads["a"].isCanceled());
            for (const QString& next : order)
                loads.finish(next);
            QCOMPARE(values, QStringList{"C"});
        } while (std::ranges::next_permutation(order).found);
    }

    void aResultThatArrivesWithAChangeOfSourceIsStale()
    {
        Promises loads;
        const Sandbox sandbox;
        const Ref name{"a"};
        const Ref nudge{0};
        watch(nudge, [=] { name.set("b"); });
        const Resource data = resource(name, loads.fetcher());
        loads["a"].addResult(QString("A"));
        loads["a"].finish();
        nudge.set(1);
        QCoreApplication::sendPostedEvents();
        flush();
        QCOMPARE(stateOf(data), "loading||");
        QVERIFY(!loads["a"].isCanceled()); // Others may still want what a finished future holds.
    }

    void cancelsWhatNobodyWants()
    {
        Promises loads;
        const Sandbox sandbox;
        const Ref name{"a"};
        const EffectScope scope;
        QStringList cleaned;
        const Resource data = scope.run([&] {
            return resource([&] {
                onCleanup([&, now = name()] { cleaned << now; });
                return loads.start(name());
            });
        });
        name.set("b");
        flush();
        QVERIFY(loads["a"].isCanceled() && !loads["b"].isCanceled());

        data.cancel();
        QVERIFY(loads["b"].isCanceled());
        QCOMPARE(stateOf(data), "||");

        name.set("c");
        flush();
        scope.stop();
        QVERIFY(loads["c"].isCanceled());
        data.reload();
        loads.finish("c");
        QCOMPARE(stateOf(data), "||");
        QCOMPARE(cleaned, QStringList({"a", "b", "c"}));
        QCOMPARE(observerCount(name), 0);
    }

    void everyWayToFailIsAnError()
    {
        using Ending = std::function<void(QPromise<QString>&)>;
        const auto wrapped = QUnhandledException(std::make_exception_ptr(std::logic_error("inner")));
        const std::vector<std::pair<Ending, QString>> endings{
            {[](auto& promise) { promise.finish(); }, "without a result"},
            {[](auto& promise) { promise = QPromise<QString>(); }, "dropped unfinished"},
            {[](auto& promise) { promise.future().cancel(); }, "was cancelled"}, // These two never finish.
            {[&](auto& promise) { promise.setException(wrapped); }, "inner"},
            {[&](auto& promise) { promise.setException(wrapped), promise.finish(); }, "inner"},
            {[](auto& promise) { promise.setException(std::make_exception_ptr(3)), promise.finish(); },
             "not a std::exception"},
        };
        const Sandbox sandbox;
        for (const auto& [end, message] : endings) {
            Promises loads;
            const Resource data = resource([&] { return loads.start("a"); });
            end(loads["a"]);
            Promises::deliver();
            QVERIFY2(stateOf(data).startsWith("||") && stateOf(data).contains(message), qPrintable(stateOf(data)));
        }
        const Resource thrown = resource([]() -> QFuture<QString> { throw std::runtime_error("at once"); });
        QCOMPARE(stateOf(thrown), "||at once");
    }

    void retriesAndTimesOut()
    {
        Promises loads;
        const Sandbox sandbox;
        const Resource retried = resource([&] { return loads.start("a"); }, {.retries = 2});
        loads.fail("a");
        loads.fail("a");
        QCOMPARE(stateOf(retried), "loading||");
        loads.fail("a");
        QCOMPARE(stateOf(retried), "||no a");
        QCOMPARE(loads.started.size(), 3);

        const Resource slow = resource([&] { return loads.start("b"); }, {.timeout = 1ms});
        QTRY_COMPARE(stateOf(slow), "||The load timed out after 1 ms");
        QVERIFY(loads["b"].isCanceled());
    }

    void progressWakesOnlyItsOwnReaders()
    {
        Promises loads;
        const Sandbox sandbox;
        const Resource data = resource([&] { return loads.start("a"); });
        Reruns others([=] { stateOf(data); });
        loads["a"].setProgressRange(0, 10);
        loads["a"].setProgressValueAndText(4, "four");
        Promises::deliver();
        QCOMPARE(data.progress(), Progress({4, 0, 10, "four"}));
        QCOMPARE(others.take(), 0);
    }

    void oneResourceMayWaitForAnother()
    {
        Promises loads;
        const Sandbox sandbox;
        const Resource first = resource([&] { return loads.start("a"); });
        const Resource second = resource(first, loads.fetcher());
        QCOMPARE(stateOf(second), "loading||");
        loads.fail("a");
        QCOMPARE(stateOf(second), "||no a");
        first.reload();
        flush();
        loads.finish("a");
        loads.finish("A");
        QCOMPARE(stateOf(second), "|A|");
    }

    void takesReadyVoidAndMoveOnlyFuturesAndLeavesContinuationsAlone()
    {
        const Sandbox sandbox;
        QPromise<void> nothing;
        QPromise<std::unique_ptr<int>> unique;
        nothing.start();
        unique.start();
        unique.addResult(std::make_unique<int>(7));
        unique.finish();
        int continued = 0;
        nothing.future().then([&] { ++continued; });

        const Resource ready = resource([&] { return unique.future(); });
        QVERIFY(!ready.isLoading());
        QCOMPARE(*ready(), 7);
        const Resource done = resource([&] { return nothing.future(); });
        QVERIFY(!done.hasValue());
        nothing.finish();
        Promises::deliver();
        QVERIFY(done.hasValue());
        QCOMPARE(continued, 1);
    }
};

const bool registered = registerSuite<ResourceTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "resource_test.moc"
