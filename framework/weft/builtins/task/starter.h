#pragma once

#include <weft/builtins/task/handle.h>

#include <functional>

// How a function that returns a `Task` is called, so that its closure and its arguments last as long as the task.

namespace weft {
namespace detail {

/// Calls `call`, and makes the task that it returns keep `lender`, which holds all that the call has borrowed.
template <class Call>
auto startKeeping(const Ptr<Counted>& lender, const Ptr<Shared>& home, const Call& call)
{
    using Result = std::invoke_result_t<const Call&>;
    Ptr<TaskState> state;
    callToClaim(home, [&] {
        if (const Result task = call(); task != Result())
            state = TaskAccess::claim(task, false).state;
        else // An empty one is a way to say that there is nothing to wait for.
            state = waitForGroup(GroupKind::All, {}, [](const std::vector<Awaited>&, std::size_t) -> Ptr<Counted> {
                if constexpr (std::is_void_v<AwaitedResult<Result>>)
                    return {};
                else
                    throw Error(QStringLiteral("An empty Task was returned where a result is needed"));
            });
    });
    state->keep(lender);
    if (home)
        state->reportFrom(activeScope());
    return TaskAccess::from<AwaitedResult<Result>>(std::move(state));
}

/// A task gets a copy of each argument, apart from a `QObject`, with which it ends.
template <class Argument>
using KeptArgument = std::conditional_t<std::derived_from<std::remove_cvref_t<Argument>, QObject>, Argument,
                                        std::remove_reference_t<Argument>>;

/// A function of `Args` that returns a task. All calls share the one closure, as those of a plain handler do.
template <class F, class... Args>
class TaskFunction {
    static_assert((std::constructible_from<KeptArgument<Args>, Args> && ...),
                  "weft: a Task gets copies of its arguments, and one of these cannot be copied");

public:
    TaskFunction(F function, Ptr<Shared> home)
        : m_function(std::make_shared<F>(std::move(function))), m_home(std::move(home))
    {
    }

    auto operator()(Args... args) const
    {
        const auto call = make<Call>(m_function, std::forward<Args>(args)...);
        auto task = startKeeping(call, Ptr(m_home), [&] { return std::apply(*call->function, call->arguments); });
        // A signal that asks for an answer gets what was given before the first wait.
        // NOLINTNEXTLINE(bugprone-use-after-move): only references are written to.
        std::apply([&](const auto&... copies) { (giveBack<Args>(args, copies), ...); }, call->arguments);
        return task;
    }

private:
    struct Call final : Counted {
        explicit Call(std::shared_ptr<F> shared, Args&&... args)
            : function(std::move(shared)), arguments(std::forward<Args>(args)...)
        {
        }
        std::shared_ptr<F> function;
        std::tuple<KeptArgument<Args>...> arguments;
    };

    template <class Argument, class Original, class Copy>
    static void giveBack([[maybe_unused]] Original& original, [[maybe_unused]] const Copy& copy)
    {
        if constexpr (std::is_lvalue_reference_v<Argument> && std::is_copy_assignable_v<Original>)
            original = copy;
    }

    std::shared_ptr<F> m_function;
    Ptr<Shared> m_home;
};

template <class T>
struct TaskTraits<Task<T>> {
    using Result = T;

    template <class... Args, class F>
    static auto function(F code, TaskHome home)
    {
        return TaskFunction<F, Args...>(std::move(code),
                                        home == TaskHome::Author ? linkToActiveScope() : Ptr<Shared>());
    }
    template <class... Args, class F>
    static auto handler(F code, TaskHome home)
    {
        return [start = function<Args...>(std::move(code), home)](Args... args) {
            started(start(std::forward<Args>(args)...));
        };
    }
    template <class Call>
    static Task<T> start(const Ptr<Counted>& lender, const Call& call)
    {
        return startKeeping(lender, {}, call);
    }

    /// The state of `task`. What that threw before its first wait is thrown again, as by a plain function.
    static Ptr<TaskState> started(const Task<T>& task)
    {
        TaskAccess::state(task)->rethrowFailure();
        return TaskAccess::state(task);
    }
    /// Whether the task has ended, and has done so with a result.
    static bool hasSucceeded(const TaskState& state) { return state.outcome() == TaskState::Outcome::Succeeded; }
    static Storable<T> result(TaskState& state) { return takeResult<T>(state); }
    template <class Converted, class Convert>
    static QFuture<Converted> future(TaskState& state, Convert convert)
    {
        return futureOf<Converted, T>(state, std::move(convert));
    }
};

} // namespace detail

/// Calls `function`, which returns a `Task`, and keeps it and copies of `arguments` for as long as the task lives.
/// This is how to start a lambda or a member function without awaiting it on the spot.
template <std::move_constructible F, std::move_constructible... Args>
    requires detail::IsTask<std::invoke_result_t<F&, Args&...>>
auto startTask(F function, Args... arguments)
{
    return detail::TaskFunction<F, Args...>(std::move(function), {})(std::move(arguments)...);
}

} // namespace weft
