#include <vdom/fixture.h>

namespace weft::test {
namespace {

/// What the components below hand out to their test.
struct Probe {
    int renders = 0;
    Event<int> event;               // As copied in the setup.
    std::vector<Event<int>> events; // As copied in the last render.
};

struct LeafProps {
    Probe* probe = nullptr;
    int value = 0;
    Event<int> onPick;
    std::vector<Event<int>> onRows;
    QList<Event<int>> onSharedRows;
    Slot<> header;
    Slot<int> row;
    bool operator==(const LeafProps&) const = default;
};

Render Leaf(Props<LeafProps> props)
{
    props->probe->event = props->onPick;
    return [=] {
        ++props->probe->renders;
        props->probe->events = props->onRows;
        props->probe->events.insert(props->probe->events.end(), props->onSharedRows.begin(),
                                    props->onSharedRows.end());
        return el("leaf", props->header ? props->header() : "plain", props->row(props->value));
    };
}

Render Middle(Props<LeafProps> props)
{
    return [=] { return use<Leaf>(*props); };
}

struct Incomparable {
    int* renders;
};

Render AlwaysRenders(Props<Incomparable> props)
{
    return [=] { return number(++*props->renders); };
}

struct RootProps {
    int kind = 0;
    bool operator==(const RootProps&) const = default;
};

Render Root(Props<RootProps> props)
{
    return [=] {
        const std::array views{attr(attr(el("a"), "own", 1), "p", 1), el("b"), VNode(), Fragment("x", "y")};
        return views.at(props->kind);
    };
}

Render Wrapper(Props<RootProps> props)
{
    return [=] { return use<Root>(*props); };
}

struct Theme {
    int size = 0;
};

class PropsTest : public Suite {
    Q_OBJECT

private slots:
    void equalPropsSkipTheRender()
    {
        Probe probe;
        RecordedApp app(use<Leaf>({.probe = &probe, .value = 1}));
        app.render(use<Leaf>({.probe = &probe, .value = 1}));
        QCOMPARE(probe.renders, 1);
        app.render(use<Leaf>({.probe = &probe, .value = 2}));
        QCOMPARE(probe.renders, 2);
    }

    void propsWithoutEqualityAlwaysRender()
    {
        int renders = 0;
        RecordedApp app(use<AlwaysRenders>({&renders}));
        app.render(use<AlwaysRenders>({&renders}));
        QCOMPARE(app.dump(), "2");
    }

    void anEarlyCopyCallsTheNewestListener_data()
    {
        QTest::addColumn<bool>("isPassedThrough");
        QTest::newRow("direct") << false;
        QTest::newRow("passed through") << true;
    }

    void anEarlyCopyCallsTheNewestListener()
    {
        QFETCH(bool, isPassedThrough);
        Probe probe;
        int heard = 0;
        const auto view = [&](int factor) {
            LeafProps props{.probe = &probe};
            if (factor != 0)
                props.onPick = [&, factor](int value) { heard += value * factor; };
            return isPassedThrough ? use<Middle>(props) : use<Leaf>(props);
        };
        RecordedApp app(view(0));
        QVERIFY(!probe.event);
        probe.event(1);
        app.render(view(10));
        QVERIFY(probe.event);
        QCOMPARE(probe.renders, 2); // The component may show whether anybody listens.
        app.render(view(100));
        QCOMPARE(probe.renders, 2);
        probe.event(2);
        QCOMPARE(heard, 200);
        app.unmount();
        probe.event(3);
        QCOMPARE(heard, 200);
    }

    void eventsInContainersStayCurrent()
    {
        Probe probe;
        QList<int> heard;
        const auto view = [&](int tag, int count, int sharedCount) {
            const Event<int> listener = [&, tag] { heard << tag; };
            return use<Leaf>({.probe = &probe,
                              .onRows = std::vector(count, listener),
                              .onSharedRows = QList<Event<int>>(sharedCount, listener)});
        };
        const auto fire = [&] {
            for (const Event<int>& event : probe.events)
                event(0);
            return std::exchange(heard, {});
        };
        RecordedApp app(view(1, 2, 0));
        app.render(view(2, 2, 0));
        QCOMPARE(probe.renders, 1);
        QCOMPARE(fire(), QList({2, 2}));
        app.render(view(3, 3, 1));
        QCOMPARE(fire(), QList({3, 3, 3, 3}));
        app.render(view(4, 3, 1));
        QCOMPARE(fire(), QList({4, 4, 4, 4}));
        app.render(view(5, 1, 0));
        QCOMPARE(fire(), QList({5}));
    }

    void oneDescriptionGivesEachInstanceItsOwnRelay()
    {
        Probe probe;
        int heard = 0;
        const VNode leaf = use<Leaf>({.probe = &probe, .onPick = [&] { ++heard; }});
        RecordedApp app(Fragment(leaf.key(1), leaf.key(2)));
        app.render(Fragment(leaf.key(2)));
        probe.event(0);
        QCOMPARE(heard, 1);
    }

    void aListenerMayReplaceItselfAndReadsUntracked()
    {
        Probe probe;
        const Ref state{0};
        RecordedApp app;
        const auto listener = [&, text = QString("still here")] {
            app.render(use<Leaf>({.probe = &probe, .onPick = [] {}}));
            QCOMPARE(text.size() + state(), 10);
        };
        app.render(use<Leaf>({.probe = &probe, .onPick = listener}));
        const Reruns reruns([&] { probe.event(0); });
        QCOMPARE(observerCount(state), 0);
    }

    void slotsAreTrackedByTheComponentThatCallsThem()
    {
        Probe probe;
        const Ref offset{10};
        int parentRenders = 0;
        RecordedApp app(rendering([&] {
            ++parentRenders;
            return use<Leaf>({.probe = &probe, .value = 1, .header = "title", .row = [=](int value) {
                                  return number(value + offset());
                              }});
        }));
        QCOMPARE(app.dump(), "leaf(title 11)");
        QCOMPARE(change(app, offset, 20), "set 11 to 21");
        QCOMPARE(parentRenders, 1);
    }

    void aSlotAsAConditionSaysWhetherItWasFilled()
    {
        const Slot<> filled = [] { return VNode(); };
        const RecordedApp app(
            Fragment(when(filled, [] { return "filled"; }), when(Slot<>(), [] { return "empty"; })));
        QCOMPARE(app.dump(), "filled");
    }

    void aNewSlotRendersUnlessItIsStable()
    {
        Probe probe;
        const auto view = [&](bool isStable) {
            const auto content = [] { return "x"; };
            return use<Leaf>({.probe = &probe, .header = isStable ? Slot<>(stable(content)) : Slot<>(content)});
        };
        RecordedApp app(view(false));
        app.render(view(false));
        app.render(view(true));
        QCOMPARE(probe.renders, 3);
        app.render(view(true));
        QCOMPARE(probe.renders, 3);
        app.render(use<Leaf>({.probe = &probe, .header = stable([] { return "y"; })}));
        QCOMPARE(app.dump(), "leaf(y)");
    }

    void attributesFollowTheRootThroughComponents()
    {
        const Ref live{5};
        const auto view = [&](int kind) { return el("ul", attr(use<Wrapper>({kind}), "p", live), "end"); };
        RecordedApp app(view(0));
        QCOMPARE(app.dump(), "ul(a[own=1][p=5]() end)");
        app.render(view(1));
        QCOMPARE(change(app, live, 6), "set b.p to 6");
        app.render(view(2));
        QCOMPARE(app.dump(), "ul(end)");
        app.render(view(0));
        app.render(el("ul", use<Wrapper>({0}), "end"));
        QCOMPARE(takeLog(app), "set a.p to 1");
        QCOMPARE(takeErrors(app), "");
        app.render(view(3));
        QCOMPARE(takeErrors(app), "Wrapper/Root: \"p\" was set on a component whose root is not one element");
        QCOMPARE(app.dump(), "ul(x y end)");
    }

    void aReplacedRootMovesAndLeavesWithItsComponent()
    {
        RecordedApp app(el("ul", use<Wrapper>({0}).key(0), el("c").key(1), el("d").key(2)));
        app.render(el("ul", use<Wrapper>({3}).key(0), el("c").key(1), el("d").key(2)));
        app.render(el("ul", el("c").key(1), el("d").key(2), use<Wrapper>({3}).key(0)));
        QCOMPARE(takeLog(app), "move x into ul, move y into ul");
        app.render(el("ul", el("c").key(1), el("d").key(2)));
        QCOMPARE(takeLog(app), "remove x, destroy x, remove y, destroy y");
    }

    void injectFindsTheNearestAncestor()
    {
        const VNode reader = component([] { return [size = inject(Theme{-1}).size] { return number(size); }; });
        const auto provider = [](int size, const VNode& child) {
            return component([=] {
                provide(Theme{size});
                return [=, above = inject(Theme{}).size] { return el("p", number(above), child); };
            });
        };
        const RecordedApp app(Fragment(provider(1, Fragment(provider(2, reader), reader)), reader));
        QCOMPARE(app.dump(), "p(0 p(1 2) 1) -1");
    }

    void aMissingProviderIsNamed()
    {
        RecordedApp app(component([] { return [size = inject<Theme>().size] { return number(size); }; }));
        const QString error = takeErrors(app);
        QVERIFY2(error.startsWith("Inline: inject() found no ancestor that provides") && error.endsWith("Theme"),
                 qPrintable(error));
        QVERIFY_THROWS_EXCEPTION(Error, inject<Theme>());
    }
};

const bool registered = registerSuite<PropsTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "props_test.moc"
