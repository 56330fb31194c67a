#include <weft/builtins/task/coroutine_state.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/effect_scope.h>

#include <QScopedValueRollback>

#ifdef Q_CC_MSVC
#include <intrin.h>
#define WEFT_STACK_POSITION() _AddressOfReturnAddress()
#else
#define WEFT_STACK_POSITION() __builtin_frame_address(0)
#endif

namespace weft::detail {
namespace {

struct RunningTask {
    TaskState* task = nullptr;
    const Callback* callback = nullptr; ///< Any other is a handler that the task has set off.
};
constinit thread_local RunningTask innermostTask;

/// Where on the stack the innermost claimant called out. What lies deeper is gone when its task resumes.
constinit thread_local const void* claimantPosition = nullptr;

Q_NEVER_INLINE void callAsClaimant(CallRef call)
{
    const QScopedValueRollback<const void*> position(claimantPosition, WEFT_STACK_POSITION());
    call();
}

struct ScopeLink final : Shared {
    Pin<Scope> scope = &runtime().activeScope();
};

} // namespace

/// Owns a coroutine. The task holds it, and so do the run that is under way and a task that it awaits, which may
/// refer to its variables. So cancelling never pulls a frame from under running code.
class CoroutineState::Frame final : public Counted {
public:
    explicit Frame(std::coroutine_handle<> coroutine) : handle(coroutine) {}
    ~Frame() override { handle.destroy(); }
    Q_DISABLE_COPY_MOVE(Frame)

    std::coroutine_handle<> handle;
    std::vector<Ptr<Counted>> lenders;
};

CoroutineState::CoroutineState() = default;

CoroutineState::~CoroutineState() = default;

Q_NEVER_INLINE void CoroutineState::borrow(const void* address)
{
    const void* const here = WEFT_STACK_POSITION();
    const std::less<const void*> isBelow;
    if (address && claimantPosition && isBelow(address, here) != isBelow(address, claimantPosition))
        m_loan = Loan::Doomed;
    else if (m_loan == Loan::None)
        m_loan = Loan::Open;
}

void CoroutineState::endWith(const QObject& object)
{
    QObject::connect(&object, &QObject::destroyed, context(), [this] { stop(); });
}

void CoroutineState::begin(std::coroutine_handle<> handle)
{
    // A task that is cancelled from the start, as in `onUnmounted`, still runs up to its first wait.
    enlist();
    m_frame = make<Frame>(handle);
    resume();
}

void CoroutineState::proceed()
{
    m_ownedWait = {};
    runtime().context.origin = origin();
    resume();
}

void CoroutineState::resume()
{
    const Pin<CoroutineState> alive(this);
    Ptr<Frame> frame = m_frame;
    {
        const QScopedValueRollback running(innermostTask, RunningTask{this, runtime().innermostCallback});
        callAsClaimant([&] { frame->handle.resume(); });
    }
    if (!frame->handle.done() && !isStopped())
        return;

    const UntrackedGuard untracked;
    m_frame = {};
    frame = {};
    if (isStopped() && thrown)
        reportLater(thrown);
    conclude([this] {
        if (thrown)
            std::rethrow_exception(thrown);
        return std::move(returned);
    });
}

bool CoroutineState::mustWaitFor(const Awaited& awaited) const
{
    if (serves(*awaited.state))
        throw Error(QStringLiteral("A task awaits itself, and would never resume"));
    return isStopped() || !awaited.state->isStopped();
}

void CoroutineState::waitFor(const Awaited& awaited)
{
    if (isStopped()) {
        if (awaited.isOwned)
            awaited.state->stop();
        return;
    }
    awaited.state->addWaiter(*this, awaited.isOwned);
    if (awaited.isOwned) {
        m_ownedWait = awaited.state.get();
        m_ownedWait->keep(m_frame);
    }
}

void CoroutineState::awaitedEnded(TaskState& /*awaited*/)
{
    schedule();
}

void CoroutineState::keep(const Ptr<Counted>& lender)
{
    if (m_frame)
        m_frame->lenders.push_back(lender);
}

void CoroutineState::letGo()
{
    if (const Pin<TaskState> wait = std::exchange(m_ownedWait, {}))
        wait->stop();
    m_frame = {};
}

TaskState* runningTask() noexcept
{
    const bool isOwnCode = innermostTask.task && innermostTask.callback == Runtime::current().innermostCallback;
    return isOwnCode ? innermostTask.task : nullptr;
}

Scope& activeScope()
{
    return Runtime::current().activeScope();
}

Ptr<Shared> linkToActiveScope()
{
    return &activeScope() == &Runtime::current().rootScope() ? Ptr<ScopeLink>() : make<ScopeLink>();
}

void callToClaim(const Ptr<Shared>& link, CallRef call)
{
    std::optional<ScopeEntry> entry;
    if (link && link->checkThread("Starting a task"))
        entry.emplace(*static_cast<ScopeLink&>(*link).scope);
    callAsClaimant(call);
}

} // namespace weft::detail

#undef WEFT_STACK_POSITION
