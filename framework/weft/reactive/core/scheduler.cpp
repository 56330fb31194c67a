#include <weft/reactive/core/scheduler.h>

#include <weft/base/inlining.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>

#include <algorithm>

namespace weft::detail {
namespace {

// Past this many flushes or writes inside each other, the enclosing one takes over the work, which
// bounds the stack.
constexpr int deepestNesting = 64;

} // namespace

bool Scheduler::OrderedQueue::Entry::operator<(const Entry& other) const noexcept
{
    return std::tie(order, arrival) > std::tie(other.order, other.arrival);
}

void Scheduler::OrderedQueue::push(Job& job, quint64 order)
{
    m_heap.push_back({order, m_arrivals++, &job});
    std::push_heap(m_heap.begin(), m_heap.end());
}

Job* Scheduler::OrderedQueue::pop()
{
    if (m_heap.empty())
        return nullptr;
    std::pop_heap(m_heap.begin(), m_heap.end());
    Job* job = m_heap.back().job;
    m_heap.pop_back();
    return job;
}

void Scheduler::JobList::append(JobList later) noexcept
{
    (first ? last->m_nextSync : first) = later.first;
    last = later.last;
}

void Scheduler::enqueue(Job& job)
{
    job.pin();
    job.m_isQueued = true;
    if (job.m_queue == Queue::Sync)
        m_sync.append({&job, &job});
    else
        addToFlush(job);
}

Q_NEVER_INLINE void Scheduler::addToFlush(Job& job)
{
    switch (job.m_queue) {
    case Queue::Sync: Q_UNREACHABLE();
    case Queue::Followup: m_followups.push_back(&job); break;
    case Queue::Update:
        // A job whose turn has passed waits for the rest, so that what a thousand children write
        // costs their parent one render.
        (job.m_order < m_turn ? m_laterUpdates : m_updates).push(job, job.m_order);
        break;
    case Queue::Commit: m_commits.push(job, job.m_order); break;
    case Queue::Post: m_posts.push(job, job.m_order); break;
    case Queue::Tick: m_ticks.push(job, job.m_order); break;
    }
    m_runtime.mailbox.wake();
}

void Scheduler::flush()
{
    if (isPatching()) {
        m_refusedFlush = true;
        return;
    }
    if (m_flushDepth == deepestNesting)
        return;
    m_runtime.mailbox.deliver();
    if (!hasWork())
        return;

    // Should a job run an event loop, this event is what resumes the flush inside it.
    m_runtime.mailbox.wake();
    ++m_flushDepth;
    const quint64 flushId = m_runtime.nextSerial();
    Tracer* const tracer = m_runtime.tracer;
    if (tracer) [[unlikely]]
        tracer->flushBegan();
    while (Job* job = takeNext()) {
        if (admit(*job, flushId)) [[likely]]
            job->runPinned();
        else
            turnAway(*job);
        job->unpin();
    }
    if (tracer) [[unlikely]]
        tracer->flushEnded();
    --m_flushDepth;
}

bool Scheduler::hasWork() const noexcept
{
    return !(m_followups.empty() && m_updates.isEmpty() && m_laterUpdates.isEmpty() && m_commits.isEmpty()
             && m_posts.isEmpty() && m_postsOfThisRound.isEmpty() && m_ticks.isEmpty());
}

Job* Scheduler::takeNext()
{
    if (Job* job = takeFollowup())
        return job;
    // A round ends before the next begins: what a hundred hooks write costs one render.
    if (Job* job = takePost())
        return job;
    if (m_updates.isEmpty())
        std::swap(m_updates, m_laterUpdates);
    if (Job* job = m_updates.pop()) {
        m_turn = job->m_order;
        return job;
    }
    m_turn = 0;
    if (Job* job = m_commits.pop())
        return job;
    std::swap(m_posts, m_postsOfThisRound);
    if (Job* job = takePost())
        return job;
    return m_ticks.pop();
}

Job* Scheduler::takeFollowup()
{
    if (m_followups.empty())
        return nullptr;
    std::reverse(m_followups.begin() + static_cast<std::ptrdiff_t>(m_stackedFollowups), m_followups.end());
    Job* job = m_followups.back();
    m_followups.pop_back();
    m_stackedFollowups = m_followups.size();
    return job;
}

Job* Scheduler::takePost()
{
    while (Job* job = m_postsOfThisRound.pop()) {
        if (job->isStopped() || !job->needsWidgets() || !job->owner()->postponeUntilShown(*job))
            return job;
        job->m_isQueued = false;
        job->unpin();
    }
    return nullptr;
}

WEFT_FLATTEN void Scheduler::drainSync()
{
    if (m_syncDepth == deepestNesting) [[unlikely]]
        return;
    ++m_syncDepth;
    const quint64 flushId = m_runtime.nextSerial();
    // These jobs are out of the reach of a write that one of them makes, which runs only what it queues itself.
    JobList claimed = std::exchange(m_sync, {});
    Callback callback(m_runtime);
    while (Job* job = claimed.first) {
        claimed.first = std::exchange(job->m_nextSync, nullptr);
        if (admit(*job, flushId)) [[likely]] {
            callback.begin({.scope = job->owner()});
            job->runInCallback();
        } else {
            callback.stepOut([job] { turnAway(*job); });
        }
        if (job->hasOtherPins() && !callback.awaitsReturn()) [[likely]]
            job->unpin();
        else
            callback.stepOut([job] { job->unpin(); });
        if (m_sync.first) [[unlikely]]
            claimed.append(std::exchange(m_sync, {}));
    }
    --m_syncDepth;
}

bool Scheduler::admit(Job& job, quint64 flushId) noexcept
{
    job.m_isQueued = false;
    if (job.m_countedFlush != flushId) [[likely]] {
        job.m_countedFlush = flushId;
        job.m_runCount = 1;
        return !job.isStopped();
    }
    if (job.m_runCount <= limits::runsPerFlush + 1) // One more marks it as reported.
        ++job.m_runCount;
    // A commit only ever follows other jobs, and those are the ones to stop.
    return !job.isStopped() && (job.m_runCount <= limits::runsPerFlush || job.m_queue == Queue::Commit);
}

Q_NEVER_INLINE void Scheduler::turnAway(Job& job)
{
    if (job.isStopped())
        return;
    job.skip();
    if (job.m_runCount == limits::runsPerFlush + 1) {
        report(job.owner(), Error(QStringLiteral("%1 ran %2 times in one flush and was stopped: "
                                                 "state that it reads keeps being written")
                                      .arg(job.description())
                                      .arg(limits::runsPerFlush)));
    }
}

PatchGuard::~PatchGuard()
{
    // The refused flush may have used up the event that the remaining work relies on.
    if (--m_scheduler.m_patchDepth == 0 && std::exchange(m_scheduler.m_refusedFlush, false))
        m_scheduler.m_runtime.mailbox.wake();
}

} // namespace weft::detail
