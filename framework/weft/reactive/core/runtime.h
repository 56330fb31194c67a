#pragma once

#include <weft/base/recursion_limit.h>
#include <weft/export.h>
#include <weft/reactive/core/graph.h>
#include <weft/reactive/core/mailbox.h>
#include <weft/reactive/core/scheduler.h>
#include <weft/reactive/core/scope.h>
#include <weft/reactive/introspection/tracer.h>
#include <weft/reactive/limits.h>

#include <unordered_map>
#include <vector>

class QThread;

namespace weft::detail {

class Callback;
class Part;

/// All the reactive machinery of one thread. Never destroyed, because handles outlive threads and
/// `main`.
class WEFT_EXPORT Runtime {
public:
    static Runtime& current() { return currentRuntime(); }
    bool isCurrent() const noexcept { return this == runtimeOfThisThread(); }

    /// Owns the watchers that are made outside any scope.
    Scope& rootScope() { return Q_LIKELY(m_rootScope) ? *m_rootScope : createRootScope(); }
    /// The scope that a new watcher joins.
    Scope& activeScope() { return context.scope ? *context.scope : rootScope(); }

    /// A number larger than any given before.
    quint64 nextSerial() noexcept { return ++m_serial; }

    Context context; ///< Must come first: see `Shared::runningObserver`.
    QThread* thread = nullptr;
    Tracer* tracer = nullptr; ///< Once set, it stays.
    int pendingLoads = 0;     ///< The futures that resources are waiting for.
    Callback* innermostCallback = nullptr;
    LinkPool links;
    int computedDepth = 0;
    int deletionDepth = 0;                            ///< How many destructors of `Shared`s are running.
    RecursionLimit firstRuns{limits::nestedWatchers}; ///< Of watchers that are made inside each other.
    Scheduler scheduler{*this};
    Mailbox mailbox{*this};
    /// The last of these gets the errors that belong to no scope.
    std::vector<Scope*> errorFallbacks;
    /// The nodes behind all `SubRef`s, by the hash of their place. Each takes itself out.
    std::unordered_multimap<std::size_t, Part*> parts;
    /// Whether a write to a part that is absent goes unreported, as that of an edit whose row has gone.
    bool dropsLostWrites = false;

private:
    friend WEFT_EXPORT Runtime& createRuntime();
    Runtime() = default;
    Scope& createRootScope();

    Runtime* m_older = nullptr;
    Pin<Scope> m_rootScope;
    quint64 m_serial = 0;
};

/// Marks a call from Weft into the application's code, which may run an event loop, and gives it a
/// context of its own.
class Callback {
public:
    Callback(Runtime& runtime, Context context) : Callback(runtime) { begin(context); }
    /// For calls that each start with `begin`.
    explicit Callback(Runtime& runtime)
        : m_outerObserver(runtime.context.observer)
        , m_runtime(runtime)
        , m_outerScope(runtime.context.scope)
        , m_outer(runtime.innermostCallback)
        , m_outerWatcher(runtime.context.watcher)
        , m_outerOrigin(runtime.context.origin)
    {
        runtime.innermostCallback = this;
    }
    ~Callback() { leave(); }
    Q_DISABLE_COPY_MOVE(Callback)

    /// Lets this stand for another call, which follows the last at once. Unless `awaitsReturn()`.
    void begin(Context context) noexcept
    {
        m_runtime.context = context;
        m_startedAt = m_runtime.nextSerial();
    }
    bool awaitsReturn() const noexcept { return m_onReturn != nullptr; }
    /// Returns from the call, and runs `code` before the next begins.
    template <class Code>
    void stepOut(const Code& code)
    {
        leave();
        m_onReturn = nullptr;
        code();
        m_runtime.innermostCallback = this;
    }

    quint64 startedAt() const noexcept { return m_startedAt; }
    void setOnReturn(void (*function)()) noexcept { m_onReturn = function; }

private:
    void leave()
    {
        m_runtime.context = {m_outerObserver, m_outerScope, m_outerWatcher, m_outerOrigin};
        m_runtime.innermostCallback = m_outer;
        if (m_onReturn) [[unlikely]]
            m_onReturn();
    }

    // The outer context lies scattered. Copied whole, it would be read by wider loads than those that have just
    // written it, and a processor stalls on that.
    Observer* m_outerObserver;
    Runtime& m_runtime;
    Scope* m_outerScope;
    Callback* m_outer;
    Watcher* m_outerWatcher;
    quint64 m_startedAt = 0;
    Error::Origin m_outerOrigin;
    void (*m_onReturn)() = nullptr;
};

} // namespace weft::detail
