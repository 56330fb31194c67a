#pragma once

#include <weft/export.h>
#include <weft/reactive/core/graph.h>
#include <weft/reactive/core/scope.h>

namespace weft::detail {

/// When a job runs. A round of a flush empties `Followup`, `Update`, `Commit` and `Post` in turn.
enum class Queue : quint8 {
    Sync,     ///< At the end of the write.
    Followup, ///< Straight after the job that queued it, so depth first: setups and teardowns.
    Update,   ///< Pre watchers, renders and live props, by `order`.
    Commit,   ///< Hosts apply their batches.
    Post,     ///< Hooks and post watchers, by `order`.
    Tick,     ///< When nothing else is left.
};

/// The turns that one component has in `Queue::Update`. The lists and rows of `eachRef` take those from `Rows` on,
/// by their depth in the tree.
enum class Turn : quint16 { Watchers, Render, Rows, LiveProps = 0xfff };

inline quint64 updateOrder(const Scope& scope, Turn turn)
{
    return scope.age() << 12U | static_cast<quint64>(turn);
}

/// Work for the scheduler. It is queued at most once at a time, and never runs inside itself.
class WEFT_EXPORT Job : public Owned {
public:
    /// Jobs of equal `order` run as they were queued.
    Job(Scope* owner, Queue queue, quint64 order = 0) : Owned(owner), m_order(order), m_queue(queue) {}

    void schedule();

protected:
    /// Must not throw.
    virtual void run() = 0;
    /// Called in place of `run()` when the job has run too often in one flush.
    virtual void skip() {}
    /// Whether the job, in `Queue::Post`, is put off for as long as its component has no widgets.
    virtual bool needsWidgets() const { return false; }
    /// What to call the job in an error, such as "A watcher".
    virtual QString description() const = 0;

    /// Runs the job here and now, under the same protection as from a queue.
    void runNow();
    bool isRunning() const noexcept { return m_isRunning; }
    void setQueue(Queue queue) noexcept { m_queue = queue; }

private:
    friend class Scheduler;

    friend class Effect;

    /// `runNow` for a job that is pinned.
    void runPinned();
    /// The same inside a `Callback` that is the job's.
    void runInCallback();

    Job* m_nextSync = nullptr;
    quint64 m_order;
    quint64 m_countedFlush = 0;
    quint16 m_runCount = 0;
    Queue m_queue;
    bool m_isEffect = false;
    bool m_isQueued = false;
    bool m_isRunning = false;
    bool m_runsAgain = false;
};

/// A job that is queued when something it read may have changed, and runs if something has.
class WEFT_EXPORT Effect : public Job, protected Observer {
public:
    Effect(Scope* owner, Queue queue, quint64 order = 0) : Job(owner, queue, order) { m_isEffect = true; }

    /// Makes the next run happen whether or not a source has changed.
    void invalidate() noexcept { m_mustRun = true; }
    /// Runs now, whether or not a source has changed.
    void start();

    /// A paused effect stays stale until it is resumed.
    void setPaused(bool isPaused) override;
    bool isPaused() const noexcept { return m_isPaused; }

protected:
    /// Does the work, some of it inside `observe()`.
    virtual void react() = 0;
    /// Lets go of the application's closures. Called once stopped and not running.
    virtual void dispose() {}

    /// Runs `code` and subscribes to what it reads. False if it threw, which is then reported.
    bool observe(Error::Origin origin, CallRef code);
    /// Runs `code` so that its writes do not queue this effect, which is about to read them anyway.
    void absorbWrites(CallRef code);

    void markStale() override;
    void stopped() override;

    /// Set by `markStale()` of a subclass that lets a mark pass.
    bool m_ignoredMark = false;

private:
    friend class Job;

    void run() final;
    void skip() final;
    void refreshIdleSources();
    void finishAfterRun();
    void finish();

    bool m_mustRun = true;
    bool m_isWalkingSources = false;
    bool m_isPaused = false;
};

/// Queues one call of `code`, guarded, in `scope`.
WEFT_EXPORT void queueCall(Queue queue, Scope& scope, Error::Origin origin, Function<void()> code,
                           quint64 order = 0);

} // namespace weft::detail
