#include <support/stage.h>
#include <support/suite.h>

#include <QPromise>

using namespace weft;
using namespace weft::test;

namespace {

struct Home {};
struct Login {};
struct Note {
    int id = 0;
    bool operator==(const Note&) const = default;
};
using Pages = Router<Home, Login, Note>;

QString nameOf(const Pages::Route& route)
{
    if (const Note* note = std::get_if<Note>(&route))
        return QString("note %1").arg(note->id);
    return std::holds_alternative<Home>(route) ? "home" : "login";
}

Render Editor()
{
    const Ref<QString> text;
    inject<Pages>().onBeforeLeave([=] { return text() != "stay"; });
    return [=] { return LineEdit().bind(text).use(autofocus()); };
}

struct ShellProps {
    Pages pages;
    bool keepsAlive = false;
};

Render Shell(Props<ShellProps> props)
{
    provide(props->pages);
    return [=] {
        const VNode page = RouterView(
            props->pages, [](Home) { return Label("home"); }, [](Login) { return Label("login"); },
            [](const Note& note) { return h<Editor>().key(note.id); });
        return props->keepsAlive ? VNode(KeepAlive(page)) : page;
    };
}

class RouterTest : public Suite {
    Q_OBJECT

private slots:
    void historyGoesBackAndForward()
    {
        const Pages pages;
        pages.back();
        pages.push(Home{});
        QVERIFY(!pages.canGoBack());
        pages.push(Note{1});
        pages.push(Note{1});
        pages.push(Note{2});
        pages.go(-2);
        QVERIFY(pages.is<Home>() && !pages.canGoBack() && pages.canGoForward());
        pages.go(3);
        pages.forward();
        QCOMPARE(nameOf(pages()), "note 1");
        pages.replace(Note{5});
        QVERIFY(pages.canGoForward());
        pages.push(Login{});
        QVERIFY(!pages.canGoForward());
        pages.back();
        QCOMPARE(nameOf(pages()), "note 5");
    }

    void guardsRefuseRedirectAndEndWithTheirScope()
    {
        const Pages pages;
        QStringList asked;
        const EffectScope scope;
        scope.run([&] {
            pages.guard([&](const Pages::Route& to, const Pages::Route& from) -> Pages::Verdict {
                asked << nameOf(from) + " > " + nameOf(to);
                if (std::holds_alternative<Note>(to))
                    return Login{};
                return !std::holds_alternative<Home>(to);
            });
        });
        pages.push(Note{1});
        pages.back();
        QCOMPARE(asked, QStringList({"home > note 1", "home > login", "login > home"}));
        QVERIFY(pages.is<Login>() && pages.canGoBack());
        scope.stop();
        pages.back();
        QVERIFY(pages.is<Home>());
    }

    void aGuardThatThrowsOrLoopsIsReportedAndRefuses()
    {
        const Pages pages;
        Stage stage{VNode()};
        WatchHandle guard = pages.guard([]() -> bool { throw std::runtime_error("broken"); });
        pages.push(Login{});
        QVERIFY(stage.takeErrors().join(' ').contains("broken"));
        guard.stop();

        guard = pages.guard([](const Pages::Route& to) { return Note{std::get<Note>(to).id + 1}; });
        pages.push(Note{0});
        QVERIFY(stage.takeErrors().join(' ').contains("more than 16 times"));
        guard.stop();
        QVERIFY(pages.is<Home>());
    }

    void onlyTheNewestNavigationWaitsForItsFuture()
    {
        const Pages pages;
        std::vector<QPromise<bool>> promises;
        const EffectScope scope;
        scope.run([&] {
            pages.guard([&] {
                promises.emplace_back().start();
                return promises.back().future();
            });
        });
        const auto answer = [&](bool allows) {
            promises.back().addResult(allows);
            promises.back().finish();
            settle();
        };
        pages.push(Note{1});
        pages.push(Note{2});
        QVERIFY(pages.isWaiting() && pages.is<Home>() && promises.front().isCanceled());
        answer(true);
        QCOMPARE(nameOf(pages()), "note 2");
        pages.back();
        answer(false);
        pages.back();
        promises.clear(); // Cancels it.
        settle();
        QVERIFY(!pages.isWaiting() && pages.is<Note>());
        pages.back();
        promises.back().future().cancel(); // It never finishes.
        settle();
        QVERIFY(!pages.isWaiting() && pages.is<Note>());
        scope.pause();
        pages.back();
        QVERIFY(pages.is<Home>());
    }

    void eachNavigationEndsOnceWithItsOutcome()
    {
        using enum Pages::Outcome;
        const Pages pages;
        QPromise<bool> slow;
        slow.start();
        QStringList arrivals;
        QList<Pages::Outcome> heard;
        const EffectScope scope;
        scope.run([&] {
            pages.guard([&](const Pages::Route& to) -> Pages::Verdict {
                if (nameOf(to) == "note 1")
                    return Login{};
                if (nameOf(to) == "note 3")
                    return slow.future();
                return nameOf(to) != "note 2";
            });
            pages.afterEach([&](const Pages::Route& to, const Pages::Route& from) {
                arrivals << nameOf(from) + " > " + nameOf(to) + " at " + nameOf(pages());
            });
            pages.afterEach([&](const auto&, const auto&, Pages::Outcome outcome) { heard << outcome; });
        });
        QCOMPARE(pages.navigate(Home{}).result(), AlreadyThere);
        QCOMPARE(pages.navigate(Note{1}).result(), Redirected);
        QCOMPARE(pages.navigate(Note{1}).result(), Refused); // It is sent to where it is.
        QCOMPARE(pages.navigate(Note{2}).result(), Refused);
        const auto waiting = pages.navigate(Note{3});
        QVERIFY(!waiting.isFinished());
        QList<Pages::Outcome> told;
        pages.replace(Note{4}, [&](Pages::Outcome outcome) { told << outcome; });
        QCOMPARE(waiting.result(), Superseded);
        pages.back();
        pages.push(Note{3}, [&](Pages::Outcome outcome) { told << outcome; }); // Its future is cancelled.
        settle();
        QCOMPARE(told, QList({Arrived, Refused}));
        QCOMPARE(heard,
                 QList({AlreadyThere, Redirected, Refused, Refused, Superseded, Arrived, Arrived, Refused}));
        QCOMPARE(arrivals,
                 QStringList({"home > login at login", "login > note 4 at note 4", "note 4 > home at home"}));
        scope.stop();
        pages.forward();
        QCOMPARE(arrivals.size(), 3);
    }

    void aCallerThatHasEndedIsNotTold()
    {
        const Pages pages;
        QPromise<bool> answer;
        answer.start();
        const WatchHandle guard = pages.guard([&] { return answer.future(); });
        int calls = 0;
        const EffectScope caller;
        caller.run([&] { pages.push(Login{}, [&](Pages::Outcome) { ++calls; }); });
        caller.stop();
        answer.addResult(true);
        answer.finish();
        settle();
        guard.stop();
        QVERIFY(pages.is<Login>());
        QCOMPARE(calls, 0);
    }

    void anAfterEachThatThrowsOrLoopsIsReported()
    {
        const Pages pages;
        Stage stage{VNode()};
        WatchHandle hook = pages.afterEach([] { throw std::runtime_error("broken"); });
        QCOMPARE(pages.navigate(Login{}).result(), Pages::Outcome::Arrived);
        QVERIFY(stage.takeErrors().join(' ').contains("broken"));
        hook.stop();

        hook = pages.afterEach([=](const Pages::Route& to) { pages.push(Note{std::get<Note>(to).id + 1}); });
        pages.push(Note{0});
        QVERIFY(stage.takeErrors().join(' ').contains("more than 16 times"));
        hook.stop();
    }

    void keptPagesHaveTheirOwnStateAndGuardOnlyWhileShown()
    {
        const Pages pages(Note{1});
        const Stage stage(h<Shell>({.pages = pages, .keepsAlive = true}));
        type("stay");
        pages.push(Home{});
        QCOMPARE(nameOf(pages()), "note 1");
        type("!");
        pages.push(Note{2});
        settle();
        QCOMPARE(stage.texts(), "");

        stage.find<QLineEdit>()->setText("stay"); // The parked page would now refuse.
        pages.back();
        settle();
        QCOMPARE(nameOf(pages()), "note 1");
        QCOMPARE(stage.texts(), "stay");
    }

    void pagesOfTwoRoutesShareNothing()
    {
        const Pages pages;
        const Stage stage(h<Shell>({.pages = pages}));
        const QPointer home = stage.find<QLabel>();
        pages.push(Login{});
        settle();
        QCOMPARE(stage.texts(), "login");
        QVERIFY(!home);
    }
};

const bool registered = registerSuite<RouterTest>(__FILE__);

} // namespace

#include "router_test.moc"
