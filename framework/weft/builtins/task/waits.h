#pragma once

#include <weft/builtins/task/coroutine_state.h>

// What a task can wait for, apart from a coroutine.

namespace weft::detail {

/// `takeResult` is called for a future that has succeeded, or whose question was dismissed.
WEFT_EXPORT Ptr<TaskState> waitForFuture(const QFuture<void>& future, bool cancels,
                                         Function<Ptr<Counted>(bool wasDismissed)> takeResult);
WEFT_EXPORT Ptr<TaskState> waitForDelay(std::chrono::milliseconds duration);
WEFT_EXPORT Ptr<TaskState> waitForTick();
/// `connect` makes the connection that concludes the wait, and says whether it could.
WEFT_EXPORT Ptr<TaskState> waitForSignal(const QObject* sender, const Function<bool(TaskState&)>& connect);

enum class GroupKind {
    All,     ///< Ends with the first part that does not succeed, or else the last.
    Any,     ///< Ends with the first part.
    Limited, ///< The same, and shows the progress of its parts.
};
/// Makes the result of a group from its parts. `decisive` is the one that ended it.
using GroupResult = Function<Ptr<Counted>(const std::vector<Awaited>& parts, std::size_t decisive)>;
WEFT_EXPORT Ptr<TaskState> waitForGroup(GroupKind kind, std::vector<Awaited> parts, GroupResult takeResult);

} // namespace weft::detail
