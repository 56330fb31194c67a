#include <builtins/promises.h>
#include <support/suite.h>

#include <weft/component/lifecycle.h>
#include <weft/reactive/ref.h>
#include <weft/testing/recording_host.h>
#include <weft/widgets/async_component.h>
#include <weft/widgets/error_boundary.h>
#include <weft/widgets/keep_alive.h>
#include <weft/widgets/suspense.h>

using namespace std::chrono_literals;

namespace weft::test {
namespace {

using detail::RecordedApp;
using detail::RecordingHost;

struct World : Promises {
    QString takeLog() { return std::exchange(log, {}).join(' '); }
    Event<> logs(const QString& entry)
    {
        return [this, entry] { log << entry; };
    }
    QStringList log;
};

struct PartProps {
    World* world = nullptr;
    QString name;
    bool waits = true;
    VNode child;
    bool operator==(const PartProps&) const = default;
};

Render Part(Props<PartProps> props)
{
    onMounted(props->world->logs('+' + props->name));
    onUpdated(props->world->logs('~' + props->name));
    if (!props->waits)
        return [=] { return RecordingHost::element(props->name.toUtf8(), {props->child}); };
    const Resource data = resource([=] { return props->name; }, props->world->fetcher());
    suspendUntil(data);
    return [=] { return RecordingHost::element(data().toUtf8(), {props->child}); };
}

VNode waiting(World& world, const char* name, VNode child = {})
{
    return h<Part>({&world, name, true, std::move(child)}).key(name);
}

VNode plain(World& world, const char* name, VNode child = {})
{
    return h<Part>({&world, name, false, std::move(child)}).key(name);
}

/// What is on the host, without the empty brackets of childless elements.
QString shown(const RecordedApp& app)
{
    return app.dump().remove("()");
}

QStringList takeErrors(RecordedApp& app)
{
    QStringList errors;
    for (const Error& error : app.takeErrors())
        errors << error.toString();
    return errors;
}

class SuspenseTest : public Suite {
    Q_OBJECT

private slots:
    void waitsForEveryDepthAndOnlyThenMounts()
    {
        World world;
        const SuspenseOptions events{.onPending = world.logs("pending"),
                                     .onFallback = world.logs("fallback"),
                                     .onResolved = world.logs("resolve")};
        const auto view = [&](const char* extra) {
            const VNode parts = Fragment(waiting(world, "a", waiting(world, "b")), waiting(world, "c"), extra);
            return Fragment("<", Suspense(plain(world, "p", parts), "wait", events), ">");
        };
        RecordedApp app(view("x"));
        QCOMPARE(world.started, QStringList({"a", "c"}));
        world.finish("c");
        world.finish("a");
        app.render(view("y"));
        QCOMPARE(shown(app), "< wait >");
        QCOMPARE(world.takeLog(), "pending fallback");
        world.finish("b");
        QCOMPARE(shown(app), "< p(A(B) C y) >");
        QCOMPARE(world.takeLog(), "+b +a +c +p resolve");
    }

    void contentThatNeedNotWaitNeverShowsTheFallback()
    {
        World world;
        const RecordedApp app(Suspense(plain(world, "p", plain(world, "q")), plain(world, "fallback")));
        QCOMPARE(shown(app), "p(q)");
        QCOMPARE(app.host().counts().created, 2);
        QCOMPARE(world.takeLog(), "+q +p");
    }

    void oldContentStaysUntilTheNewIsReady()
    {
        World world;
        RecordedApp app(Suspense(plain(world, "old"), "wait"));
        app.render(Suspense(waiting(world, "a"), "wait"));
        QCOMPARE(shown(app), "old");
        app.render(Suspense(waiting(world, "b"), "wait"));
        QVERIFY(world["a"].isCanceled());
        app.render(Suspense(plain(world, "old"), "wait"));
        QVERIFY(world["b"].isCanceled());
        QCOMPARE(world.takeLog(), "+old");

        app.render(Suspense(waiting(world, "c"), "wait"));
        world.finish("c");
        QCOMPARE(shown(app), "C");
        app.render(Suspense(waiting(world, "d"), "wait"));
        app.unmount();
        QVERIFY(world["d"].isCanceled());
        QCOMPARE(world.takeLog(), "+c");
        QCOMPARE(app.host().livingNodes(), 0);
    }

    void theTimeoutBringsTheFallback()
    {
        for (const auto timeout : {0ms, 1ms}) {
            World world;
            RecordedApp app(Suspense("old", "wait"));
            app.render(Suspense(waiting(world, "a"), "wait", {.timeout = timeout}));
            QCOMPARE(shown(app), timeout == 0ms ? "wait" : "old");
            QTRY_COMPARE(shown(app), "wait");
            world.finish("a");
            QCOMPARE(shown(app), "A");
        }
    }

    void anInnerOneWaitsAloneUnlessItIsSuspensible()
    {
        for (const bool suspensible : {false, true}) {
            World world;
            const VNode inner = Suspense(waiting(world, "b"), "inner", {.suspensible = suspensible});
            const RecordedApp app(Suspense(waiting(world, "a", inner), "outer"));
            world.finish("a");
            QCOMPARE(shown(app), suspensible ? "outer" : "A(inner)");
            world.finish("b");
            QCOMPARE(shown(app), "A(B)");
            QCOMPARE(world.takeLog(), suspensible ? "+b +a" : "+a +b");
        }
        World world;
        const RecordedApp app(Suspense(Fragment(waiting(world, "a"), Suspense(waiting(world, "b"))), "outer"));
        world.finish("b");
        QCOMPARE(world.takeLog(), "");
        world.finish("a");
        QCOMPARE(world.takeLog(), "+a +b");
    }

    void droppingTheLastWaiterOrMovingKeepsThePlace()
    {
        World world;
        const auto list = [&](VNode child) {
            return VNode(Suspense(plain(world, "p", std::move(child)), "wait").key(1));
        };
        RecordedApp app(Fragment(list(waiting(world, "a")), VNode("x").key(2), VNode("y").key(3)));
        app.render(Fragment(VNode("x").key(2), VNode("y").key(3), list(waiting(world, "a"))));
        QCOMPARE(shown(app), "x y wait");
        app.render(Fragment(VNode("x").key(2), VNode("y").key(3), list({})));
        QCOMPARE(shown(app), "x y p");
    }

    void aComponentWaitsWithoutASuspenseToo()
    {
        World world;
        RecordedApp app(waiting(world, "a"));
        QCOMPARE(shown(app) + world.takeLog(), "");
        world.fail("a");
        QCOMPARE(takeErrors(app), QStringList{"no a (in a load of Part)"});
        app.render(h<Part>({&world, "b"}).key("a"));
        world.finish("b");
        QCOMPARE(shown(app) + world.takeLog(), "B+a");
    }

    void contentThatArrivesWhileParkedMountsOnItsReturn()
    {
        World world;
        const VNode page = Suspense(plain(world, "p", waiting(world, "a")), "wait");
        RecordedApp app(KeepAlive(plain(world, "page", page)));
        app.render(KeepAlive(plain(world, "other")));
        world.finish("a");
        QCOMPARE(world.takeLog(), "+page +other");
        app.render(KeepAlive(plain(world, "page", page)));
        QCOMPARE(shown(app), "page(p(A))");
        QVERIFY(world.log.contains("+a") && world.log.contains("+p"));
    }

    void aBoundaryOnEitherSideTakesAFailedLoadAndRetries()
    {
        for (const bool isInside : {false, true}) {
            World world;
            Event<> again;
            const auto fallback = [&](const Error& error, const Event<>& retry) {
                again = retry;
                return error.message();
            };
            const RecordedApp app(isInside ? Suspense(ErrorBoundary(waiting(world, "a"), fallback), "wait")
                                           : ErrorBoundary(Suspense(waiting(world, "a"), "wait"), fallback));
            world.fail("a");
            QCOMPARE(shown(app), "no a");
            again();
            flush();
            QCOMPARE(shown(app), isInside ? "" : "wait");
            world.finish("a");
            QCOMPARE(shown(app), "A");
        }
    }

    void aBoundaryChoosesItsErrorsAndPassesOnThoseOfItsFallback()
    {
        const Ref fault{""};
        const auto content = [=] { return fault().isEmpty() ? QString("fine") : throw Error(fault()); };
        const auto fallback = [](const Error& error) {
            return error.message() == "twice" ? throw Error("again") : "inner " + error.message();
        };
        QStringList stopped;
        const ErrorBoundaryOptions options{
            .captures = [](const Error& error) { return error.message() != "other"; },
            .onError = [&](const Error& error) { stopped << error.message(); }};
        const auto outer = [](const Error& error) { return "outer " + error.message(); };
        for (const auto& [thrown, expected] :
             {std::pair("once", "inner once"), {"other", "outer other"}, {"twice", "outer again"}}) {
            fault.set("");
            const RecordedApp app(Fragment(ErrorBoundary(ErrorBoundary(content, fallback, options), outer), "."));
            QCOMPARE(shown(app), "fine .");
            fault.set(thrown);
            flush();
            QCOMPARE(shown(app), expected + QString(" ."));
        }
        QCOMPARE(stopped, QStringList({"once", "twice"}));
    }

    void usesOfAnAsyncComponentShareOneLoad()
    {
        World world;
        const AsyncComponent<int> Lazy(
            [&] { return world.start("a"); },
            [](const QString& loaded, int number) { return loaded + QString::number(number); },
            {.loading = "wait", .delay = 0ms});
        RecordedApp app(Lazy(1));
        app.render({});
        QVERIFY(world["a"].isCanceled());

        app.render(Fragment(Lazy(1).key(1), Lazy(2).key(2)));
        QCOMPARE(shown(app), "wait wait");
        app.render(Fragment(Lazy(3).key(2)));
        world.finish("a");
        QCOMPARE(shown(app), "A3");
        app.render({});
        app.render(Lazy(4));
        QCOMPARE(shown(app), "A4");
        QCOMPARE(world.started.size(), 2);
    }

    void anAsyncComponentDelaysTimesOutAndRetries()
    {
        World world;
        const auto load = [&] { return world.start("a"); };
        Event<> again;
        const auto failed = [&](const Error& error, const Event<>& retry) {
            again = retry;
            return error.message();
        };
        RecordedApp app(AsyncComponent<>(load, std::identity(),
                                         {.loading = "wait", .error = failed, .delay = 1ms, .retries = 1})());
        QCOMPARE(shown(app), "");
        QTRY_COMPARE(shown(app), "wait");
        world.fail("a");
        QCOMPARE(shown(app), "wait");
        world.fail("a");
        QCOMPARE(shown(app), "no a");
        again();
        flush();
        QCOMPARE(shown(app), "");
        world.finish("a");
        QCOMPARE(shown(app), "A");

        app.render(AsyncComponent<>(load, std::identity(), {.timeout = 1ms})());
        QTRY_VERIFY(world["a"].isCanceled());
        QCOMPARE(takeErrors(app), QStringList{"The load timed out after 1 ms (in a load of AsyncComponent)"});
    }

    void aSuspenseWaitsForAnAsyncComponentThatLetsIt()
    {
        for (const bool suspensible : {false, true}) {
            World world;
            const AsyncComponent<> Lazy([&] { return world.start("a"); },
                                        [&](const QString& /*loaded*/) { return waiting(world, "b"); },
                                        {.loading = "own", .delay = 0ms, .suspensible = suspensible});
            const RecordedApp app(Suspense(Lazy(), "wait"));
            QCOMPARE(shown(app), suspensible ? "wait" : "own");
            world.finish("a");
            QCOMPARE(shown(app), suspensible ? "wait" : "");
            world.finish("b");
            QCOMPARE(shown(app), "B");
        }
    }
};

const bool registered = registerSuite<SuspenseTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "suspense_test.moc"
