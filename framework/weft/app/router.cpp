#include <weft/app/router.h>

#include <weft/app/membership.h>
#include <weft/base/recursion_limit.h>
#include <weft/builtins/future_wait.h>
#include <weft/component/instance.h>
#include <weft/host/editing/pending_edit.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>
#include <weft/reactive/ref.h>

namespace weft::detail {

struct RegisteredGuard {
    RouteHistory::Guard ask;
    Pin<Scope> scope;
    WatchHandle handle = {};
    bool hasEnded = false;
};
using Guards = QList<std::shared_ptr<RegisteredGuard>>;

struct Navigation {
    enum class Kind { Push, Replace, Go };

    Kind kind = Kind::Push;
    Value to;
    qsizetype index = 0; ///< Where a `Go` ends.
    int redirects = 0;
    Guards unasked = {};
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
        ++m_ticket;
        stopWaiting();
        isWaiting.set(false);
        if (navigation.kind != Navigation::Kind::Go && m_same(navigation.to, m_entries[m_index]))
            return;
        navigation.unasked = guards;
        proceed(std::move(navigation));
    }

    Ref<Value> current;
    Ref<bool> canGoBack;
    Ref<bool> canGoForward;
    Ref<bool> isWaiting;
    Guards guards;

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
                            [&, from = m_entries[m_index]] { answer = guard->ask(navigation.to, from); });
            };
            m_questions.run(ask, [&] { reportEndlessRedirects(guard->scope.get()); });
            // The guard may have navigated, or run an event loop in which something else did.
            if (ticket != m_ticket || !answer.allows)
                return;
            if (answer.later) {
                wait(*answer.later, guard->scope, std::move(navigation));
                return;
            }
            if (!answer.redirect.isEmpty() && !m_same(answer.redirect, navigation.to)) {
                redirect(navigation, answer.redirect, guard->scope.get());
                return;
            }
        }
        arrive(navigation);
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
            return;
        }
        const bool replaces = navigation.kind == Navigation::Kind::Replace;
        start({.kind = replaces ? Navigation::Kind::Replace : Navigation::Kind::Push,
               .to = to,
               .redirects = navigation.redirects + 1});
    }

    void wait(const QFuture<bool>& future, const Pin<Scope>& scope, Navigation navigation)
    {
        const auto resume = [this, future, scope, navigation = std::move(navigation)] {
            const Pin<State> alive(this);
            const quint64 ticket = m_ticket;
            bool allows = false;
            stopWaiting();
            callGuarded(scope.get(), Error::Origin::Handler, [&] {
                allows = hasSucceeded(QFuture<void>(future)) && future.resultCount() > 0 && future.result();
            });
            if (ticket == m_ticket)
                isWaiting.set(false);
            if (allows && ticket == m_ticket)
                proceed(navigation);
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

WatchHandle RouteHistory::addGuard(Guard guard) const
{
    if (!state().checkThread("Adding a guard"))
        return {};
    const auto entry = std::make_shared<RegisteredGuard>(
        RegisteredGuard{.ask = std::move(guard), .scope = &Runtime::current().activeScope()});
    state().guards.append(entry);
    entry->handle = untilScopeEnds([self = *this, entry] {
        entry->hasEnded = true;
        self.state().guards.removeOne(entry);
    });
    return entry->handle;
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
