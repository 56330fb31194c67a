#pragma once

#include <weft/builtins/task/task_state.h>

#include <coroutine>

namespace weft::detail {

/// One thing to wait for. An owner cancels it when it no longer waits.
struct Awaited {
    Ptr<TaskState> state;
    bool isOwned = false;
};

/// The untyped half of a coroutine.
class WEFT_EXPORT CoroutineState final : public TaskState {
public:
    CoroutineState();
    ~CoroutineState() override;
    Q_DISABLE_COPY_MOVE(CoroutineState)

    /// Notes a reference among the parameters, whose address is null if the compiler does not tell it.
    void borrow(const void* address);
    /// Notes a parameter that refers to `object`, whose end cancels the task.
    void endWith(const QObject& object);

    /// Takes over `handle`, and runs it up to its first wait.
    void begin(std::coroutine_handle<> handle);
    /// Whether the coroutine has to suspend for `awaited`. Throws if it could never resume.
    bool mustWaitFor(const Awaited& awaited) const;
    void waitFor(const Awaited& awaited);
    void keep(const Ptr<Counted>& lender) override;

    Ptr<Counted> returned;
    std::exception_ptr thrown;

private:
    class Frame;

    void proceed() override;
    void letGo() override;
    void awaitedEnded(TaskState& awaited) override;
    void resume();

    Ptr<Frame> m_frame;
    Pin<TaskState> m_ownedWait;
};

/// The scope in which a listener was written, for any thread to hold. Null outside any.
WEFT_EXPORT Ptr<Shared> linkToActiveScope();
/// Runs `call`, which starts a task and claims it, in the scope of `link` if that is not null.
WEFT_EXPORT void callToClaim(const Ptr<Shared>& link, CallRef call);
WEFT_EXPORT Scope& activeScope();

} // namespace weft::detail
