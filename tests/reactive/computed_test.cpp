#include <reactive/fixture.h>

#include <weft/reactive/limits.h>

#include <QRegularExpression>

namespace weft::test {
namespace {

std::vector<Computed<int>> makeChain(const Ref<int>& start, int length)
{
    std::vector<Computed<int>> chain;
    chain.emplace_back([=] { return start() + 1; });
    while (std::ssize(chain) < length)
        chain.emplace_back([previous = chain.back()] { return previous() + 1; });
    return chain;
}

class ComputedTest : public Suite {
    Q_OBJECT

private slots:
    void isLazyAndCached()
    {
        const Ref state{1};
        int runs = 0;
        const Computed doubled{[&] { return ++runs, state() * 2; }};
        state.set(2);
        QCOMPARE(runs, 0);
        QCOMPARE(doubled() + doubled.peek(), 8);
        state.set(3);
        state.set(4);
        QCOMPARE(runs, 1);
        QCOMPARE(doubled(), 8);
        QCOMPARE(runs, 2);
    }

    void aDiamondIsNeverSeenHalfUpdated()
    {
        const Ref state{1};
        const Computed left{[=] { return state() + 1; }};
        const Computed inner{[=] { return state() * 10; }};
        const Computed right{[=] { return inner() * 10; }};
        QList<int> sums;
        const Computed sum{[&] { return sums.emplace_back(left() + right()); }};
        Reruns reruns(sum);
        state.set(2);
        QCOMPARE(sums, QList({102, 203}));
        QCOMPARE(reruns.take(), 1);
    }

    void anUnchangedResultStopsThePropagation()
    {
        const Ref state{1};
        const Computed parity{[=] { return state() % 2; }};
        Reruns reruns(parity);
        state.set(3);
        QCOMPARE(reruns.take(), 0);
        state.set(4);
        QCOMPARE(reruns.take(), 1);
    }

    void dependsOnWhatItLastRead()
    {
        const Ref useFirst{true};
        const Ref first{1};
        const Ref second{2};
        const Computed chosen{[=] { return useFirst() ? first() + first() : second(); }};
        QCOMPARE(chosen(), 2);
        QCOMPARE(QList({observerCount(first), observerCount(second)}), QList({1, 0}));
        useFirst.set(false);
        second.set(5);
        QCOMPARE(chosen(), 5);
        QCOMPARE(QList({observerCount(first), observerCount(second)}), QList({0, 1}));
    }

    void aGuardedGetterDoesNotRunOnceTheGuardFails()
    {
        const Ref divisor{2};
        int divisions = 0;
        const Computed quotient{[&] { return ++divisions, 10 / divisor(); }};
        const Computed guarded{[=] { return divisor() != 0 ? quotient() : -1; }};
        QCOMPARE(guarded(), 5);
        divisor.set(0);
        QCOMPARE(guarded(), -1);
        QCOMPARE(divisions, 1);
    }

    void writesThroughItsSetter()
    {
        Sandbox sandbox;
        const Ref state{1};
        const Computed doubled{[=] { return state() * 2; }, [=](int value) { state.set(value / 2); }};
        doubled.set(10);
        QCOMPARE(state(), 5);
        Computed{state}.set(7);
        QVERIFY(sandbox.takeOneError("no setter"));
        QCOMPARE(doubled(), 10);
    }

    void throwsAgainUntilADependencyChanges()
    {
        const Ref fails{false};
        int runs = 0;
        const Computed inner{[&] { return ++runs, fails() ? throw std::runtime_error("no") : 1; }};
        const Computed outer{[=] { return inner() + 1; }};
        QCOMPARE(outer(), 2);
        fails.set(true);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, outer());
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, outer());
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, inner());
        QCOMPARE(runs, 2);
        fails.set(false);
        QCOMPARE(outer(), 2);
    }

    void aCycleIsReportedAndCanBeUndone()
    {
        Sandbox sandbox;
        const Ref isClosed{false};
        std::optional<Computed<int>> second;
        const Computed first{[&] { return isClosed() ? (*second)() : 1; }};
        second.emplace([=] { return first() + 1; });
        QList<int> seen;
        watchEffect([&] { seen << (*second)(); });
        isClosed.set(true);
        flush();
        QVERIFY(sandbox.takeOneError("cycle"));
        QVERIFY_THROWS_EXCEPTION(Error, first());
        isClosed.set(false);
        flush();
        QCOMPARE(seen, QList({2, 2}));
    }

    void aCycleDiesWithItsHandles()
    {
        const Ref state{0};
        {
            const Computed<int> self{[&] { return state() + self(); }};
            QVERIFY_THROWS_EXCEPTION(Error, self());
            QCOMPARE(observerCount(state), 1);
        }
        QCOMPARE(observerCount(state), 0);
    }

    void tenThousandInAChainPropagateAndDie()
    {
        const Ref start{0};
        {
            std::vector chain = makeChain(start, 10'000);
            for (const auto& link : chain)
                link();
            const Computed last = chain.back();
            chain.clear();
            Reruns reruns(last);
            start.set(5);
            QCOMPARE(reruns.take(), 1);
            QCOMPARE(last(), 10'005);
        }
        QCOMPARE(observerCount(start), 0);
    }

    void aFirstReadPastTheLimitIsRefusedButNotForGood()
    {
        const Ref start{0};
        QCOMPARE(makeChain(start, limits::computedDepth).back()(), limits::computedDepth);
        const std::vector chain = makeChain(start, limits::computedDepth + 1);
        QVERIFY_THROWS_EXCEPTION(Error, chain.back()());
        QCOMPARE(chain.front()(), 1);
        QCOMPARE(chain.back()(), limits::computedDepth + 1);
    }

    void aGetterThatWritesItsSourceStillFollowsIt()
    {
        const Ref state{-1};
        const Computed inner{state};
        const Computed clamped{[=] {
            const int value = std::max(inner(), 0);
            state.set(value);
            return value;
        }};
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("The getter of a Computed has written state"));
        Reruns reruns(clamped);
        state.set(3);
        QCOMPARE(reruns.take(), 1);
        QCOMPARE(clamped(), 3);
    }
};

const bool registered = registerSuite<ComputedTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "computed_test.moc"
