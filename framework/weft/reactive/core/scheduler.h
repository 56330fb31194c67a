#pragma once

#include <weft/reactive/core/job.h>

#include <vector>

namespace weft::detail {

/// Runs the queued jobs of one thread.
///
/// The progress of a flush is kept here and not on the stack. So when a job runs an event loop, a
/// nested flush simply carries on with the rest.
class Scheduler {
public:
    explicit Scheduler(Runtime& runtime) : m_runtime(runtime) {}

    void enqueue(Job& job);
    void flush();
    void runSyncJobs()
    {
        if (m_sync.first)
            drainSync();
    }

    /// Whether a tree or its widgets are half-way through a change.
    bool isPatching() const noexcept { return m_patchDepth > 0; }

private:
    friend class PatchGuard;

    /// Gives jobs back by their order, and as they came where that is equal.
    class OrderedQueue {
    public:
        void push(Job& job, quint64 order);
        Job* pop();
        bool isEmpty() const noexcept { return m_heap.empty(); }

    private:
        struct Entry {
            quint64 order;
            quint64 arrival;
            Job* job;
            bool operator<(const Entry& other) const noexcept;
        };
        std::vector<Entry> m_heap;
        quint64 m_arrivals = 0;
    };

    /// Threaded through the jobs.
    struct JobList {
        void append(JobList later) noexcept;
        Job* first = nullptr;
        Job* last = nullptr; ///< Means nothing without a first.
    };

    void addToFlush(Job& job);
    bool hasWork() const noexcept;
    Job* takeNext();
    Job* takeFollowup();
    Job* takePost();
    void drainSync();
    /// Counts a run of `job`, which has left its queue, and says whether it may go ahead.
    static bool admit(Job& job, quint64 flushId) noexcept;
    static void turnAway(Job& job);

    Runtime& m_runtime;
    // Every queued job is pinned.
    JobList m_sync;
    std::vector<Job*> m_followups; // A stack, except for those past m_stackedFollowups.
    std::size_t m_stackedFollowups = 0;
    OrderedQueue m_updates;
    OrderedQueue m_laterUpdates;
    quint64 m_turn = 0; // The order of the last update that was taken.
    OrderedQueue m_commits;
    OrderedQueue m_posts;
    OrderedQueue m_postsOfThisRound;
    OrderedQueue m_ticks;
    int m_patchDepth = 0;
    int m_flushDepth = 0;
    int m_syncDepth = 0;
    bool m_refusedFlush = false;
};

/// Marks a change to a tree or its widgets as indivisible: no flush starts, no handler is called
/// and errors wait until it is over.
class WEFT_EXPORT PatchGuard {
public:
    explicit PatchGuard(Scheduler& scheduler) : m_scheduler(scheduler) { ++m_scheduler.m_patchDepth; }
    ~PatchGuard();
    Q_DISABLE_COPY_MOVE(PatchGuard)

private:
    Scheduler& m_scheduler;
};

} // namespace weft::detail
