#include <reactive/fixture.h>

#include <weft/reactive/limits.h>

#include <QEventLoop>
#include <QTimer>
#include <QWidget>

namespace weft::test {
namespace {

/// Stands in for a component.
class AgedScope final : public detail::Scope {
public:
    AgedScope() : Scope(&detail::Runtime::current().activeScope())
    {
        setAge(runtime().nextSerial());
        joinOwner();
    }
};

/// Reads its source in the first run only. Later runs just make an absorbed write.
class AbsorbingEffect final : public detail::Effect {
public:
    AbsorbingEffect(Computed<int> source, Ref<int> written)
        : Effect(&detail::Runtime::current().activeScope(), detail::Queue::Update)
        , m_source(std::move(source))
        , m_written(std::move(written))
    {
        joinOwner();
    }
    void write()
    {
        absorbWrites([this] { m_written.set(m_written.peek() + 100); });
    }

    int runs = 0;

private:
    void react() override
    {
        if (++runs == 1)
            observe(Error::Origin::Render, m_source);
        else
            write();
    }
    QString description() const override { return "An absorbing effect"; }

    Computed<int> m_source;
    Ref<int> m_written;
};

/// Records the events of the whole application.
class EventLog final : public QObject {
public:
    EventLog() { QCoreApplication::instance()->installEventFilter(this); }
    QList<QEvent::Type> types;

protected:
    bool eventFilter(QObject* /*receiver*/, QEvent* event) override
    {
        types << event->type();
        return false;
    }
};

/// Runs an event loop, as a modal dialog does. A plain slot calls `meanwhile`; the loop ends a turn later.
void runNestedLoop(const std::function<void()>& meanwhile)
{
    QEventLoop loop;
    QTimer::singleShot(0, &loop, [&] {
        meanwhile();
        QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection);
    });
    loop.exec();
}

class SchedulerTest : public Suite {
    Q_OBJECT

private slots:
    void runsSyncThenPreThenPostThenTicks()
    {
        const Sandbox sandbox;
        const Ref state{0};
        QStringList log;
        nextTick([&] { log << "tick"; });
        watch(state, [&] { log << "post"; }, {.flush = Flush::Post});
        watch(state, [&] { log << "pre"; });
        watch(state, [&] { log << "sync"; }, {.flush = Flush::Sync});
        state.set(1);
        QCOMPARE(log, QStringList{"sync"});
        QCoreApplication::sendPostedEvents();
        QCOMPARE(log, QStringList({"sync", "pre", "post", "tick"}));
    }

    void parentsRunBeforeChildren()
    {
        const Sandbox sandbox;
        const Ref state{0};
        const auto parent = detail::makePinned<AgedScope>();
        const auto child = detail::makePinned<AgedScope>();
        QList<AgedScope*> order;
        for (AgedScope* scope : {child.get(), parent.get()}) {
            const detail::ScopeEntry entry(*scope);
            watch(state, [&order, scope] { order << scope; });
        }
        state.set(1);
        flush();
        QCOMPARE(order, QList({parent.get(), child.get()}));
    }

    void workQueuedDuringAFlushRunsInIt()
    {
        const Sandbox sandbox;
        const Ref first{0};
        const Ref second{0};
        QList<int> seen;
        watch(second, [&](int now) { seen << now; });
        for (int index = 0; index < 200; ++index)
            watch(first, [=] { second.set(second() + 1); }, {.flush = Flush::Post});
        nextTick([&] {
            first.set(1);
            nextTick([&] { seen << -1; });
        });
        flush();
        QCOMPARE(seen, QList({200, -1}));
    }

    void aTickEndsWithItsScope()
    {
        int calls = 0;
        const EffectScope scope;
        scope.run([&] { nextTick([&] { ++calls; }); });
        scope.stop();
        flush();
        QCOMPARE(calls, 0);
    }

    void theFlushComesBeforeAWaitingPaint()
    {
        const Sandbox sandbox;
        QWidget widget;
        widget.show();
        QVERIFY(QTest::qWaitForWindowExposed(&widget));
        QCoreApplication::processEvents();
        EventLog events;
        bool wasPaintedFirst = true;
        widget.update();
        nextTick([&] { wasPaintedFirst = events.types.contains(QEvent::Paint); });
        QTRY_VERIFY(events.types.contains(QEvent::Paint));
        QVERIFY(!wasPaintedFirst);
    }

    void manyWritesPostOneEventAndIdlenessNone()
    {
        const Sandbox sandbox;
        const Ref state{0};
        watchEffect([=] { state(); });
        const auto eventsOfTurns = [](int turns) {
            const EventLog events;
            for (int turn = 0; turn < turns; ++turn)
                QCoreApplication::processEvents();
            return events.types.size();
        };
        eventsOfTurns(3);
        for (int value = 1; value <= 1000; ++value)
            state.set(value);
        QCOMPARE(eventsOfTurns(3), 2); // The second is there for a job that runs an event loop.
        flush();
        QCOMPARE(eventsOfTurns(100), 0);
    }

    void aRunawayWatcherIsStoppedByNameUntilTheNextChange()
    {
        for (const Flush mode : {Flush::Pre, Flush::Post, Flush::Sync}) {
            Sandbox sandbox;
            const Ref state{0};
            const Computed copy{state};
            int runs = 0;
            const int line = __LINE__ + 1;
            watch(copy, [&](int now) { ++runs, state.set(now > 0 ? now + 1 : now); }, {.flush = mode});
            state.set(1);
            flush();
            QCOMPARE(runs, limits::runsPerFlush);
            QVERIFY(sandbox.takeOneError(QString("(scheduler_test.cpp:%1) ran 100 times").arg(line)));
            state.set(-1);
            flush();
            QCOMPARE(runs, limits::runsPerFlush + 1);
        }
    }

    void effectsThatFeedEachOtherAreStopped()
    {
        for (const Flush mode : {Flush::Pre, Flush::Sync}) {
            Sandbox sandbox;
            const Ref first{0};
            const Ref second{0};
            watchEffect([=] { second.set(first() + 1); }, {.flush = mode});
            watchEffect([=] { first.set(second() + 1); }, {.flush = mode});
            flush();
            QVERIFY(sandbox.takeOneError("100 times"));
        }
    }

    void aTickThatQueuesItselfIsStopped()
    {
        Sandbox sandbox;
        int runs = 0;
        const std::function<void()> again = [&] { ++runs, nextTick(again); };
        nextTick(again);
        flush();
        QCOMPARE(runs, limits::runsPerFlush);
        QVERIFY(sandbox.takeOneError("nextTick"));
    }

    void aLongRelayOfSyncWatchersIsNoRunaway()
    {
        const Sandbox sandbox;
        const std::vector<Ref<int>> relay(10'000);
        for (std::size_t index = 1; index < relay.size(); ++index)
            watch(relay[index - 1], [next = relay[index]](int now) { next.set(now); }, {.flush = Flush::Sync});
        relay.front().set(7);
        QCOMPARE(relay.back()(), 7);
    }

    void updatesGoOnUnderAWatchersEventLoop()
    {
        const Sandbox sandbox;
        const Ref opened{0};
        const Ref clock{0};
        QStringList log;
        watch(opened, [&](int now) {
            log << QString("open %1").arg(now);
            if (now == 1)
                runNestedLoop([=] { clock.set(1), opened.set(2); });
            log << "close";
        });
        watch(opened, [&](int now) { log << QString("sibling %1").arg(now); });
        watch(clock, [&] { log << "clock"; });
        opened.set(1);
        QCoreApplication::sendPostedEvents();
        QCOMPARE(log, QStringList({"open 1", "sibling 1", "clock", "sibling 2", "close", "open 2", "close"}));
    }

    void aWriteUnderAnEffectsEventLoopIsNotItsOwn()
    {
        const Sandbox sandbox;
        const Ref state{0};
        QList<int> seen;
        watchEffect([&] {
            if (seen.emplace_back(state()) == 0)
                runNestedLoop([=] { state.set(1); });
        });
        flush();
        QCOMPARE(seen, QList({0, 1}));
    }

    void flushesAndErrorsWaitForTheEndOfAPatch()
    {
        Sandbox sandbox;
        int ticks = 0;
        {
            const detail::PatchGuard patch(detail::Runtime::current().scheduler);
            nextTick([&] { ++ticks; });
            detail::reportMisuse("misuse");
            QCoreApplication::sendPostedEvents();
            QCOMPARE(ticks, 0);
            QVERIFY(sandbox.takeErrors().empty());
        }
        QCoreApplication::sendPostedEvents();
        QCOMPARE(ticks, 1);
        QVERIFY(sandbox.takeOneError("misuse"));
    }

    void anAbsorbedWriteDoesNotDeafenAnEffect()
    {
        const Sandbox sandbox;
        const Ref state{0};
        const auto effect = detail::makePinned<AbsorbingEffect>(Computed{state}, state);
        effect->start();
        effect->write();
        flush();
        QCOMPARE(effect->runs, 1);
        for (int value = 1; value <= 3; ++value) {
            state.set(value);
            flush();
            QCOMPARE(effect->runs, 1 + value);
        }
    }
};

const bool registered = registerSuite<SchedulerTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "scheduler_test.moc"
