#pragma once

#include <weft/builtins/task/starter.h>

// What the compiler needs to make a coroutine of a function that returns a `Task`. None of the awaiters is an
// aggregate: g++ 12 destroys the members of those twice.

namespace weft::detail {

template <class T>
class Awaiter {
public:
    Awaiter(CoroutineState& waiter, Awaited awaited) : m_waiter(&waiter), m_awaited(std::move(awaited)) {}

    bool await_ready() const { return !m_waiter->mustWaitFor(m_awaited); }
    void await_suspend(std::coroutine_handle<> /*handle*/) const { m_waiter->waitFor(m_awaited); }
    T await_resume() const { return static_cast<T>(takeResult<T>(*m_awaited.state)); }

private:
    CoroutineState* m_waiter;
    Awaited m_awaited;
};

class FirstAwaiter : public std::suspend_always {
public:
    explicit FirstAwaiter(CoroutineState& state) : m_state(&state) {}
    // NOLINTNEXTLINE(bugprone-derived-method-shadowing-base-method)
    void await_suspend(std::coroutine_handle<> handle) const { m_state->begin(handle); }

private:
    CoroutineState* m_state;
};

class PromiseBase {
public:
    FirstAwaiter initial_suspend() const { return FirstAwaiter(*m_state); }
    static std::suspend_always final_suspend() noexcept { return {}; }
    void unhandled_exception() const noexcept { m_state->thrown = std::current_exception(); }

    /// By value, so that the handle can tell the call itself from a task that was put aside.
    template <class T>
    Awaiter<T> await_transform(Task<T> task) const
    {
        return Awaiter<T>(*m_state, toAwaited(task, false));
    }
    template <class A>
        requires(!IsTask<std::remove_cvref_t<A>>)
    auto await_transform(A&& future) const
    {
        static_assert(Awaitable<A>, "weft: a Task can await a QFuture or a Task, such as delay() or nextSignal()");
        if constexpr (Awaitable<A>)
            return Awaiter<AwaitedResult<A>>(*m_state, toAwaited(future, std::is_lvalue_reference_v<A>));
        else
            return std::suspend_never();
    }

protected:
    /// `given` is null for the closure of a lambda, which Clang does not show.
    template <class Parameter>
    void noteParameter([[maybe_unused]] const std::remove_reference_t<Parameter>* given) const
    {
        using Object = std::remove_reference_t<Parameter>;
        if constexpr (!std::is_reference_v<Parameter> || std::is_function_v<Object>) {
            return;
        } else if constexpr (!requires { sizeof(Object); }) {
            m_state->borrow(given);
        } else if constexpr (std::derived_from<Object, QObject>) {
            m_state->endWith(*given);
        } else if constexpr (!std::is_empty_v<Object>) {
            // A `T&` binds no temporary: like a pointer, it is the caller's promise. The closure of a mutable
            // lambda comes as one too, but cannot be assigned.
            if constexpr (std::is_rvalue_reference_v<Parameter> || !std::is_move_assignable_v<Object>)
                m_state->borrow(given);
        }
    }

    Ptr<CoroutineState> m_firstHandle = make<CoroutineState>();
    CoroutineState* m_state = m_firstHandle.get(); // It is pinned whenever the coroutine runs.
};

template <class T>
class ReturningPromise : public PromiseBase {
public:
    void return_value(T value) const { m_state->returned = boxed<T>(std::move(value)); }
};

template <>
class ReturningPromise<void> : public PromiseBase {
public:
    static void return_void() noexcept {}
};

/// The first of `Parameters` is the object, for a member function or a lambda.
template <class T, class... Parameters>
class Promise final : public ReturningPromise<T> {
public:
    template <class... Given>
    explicit Promise(Given&... given)
    {
        if constexpr (sizeof...(Given) == sizeof...(Parameters))
            (this->template noteParameter<Parameters>(std::addressof(given)), ...);
        else
            noteLambda<Parameters...>(given...);
    }

    Task<T> get_return_object() { return TaskAccess::from<T>(std::move(this->m_firstHandle)); }

private:
    template <class Lambda, class... Rest, class... Given>
    void noteLambda(Given&... given) const
    {
        this->template noteParameter<Lambda>(nullptr);
        (this->template noteParameter<Rest>(std::addressof(given)), ...);
    }
};

} // namespace weft::detail

// NOLINTBEGIN(bugprone-std-namespace-modification)
template <class T, class... Parameters>
struct std::coroutine_traits<weft::Task<T>, Parameters...> {
    using promise_type = weft::detail::Promise<T, Parameters...>;
};
// NOLINTEND(bugprone-std-namespace-modification)
