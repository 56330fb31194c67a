#include <vdom/fixture.h>

#include <weft/reactive/limits.h>

namespace weft::test {
namespace {

/// A list from a notation: a small letter is an element keyed by it, a capital an element with no key,
/// `-` is nothing, `'x` is a text, and `k(...)` is a fragment keyed `k`.
std::vector<VNode> parse(QByteArrayView& rest)
{
    const auto next = [&] { return std::exchange(rest, rest.sliced(1)).front(); };
    std::vector<VNode> nodes;
    while (!rest.isEmpty()) {
        const char c = next();
        if (c == ')')
            break;
        if (c == '-') {
            nodes.emplace_back();
        } else if (c == '\'') {
            nodes.emplace_back(QString(next()));
        } else if (rest.startsWith('(')) {
            next();
            nodes.push_back(VNode(parse(rest)).key(c));
        } else {
            nodes.push_back(RecordingHost::element(QByteArray(1, c)).key(QChar(c).isLower() ? Key(c) : Key()));
        }
    }
    return nodes;
}

VNode list(QByteArrayView notation)
{
    return RecordingHost::element("ul", parse(notation));
}

struct Touchy {
    bool operator==(const Touchy& /*other*/) const { throw std::runtime_error("no comparing"); }
};

class PatchTest : public Suite {
    Q_OBJECT

private slots:
    void listsTakeTheFewestOperations_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("operations");
        const auto row = [](const char* before, const char* after, const char* operations) {
            QTest::addRow("%s to %s", before, after) << QByteArray(before) << QByteArray(after) << operations;
        };
        row("AB'x", "AB'x", "");
        row("'x'y", "'x'z", "set y to z");
        row("'x'y", "'y", "set x to y, remove y, destroy y");
        row("A", "AB", "create B, insert B into ul");
        row("B", "AB", "create A, insert A before B");
        row("ABC", "AC", "remove B, destroy B");
        row("ABC", "ADC", "remove B, destroy B, create D, insert D before C");
        row("-B", "AB", "create A, insert A before B");
        row("AB-", "-BC", "remove A, destroy A, create C, insert C into ul");
        row("ABC", "DBEF",
            "remove A, destroy A, remove C, destroy C, create D, insert D before B, "
            "create E, insert E into ul, create F, insert F into ul");
        row("", "ab", "create a, insert a into ul, create b, insert b into ul");
        row("ab", "", "remove a, destroy a, remove b, destroy b");
        row("abcd", "dabc", "move d before a");
        row("abcd", "bcda", "move a into ul");
        row("abcde", "aecdb", "move e before c, move b into ul");
        row("abcd", "dcbae", "move d before a, move c before a, move b before a, create e, insert e into ul");
        row("ad", "abcd", "create b, insert b before d, create c, insert c before d");
        row("abc", "cxa", "remove b, destroy b, move c before a, create x, insert x before a");
        row("aXb", "baX", "move b before a");
        row("HabF", "HbaF", "move b before a");
        row("a'xb", "'yab", "move x before a, set x to y");
        row("f(AB)c", "cf(AB)", "move c before A");
        row("f(AB)cd", "cdf(AB)", "move A into ul, move B into ul");
        row("f()c", "f(A)c", "create A, insert A before c");
        row("f(g()h())c", "f(h(B)g(A))c", "create B, insert B before c, create A, insert A before c");
        row("f(a)g(a)", "f()g(a)", "remove a, destroy a");
        row("f(A)", "f", "remove A, destroy A, create f, insert f into ul");
    }

    void listsTakeTheFewestOperations()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QFETCH(QString, operations);
        RecordedApp app(list(before));
        app.render(list(after));
        QCOMPARE_LE(app.host().counts().batches, 1);
        QCOMPARE(takeLog(app), operations);
        QCOMPARE(app.dump(), RecordedApp(list(after)).dump());
    }

    void aDuplicateKeyIsReportedAndShownAllTheSame()
    {
        RecordedApp app(list("xaay"));
        QCOMPARE(takeErrors(app), ": Duplicate key 97 among siblings");
        app.render(list("zaw"));
        QCOMPARE(takeErrors(app), "");
        QCOMPARE(app.dump(), "ul(z() a() w())");
        app.render(list("awaz"));
        QCOMPARE(takeErrors(app), ": Duplicate key 97 among siblings");
        QCOMPARE(app.dump(), "ul(a() w() a() z())");
        QCOMPARE(app.host().counts().created, 1);
    }

    void keysOfDifferentKindsDiffer()
    {
        RecordedApp app(el("ul", el("a").key(1), el("a").key("1"), el("a").key(0), el("a").key(""), el("a")));
        const QList<int> before = app.host().childIdentities();
        app.render(el("ul", el("a"), el("a").key(""), el("a").key(0), el("a").key(QString("1")), el("a").key(1)));
        QCOMPARE(app.host().childIdentities(), QList<int>(before.rbegin(), before.rend()));
    }

    void aSubtreeIsInsertedAndRemovedOnce()
    {
        RecordedApp app(el("a", el("b", "x")));
        QCOMPARE(takeLog(app),
                 "create a, create b, create x, insert x into b, insert b into a, insert a into root");
        app.render({});
        QCOMPARE(takeLog(app), "remove a, destroy x, destroy b, destroy a");
    }

    void onlyChangedAttributesAreWritten()
    {
        RecordedApp app(attr(attr(attr(el("a"), "p", 1), "q", 2), "r", 3));
        app.render(attr(attr(attr(el("a"), "s", 4), "r", 5), "p", 1));
        QCOMPARE(takeLog(app), "reset a.q, set a.s to 4, set a.r to 5");
    }

    void aComparisonThatThrowsIsReported()
    {
        const auto view = [] { return RecordingHost::withAttribute(el("a"), "p", detail::Value::of(Touchy())); };
        RecordedApp app(view());
        app.render(view());
        QCOMPARE(takeErrors(app), ": no comparing");
        QCOMPARE(takeLog(app), "set a.p to 0");
    }

    void oneVNodeMayBeUsedTwiceAndIsSkippedWhenRepeated()
    {
        const VNode shared = RecordingHost::withAttribute(el("a"), "p", detail::Value::of(Touchy()));
        RecordedApp app(el("ul", shared, shared));
        app.render(el("ul", shared, shared, "x"));
        QCOMPARE(takeLog(app), "create x, insert x into ul");
        QCOMPARE(takeErrors(app), "");
    }

    void branchesShareNothingUnlessKeyedAlike()
    {
        const auto view = [](bool first, const Key& key) {
            return when(first, [&] { return el("a", "x").key(key); }, [&] { return el("a", "y").key(key); });
        };
        RecordedApp app(view(true, {}));
        app.render(view(false, {}));
        QCOMPARE(app.host().counts().created, 2);
        app.render(view(true, 1));
        app.render(view(false, 1));
        QCOMPARE(takeLog(app), "set x to y");
    }

    void eachTakesSourcesMembersAndIndices()
    {
        struct Item {
            QString name;
        };
        const Ref<std::vector<Item>> items{{{"a"}, {"b"}}};
        RecordedApp app(rendering([=] {
            return each(items, &Item::name, [](const Item& item, int index) {
                return attr(el("li", item.name), "i", index).key("ownKey");
            });
        }));
        QCOMPARE(change(app, items, {{"b"}}), "remove li, destroy a, destroy li, set li.i to 0");
        QCOMPARE(app.dump(), "li[i=0](b)");
    }

    void onceAndMemoSkipTheirViews()
    {
        const Ref chosen{1};
        const Ref other{0};
        const Ref<QList<int>> ids{{1, 2, 3}};
        const Journal built;
        RecordedApp app(rendering([=] {
            const auto row = [&](int id) {
                return memo(id == chosen(), [&] {
                    built(QString::number(id));
                    return attr(el("li", number(id), number(other())), "on", id == chosen());
                });
            };
            return Fragment(once([&] { return number(chosen()); }), each(ids, row));
        }));
        QCOMPARE(built.take(), "1, 2, 3");
        QCOMPARE(change(app, other, 7), "");
        change(app, ids, {3, 1, 2});
        QCOMPARE(built.take(), "");
        change(app, chosen, 2);
        QCOMPARE(built.take(), "1, 2");
        QCOMPARE(app.dump(), "1 li[on=0](3 0) li[on=0](1 7) li[on=1](2 7)");
        change(app, ids, {1, 2});
        change(app, ids, {1, 2, 3});
        QCOMPARE(built.take(), "3");
    }

    void aMemoThatThrewRunsAgain()
    {
        const Ref value{0};
        const Ref fails{true};
        RecordedApp app(rendering([=] {
            const bool isFailing = fails() && value() == 1;
            return memo(value, [&] { return isFailing ? throw Error("failed") : number(value()); });
        }));
        QCOMPARE(change(app, value, 1), "");
        QCOMPARE(takeErrors(app), "Inline: failed");
        QCOMPARE(change(app, fails, false), "set 0 to 1");
    }

    void aLivePropWritesWithNoRender()
    {
        const Ref value{1};
        int renders = 0;
        RecordedApp app(rendering([&] {
            ++renders;
            return attr(attr(el("a"), "p", value), "half", [=] { return value() / 2; });
        }));
        QCOMPARE(app.dump(), "a[half=0][p=1]()");
        QCOMPARE(change(app, value, 2), "set a.p to 2, set a.half to 1");
        QCOMPARE(change(app, value, 3), "set a.p to 3");
        QCOMPARE(renders, 1);
        app.unmount();
        QCOMPARE(observerCount(value), 0);
    }

    void aPropChangesBetweenValueAndSource()
    {
        const Ref first{1};
        const Ref second{2};
        RecordedApp app(attr(el("a"), "p", 1));
        const auto show = [&](const VNode& view) {
            app.render(view);
            return takeLog(app);
        };
        QCOMPARE(show(attr(el("a"), "p", first)), "");
        QCOMPARE(show(attr(el("a"), "p", second)), "set a.p to 2");
        QCOMPARE(observerCount(first), 0);
        QCOMPARE(show(attr(el("a"), "p", 2)), "");
        QCOMPARE(observerCount(second), 0);
        QCOMPARE(show(attr(el("a"), "p", [] { return 5; })), "set a.p to 5");
        QCOMPARE(show(el("a")), "reset a.p");
    }

    void aLivePropIsNotReadAfterItsElementWasDropped()
    {
        const Ref<QList<int>> items{{7}};
        int reads = 0;
        const auto front = [&] { return ++reads * items().value(0); };
        RecordedApp app(
            rendering([&] { return when(!items().isEmpty(), [&] { return attr(el("a"), "p", front); }); }));
        QCOMPARE(change(app, items, {}), "remove a, destroy a");
        QCOMPARE(reads, 1);
    }

    void aLivePropThatThrowsKeepsItsValueAndRecovers()
    {
        const Ref value{1};
        RecordedApp app(attr(el("a"), "p", [=] { return value() < 0 ? throw Error("negative") : value(); }));
        QCOMPARE(change(app, value, -1), "");
        QCOMPARE(takeErrors(app), ": negative");
        QCOMPARE(change(app, value, 2), "set a.p to 2");
    }

    void aChainTooDeepIsCutOffAndFreed_data()
    {
        QTest::addColumn<int>("kind");
        QTest::newRow("elements") << 0;
        QTest::newRow("fragments") << 1;
        QTest::newRow("components") << 2;
    }

    void aChainTooDeepIsCutOffAndFreed()
    {
        QFETCH(int, kind);
        VNode chain = "end";
        for (int level = 0; level < 100'000; ++level)
            chain = kind == 0 ? el("a", chain)
                  : kind == 1 ? Fragment(chain)
                              : rendering([chain] { return chain; });
        RecordedApp app(std::exchange(chain, {}));
        QCOMPARE(takeErrors(app).count(kind == 0 ? "nested more than 256 deep" : "nested more than 2000 deep"), 1);
        QCOMPARE(app.host().livingNodes(), kind == 0 ? limits::elementDepth : 0);
        app.render("fine");
        QCOMPARE(app.dump(), "fine");
        QCOMPARE(app.host().livingNodes(), 1);
    }
};

const bool registered = registerSuite<PatchTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "patch_test.moc"
