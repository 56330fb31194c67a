#pragma once

#include <weft/builtins/task/waits.h>

#include <QPromise>

#include <variant>

class QColor;

namespace weft {

template <class T = void>
class Task;

namespace detail {

/// What stands for the result of a `Task<T>` in a tuple, a variant or a list.
template <class T>
using Storable = std::conditional_t<std::is_void_v<T>, std::monostate, T>;

template <class T>
struct ResultBox final : Counted {
    explicit ResultBox(T result) : value(std::move(result)) {}
    T value;
    bool isTaken = false;
};

template <class T>
Ptr<Counted> boxed(T value)
{
    return make<ResultBox<T>>(std::move(value));
}

/// The result of `state`, which has ended. Throws if it has none.
template <class T>
Storable<T> takeResult(TaskState& state)
{
    [[maybe_unused]] Counted* result = state.result();
    if constexpr (std::is_void_v<T>) {
        return {};
    } else if constexpr (isCopyable<T>()) {
        return static_cast<ResultBox<T>*>(result)->value;
    } else {
        auto* box = static_cast<ResultBox<T>*>(result);
        if (std::exchange(box->isTaken, true))
            throw Error(QStringLiteral("A task was awaited twice, and its result cannot be copied"));
        return std::move(box->value);
    }
}

/// A future of what `convert` makes of the result of `state`. Cancelling it cancels that.
template <class Result, class T, class Convert>
QFuture<Result> futureOf(TaskState& state, Convert convert)
{
    const auto promise = std::make_shared<QPromise<Result>>();
    promise->start();
    state.bind(QFuture<void>(promise->future()));
    state.follow([promise, &state, convert = std::move(convert)] {
        try {
            [[maybe_unused]] auto result = convert(takeResult<T>(state));
            if constexpr (!std::is_void_v<Result>)
                promise->addResult(std::move(result));
        } catch (const TaskCancelled&) {
            promise->future().cancel();
        } catch (...) {
            promise->setException(std::current_exception());
        }
        promise->finish();
    });
    return promise->future();
}

/// Makes tasks, and reaches into them.
struct TaskAccess {
    template <class T>
    static Task<T> from(Ptr<TaskState> state)
    {
        return Task<T>(std::move(state));
    }
    template <class T>
    static const Ptr<TaskState>& state(const Task<T>& task)
    {
        if (!task.m_state)
            throw Error(QStringLiteral("A Task was used that is empty, or has been moved from"));
        if (!task.m_state->checkThread("Awaiting a task"))
            throw TaskCancelled();
        return task.m_state;
    }
    /// Claims `task` for whoever is about to wait for it. One that has a name is shared.
    template <class T>
    static Awaited claim(const Task<T>& task, bool isNamed)
    {
        const Provenance provenance = isNamed ? Provenance::Copy : task.m_provenance;
        state(task)->claim(provenance);
        return {task.m_state, provenance != Provenance::Copy};
    }
};

} // namespace detail

/// A handle to a coroutine that gives a `T`, or to a wait. It starts when it is called, and belongs to the
/// component or scope that is active then: when that ends, it is destroyed where it waits. Dropping the handle
/// does not stop it.
template <class T>
class Task {
    static_assert(std::is_void_v<T> || (std::is_object_v<T> && std::move_constructible<T>),
                  "weft: a Task gives a value that can be moved, or nothing");

public:
    /// Refers to no task.
    Task() = default;
    Task(const Task& other) : m_state(other.m_state), m_provenance(detail::Provenance::Copy) {}
    Task(Task&& other) noexcept
        : m_state(std::move(other.m_state))
        , m_provenance((std::max)(other.m_provenance, detail::Provenance::Moved))
    {
    }
    Task& operator=(Task other) noexcept
    {
        std::swap(m_state, other.m_state);
        m_provenance = (std::max)(other.m_provenance, detail::Provenance::Moved);
        return *this;
    }
    ~Task() = default;

    /// Whether the task has yet to end. Does not subscribe.
    bool isRunning() const { return m_state && m_state->checkThread("A read") && !m_state->isStopped(); }
    /// Destroys the task where it waits or, if its code is running, at its next `co_await`.
    void cancel() const
    {
        if (m_state && m_state->checkThread("Cancelling a task"))
            m_state->stop();
    }
    /// A future that ends as the task does, and gets its exception. Cancelling the future cancels the task.
    QFuture<T> future() const
    {
        return detail::futureOf<T, T>(*detail::TaskAccess::state(*this), [](auto result) { return result; });
    }

    bool operator==(const Task& other) const noexcept { return m_state == other.m_state; }

private:
    friend detail::TaskAccess;
    explicit Task(detail::Ptr<detail::TaskState> state) : m_state(std::move(state)) {}

    detail::Ptr<detail::TaskState> m_state;
    detail::Provenance m_provenance = detail::Provenance::Call;
};

namespace detail {

template <class T>
T awaitedResult(const Task<T>&);
template <class T>
T awaitedResult(const QFuture<T>&);

/// A `Task` or a `QFuture`.
template <class A>
concept Awaitable = requires(const A& awaitable) { detail::awaitedResult(awaitable); };
template <class A>
using AwaitedResult = decltype(detail::awaitedResult(std::declval<const A&>()));

template <class T>
Awaited toAwaited(const Task<T>& task, bool isNamed)
{
    return TaskAccess::claim(task, isNamed);
}

template <class T>
Awaited toAwaited(const QFuture<T>& future, bool isNamed)
{
    const auto take = [copy = future]([[maybe_unused]] bool wasDismissed) -> Ptr<Counted> {
        if constexpr (std::is_void_v<T>) {
            return {};
        } else {
            // These have a value that says "none".
            if constexpr (std::same_as<T, QString> || std::same_as<T, QStringList> || std::same_as<T, QColor>) {
                if (wasDismissed)
                    return boxed(T());
            }
            if (wasDismissed)
                throw TaskCancelled();
            if (copy.resultCount() == 0)
                throw Error(QStringLiteral("The future finished without a result"));
            if constexpr (isCopyable<T>())
                return boxed<T>(copy.result());
            else
                return boxed<T>(QFuture<T>(copy).takeResult());
        }
    };
    return {waitForFuture(QFuture<void>(future), !isNamed, take), true};
}

} // namespace detail
} // namespace weft
