#include <reactive/fixture.h>

namespace weft::test {
namespace {

class NamedScope final : public detail::Scope {
public:
    NamedScope(Scope* owner, QString name) : Scope(owner), m_name(std::move(name)) {}
    QString name() const override { return m_name; }

private:
    QString m_name;
};

class ScopeTest : public Suite {
    Q_OBJECT

private slots:
    void stopEndsNestedScopesButNotDetachedOnes()
    {
        const Ref state{0};
        QStringList log;
        const auto fill = [&](const EffectScope& scope, const QString& name) {
            scope.run([&] {
                watch(state, [&log, name] { log << name; });
                onCleanup([&log, name] { log << "end " + name; });
            });
            return scope;
        };
        const EffectScope outer = fill(EffectScope(), "outer");
        const auto nested = outer.run([&] { return fill(EffectScope(), "nested"); });
        const auto detached =
            outer.run([&] { return fill(EffectScope(EffectScope::Lifetime::Detached), "free"); });
        state.set(1);
        outer.stop();
        outer.stop();
        flush();
        QCOMPARE(log, QStringList({"end nested", "end outer", "free"}));
        QVERIFY(!outer.isActive() && !nested.isActive() && detached.isActive());
    }

    void theLastHandleEndsTheScope()
    {
        const Ref state{0};
        std::optional<EffectScope> scope(std::in_place);
        scope->run([=] { watchEffect([=] { state(); }); });
        QCOMPARE(observerCount(state), 1);
        scope.reset();
        QCOMPARE(observerCount(state), 0);
    }

    void aNestedScopeNeedsNoHandle()
    {
        const Ref state{0};
        const EffectScope outer;
        outer.run([=] { EffectScope().run([=] { watchEffect([=] { state(); }); }); });
        QCOMPARE(observerCount(state), 1);
        outer.stop();
        QCOMPARE(observerCount(state), 0);
    }

    void aWatcherMadeInACallbackJoinsTheScope()
    {
        const Ref trigger{0};
        const Ref state{0};
        const EffectScope scope;
        scope.run([=] { watch(trigger, [=] { watchEffect([=] { state(); }); }); });
        trigger.set(1);
        flush();
        QCOMPARE(observerCount(state), 1);
        scope.stop();
        QCOMPARE(observerCount(state), 0);
    }

    void aStoppedScopeStartsNothing()
    {
        Sandbox sandbox;
        const EffectScope scope;
        scope.stop();
        QStringList log;
        scope.run([&] {
            watchEffect([&] { log << "effect"; });
            onCleanup([&] { log << "cleanup"; });
        });
        QVERIFY(sandbox.takeOneError("has stopped"));
        QCOMPARE(log, QStringList{"cleanup"});
    }

    void aCleanupThatThrowsDoesNotStopTheOthers()
    {
        Sandbox sandbox;
        bool ran = false;
        EffectScope(EffectScope::Lifetime::Detached).run([&] {
            onCleanup([] { throw std::runtime_error("first"); });
            onCleanup([&] { ran = true; });
        });
        QVERIFY(sandbox.takeOneError("first"));
        QVERIFY(ran);
    }

    void aCleanupNeedsAnOwner()
    {
        QTest::ignoreMessage(QtWarningMsg, "onCleanup() was called outside any watcher, component or scope");
        onCleanup([] { QFAIL("Nothing ended"); });
    }

    void anErrorCarriesThePathOfItsScope()
    {
        Sandbox sandbox;
        const auto outer = detail::makePinned<NamedScope>(nullptr, "Shop");
        const auto unnamed = detail::makePinned<detail::Scope>(outer.get());
        const auto inner = detail::makePinned<NamedScope>(unnamed.get(), "Cart");
        QVERIFY(!detail::callGuarded(inner.get(), Error::Origin::Handler, [] { throw std::runtime_error("no"); }));
        QCOMPARE(sandbox.takeErrors().at(0).toString(), "no (in a handler of Shop > Cart)");
    }

    void aPausedWatcherMakesOneCallForAllThatItMissed()
    {
        const Sandbox sandbox;
        for (const Flush when : {Flush::Pre, Flush::Post, Flush::Sync}) {
            const Ref state{0};
            const Computed doubled([=] { return state() * 2; });
            QList<int> heard;
            int effects = 0;
            const std::array handles{
                watch(doubled, [&](int now, int before) { heard << before << now; }, {.flush = when}),
                watchEffect([&] { effects += state() + 1; }, {.flush = when})};
            const auto during = [&](std::initializer_list<int> values) {
                std::ranges::for_each(handles, &WatchHandle::pause);
                for (const int value : values)
                    state.set(value), flush();
                QVERIFY(heard.isEmpty() && handles[0].isPaused());
                std::ranges::for_each(handles, &WatchHandle::resume);
                flush();
            };
            flush();
            during({});
            QCOMPARE(effects, 1);
            during({1, 0}); // Back where it was.
            during({1, 2});
            QCOMPARE(effects, 5);
            state.set(3);
            flush();
            QCOMPARE(heard, QList({0, 4, 4, 6}));
            std::ranges::for_each(handles, &WatchHandle::stop);
        }
    }

    void aScopePausesItsInnerScopesAndPendingCalls()
    {
        const Ref state{0};
        int calls = 0;
        int cleanups = 0;
        const auto listen = [&] {
            watch(state, [&] {
                ++calls;
                onCleanup([&] { ++cleanups; });
            });
        };
        const EffectScope scope;
        scope.run([&] { listen(), EffectScope().run(listen); });
        state.set(1);
        scope.pause();
        flush();
        QCOMPARE(calls, 0);
        scope.resume();
        flush();
        QCOMPARE(calls, 2);
        scope.pause();
        state.set(2);
        scope.stop();
        scope.resume();
        flush();
        QVERIFY(calls == 2 && cleanups == 2);
    }
};

const bool registered = registerSuite<ScopeTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "scope_test.moc"
