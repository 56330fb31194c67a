#pragma once

#include <weft/base/leading.h>

// How the places that take a handler deal with one that returns a `Task`, without that name being declared.

namespace weft::detail {

class TaskState;

/// <weft/task.h> fills this in for each `Task<T>`.
template <class R>
struct TaskTraits {};

template <class R>
concept IsTask = requires { typename TaskTraits<R>::Result; };

template <class F, class... Args>
using LeadingResult = decltype(callWithLeading(std::declval<F&>(), std::declval<Args&>()...));

/// A function of the first few `Args` that returns a task.
template <class F, class... Args>
concept StartsTask = TakesLeading<F, Args&...> && IsTask<LeadingResult<F, Args...>>;

/// Which scope a handler's tasks belong to.
enum class TaskHome {
    Caller, ///< The one that is active at each call.
    Author, ///< The one that is active now.
};

/// `function`, with the arguments that it takes, such that each task keeps the closure and copies of them.
template <class... Args, class F>
auto taskFunction(F function)
{
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        return TaskTraits<LeadingResult<F, Args...>>::template function<
            std::tuple_element_t<Index, std::tuple<Args...>>...>(std::move(function), TaskHome::Caller);
    }(std::make_index_sequence<argumentsTaken<F, Args&...>>());
}

/// The same as a plain handler, which returns nothing and throws what the task throws before its first wait.
template <class... Args, class F>
auto taskHandler(F function, TaskHome home = TaskHome::Caller)
{
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        return TaskTraits<LeadingResult<F, Args...>>::template handler<
            std::tuple_element_t<Index, std::tuple<Args...>>...>(std::move(function), home);
    }(std::make_index_sequence<argumentsTaken<F, Args&...>>());
}

/// `taskFunction(function)` if it returns a task, and otherwise `function`.
template <class... Args, class F>
auto keptIfTask(F function)
{
    if constexpr (StartsTask<F, Args...>)
        return taskFunction<Args...>(std::move(function));
    else
        return function;
}

} // namespace weft::detail
