#include <vdom/fixture.h>

#include <weft/builtins/timers.h>
#include <weft/reactive/limits.h>

namespace weft::test {
namespace {

struct TreeProps {
    int levels = 0; ///< Negative for no end.
    int branches = 1;
    int* setups = nullptr;
    bool operator==(const TreeProps&) const = default;
};

Render Recursive(Props<TreeProps> props)
{
    ++*props->setups;
    return [=] {
        if (props->levels == 0)
            return VNode("leaf");
        const VNode child = use<Recursive>({props->levels - 1, props->branches, props->setups});
        return el("n", std::vector(props->branches, child));
    };
}

const QStringList moments{"setup",   "beforeMount",   "render",    "mounted", "watcher", "beforeUpdate",
                          "updated", "beforeUnmount", "unmounted", "cleanup", "liveProp"};

/// A component that shows `value`, and runs `action` at one of the `moments`.
VNode acting(const QString& moment, const Ref<int>& value, const std::function<void()>& action)
{
    return component([=] {
        const auto at = [=](const char* now) {
            return [=] {
                if (moment == now)
                    action();
            };
        };
        at("setup")();
        onBeforeMount(at("beforeMount"));
        onMounted(at("mounted"));
        watch(value, at("watcher"));
        onBeforeUpdate(at("beforeUpdate"));
        onUpdated(at("updated"));
        onBeforeUnmount(at("beforeUnmount"));
        onUnmounted(at("unmounted"));
        onCleanup(at("cleanup"));
        return [=] {
            at("render")();
            const auto live = [=] {
                at("liveProp")();
                return 1;
            };
            return attr(el("a", rendering([=] { return number(value()); }), number(value())), "p", live);
        };
    });
}

VNode capturing(const Journal& journal, const QString& name, bool goesOn, const VNode& child)
{
    return component([=] {
        onErrorCaptured([=](const Error& error) {
            journal(name + ' ' + error.message());
            return goesOn;
        });
        return [=] { return child; };
    });
}

class LifecycleTest : public Suite {
    Q_OBJECT

    static void addMoments()
    {
        QTest::addColumn<QString>("moment");
        for (const QString& moment : moments)
            QTest::newRow(qPrintable(moment)) << moment;
    }

private slots:
    void hooksRunInOrder()
    {
        const Journal journal;
        const Ref value{0};
        const auto named = [=](const QString& name, const VNode& below) {
            return component([=] {
                journal(name + " setup");
                journal.hooks(name);
                watch(value, [=] { journal(name + " watcher"); });
                return [=] { return Fragment(number(value()), below); };
            });
        };
        RecordedApp app(named("P", Fragment(named("A", {}), named("B", {}))));
        QCOMPARE(journal.take(), "P setup, P beforeMount, A setup, A beforeMount, B setup, B beforeMount, "
                                 "A mounted, B mounted, P mounted");
        change(app, value, 1);
        QCOMPARE(journal.take(), "P watcher, P beforeUpdate, A watcher, A beforeUpdate, B watcher, "
                                 "B beforeUpdate, A updated, B updated, P updated");
        value.set(2);
        app.unmount();
        QCOMPARE(journal.take(),
                 "P beforeUnmount, A beforeUnmount, B beforeUnmount, A unmounted, B unmounted, P unmounted");
        QCOMPARE(observerCount(value), 0);
    }

    void aChildDoesNotRenderAfterItsParentHasDroppedIt()
    {
        const Ref value{1};
        VNode child = rendering([=] { return value() == 0 ? throw Error("stale") : number(value()); });
        RecordedApp app(rendering([=] { return when(value, [&] { return child; }); }));
        QCOMPARE(change(app, value, 0), "remove 1, destroy 1");
        QCOMPARE(takeErrors(app), "");
    }

    void writesInBeforeHooksJoinThatRender()
    {
        const Ref value{0};
        const Ref copy{0};
        int renders = 0;
        RecordedApp app(component([&] {
            onBeforeMount([=] { copy.set(10); });
            onBeforeUpdate([=] { copy.set(copy() + 1); });
            return [&] { return Fragment(number(value()), number(copy()), number(++renders)); };
        }));
        change(app, value, 1);
        QCOMPARE(app.dump(), "1 11 2");
    }

    void aForcedUpdateRendersOnceAndOnlyWhileMounted()
    {
        ComponentHandle handle;
        int renders = 0;
        RecordedApp app(component([&] {
            handle = currentComponent();
            return [&] { return number(++renders); };
        }));
        handle.forceUpdate();
        handle.forceUpdate();
        flush();
        QCOMPARE(app.dump(), "2");
        app.unmount();
        handle.forceUpdate();
        flush();
        QCOMPARE(renders, 2);
    }

    void aComponentMayRenderItself()
    {
        int setups = 0;
        RecordedApp app(use<Recursive>({2, 2, &setups}));
        QCOMPARE(app.dump(), "n(n(leaf leaf) n(leaf leaf))");
        app.render(use<Recursive>({limits::elementDepth - 1, 1, &setups}));
        QCOMPARE(takeErrors(app), "");
        QCOMPARE(app.dump().count("leaf"), 1);
    }

    void endlessRecursionIsStopped()
    {
        for (const int branches : {1, 3}) {
            int setups = 0;
            RecordedApp app(Fragment(use<Recursive>({-1, branches, &setups}), rendering([] { return "after"; })));
            QCOMPARE(takeErrors(app).count("nested more than"), 1);
            QCOMPARE_LE(setups, limits::treeDepth);
            QVERIFY(app.dump().endsWith(" after"));
            app.render(Fragment(use<Recursive>({1, branches, &setups}), "after"));
            QCOMPARE(app.dump(), branches == 1 ? "n(leaf) after" : "n(leaf leaf leaf) after");
        }
    }

    void errorsRiseUntilAHookStopsThem()
    {
        const Journal journal;
        const VNode failing = component([=] {
            onErrorCaptured([=](const Error&) { journal("itself"); });
            return []() -> VNode { throw std::runtime_error("bad"); };
        });
        RecordedApp app(capturing(journal, "outer", true, capturing(journal, "inner", true, failing)));
        QCOMPARE(journal.take(), "inner bad, outer bad");
        const std::vector<Error> errors = app.takeErrors();
        QCOMPARE(errors.size(), 1U);
        QCOMPARE(errors[0].origin(), Error::Origin::Render);
        QCOMPARE(errors[0].componentPath(), QStringList({"Inline", "Inline", "Inline"}));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, std::rethrow_exception(errors[0].exception()));

        app.render(capturing(journal, "outer", true, capturing(journal, "inner", false, failing)).key(1));
        QCOMPARE(journal.take(), "inner bad");
        QCOMPARE(takeErrors(app), "");
    }

    void anErrorHookThatThrowsLosesNeitherError()
    {
        RecordedApp app(component([] {
            onErrorCaptured([](const Error&) { throw Error("second"); });
            return [] { return rendering([]() -> VNode { throw Error("first"); }); };
        }));
        QCOMPARE(takeErrors(app), "Inline: second; Inline/Inline: first");
    }

    void aFailedRenderKeepsItsViewAndRecovers()
    {
        const Ref value{-1};
        RecordedApp app(Fragment(rendering([=] { return value() < 0 ? throw Error("bad") : number(value()); }),
                                 rendering([=] { return number(value() * 10); })));
        QCOMPARE(app.dump(), "-10");
        change(app, value, 1);
        QCOMPARE(change(app, value, -2), "set 10 to -20");
        QCOMPARE(takeErrors(app), "Inline: bad; Inline: bad");
        QCOMPARE(change(app, value, 3), "set 1 to 3, set -20 to 30");
    }

    void aFailedSetupLeavesNothingRunning()
    {
        const Journal journal;
        const Ref value{0};
        RecordedApp app(component([=]() -> Render {
            journal.hooks("A");
            watch(value, [] {});
            onCleanup([=] { journal("cleanup"); });
            throw 1;
        }));
        QCOMPARE(takeErrors(app), "Inline: Something was thrown that is not a std::exception");
        QCOMPARE(observerCount(value), 0);
        app.unmount();
        QCOMPARE(journal.take(), "cleanup");
    }

    void aRenderThatWritesWhatItReadsIsStopped()
    {
        const Ref value{0};
        RecordedApp app(rendering([=] {
            value.set(value() + 1);
            return "x";
        }));
        QVERIFY(takeErrors(app).startsWith("Inline: The render of Inline ran 100 times"));
    }

    void aHookOutsideASetupIsReported()
    {
        RecordedApp app(component([] {
            onMounted([] { provide(1); });
            return [] {
                onMounted([] { QFAIL("This was never registered"); });
                return "x";
            };
        }));
        QCOMPARE(takeErrors(app), "Inline: onMounted() was called outside a component's setup; "
                                  "Inline: provide() was called outside a component's setup");
        Sandbox sandbox;
        currentComponent().forceUpdate();
        QVERIFY(sandbox.takeOneError("currentComponent() was called outside"));
    }

    void aWatcherInARenderIsReportedAndNeverRuns()
    {
        const Ref value{0};
        int calls = 0;
        RecordedApp app(component([&] {
            return [&] {
                watch(value, [&] { ++calls; }, {.immediate = true});
                onInterval(std::chrono::milliseconds(0), [&] { ++calls; });
                return "x";
            };
        }));
        value.set(1);
        flush();
        QCoreApplication::processEvents();
        QCOMPARE(calls, 0);
        QCOMPARE(takeErrors(app).count("was made in a render"), 2);
        QCOMPARE(app.dump(), "x");
    }

    void anExceptionAnywhereSparesTheSiblings_data() { addMoments(); }
    void anExceptionAnywhereSparesTheSiblings()
    {
        QFETCH(QString, moment);
        const Ref value{0};
        int thrown = 0;
        RecordedApp app(Fragment(acting(moment, value, [&] { throw Error(QString::number(++thrown)); }),
                                 rendering([=] { return el("sibling", number(value())); })));
        change(app, value, 1);
        QVERIFY(app.dump().endsWith("sibling(1)"));
        app.unmount();
        QVERIFY(thrown > 0);
        QCOMPARE(std::ssize(app.takeErrors()), thrown);
        QCOMPARE(app.host().livingNodes() + observerCount(value), 0);
    }

    void flushingIsSafeAnywhere_data() { addMoments(); }
    void flushingIsSafeAnywhere()
    {
        QFETCH(QString, moment);
        const Ref value{0};
        const Ref other{0};
        const auto action = [=] {
            other.set(other.peek() + 1);
            flush();
        };
        RecordedApp app(Fragment(acting(moment, value, action), rendering([=] { return number(other()); })));
        change(app, value, 1);
        QCOMPARE(app.dump(), QString("a[p=1](1 1) %1").arg(other()));
        app.unmount();
        QVERIFY(other() > 0);
        QCOMPARE(app.host().livingNodes() + observerCount(value), 0);
    }

    void beingDroppedIsSafeAnywhere_data() { addMoments(); }
    void beingDroppedIsSafeAnywhere()
    {
        QFETCH(QString, moment);
        for (const bool unmountsTheApp : {false, true}) {
            const Ref value{0};
            const Ref isShown{true};
            const auto captured = std::make_shared<int>(0);
            RecordedApp app;
            {
                const auto action = [&, captured] {
                    isShown.set(false);
                    unmountsTheApp ? app.unmount() : flush();
                    ++*captured;
                };
                VNode child = acting(moment, value, action);
                app.render(rendering([=] { return el("ul", when(isShown, [&] { return child; })); }));
            }
            change(app, value, 1);
            change(app, isShown, false);
            QCOMPARE(*captured, 1);
            QCOMPARE(app.dump(), unmountsTheApp ? "" : "ul()");
            QCOMPARE(observerCount(value), 0);
            app.unmount();
            QCOMPARE(captured.use_count(), 1);
        }
    }
};

const bool registered = registerSuite<LifecycleTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "lifecycle_test.moc"
