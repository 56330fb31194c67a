#include <weft/app/router.h>

#include <weft/app/membership.h>
#include <weft/base/recursion_limit.h>
#include <weft/builtins/future_wait.h>
#include <weft/component/instance.h>
#include <weft/host/editing/pending_edit.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>
#include <weft/reactive/ref.h>

#include <QPromise>

namespace weft::detail {

template <class F>
struct Registered {
    F call;
    Pin<Scope> scope;
    WatchHandle handle = {};
    bool hasEnded = false;
};
template <class F>
using Register = QList<std::shared_ptr<Registered<F>>>;
using Guards = Register<RouteHistory::Guard>;

/// Keeps `function` in `list` until the active scope ends. `owner` keeps the list alive.
template <class F>
static WatchHandle enlist(Register<F>& list, F function, const RouteHistory& owner)
{
    const auto entry = std::make_shared<Registered<F>>(
        Registered<F>{.call = std::move(function), .scope = &Runtime::current().activeScope()});
    list.append(entry);
    entry->handle = untilScopeEnds([&list, owner, entry] {
        entry->hasEnded = true;
        list.removeOne(entry);
    });
    return entry->handle;
}

struct Navigation {
    enum class Kind { Push, Replace, Go };

    Kind kind = Kind::Push;
    Value to;
    qsizetype index = 0; ///< Where a `Go` ends.
    int redirects = 0;
    Guards unasked = {};
    Value from = {};
    Function<void(RouteHistory::Outcome)> done = {};
};

class RouteHistory::State final : public Shared {
public:
    State(const Value& start, Same same) : current(start), m_same(same), m_entries{start} {}
    ~State() override { stopWaiting(); }
    Q_DISABLE_COPY_MOVE(State)

    void go(int steps)
    {
        if (!checkThread("A navigation"))
            return;
        const Pin<State> alive(this);
        commitPendingEdits();
        const qsizetype index = m_index + steps;
        if (steps != 0 && index >= 0 && index < m_entries.size())
            start({.kind = Navigation::Kind::Go, .to = m_entries[index], .index = index});
    }

    /// The newest navigation wins over one that a guard is still holding up.
    void start(Navigation navigation)
    {
        if (!checkThread("A navigation"))
            return;
        const Pin<State> alive(this);
        if (navigation.kind != Navigation::Kind::Go)
            commitPendingEdits();
        const quint64 ticket = ++m_ticket;
        navigation.from = m_entries[m_index];
        const std::optional<Navigation> overtaken = std::exchange(m_waiting, {});
        stopWaiting();
        isWaiting.set(false);
        if (overtaken)
            end(*overtaken, Outcome::Superseded);
        navigation.unasked = guards;
        if (ticket != m_ticket)
            end(navigation, Outcome::Superseded);
        else if (navigation.kind != Navigation::Kind::Go && m_same(navigation.to, navigation.from))
            end(navigation, navigation.redirects > 0 ? Outcome::Refused : Outcome::AlreadyThere);
        else
            proceed(std::move(navigation));
    }

    Ref<Value> current;
    Ref<bool> canGoBack;
    Ref<bool> canGoForward;
    Ref<bool> isWaiting;
    Guards guards;
    Register<Ending> endings;

private:
    void proceed(Navigation navigation)
    {
        const quint64 ticket = m_ticket;
        while (!navigation.unasked.isEmpty()) {
            const auto guard = navigation.unasked.takeFirst();
            if (guard->hasEnded || guard->handle.isPaused())
                continue;
            GuardAnswer answer{.allows = false};
            const auto ask = [&] {
                callGuarded(guard->scope.get(), Error::Origin::Handler,
                            [&, from = m_entries[m_index]] { answer = guard->call(navigation.to, from); });
            };
            m_questions.run(ask, [&] { reportEndlessRedirects(guard->scope.get()); });
            // The guard may have navigated, or run an event loop in which something else did.
            if (ticket != m_ticket || !answer.allows) {
                end(navigation, ticket != m_ticket ? Outcome::Superseded : Outcome::Refused);
                return;
            }
            if (answer.later) {
                wait(*answer.later, answer.laterRedirect, guard->scope, std::move(navigation));
                return;
            }
            if (!answer.redirect.isEmpty() && !m_same(answer.redirect, navigation.to)) {
                redirect(navigation, answer.redirect, guard->scope.get());
                return;
            }
        }
        arrive(navigation);
        end(navigation, navigation.redirects > 0 ? Outcome::Redirected : Outcome::Arrived);
    }

    /// Every navigation comes here once, with its redirects counted as part of it.
    void end(const Navigation& navigation, Outcome outcome)
    {
        for (const auto& ending : Register<Ending>(endings)) {
            if (ending->hasEnded || ending->handle.isPaused())
                continue;
            const auto call = [&] {
                callGuarded(ending->scope.get(), Error::Origin::Handler,
                            [&] { ending->call(navigation.to, navigation.from, outcome); });
            };
            m_endings.run(call, [&] {
                report(ending->scope.get(),
                       Error(QStringLiteral("afterEach() has led to another navigation more than %1 times over")
                                 .arg(limits::redirects)));
            });
        }
        if (navigation.done)
            navigation.done(outcome);
    }

    static void reportEndlessRedirects(Scope* scope)
    {
        report(
            scope,
            Error(QStringLiteral("The guards redirected a navigation more than %1 times").arg(limits::redirects)));
    }

    void redirect(const Navigation& navigation, const Value& to, Scope* scope)
    {
        if (navigation.redirects == limits::redirects) {
            reportEndlessRedirects(scope);
            end(navigation, Outcome::Refused);
            return;
        }
        const bool replaces = navigation.kind == Navigation::Kind::Replace;
        start({.kind = replaces ? Navigation::Kind::Replace : Navigation::Kind::Push,
               .to = to,
               .redirects = navigation.redirects + 1,
               .done = navigation.done});
    }

    void wait(const QFuture<bool>& future, const std::shared_ptr<Value>& other, const Pin<Scope>& scope,
              Navigation navigation)
    {
        m_waiting = std::move(navigation);
        const auto resume = [this, future, other, scope] {
            const Pin<State> alive(this);
            const Navigation resumed = *std::exchange(m_waiting, {});
            const quint64 ticket = m_ticket;
            bool allows = false;
            stopWaiting();
            callGuarded(scope.get(), Error::Origin::Handler, [&] {
                allows = hasSucceeded(QFuture<void>(future)) && future.resultCount() > 0 && future.result();
            });
            if (ticket == m_ticket)
                isWaiting.set(false);
            if (!allows || ticket != m_ticket)
                end(resumed, ticket == m_ticket ? Outcome::Refused : Outcome::Superseded);
            else if (other && !other->isEmpty() && !m_same(*other, resumed.to))
                redirect(resumed, *other, scope.get());
            else
                proceed(resumed);
        };
        m_wait = std::make_unique<FutureWait>(QFuture<void>(future), resume);
        isWaiting.set(true);
    }

    void stopWaiting()
    {
        if (const std::unique_ptr<FutureWait> wait = std::move(m_wait))
            cancelUnfinished(wait->future());
    }

    void arrive(const Navigation& navigation)
    {
        switch (navigation.kind) {
        case Navigation::Kind::Push:
            m_entries.resize(++m_index);
            m_entries.append(navigation.to);
            break;
        case Navigation::Kind::Replace: m_entries[m_index] = navigation.to; break;
        case Navigation::Kind::Go: m_index = navigation.index; break;
        }
        // Each is read afresh, since a synchronous watcher may navigate again.
        canGoBack.set(m_index > 0);
        canGoForward.set(m_index + 1 < m_entries.size());
        current.set(m_entries[m_index]);
    }

    Same m_same;
    QList<Value> m_entries;
    qsizetype m_index = 0;
    quint64 m_ticket = 0;
    RecursionLimit m_questions{limits::redirects + 1}; // A guard that navigates by itself is asked again.
    RecursionLimit m_endings{limits::redirects + 1};
    std::optional<Navigation> m_waiting; // For `m_wait`.
    std::unique_ptr<FutureWait> m_wait;
};

RouteHistory::RouteHistory(Value start, Same same) : m_state(make<State>(start, same)) {}

RouteHistory::State& RouteHistory::state() const
{
    return static_cast<State&>(*m_state);
}

void RouteHistory::go(int steps) const
{
    state().go(steps);
}

bool RouteHistory::canGoBack() const
{
    return state().canGoBack();
}

bool RouteHistory::canGoForward() const
{
    return state().canGoForward();
}

bool RouteHistory::isWaiting() const
{
    return state().isWaiting();
}

Value RouteHistory::currentValue() const
{
    Value route = state().current();
    if (route.isEmpty())
        throw Error(QStringLiteral("A router was read on a thread that does not own it"));
    return route;
}

void RouteHistory::pushValue(Value route) const
{
    state().start({.kind = Navigation::Kind::Push, .to = std::move(route)});
}

void RouteHistory::replaceValue(Value route) const
{
    state().start({.kind = Navigation::Kind::Replace, .to = std::move(route)});
}

void RouteHistory::navigateThen(Value route, Entry entry, Function<void(Outcome)> done) const
{
    if (!state().checkThread("A navigation"))
        return;
    const auto call = [scope = Pin(&Runtime::current().activeScope()), done = std::move(done)](Outcome outcome) {
        if (done && !scope->isStopped())
            callGuarded(scope.get(), Error::Origin::Handler, [&] { done(outcome); });
    };
    state().start({.kind = entry == Entry::Added ? Navigation::Kind::Push : Navigation::Kind::Replace,
                   .to = std::move(route),
                   .done = call});
}

QFuture<RouteHistory::Outcome> RouteHistory::navigateToValue(Value route) const
{
    // If the router ends first, so does the promise, which cancels the future.
    const auto promise = std::make_shared<QPromise<Outcome>>();
    promise->start();
    state().start({.kind = Navigation::Kind::Push, .to = std::move(route), .done = [promise](Outcome outcome) {
                       promise->addResult(outcome);
                       promise->finish();
                   }});
    return promise->future();
}

WatchHandle RouteHistory::addEnding(Ending ending) const
{
    return state().checkThread("afterEach()") ? enlist(state().endings, std::move(ending), *this) : WatchHandle();
}

WatchHandle RouteHistory::addGuard(Guard guard) const
{
    return state().checkThread("Adding a guard") ? enlist(state().guards, std::move(guard), *this) : WatchHandle();
}

WatchHandle RouteHistory::addPageGuard(Guard guard) const
{
    const Scope* page = Instance::inSetup("onBeforeLeave");
    return addGuard([page, guard = std::move(guard)](const Value& to, const Value& from) {
        return !page || page->presence() == Presence::Shown ? guard(to, from) : GuardAnswer();
    });
}

VNode keyedPage(VNode page, std::size_t routeType)
{
    const QString own = page.key().isNull() ? QString() : u'/' + page.key().toString();
    return std::move(page).key(QString(QString::number(routeType) + own));
}

} // namespace weft::detail
