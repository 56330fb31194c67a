// Programs that recurse without end, and structures that are too deep: each gets one error, and soon.

#include <reactive/fixture.h>
#include <support/stage.h>

namespace weft::test {
namespace {

constexpr int farTooDeep = 10 * limits::treeDepth;

using Wrapper = VNode (*)(const VNode& child);

struct NestProps {
    Wrapper wrap = nullptr;
    bool operator==(const NestProps&) const = default;
};

Render Endless(Props<NestProps> props)
{
    return [=] { return props->wrap(h<Endless>(*props)); };
}

Render Pass(Props<VNode> child)
{
    return [=] { return *child; };
}

const std::map<QByteArray, Wrapper>& wrappers()
{
    using Child = const VNode&;
    static const std::map<QByteArray, Wrapper> byName{
        {"Column", [](Child child) -> VNode { return Column(child); }},
        {"Fragment", [](Child child) -> VNode { return Fragment(child); }},
        {"component", [](Child child) -> VNode { return h<Pass>(child); }},
        {"KeepAlive", [](Child child) -> VNode { return KeepAlive(child); }},
        {"Suspense", [](Child child) -> VNode { return Suspense(child, "wait", {.suspensible = true}); }},
        {"Teleport", [](Child child) -> VNode { return Teleport(TeleportTarget::inPlace(), child); }},
        {"Transition", [](Child child) -> VNode { return Transition(child); }},
        {"TransitionGroup", [](Child child) -> VNode { return TransitionGroup(child.key(1)); }},
        {"ErrorBoundary",
         [](Child child) -> VNode {
             return ErrorBoundary(child, "caught", {.captures = [](const Error&) { return false; }});
         }},
    };
    return byName;
}

QString overflowOf(const QByteArray& kind)
{
    return kind == "Column" ? "Elements are nested more than 256 deep" : "Nodes are nested more than 2000 deep";
}

struct Branching {
    int id = 0;
    bool operator==(const Branching&) const = default;
};

/// Whether `errors` is one error, which holds `text`.
bool isOne(const QStringList& errors, const QString& text)
{
    const bool isAsExpected = errors.size() == 1 && errors.front().contains(text);
    if (!isAsExpected)
        qInfo() << errors.size() << "errors, starting with" << errors.value(0).left(200);
    return isAsExpected;
}

class RunawayTest : public Suite {
    Q_OBJECT

    static void addWrappers()
    {
        QTest::addColumn<QByteArray>("kind");
        for (const auto& [name, wrap] : wrappers())
            QTest::newRow(name) << name;
    }

    static void addBranches()
    {
        QTest::addColumn<int>("branches");
        QTest::newRow("once") << 1;
        QTest::newRow("twice") << 2; // Cutting each branch off at the limit would take for ever.
    }

private slots:
    void aComponentThatRendersItself_data() { addWrappers(); }
    void aComponentThatRendersItself()
    {
        QFETCH(QByteArray, kind);
        Stage stage(Column(h<Endless>({wrappers().at(kind)}), "after"));
        settle();
        QVERIFY(isOne(stage.takeErrors(), overflowOf(kind)));
        QCOMPARE(stage.texts(), "after");
        stage.render("fine");
        QCOMPARE(stage.texts(), "fine");
    }

    void aViewThatIsTooDeep_data() { addWrappers(); }
    void aViewThatIsTooDeep()
    {
        QFETCH(QByteArray, kind);
        const auto deep = [wrap = wrappers().at(kind)] {
            VNode view = "lost";
            for (int level = 0; level < farTooDeep; ++level)
                view = wrap(view);
            return Column(view, "after");
        };
        Stage stage(deep());
        settle();
        QVERIFY(isOne(stage.takeErrors(), overflowOf(kind)));
        stage.render(deep());
        QCOMPARE_LE(stage.takeErrors().size(), 1);
        QCOMPARE(stage.texts(), "after");
        stage.render("fine");
        QCOMPARE(stage.texts(), "fine");
    }

    void aViewAMillionDeepIsFreed()
    {
        const auto token = std::make_shared<int>();
        VNode view = Button().onClicked([token] {});
        for (int level = 0; level < 1'000'000; ++level)
            view = Fragment(std::move(view));
        QCOMPARE(token.use_count(), 2);
        view = {};
        QCOMPARE(token.use_count(), 1);
    }

    void aLongChainOfComputedsIsRefusedAndFreed()
    {
        const auto token = std::make_shared<int>();
        std::optional<Computed<int>> last(std::in_place, [token] { return 0; });
        for (int link = 0; link < farTooDeep; ++link)
            last = Computed([previous = *last] { return previous() + 1; });
        QVERIFY_THROWS_EXCEPTION(Error, (*last)());
        last.reset();
        QCOMPARE(token.use_count(), 1);
    }

    void aComputedThatMakesAnother()
    {
        int calls = 0;
        struct Getter {
            int operator()() const { return ++*calls, Computed<int>(*this)() + 1; }
            int* calls;
        } const getter{&calls};
        Stage stage(Label([&] { return QString::number(getter()); }));
        QVERIFY(isOne(stage.takeErrors(), "nested more than 2000 deep"));
        QCOMPARE(calls, limits::computedDepth + 1);
    }

    void aSlotThatCallsItself()
    {
        Slot<int> slot;
        slot = [&](int levels) -> VNode { return levels == 1 ? "end" : slot(levels - 1); };
        Stage stage([&] { return slot(-1); });
        QVERIFY(isOne(stage.takeErrors(), "Slots call each other more than 2000 deep"));
        QVERIFY(!slot(limits::treeDepth).isNull());
    }

    void aWatcherThatMakesAnother_data() { addBranches(); }
    void aWatcherThatMakesAnother()
    {
        QFETCH(int, branches);
        Sandbox sandbox;
        int runs = 0;
        const std::function<void()> effect = [&] {
            ++runs;
            for (int branch = 0; branch < branches; ++branch)
                watchEffect(effect);
        };
        watchEffect(effect);
        QVERIFY(isOne(sandbox.takeMessages(), "Watchers are made inside each other more than 256 deep"));
        QCOMPARE(runs, limits::nestedWatchers);
        watchEffect([&] { runs = 0; });
        QCOMPARE(runs, 0);
    }

    void watchersThatFeedEachOtherAndFlush()
    {
        for (const Flush mode : {Flush::Sync, Flush::Pre, Flush::Post}) {
            Sandbox sandbox;
            const std::vector<Ref<int>> ring(200);
            int runs = 0;
            for (std::size_t index = 0; index < ring.size(); ++index) {
                const auto feed = [&runs, next = ring[(index + 1) % ring.size()]](int now) {
                    ++runs;
                    next.set(now + 1);
                    flush();
                };
                watch(ring[index], feed, {.flush = mode});
            }
            ring.front().set(1);
            flush();
            QVERIFY(isOne(sandbox.takeMessages(), "ran 100 times"));
            QCOMPARE_LE(runs, std::ssize(ring) * 2 * limits::runsPerFlush);
        }
    }

    void aTickThatQueuesItselfAndFlushes_data() { addBranches(); }
    void aTickThatQueuesItselfAndFlushes()
    {
        QFETCH(int, branches);
        for (const bool flushes : {true, false}) {
            Sandbox sandbox;
            int runs = 0;
            const std::function<void()> again = [&] {
                for (int branch = 0; branch < branches && runs < 1'000'000; ++branch)
                    nextTick(again);
                ++runs;
                if (flushes)
                    flush();
            };
            nextTick(again);
            flush();
            QVERIFY(isOne(sandbox.takeMessages(), "nextTick() queued itself"));
            QCOMPARE_LE(runs, 2 * limits::runsPerFlush * limits::runsPerFlush);
        }
    }

    void aTickMayQueueAnyNumberOfOthers()
    {
        const Sandbox sandbox;
        int runs = 0;
        nextTick([&] {
            for (int tick = 0; tick < farTooDeep; ++tick)
                nextTick([&] { ++runs; });
        });
        flush();
        QCOMPARE(runs, farTooDeep);
    }

    void scopesInsideEachOther()
    {
        const EffectScope outermost;
        EffectScope innermost = outermost;
        const auto nest = [&] { innermost = innermost.run([] { return EffectScope(); }); };
        for (int depth = 1; depth < limits::treeDepth; ++depth)
            nest();
        QVERIFY_THROWS_EXCEPTION(Error, nest());
        outermost.stop();
        QVERIFY(!innermost.isActive());
    }

    void aGuardThatNavigates_data() { addBranches(); }
    void aGuardThatNavigates()
    {
        QFETCH(int, branches);
        Sandbox sandbox;
        const Router<Branching> router;
        int calls = 0;
        const WatchHandle guard = router.guard([&] {
            ++calls;
            for (int branch = 0; branch < branches; ++branch)
                router.push(Branching{1});
            return true;
        });
        router.push(Branching{2});
        QVERIFY(isOne(sandbox.takeMessages(), "more than 16 times"));
        QCOMPARE(calls, 17);
        QVERIFY(!router.canGoBack());
        guard.stop();
        router.push(Branching{3});
        QCOMPARE(std::get<Branching>(router()).id, 3);
    }

    void anErrorHandlerThatCausesAnError_data() { addBranches(); }
    void anErrorHandlerThatCausesAnError()
    {
        QFETCH(int, branches);
        int calls = 0;
        int mistakes = branches;
        const auto onError = [&](const Error& /*error*/) {
            ++calls;
            for (int mistake = 0; mistake < mistakes; ++mistake)
                onMounted([] {});
        };
        const App app = mount(VNode(), {.onError = onError});
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("Handling an error has led to another 16 times"));
        for (int logged = 0; logged < 1 + 16 * (branches - 1); ++logged)
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression("outside a component's setup"));
        onMounted([] {});
        QCOMPARE(calls, 16);
        mistakes = 0;
        onMounted([] {});
        QCOMPARE(calls, 17);
    }

    void aTreeOfRowsWithACycle_data() { addBranches(); }
    void aTreeOfRowsWithACycle()
    {
        QFETCH(int, branches);
        const QList<Branching> rows = QList<Branching>{{1}, {2}}.first(branches);
        const auto children = [rows](const Branching& /*row*/) { return QList(rows); };
        const Ref<std::optional<int>> selected{7};
        Stage stage(Tree(rows, &Branching::id, &Branching::id).children(children).bindSelection(selected));
        settle();
        QVERIFY(isOne(stage.takeErrors(), "Rows are nested more than 2000 deep"));
        selected.set(1);
        settle();
        QVERIFY(stage.get<QTreeView>().selectionModel()->isRowSelected(0));

        ItemModel model(rows, &Branching::id, &Branching::id);
        model.setChildren(children);
        QVERIFY(!model.indexOf(7).isValid());
        settle();
        QVERIFY(isOne(stage.takeErrors(), "Rows are nested more than 2000 deep"));
    }

    void aTreeOfRowsEndsAtTheLimit()
    {
        const auto next = [](const Branching& row) { return QList<Branching>{{row.id + 1}}; };
        Stage stage(Tree(next({}), &Branching::id, &Branching::id).children(next));
        auto& view = stage.get<QTreeView>();
        view.expandAll();
        settle();
        QVERIFY(isOne(stage.takeErrors(), "Rows are nested more than 2000 deep"));
        QModelIndex last;
        while (view.model()->hasChildren(last))
            last = view.model()->index(0, 0, last);
        QCOMPARE(last.data().toString().remove(QLocale().groupSeparator()).toInt(), limits::treeDepth);
    }
};

const bool registered = registerSuite<RunawayTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "runaway_test.moc"
