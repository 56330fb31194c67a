#include <weft/builtins/task/task_state.h>

#include <weft/builtins/future_wait.h>
#include <weft/reactive/core/runtime.h>

namespace weft {

const char* TaskCancelled::what() const noexcept
{
    return "What the task was waiting for has been cancelled";
}

TaskTimedOut::TaskTimedOut(std::chrono::milliseconds limit)
    : Error(QStringLiteral("The wait timed out after %1 ms").arg(limit.count()))
{
}

namespace detail {

// A task takes its turn among the watchers of its component. So a parent that is about to drop the component goes
// first, and what a thousand tasks write costs one render.
TaskState::TaskState(Queue queue)
    : Job(&Runtime::current().activeScope(), queue,
          queue == Queue::Update ? updateOrder(Runtime::current().activeScope(), Turn::Watchers) : 0)
    , m_errorScope(owner())
    , m_origin(runtime().context.watcher ? Error::Origin::Watcher : runtime().context.origin)
    , m_wasStartedByTask(runningTask() != nullptr)
{
}

TaskState::~TaskState() = default;

void TaskState::enlist()
{
    joinOwner();
    if (!runtime().context.observer || !owner()->isRendering())
        return;
    stop();
    if (!m_wasStartedByTask) {
        reportMisuse(QStringLiteral("A task was started in a render, which would start another each time. "
                                    "Start it in the setup, a hook, a watcher or a handler"));
    }
}

QObject* TaskState::context()
{
    if (!m_context)
        m_context = std::make_unique<QObject>();
    return m_context.get();
}

void TaskState::conclude(const Function<Ptr<Counted>()>& produce)
{
    if (isStopped())
        return;
    const Pin<TaskState> alive(this);
    try {
        m_result = produce();
        m_outcome = Outcome::Succeeded;
    } catch (const TaskCancelled&) {
        m_outcome = Outcome::Cancelled;
    } catch (...) {
        m_exception = std::current_exception();
        m_outcome = Outcome::Failed;
    }
    stop();
}

Counted* TaskState::result()
{
    rethrowFailure();
    if (m_outcome != Outcome::Succeeded)
        throw TaskCancelled();
    return m_result.get();
}

void TaskState::rethrowFailure()
{
    if (m_outcome != Outcome::Failed)
        return;
    m_isExceptionTaken = true;
    std::rethrow_exception(m_exception);
}

void TaskState::follow(Function<void()> follower)
{
    if (isStopped())
        follower();
    else
        m_followers.push_back(std::move(follower));
}

void TaskState::addWaiter(TaskState& waiter, bool isOwner)
{
    m_wasAwaited = true;
    if (isStopped())
        return;
    // A loop may wait for one long task again and again.
    if (m_waiters.size() == m_waiters.capacity())
        std::erase_if(m_waiters, [](const Pin<TaskState>& each) { return each->isStopped(); });
    m_waiters.emplace_back(&waiter);
    if (!isOwner)
        return;
    m_owningWaiter = &waiter;
    if (m_progress != Progress() && waiter.showsProgressOfParts())
        waiter.setProgress(m_progress);
}

void TaskState::bind(const QFuture<void>& future)
{
    if (isStopped())
        return;
    m_futures.push_back(future);
    new FutureWait(future, [this] { stop(); }, context());
    publishProgress();
}

void TaskState::claim(Provenance provenance)
{
    if (isStopped() || m_loan == Loan::None || m_loan == Loan::Claimed)
        return;
    if (m_loan == Loan::Open && provenance == Provenance::Call)
        m_loan = Loan::Claimed;
    else
        refuseLoan(provenance == Provenance::Call);
}

void TaskState::refuseLoan(bool wasClaimedInTime)
{
    const QString message =
        wasClaimedInTime
            ? QStringLiteral(
                  "A task was cancelled because it refers to a temporary or a local variable of a function "
                  "that has returned. Take its parameters by value, or make that function a task too")
            : QStringLiteral(
                  "A task was cancelled because its captures or reference parameters could end before it "
                  "does. Await or return the call itself, or write startTask(function, arguments...)");
    queueCall(Queue::Followup, *owner(), m_origin, [message] { reportMisuse(message); });
    stop();
}

void TaskState::setProgress(const Progress& progress)
{
    for (TaskState* task = this; task; task = task->m_owningWaiter) {
        if (task != this && !task->showsProgressOfParts())
            break;
        task->m_progress = progress;
        task->publishProgress();
    }
}

void TaskState::publishProgress()
{
    for (const QFuture<void>& future : m_futures) {
        QFutureInterfaceBase state = QFutureInterfaceBase::get(future);
        state.setProgressRange(m_progress.minimum, m_progress.maximum); // Lets the value fall again.
        state.setProgressValueAndText(m_progress.value, m_progress.text);
    }
}

void TaskState::setPaused(bool isPaused)
{
    m_isPaused = isPaused;
    if (!isPaused && std::exchange(m_isOverdue, false))
        schedule();
}

bool TaskState::serves(const TaskState& other) const
{
    const TaskState* task = this;
    while (task && task != &other)
        task = task->m_owningWaiter;
    return task != nullptr;
}

void TaskState::run()
{
    // The news that a future was cancelled may still be on its way, and must not come too late.
    for (TaskState* task = this; task; task = task->m_owningWaiter) {
        if (std::ranges::any_of(task->m_futures, &QFuture<void>::isCanceled)) {
            task->stop();
            return;
        }
        if (task->m_loan == Loan::Open || task->m_loan == Loan::Doomed) {
            task->refuseLoan(false);
            return;
        }
    }
    m_isOverdue = m_isPaused;
    if (!m_isPaused)
        proceed();
}

void TaskState::stopped()
{
    if (m_outcome == Outcome::Pending)
        m_outcome = Outcome::Cancelled;
    const UntrackedGuard untracked; // Destructors of the application's run here.
    m_owningWaiter = nullptr;
    m_context.reset();
    m_futures.clear();
    letGo();
    for (const Pin<TaskState>& waiter : std::exchange(m_waiters, {})) {
        if (!waiter->isStopped())
            waiter->awaitedEnded(*this);
    }
    for (const Function<void()>& follower : std::exchange(m_followers, {}))
        follower();
    // A task that holds this one may yet await it.
    if (!hasHandles() || !(m_wasAwaited || m_wasStartedByTask))
        reportUnlessTaken();
}

void TaskState::abandoned()
{
    if (isStopped())
        reportUnlessTaken();
    else if (m_loan == Loan::Open || m_loan == Loan::Doomed)
        refuseLoan(false);
}

void TaskState::reportUnlessTaken()
{
    if (m_outcome != Outcome::Failed || m_isExceptionTaken)
        return;
    queueCall(Queue::Followup, *m_errorScope, m_origin, [self = Pin(this)] {
        const bool isExpected = self->m_wasAwaited && (self->hasHandles() || self->owner()->isStopped());
        if (!self->m_isExceptionTaken && !isExpected)
            self->rethrowFailure();
    });
}

void TaskState::reportLater(std::exception_ptr exception)
{
    queueCall(Queue::Followup, *m_errorScope, m_origin, [exception = std::move(exception)] {
        try {
            std::rethrow_exception(exception);
        } catch (const TaskCancelled&) {
            return;
        }
    });
}

QString TaskState::description() const
{
    return QStringLiteral("A task");
}

} // namespace detail
} // namespace weft
