#include <weft/reactive/core/graph.h>

#include <weft/base/inlining.h>
#include <weft/reactive/core/mistakes.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>

// The functions on the path of an update are flattened. What they rarely need is never inlined, so that the
// common case saves no registers for it.

namespace weft::detail {
namespace {

/// A read that failed because of where it was made from, so the failure must not be cached.
class RefusedRead final : public Error {
public:
    using Error::Error;
};

// These two are apart because their temporaries would be on the stack once for each link of a chain.
[[noreturn]] Q_NEVER_INLINE void refuseDeepRead()
{
    throw RefusedRead(
        QStringLiteral("Getters of computeds are nested more than %1 deep").arg(limits::computedDepth));
}

[[noreturn]] Q_NEVER_INLINE void refuseCyclicRead()
{
    throw RefusedRead(QStringLiteral("A computed depends on itself: its getters form a cycle"));
}

} // namespace

Link* LinkPool::take()
{
    if (!m_first)
        return new Link;
    --m_size;
    return std::exchange(m_first, m_first->nextSource);
}

void LinkPool::give(Link* link) noexcept
{
    constexpr int capacity = 4096;
    if (m_size == capacity) {
        delete link;
        return;
    }
    ++m_size;
    link->nextSource = std::exchange(m_first, link);
}

void LinkPool::clear() noexcept
{
    while (m_first)
        delete std::exchange(m_first, m_first->nextSource);
    m_size = 0;
}

WEFT_FLATTEN bool Source::track()
{
    if (!runtime().isCurrent()) [[unlikely]]
        return checkThread("A read");
    if (Observer* observer = runtime().context.observer)
        observer->subscribe(*this);
    return true;
}

WEFT_FLATTEN void Source::trigger()
{
    if (runtime().computedDepth > 0) [[unlikely]]
        warnIfGetterWrites();
    markChanged();
    runtime().scheduler.runSyncJobs();
}

Q_NEVER_INLINE void Source::warnIfGetterWrites() const
{
    // A getter may fill what it has made itself, and `untracked` says that a write is meant.
    const Context& context = runtime().context;
    if (warnsOfMistakes() && !m_isMadeByGetter && context.observer
        && context.observer->role() == Observer::Role::Computed) {
        warnOfMistake(
            context.scope,
            QStringLiteral("The getter of a Computed has written state. It runs only when it is read, "
                           "so the write may come late or never. Derive that value too, or use watch()"));
    }
}

void Source::leaveTracer() const
{
    runtime().tracer->forget(*this);
}

void Source::markChanged()
{
    if (Tracer* tracer = runtime().tracer) [[unlikely]]
        tracer->changing(*this);
    ++m_version;
    Derived* first = nullptr;
    Derived* last = nullptr;
    for (const Source* source = this;; source = std::exchange(first, first->m_nextToPush)) {
        for (const Link* link = source->m_firstObserver; link; link = link->nextObserver) {
            if (link->observer->m_isStale)
                continue;
            if (Derived* derived = link->observer->markStale()) {
                derived->m_nextToPush = nullptr;
                (first ? last->m_nextToPush : first) = derived;
                last = derived;
            }
        }
        if (!first)
            return;
    }
}

void Source::noteMaker()
{
    const Context& context = runtime().context;
    m_isMadeByGetter = runtime().computedDepth > 0;
    if (context.scope)
        context.scope->noteNewState(*this);
}

int Source::observerCount() const noexcept
{
    int count = 0;
    for (const Link* link = m_firstObserver; link; link = link->nextObserver)
        ++count;
    return count;
}

bool Source::isShownLive() const noexcept
{
    const Link* link = m_firstObserver;
    while (link && link->observer->role() != Observer::Role::LiveProp)
        link = link->nextObserver;
    return link != nullptr;
}

void Observer::beginRun(Runtime& runtime) noexcept
{
    m_run = runtime.nextSerial();
    m_lastRead = nullptr;
}

void Observer::subscribe(Source& source)
{
    // A nested run can overwrite this stamp. That costs a second link, and no correctness.
    if (std::exchange(source.m_lastReadInRun, m_run) == m_run)
        return;

    Link* next = m_lastRead ? m_lastRead->nextSource : m_firstSource;
    if (!next || next->source != &source) [[unlikely]] {
        addLink(source);
        return;
    }
    next->seenVersion = source.m_version;
    m_lastRead = next;
}

Q_NEVER_INLINE void Observer::addLink(Source& source)
{
    Link*& next = m_lastRead ? m_lastRead->nextSource : m_firstSource;
    Link* link = source.runtime().links.take();
    *link = {&source, this, source.m_version, next, source.m_lastObserver, nullptr};
    (source.m_lastObserver ? source.m_lastObserver->nextObserver : source.m_firstObserver) = link;
    source.m_lastObserver = link;
    source.pin();
    m_lastRead = next = link;
}

void Observer::endRun() noexcept
{
    if (Link*& unread = m_lastRead ? m_lastRead->nextSource : m_firstSource) [[unlikely]]
        unlinkFrom(std::exchange(unread, nullptr));
}

Q_NEVER_INLINE void Observer::unlinkFrom(Link* first) noexcept
{
    while (first)
        unlink(std::exchange(first, first->nextSource));
}

Q_NEVER_INLINE void Observer::endFailedRun() noexcept
{
    // Older links to what this run has read again must go, or repeated failures would pile them up.
    Link** next = &m_firstSource;
    for (; m_lastRead && next != &m_lastRead->nextSource; next = &(*next)->nextSource)
        (*next)->source->m_lastReadInRun = m_run;
    while (Link* link = *next) {
        if (std::exchange(link->source->m_lastReadInRun, m_run) == m_run) {
            *next = link->nextSource;
            unlink(link);
        } else {
            next = &link->nextSource;
        }
    }
}

void Observer::unlink(Link* link) noexcept
{
    Source& source = *link->source;
    (link->previousObserver ? link->previousObserver->nextObserver : source.m_firstObserver) = link->nextObserver;
    (link->nextObserver ? link->nextObserver->previousObserver : source.m_lastObserver) = link->previousObserver;
    source.runtime().links.give(link);
    source.unpin();
}

void Observer::unlinkAll() noexcept
{
    m_lastRead = nullptr;
    endRun();
}

bool Observer::sourcesChanged()
{
    Link* path = nullptr; // The link by which the pull entered the computed that it is now inside.
    Link* link = m_firstSource;
    bool changed = false;
    for (;;) {
        if (link && !changed) {
            auto* derived = link->source->m_isDerived ? static_cast<Derived*>(link->source) : nullptr;
            if (!derived || !derived->needsRefresh()) {
                changed = link->source->m_version != link->seenVersion;
                link = link->nextSource;
            } else if (derived->m_isRefreshing) {
                changed = true; // Running the getter will tell whether the cycle is still there.
            } else {
                derived->beginRefresh();
                derived->m_pulledThrough = std::exchange(path, link);
                changed = derived->m_mustRun;
                link = derived->m_firstSource;
            }
        } else if (path) {
            auto* derived = static_cast<Derived*>(path->source);
            link = std::exchange(path, derived->m_pulledThrough);
            derived->endRefresh(changed);
            changed = derived->m_version != link->seenVersion;
            link = link->nextSource;
        } else {
            return changed;
        }
    }
}

Q_NEVER_INLINE void Observer::refreshSources()
{
    for (const Link* link = m_firstSource; link; link = link->nextSource) {
        auto* derived = link->source->m_isDerived ? static_cast<Derived*>(link->source) : nullptr;
        if (derived && derived->m_isStale)
            derived->refresh();
    }
}

WEFT_FLATTEN bool Derived::prepare(Read read)
{
    if (!runtime().isCurrent() || needsRefresh() || m_failure) [[unlikely]]
        return prepareWithCare(read);
    if (Observer* observer = runtime().context.observer; observer && read == Read::Tracked)
        observer->subscribe(*this);
    return true;
}

WEFT_FLATTEN Q_NEVER_INLINE bool Derived::prepareWithCare(Read read)
{
    if (!runtime().isCurrent()) [[unlikely]]
        return checkThread("A read");
    if (needsRefresh() && !m_isRefreshing) {
        if (runtime().computedDepth >= limits::computedDepth)
            refuseDeepRead();
        refresh();
    }
    // The read that closes a cycle subscribes too, so that every member hears when the cycle opens.
    if (Observer* observer = runtime().context.observer; observer && read == Read::Tracked)
        observer->subscribe(*this);
    if (m_isRefreshing) [[unlikely]]
        refuseCyclicRead();
    if (m_failure) [[unlikely]]
        std::rethrow_exception(m_failure);
    return true;
}

Derived* Derived::markStale()
{
    // A getter wrote to what this computed has read. Its reader is about to take the value as
    // current, so the mark cannot stay.
    if (m_isRefreshing) {
        m_ignoredMark = true;
        return nullptr;
    }
    m_isStale = true;
    return this;
}

void Derived::abandoned()
{
    // The links of a cycle pin each other, and would outlive all handles.
    if (m_mustRun && !m_isRefreshing)
        unlinkAll();
}

void Derived::refresh()
{
    beginRefresh();
    endRefresh(m_mustRun || sourcesChanged());
}

void Derived::beginRefresh() noexcept
{
    m_isStale = false;
    m_isRefreshing = true;
}

void Derived::endRefresh(bool sourceChanged)
{
    if (sourceChanged)
        evaluate();
    if (std::exchange(m_ignoredMark, false)) [[unlikely]]
        refreshSources();
    m_isRefreshing = false;
}

void Derived::evaluate()
{
    Runtime& runtime = this->runtime();
    Observer* const outer = std::exchange(runtime.context.observer, static_cast<Observer*>(this));
    ++runtime.computedDepth;
    beginRun(runtime);
    m_mustRun = false;
    bool changed = true;
    try {
        changed = recompute();
        if (m_failure) [[unlikely]] {
            m_failure = nullptr;
            changed = true;
        }
    } catch (const RefusedRead&) {
        m_failure = std::current_exception();
        m_mustRun = true;
    } catch (...) {
        m_failure = std::current_exception();
    }
    --runtime.computedDepth;
    runtime.context.observer = outer;
    endRun();
    if (changed)
        ++m_version;
}

} // namespace weft::detail
