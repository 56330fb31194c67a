#pragma once

#include <weft/export.h>
#include <weft/reactive/core/shared.h>

#include <exception>

// The dependency graph, which knows nothing of value types.
//
// A write *pushes* a stale mark to everything downstream and runs nothing. A stale observer later
// *pulls*: it brings its sources up to date, in the order it read them, and runs again only if one
// has a version that it has not seen. So nothing ever sees a half-updated graph.
//
// Invariant: the observers of a stale computed are stale too, which lets a push stop there.

namespace weft::detail {

class Derived;
class Observer;
class Source;
struct GraphAccess;

/// One edge, threaded on the lists of both its ends. It pins its source.
struct Link {
    Link* nextSource;
    Source* source;
    quint64 seenVersion;
    Observer* observer;
    Link* nextObserver;
    Link* previousObserver; ///< That of the first is the last.
};

/// Recycles links, so that dependencies that come and go allocate nothing.
class WEFT_EXPORT LinkPool {
public:
    bool isEmpty() const noexcept { return m_first == nullptr; }
    /// It must not be empty.
    Link* take() noexcept;
    void give(Link* link) noexcept;
    void clear() noexcept;

private:
    Link* m_first = nullptr;
    int m_size = 0;
};

/// Something that can be read and can change.
class WEFT_EXPORT Source : public Shared {
public:
    Source() = default;
    ~Source() override
    {
        if (m_isTraced) [[unlikely]]
            leaveTracer();
    }
    Q_DISABLE_COPY_MOVE(Source)

    /// Subscribes the running observer. False, and reported, on the wrong thread.
    inline bool track();
    /// Announces a change and runs the synchronous watchers.
    void trigger();
    /// Announces a change that is one of several; the last must be a `trigger()`.
    void markChanged();

    /// Notes who has made this ref or container: a component's setup, its render or a getter.
    void noteMaker();

    /// Grows with each change.
    quint64 version() const noexcept { return m_version; }
    bool isObserved() const noexcept { return m_firstObserver != nullptr; }
    int observerCount() const noexcept;
    /// Whether a binding or another live prop reads this.
    bool isShownLive() const noexcept;

private:
    friend class Derived;
    friend class Observer;
    friend struct GraphAccess;

    /// Why a computed cannot simply be read. Any other source has none, so one test serves for both.
    enum Doubt : quint8 {
        Stale = 1,
        MustRun = 2,
        Refreshing = 4,
        Failed = 8,       ///< The getter has thrown.
        IgnoredMark = 16, ///< A mark came while it was refreshing.
        NeedsRefresh = Stale | MustRun | Refreshing,
    };

    bool has(int doubts) const noexcept { return (m_doubts & doubts) != 0; }
    void leaveTracer() const;
    void warnIfGetterWrites() const;

    // These fill the padding of the base.
    quint8 m_doubts = 0;
    bool m_isDerived = false;
    bool m_isTraced = false;
    bool m_isMadeByGetter = false;
    Link* m_firstObserver = nullptr;
    quint64 m_version = 0;
    quint64 m_lastReadInRun = 0;
};

/// Something that runs code and depends on what that code read.
class WEFT_EXPORT Observer {
public:
    Observer() = default;
    Q_DISABLE_COPY_MOVE(Observer)

protected:
    ~Observer();

    /// Reads between these two become the sources.
    void beginRun(Runtime& runtime) noexcept;
    void endRun() noexcept;
    /// Ends a run, but keeps the sources that it did not reach: any of them may bring the cure.
    void endFailedRun() noexcept;
    void unlinkAll() noexcept;

    /// Brings the sources up to date, up to the first that has changed. The caller must not unlink
    /// meanwhile.
    bool sourcesChanged();
    /// Brings all sources up to date, which restores the invariant after a mark was ignored.
    void refreshSources();

    /// Called by a push that finds `m_isStale` false. A computed is marked without a call.
    virtual void markStale() {}
    /// For the warnings of mistakes.
    enum class Role { Computed, LiveProp, Other };
    virtual Role role() const noexcept { return Role::Other; }

private:
    friend class Derived;
    friend class Source;
    friend struct GraphAccess;
    inline void subscribe(Source& source);
    void addLink(Source& source);
    void addNewLink(Source& source);
    void insert(Link* link, Source& source) noexcept;
    static void unlinkFrom(Link* first) noexcept;
    static void unlink(Link* link) noexcept;

    Link* m_firstSource = nullptr;
    Link** m_unread = &m_firstSource; // Where the links begin that this run has not reached.
    quint64 m_run = 0;
    bool m_isComputed = false;

protected:
    bool m_isStale = false; // Last, so that a subclass can use the padding.
};

/// The untyped half of a computed.
class WEFT_EXPORT Derived : public Source, private Observer {
public:
    Derived()
    {
        m_doubts = MustRun;
        m_isDerived = true;
        m_isComputed = true;
    }
    ~Derived() override;
    Q_DISABLE_COPY_MOVE(Derived)

    enum class Read { Tracked, Untracked };
    /// Makes the value current, or throws what the getter threw. False on the wrong thread.
    inline bool prepare(Read read);

protected:
    /// Runs the getter, stores the result and says whether it differs from the last.
    virtual bool recompute() = 0;

private:
    friend class Observer;
    friend class Source;
    friend struct GraphAccess;

    Role role() const noexcept override { return Role::Computed; }
    void abandoned() override;
    bool prepareWithCare(Read read);
    void refresh();
    void beginRefresh() noexcept;
    void endRefresh(bool sourceChanged);
    void evaluate();
    void fail(int doubts) noexcept;
    void recover() noexcept;

    std::exception_ptr m_failure;
    Derived* m_nextToPush = nullptr; // Threads the queue of a push, which therefore allocates nothing.
    Link* m_pulledThrough = nullptr; // Likewise the stack of a pull.
};

// Every read runs through these.

inline void Observer::subscribe(Source& source)
{
    // A nested run can overwrite this stamp. That costs a second link, and no correctness.
    if (source.m_lastReadInRun == m_run)
        return;
    source.m_lastReadInRun = m_run;

    Link* next = *m_unread;
    if (!next || next->source != &source) [[unlikely]] {
        addLink(source);
        return;
    }
    next->seenVersion = source.m_version;
    m_unread = &next->nextSource;
}

inline bool Source::track()
{
    if (!isOnOwningThread()) [[unlikely]]
        return refuse("A read");
    if (Observer* observer = runningObserver()) [[likely]]
        observer->subscribe(*this);
    return true;
}

inline bool Derived::prepare(Read read)
{
    if (!isOnOwningThread() || has(NeedsRefresh | Failed)) [[unlikely]]
        return prepareWithCare(read);
    if (Observer* observer = runningObserver(); observer && read == Read::Tracked) [[likely]]
        observer->subscribe(*this);
    return true;
}

} // namespace weft::detail
