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

Link* LinkPool::take() noexcept
{
    --m_size;
    return std::exchange(m_first, m_first->nextSource);
}

void LinkPool::give(Link* link) noexcept
{
    constexpr int capacity = 4096;
    if (m_size == capacity) [[unlikely]] {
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

Q_NEVER_INLINE void Source::leaveTracer() const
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
            Observer& observer = *link->observer;
            if (!observer.m_isComputed) {
                if (!observer.m_isStale) [[likely]]
                    observer.markStale();
                continue;
            }
            auto& derived = static_cast<Derived&>(observer);
            if (!derived.has(Stale | Refreshing)) [[likely]] {
                derived.m_doubts |= Stale;
                derived.m_nextToPush = nullptr;
                (first ? last->m_nextToPush : first) = &derived;
                last = &derived;
            } else if (derived.has(Refreshing)) [[unlikely]] {
                // A getter wrote to what this computed has read. Its reader is about to take the value as
                // current, so the mark cannot stay.
                derived.m_doubts |= IgnoredMark;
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

Observer::~Observer()
{
    unlinkAll();
}

void Observer::beginRun(Runtime& runtime) noexcept
{
    m_run = runtime.nextSerial();
    m_unread = &m_firstSource;
}

WEFT_FLATTEN Q_NEVER_INLINE void Observer::addLink(Source& source)
{
    if (LinkPool& links = source.runtime().links; !links.isEmpty()) [[likely]]
        insert(links.take(), source);
    else
        addNewLink(source);
}

Q_NEVER_INLINE void Observer::addNewLink(Source& source)
{
    insert(new Link, source);
}

void Observer::insert(Link* link, Source& source) noexcept
{
    *link = {*m_unread, &source, source.m_version, this, nullptr, link};
    if (Link* first = source.m_firstObserver) {
        link->previousObserver = std::exchange(first->previousObserver, link);
        link->previousObserver->nextObserver = link;
    } else {
        source.m_firstObserver = link;
    }
    source.pin();
    *std::exchange(m_unread, &link->nextSource) = link;
}

void Observer::endRun() noexcept
{
    if (*m_unread) [[unlikely]]
        unlinkFrom(std::exchange(*m_unread, nullptr));
}

WEFT_FLATTEN Q_NEVER_INLINE void Observer::unlinkFrom(Link* first) noexcept
{
    do
        unlink(std::exchange(first, first->nextSource));
    while (first);
}

Q_NEVER_INLINE void Observer::endFailedRun() noexcept
{
    // Older links to what this run has read again must go, or repeated failures would pile them up.
    Link** next = &m_firstSource;
    for (; next != m_unread; next = &(*next)->nextSource)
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
    Link* const first = source.m_firstObserver;
    (link->nextObserver ? link->nextObserver : first)->previousObserver = link->previousObserver;
    (link == first ? source.m_firstObserver : link->previousObserver->nextObserver) = link->nextObserver;
    source.runtime().links.give(link);
    source.unpin();
}

void Observer::unlinkAll() noexcept
{
    m_unread = &m_firstSource;
    if (m_firstSource)
        unlinkFrom(std::exchange(m_firstSource, nullptr));
}

bool Observer::sourcesChanged()
{
    Link* path = nullptr; // The link by which the pull entered the computed that it is now inside.
    Link* link = m_firstSource;
    for (;;) {
        // Down, as far as the first link that is known to have changed.
        while (link) {
            Source& source = *link->source;
            if (!source.has(Source::NeedsRefresh)) {
                if (source.m_version != link->seenVersion) [[likely]]
                    break;
                link = link->nextSource;
                continue;
            }
            if (source.has(Source::Refreshing)) [[unlikely]]
                break; // Running the getter will tell whether the cycle is still there.
            auto& derived = static_cast<Derived&>(source);
            const bool mustRun = derived.has(Source::MustRun);
            derived.beginRefresh();
            derived.m_pulledThrough = std::exchange(path, link);
            if (mustRun) [[unlikely]]
                break;
            link = derived.m_firstSource;
        }
        bool changed = link != nullptr;
        // Back up, for as long as each has changed.
        do {
            if (!path)
                return changed;
            auto& derived = static_cast<Derived&>(*path->source);
            link = std::exchange(path, derived.m_pulledThrough);
            derived.endRefresh(changed);
            changed = derived.m_version != link->seenVersion;
        } while (changed);
        link = link->nextSource;
    }
}

Q_NEVER_INLINE void Observer::refreshSources()
{
    for (const Link* link = m_firstSource; link; link = link->nextSource) {
        if (link->source->has(Source::Stale))
            static_cast<Derived*>(link->source)->refresh();
    }
}

WEFT_FLATTEN Derived::~Derived() = default;

WEFT_FLATTEN Q_NEVER_INLINE bool Derived::prepareWithCare(Read read)
{
    if (!runtime().isCurrent()) [[unlikely]]
        return checkThread("A read");
    if (has(NeedsRefresh) && !has(Refreshing)) [[likely]] {
        if (runtime().computedDepth >= limits::computedDepth) [[unlikely]]
            refuseDeepRead();
        refresh();
    }
    // The read that closes a cycle subscribes too, so that every member hears when the cycle opens.
    if (Observer* observer = runtime().context.observer; observer && read == Read::Tracked) [[likely]]
        observer->subscribe(*this);
    if (has(Refreshing)) [[unlikely]]
        refuseCyclicRead();
    if (has(Failed)) [[unlikely]]
        std::rethrow_exception(m_failure);
    return true;
}

void Derived::abandoned()
{
    // The links of a cycle pin each other, and would outlive all handles.
    if (has(MustRun) && !has(Refreshing))
        unlinkAll();
}

void Derived::refresh()
{
    const bool mustRun = has(MustRun);
    beginRefresh();
    endRefresh(mustRun || sourcesChanged());
}

void Derived::beginRefresh() noexcept
{
    m_doubts = (m_doubts & (Failed | IgnoredMark)) | Refreshing;
}

void Derived::endRefresh(bool sourceChanged)
{
    if (sourceChanged) [[likely]]
        evaluate();
    if (has(IgnoredMark)) [[unlikely]] {
        m_doubts &= ~IgnoredMark;
        refreshSources();
    }
    m_doubts &= ~Refreshing;
}

void Derived::evaluate()
{
    Runtime& runtime = this->runtime();
    Observer* const outer = std::exchange(runtime.context.observer, static_cast<Observer*>(this));
    ++runtime.computedDepth;
    beginRun(runtime);
    bool changed = true;
    try {
        changed = recompute();
        if (has(Failed)) [[unlikely]] {
            recover();
            changed = true;
        }
    } catch (const RefusedRead&) {
        fail(Failed | MustRun);
    } catch (...) {
        fail(Failed);
    }
    --runtime.computedDepth;
    runtime.context.observer = outer;
    endRun();
    if (changed) [[likely]]
        ++m_version;
}

Q_NEVER_INLINE void Derived::fail(int doubts) noexcept
{
    m_failure = std::current_exception();
    m_doubts |= doubts;
}

Q_NEVER_INLINE void Derived::recover() noexcept
{
    m_doubts &= ~Failed;
    m_failure = nullptr;
}

} // namespace weft::detail
