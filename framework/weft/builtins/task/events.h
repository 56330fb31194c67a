#pragma once

#include <weft/builtins/task/handle.h>

// Each of these begins to wait when it is called, so nothing is missed between that and the `co_await`.

namespace weft {
namespace detail {

template <class... Args>
struct SignalResult {
    using Type = std::tuple<Args...>;
};
template <>
struct SignalResult<> {
    using Type = void;
};
template <class Argument>
struct SignalResult<Argument> {
    using Type = Argument;
};

template <class... Args, class Sender, class Signal>
auto nextSignalWith(const Sender* sender, Signal signal)
{
    static_assert((isCopyable<Args>() && ...), "weft: the arguments of a signal that is awaited must be copyable");
    using Result = typename SignalResult<Args...>::Type;
    return TaskAccess::from<Result>(waitForSignal(sender, [&](TaskState& state) {
        const auto receive = [&state](const Args&... args) {
            state.conclude([&]() -> Ptr<Counted> {
                if constexpr (sizeof...(Args) == 0)
                    return {};
                else
                    return boxed(Result(args...));
            });
        };
        return static_cast<bool>(QObject::connect(sender, signal, state.context(), receive));
    }));
}

} // namespace detail

/// Ends after `duration`. One of zero lets the event loop run once.
inline Task<> delay(std::chrono::milliseconds duration)
{
    return detail::TaskAccess::from<void>(detail::waitForDelay(duration));
}

/// Ends once pending updates have reached the widgets.
inline Task<> nextTick()
{
    return detail::TaskAccess::from<void>(detail::waitForTick());
}

/// Ends when `sender` next emits `signal`, on whichever thread, with nothing, its one argument or a tuple of them.
/// It is cancelled if the sender is destroyed first.
template <class Sender, class Class, class... Args>
    requires std::derived_from<Sender, Class>
auto nextSignal(const Sender* sender, void (Class::*signal)(Args...))
{
    // A private signal ends with an empty tag, which a queued call does not carry.
    constexpr bool hasTag = std::is_empty_v<std::tuple_element_t<sizeof...(Args), std::tuple<int, Args...>>>;
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        return detail::nextSignalWith<std::remove_cvref_t<std::tuple_element_t<Index, std::tuple<Args...>>>...>(
            sender, signal);
    }(std::make_index_sequence<sizeof...(Args) - (hasTag ? 1 : 0)>());
}

/// In a task, says how far it has come, to its future and so to a resource. The progress of a future that it
/// awaits is passed on without this.
inline void reportProgress(const Progress& progress)
{
    if (detail::TaskState* task = detail::runningTask())
        task->setProgress(progress);
    else
        detail::reportMisuse(QStringLiteral("reportProgress() was called outside a task"));
}

} // namespace weft
