#pragma once

#include <weft/builtins/resource.h>
#include <weft/export.h>
#include <weft/reactive/core/job.h>

#include <memory>
#include <vector>

namespace weft {

/// What `co_await` throws when no result is to come: the future or task was cancelled, or the sender of the signal
/// is gone. A task that lets it out counts as cancelled, and nothing is reported.
class WEFT_EXPORT TaskCancelled final : public std::exception {
public:
    const char* what() const noexcept override;
};

/// What `withTimeout` throws.
class WEFT_EXPORT TaskTimedOut final : public Error {
public:
    explicit TaskTimedOut(std::chrono::milliseconds limit);
};

namespace detail {

/// How a handle to a task came to be.
enum class Provenance : quint8 {
    Call,  ///< It is the result of the call, whose temporaries therefore still exist.
    Moved, ///< It has taken the place of that.
    Copy,  ///< Others may be waiting too.
};

/// Anything that a task can await: it belongs to the active scope, and ends once. Stopping cancels it.
///
/// It resumes and reports only from the scheduler's queues, so never inside a patch.
class WEFT_EXPORT TaskState : public Job {
public:
    enum class Outcome : quint8 { Pending, Succeeded, Failed, Cancelled };

    explicit TaskState(Queue queue = Queue::Update);
    ~TaskState() override;
    Q_DISABLE_COPY_MOVE(TaskState)

    /// Joins the active scope. If that has ended or is rendering, this is cancelled.
    void enlist();
    Outcome outcome() const noexcept { return m_outcome; }
    /// The receiver and parent of whatever is to end with this, which must not have ended.
    QObject* context();

    /// Ends with what `produce` returns or throws.
    void conclude(const Function<Ptr<Counted>()>& produce);
    /// The result, or null if there is none to give. Throws unless this has succeeded.
    Counted* result();
    /// Throws what this has failed with, if it has.
    void rethrowFailure();

    /// Calls `follower`, which must not throw, at the moment when this ends, or now if it has.
    void follow(Function<void()> follower);
    /// Makes `waiter` hear of the end, and answer for an exception. An owner also cancels this when it ends.
    void addWaiter(TaskState& waiter, bool isOwner);
    /// Cancels this when `future` is cancelled, and tells that of the progress.
    void bind(const QFuture<void>& future);

    /// Vouches that what the call borrowed lasts. If the handle's history rules that out, reports and cancels.
    void claim(Provenance provenance);
    /// Keeps `lender` for as long as code of this may run.
    virtual void keep(const Ptr<Counted>& /*lender*/) {}
    bool borrows() const noexcept { return m_loan != Loan::None; }
    /// Sends an exception that nobody takes up from `scope`.
    void reportFrom(Scope& scope) { m_errorScope = &scope; }

    const Progress& progress() const noexcept { return m_progress; }
    void setProgress(const Progress& progress);

    void setPaused(bool isPaused) override;

protected:
    /// What a call refers to and does not own.
    enum class Loan : quint8 {
        None,
        Open,    ///< It must be claimed before the task resumes.
        Doomed,  ///< It lies in a stack frame that will be gone by then.
        Claimed, ///< The claimant keeps it.
    };

    /// Called once, as this ends.
    virtual void letGo() {}
    virtual void awaitedEnded(TaskState& /*awaited*/) {}
    virtual bool showsProgressOfParts() const { return true; }
    /// The work of the job.
    virtual void proceed() {}

    /// Whether `other` is this, or owns it through any number of waits.
    bool serves(const TaskState& other) const;
    void reportLater(std::exception_ptr exception);
    Error::Origin origin() const noexcept { return m_origin; }

    Loan m_loan = Loan::None;

private:
    void run() final;
    void skip() final { stop(); }
    void stopped() final;
    void abandoned() final;
    QString description() const final;

    void refuseLoan(bool wasClaimedInTime);
    void reportUnlessTaken();
    void publishProgress();

    Pin<Scope> m_errorScope;
    TaskState* m_owningWaiter = nullptr; // It cancels this before it goes.
    std::vector<Pin<TaskState>> m_waiters;
    std::vector<Function<void()>> m_followers;
    std::vector<QFuture<void>> m_futures;
    std::unique_ptr<QObject> m_context;
    Ptr<Counted> m_result;
    std::exception_ptr m_exception;
    Progress m_progress;
    Error::Origin m_origin;
    Outcome m_outcome = Outcome::Pending;
    bool m_wasStartedByTask;
    bool m_wasAwaited = false;
    bool m_isExceptionTaken = false;
    bool m_isPaused = false;
    bool m_isOverdue = false;
};

/// The task whose own code is running, or null.
WEFT_EXPORT TaskState* runningTask() noexcept;

} // namespace detail
} // namespace weft
