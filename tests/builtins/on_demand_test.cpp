#include <builtins/tasks.h>

#include <weft/builtins/on_demand_resource.h>

using namespace std::chrono_literals;

namespace weft::test {
namespace {

QString stateOf(const Resource<QString>& resource)
{
    return QString("%1|%2|%3")
        .arg(resource.isLoading() ? "loading" : "", resource.valueOr(""),
             resource.error() ? resource.error()->message() : "");
}

class OnDemandTest : public Suite {
    Q_OBJECT

private slots:
    void startsOnlyWhenAskedAndIgnoresASecondClick()
    {
        Promises loads;
        const Sandbox sandbox;
        const Ref<QString> suffix;
        const auto work = resourceOnDemand([&](const QString& name) { return loads.start(name + suffix()); });
        work.reload();
        flush();
        QCOMPARE(stateOf(work), "||");
        QVERIFY(work.start("a"));
        QCOMPARE(stateOf(work), "loading||");
        QVERIFY(!work.start("b"));
        suffix.set("!");
        loads.finish("a");
        QCOMPARE(stateOf(work), "|A|");

        work.reload();
        QVERIFY(!work.start("c"));
        flush();
        loads.fail("a!");
        QCOMPARE(stateOf(work), "|A|no a!");
        work.reload();
        work.cancel();
        flush();
        QCOMPARE(loads.started, QStringList({"a", "a!"}));
        QVERIFY(!work.isLoading());
    }

    void restartCancelsTheLoadUnderWay()
    {
        Promises loads;
        const Sandbox sandbox;
        const OnDemandResource<QString, QString> work(loads.fetcher(), {.whileLoading = RepeatPolicy::Restart});
        QVERIFY(work.start("a") && work.start("b") && loads["a"].isCanceled());
        loads.finish("b");
        loads.finish("a");
        QCOMPARE(stateOf(work), "|B|");
    }

    void aQueueRunsInOrderAndKeepsAnError()
    {
        Promises loads;
        const Sandbox sandbox;
        const auto work = resourceOnDemand(loads.fetcher(), {.whileLoading = RepeatPolicy::Queue});
        QStringList seen;
        watchEffect([&] { seen << stateOf(work); });
        for (const char* name : {"a", "b", "c", "d"})
            QVERIFY(work.start(name));
        QCOMPARE(loads.started, QStringList{"a"});
        flush();
        loads.finish("a");
        loads.fail("b");
        loads["c"].future().cancel();
        Promises::deliver();
        loads.finish("d");
        QCOMPARE(seen, QStringList({"||", "loading||", "loading|A|", "loading|A|no b", "|D|no b"}));

        work.start("e");
        work.start("dropped");
        work.cancel();
        Promises::deliver();
        QCOMPARE(stateOf(work), "|D|");
        QCOMPARE(loads.started.last(), "e");
    }

    void showsProgressAndResultsAsTheyArrive()
    {
        Promises loads;
        const Sandbox sandbox;
        const auto work = resourceOnDemand(loads.fetcher(), {.retries = 3});
        work.start("a");
        loads["a"].setProgressRange(0, 4);
        loads["a"].setProgressValue(1);
        loads["a"].addResult("x");
        Promises::deliver();
        QCOMPARE(work.results()(), std::vector<QString>{"x"});
        QCOMPARE(work.progress(), (Progress{1, 0, 4, {}}));
        Reruns first([&] { work.results().at(0); });
        loads["a"].addResult("y");
        loads["a"].addResult("z");
        Promises::deliver();
        QCOMPARE(work.results().size(), 3);
        QCOMPARE(first.take(), 0);

        loads["a"].future().cancel(); // The worker never finishes.
        Promises::deliver();
        QCOMPARE(stateOf(work), "||");
        QCOMPARE(work.results().size(), 3);
        QCOMPARE(loads.started.size(), 1);
    }

    void aLoadMayFindNothing()
    {
        Promises loads;
        const Sandbox sandbox;
        const auto work = resourceOnDemand(loads.fetcher());
        work.start("a");
        loads.finish("a");
        work.start("b");
        QVERIFY(work.results().isEmpty());
        loads["b"].finish();
        Promises::deliver();
        QCOMPARE(stateOf(work), "||");
    }

    void outlivesWhoeverStartsItAndEndsWithItsHandles()
    {
        Promises loads;
        QStringList log;
        std::optional store = resourceOnDemand([&](QString name) -> Task<> { log << co_await loads.start(name); });
        const EffectScope page;
        page.run([&] { store->start("a"); });
        page.stop();
        loads.finish("a");
        QTRY_VERIFY(store->hasValue());
        QCOMPARE(log, QStringList{"A"});
        store->start("b");
        store.reset();
        QTRY_VERIFY(loads["b"].isCanceled());
    }

    void endsWithItsScope()
    {
        Promises loads;
        Sandbox sandbox;
        const EffectScope scope;
        const auto work = scope.run([&] { return resourceOnDemand(loads.fetcher()); });
        work.start("a");
        scope.stop();
        QVERIFY(loads["a"].isCanceled() && !work.isLoading());
        QVERIFY(!work.start("b"));
        QVERIFY(sandbox.takeOneError("had ended"));
    }

    void aTaskReportsItsOwnProgressAndThatOfItsFuture()
    {
        Promises loads;
        const Sandbox sandbox;
        const auto work = resourceOnDemand([&]() -> Task<QString> {
            reportProgress({.text = "Connecting"});
            co_await loads.start("a");
            co_return co_await withTimeout(echo(loads.start("b")), 1h);
        });
        work.start();
        QCOMPARE(work.progress().text, "Connecting");
        loads.finish("a");
        loads["b"].setProgressRange(0, 9);
        loads["b"].setProgressValueAndText(9, "Reading");
        QTRY_COMPARE(work.progress(), (Progress{9, 0, 9, "Reading"}));
        loads.finish("b");
        QTRY_COMPARE(stateOf(work), "|B|");
    }

    void onlyTheNewestTaskOfAResourceGoesOn()
    {
        Promises loads;
        const Sandbox sandbox;
        const Ref<QString> name("a");
        QStringList resumed;
        const Resource data = resource(name, [&, life = Life()](const QString& asked) -> Task<QString> {
            const QFuture<QString> shared = loads.start(asked);
            co_await shared;
            resumed << asked;
            co_return asked + life.text.left(1);
        });
        const Resource next = resource([&]() -> Task<QString> { co_return data() + "!"; });
        name.set("b");
        flush();
        loads.finish("a");
        QCOMPARE(stateOf(next), "loading||");
        loads.finish("b");
        QTRY_COMPARE(stateOf(next), "|bx!|");
        QCOMPARE(resumed, QStringList{"b"});
        name.set("c");
        flush();
        loads.fail("c");
        QTRY_COMPARE(stateOf(data), "|bx|no c");
    }

    void aTaskIsTriedAgainAndTimesOut()
    {
        const Sandbox sandbox;
        int tries = 0;
        const auto work = resourceOnDemand(
            [&]() -> Task<QString> {
                const Life life;
                ++tries;
                co_await delay(1h);
                co_return "never";
            },
            {.timeout = 1ms, .retries = 1});
        work.start();
        QTRY_COMPARE(stateOf(work), "||The load timed out after 1 ms");
        QTRY_COMPARE(Life::count, 0);
        QCOMPARE(tries, 2);
    }
};

const bool registered = registerSuite<OnDemandTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "on_demand_test.moc"
