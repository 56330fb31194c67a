#pragma once

#include <weft/export.h>
#include <weft/reactive/watch.h>
#include <weft/vdom/value.h>
#include <weft/vdom/vnode.h>

#include <QFuture>

namespace weft {
namespace detail {

/// A guard's answer: yes or no, an answer to come, or another route.
struct GuardAnswer {
    bool allows = true;
    std::optional<QFuture<bool>> later = std::nullopt;
    Value redirect = {};
    std::shared_ptr<Value> laterRedirect = nullptr; ///< Filled in by the time `later` is true.
};

/// The untyped half of a `Router`.
class WEFT_EXPORT RouteHistory {
public:
    /// How a navigation has ended.
    enum class Outcome {
        Arrived,      ///< At the route that was asked for.
        Redirected,   ///< At another, which a guard has named.
        AlreadyThere, ///< The route was the current one, so nothing has changed.
        Refused,      ///< A guard has said no, or has failed.
        Superseded,   ///< A newer navigation began before the guards had answered.
    };

    using Same = bool (*)(const Value&, const Value&);
    using Ending = Function<void(const Value& to, const Value& from, Outcome outcome)>;
    using Guard = Function<GuardAnswer(const Value& to, const Value& from)>;

    /// Goes `steps` entries through the history, if there are that many.
    void go(int steps) const;
    /// Goes to the route before this one, if there is one.
    void back() const { go(-1); }
    /// Undoes `back()`.
    void forward() const { go(1); }
    /// Whether there is a route before this one. Subscribes.
    bool canGoBack() const;
    /// Whether there is a route after this one. Subscribes.
    bool canGoForward() const;
    /// Whether a navigation is waiting for a guard's future. Subscribes.
    bool isWaiting() const;

    bool operator==(const RouteHistory&) const = default;

protected:
    RouteHistory(Value start, Same same);

    Value currentValue() const;
    void pushValue(Value route) const;
    void replaceValue(Value route) const;
    enum class Entry { Added, Replaced };
    void navigateThen(Value route, Entry entry, Function<void(Outcome)> done) const;
    QFuture<Outcome> navigateToValue(Value route) const;
    WatchHandle addEnding(Ending ending) const;
    WatchHandle addGuard(Guard guard) const;
    WatchHandle addPageGuard(Guard guard) const;

private:
    class State;
    State& state() const;

    Ptr<Shared> m_state;
};

template <class... Functions>
struct Overloaded : Functions... {
    using Functions::operator()...;
};

/// `page` under a key that tells it from the pages of other types of route.
WEFT_EXPORT VNode keyedPage(VNode page, std::size_t routeType);

} // namespace detail

/// A handle to a history of routes. A route is a struct that names a page and holds its parameters.
template <std::copyable... Routes>
class Router : public detail::RouteHistory {
    static_assert(((std::is_empty_v<Routes> || detail::isComparable<Routes>()) && ...),
                  "weft: a route that has fields needs an operator==");

public:
    /// Any of the routes.
    using Route = std::variant<Routes...>;

    /// What a guard returns: whether to go on, now or in a future, or a route to go to instead.
    class Verdict {
    public:
        Verdict(bool allows) : m_answer{.allows = allows} {}
        Verdict(QFuture<bool> allows) : m_answer{.later = std::move(allows)} {}
        template <std::convertible_to<Route> R>
        Verdict(R redirect) : m_answer{.redirect = detail::Value::of<Route>(std::move(redirect))}
        {
        }

    private:
        friend Router;
        detail::GuardAnswer m_answer;
    };

    /// Starts at `start`, for which no guard is asked.
    explicit Router(Route start = {}) : RouteHistory(detail::Value::of(std::move(start)), &same) {}

    /// The current route. Subscribes.
    Route operator()() const { return currentValue().template as<Route>(); }
    /// Whether the current route is an `R`. Subscribes.
    template <class R>
    bool is() const
    {
        return std::holds_alternative<R>((*this)());
    }

    /// Goes to `route`, and forgets what lay forward. Going to the current route does nothing.
    void push(Route route) const { pushValue(detail::Value::of(std::move(route))); }
    /// Goes to `route`, which takes the current one's place in the history.
    void replace(Route route) const { replaceValue(detail::Value::of(std::move(route))); }

    /// Each of the two, which then calls `done` with the `Outcome`, unless the caller's component has ended.
    void push(Route route, detail::Function<void(Outcome)> done) const
    {
        navigateThen(detail::Value::of(std::move(route)), Entry::Added, std::move(done));
    }
    void replace(Route route, detail::Function<void(Outcome)> done) const
    {
        navigateThen(detail::Value::of(std::move(route)), Entry::Replaced, std::move(done));
    }
    /// `push`, with the `Outcome` in a future. That has finished already unless a guard is waiting.
    QFuture<Outcome> navigate(Route route) const { return navigateToValue(detail::Value::of(std::move(route))); }

    /// Calls `function` after each navigation that arrives, until the component or scope ends. It takes
    /// `(to, from)`, `(to)` or nothing. One that takes `(to, from, outcome)` hears of the others too.
    template <std::move_constructible F>
    WatchHandle afterEach(F function) const
    {
        constexpr int taken = detail::argumentsTaken<F, const Route&, const Route&, const Outcome&>;
        static_assert(taken >= 0, "weft: afterEach() takes a function of (to, from, outcome), or the first few");
        return addEnding(
            [function = detail::keptIfTask<const Route&, const Route&, const Outcome&>(std::move(function))](
                const detail::Value& to, const detail::Value& from, const Outcome outcome) mutable {
                if constexpr (taken >= 0) {
                    if (taken == 3 || outcome == Outcome::Arrived || outcome == Outcome::Redirected)
                        detail::callWithLeading(function, to.as<Route>(), from.as<Route>(), outcome);
                }
            });
    }

    /// Asks `function` before each navigation, until the component or scope ends. It takes `(to, from)`,
    /// `(to)` or nothing, and returns what a `Verdict` is made from, or a `Task` of that.
    template <std::move_constructible F>
    WatchHandle guard(F function) const
    {
        return addGuard(erased(std::move(function)));
    }
    /// The same in the setup of a page, and only while that is shown: not while it loads, leaves or is parked.
    template <std::move_constructible F>
    WatchHandle onBeforeLeave(F function) const
    {
        return addPageGuard(erased(std::move(function)));
    }

private:
    static bool same(const detail::Value& a, const detail::Value& b)
    {
        const auto isOther = [&other = b.as<Route>()]<class R>(const R& route) {
            const R* match = std::get_if<R>(&other);
            return match && (std::is_empty_v<R> || detail::sameValue(route, *match));
        };
        return std::visit(isOther, a.as<Route>());
    }

    template <class F>
    static Guard erased(F function)
    {
        static_assert(detail::TakesLeading<F, const Route&, const Route&>,
                      "weft: a guard takes (to, from), (to) or nothing, as the router's Route");
        return [function = detail::keptIfTask<const Route&, const Route&>(std::move(function))](
                   const detail::Value& to, const detail::Value& from) mutable {
            return answerOf(detail::callWithLeading(function, to.as<Route>(), from.as<Route>()));
        };
    }

    template <class R>
    static detail::GuardAnswer answerOf(R returned)
    {
        if constexpr (detail::IsTask<R>) {
            using Traits = detail::TaskTraits<R>;
            const auto task = Traits::started(returned);
            if (Traits::hasSucceeded(*task)) // A guard that had nothing to wait for holds nothing up.
                return answerOf(Traits::result(*task));
            const auto redirect = std::make_shared<detail::Value>();
            const auto allows = [redirect](typename Traits::Result result) {
                const detail::GuardAnswer answer = answerOf(std::move(result));
                if (answer.later)
                    throw Error(QStringLiteral("A guard's task returned a future, which it has to await"));
                *redirect = answer.redirect;
                return answer.allows;
            };
            return {.later = Traits::template future<bool>(*task, allows), .laterRedirect = redirect};
        } else {
            return Verdict(std::move(returned)).m_answer;
        }
    }
};

/// The page of the current route. `pages` are lambdas, one for each type of route, that take it and return a
/// view. They are called at once. Inside a `KeepAlive`, pages keep their state while others are shown.
template <class... Routes, class... Pages>
VNode RouterView(const Router<Routes...>& router, Pages... pages)
{
    using All = detail::Overloaded<Pages...>;
    constexpr bool isComplete = (detail::ViewOf<All, const Routes&> && ...);
    static_assert(isComplete,
                  "weft: RouterView needs a function for each route, which takes it and returns a view");
    if constexpr (isComplete) {
        All all{std::move(pages)...};
        const auto route = router();
        return detail::keyedPage(std::visit([&](const auto& one) { return detail::toVNode(all(one)); }, route),
                                 route.index());
    } else {
        return {};
    }
}

} // namespace weft
