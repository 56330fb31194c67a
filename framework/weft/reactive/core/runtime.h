#pragma once

#include <weft/export.h>
#include <weft/reactive/core/graph.h>
#include <weft/reactive/core/mailbox.h>
#include <weft/reactive/core/scheduler.h>
#include <weft/reactive/core/scope.h>
#include <weft/reactive/introspection/tracer.h>

#include <unordered_map>
#include <vector>

class QThread;

namespace weft::detail {

class Callback;
class Part;
class Watcher;

/// On whose behalf the application's code is running.
struct Context {
    Observer* observer = nullptr;                  ///< Subscribes to what is read.
    Scope* scope = nullptr;                        ///< Owns the watchers that are made.
    Watcher* watcher = nullptr;                    ///< Receives `onCleanup`.
    Error::Origin origin = Error::Origin::Handler; ///< That of the errors of the tasks that are started.
};

/// All the reactive machinery of one thread. Never destroyed, because handles outlive threads and
/// `main`.
class WEFT_EXPORT Runtime {
public:
    static Runtime& current()
    {
        Runtime* runtime = runtimeOfThisThread();
        return runtime ? *runtime : create();
    }
    bool isCurrent() const noexcept { return this == runtimeOfThisThread(); }

    /// Owns the watchers that are made outside any scope.
    Scope& rootScope();
    /// The scope that a new watcher joins.
    Scope& activeScope() { return context.scope ? *context.scope : rootScope(); }

    /// A number larger than any given before.
    quint64 nextSerial() noexcept { return ++m_serial; }

    QThread* thread = nullptr;
    Context context;
    Tracer* tracer = nullptr; ///< Once set, it stays.
    int pendingLoads = 0;     ///< The futures that resources are waiting for.
    Callback* innermostCallback = nullptr;
    LinkPool links;
    int computedDepth = 0;
    Scheduler scheduler{*this};
    Mailbox mailbox{*this};
    /// The last of these gets the errors that belong to no scope.
    std::vector<Scope*> errorFallbacks;
    /// The nodes behind all `SubRef`s, by the hash of their place. Each takes itself out.
    std::unordered_multimap<std::size_t, Part*> parts;
    /// Whether a write to a part that is absent goes unreported, as that of an edit whose row has gone.
    bool dropsLostWrites = false;

private:
    Runtime() = default;
    static Runtime& create();

    Runtime* m_older = nullptr;
    Pin<Scope> m_rootScope;
    quint64 m_serial = 0;
};

/// Marks a call from Weft into the application's code, which may run an event loop, and gives it a
/// context of its own.
class Callback {
public:
    Callback(Runtime& runtime, Context context)
        : m_runtime(runtime)
        , m_outerContext(std::exchange(runtime.context, context))
        , m_outer(std::exchange(runtime.innermostCallback, this))
        , m_startedAt(runtime.nextSerial())
    {
    }
    ~Callback()
    {
        m_runtime.context = m_outerContext;
        m_runtime.innermostCallback = m_outer;
        if (m_onReturn) [[unlikely]]
            m_onReturn();
    }
    Q_DISABLE_COPY_MOVE(Callback)

    quint64 startedAt() const noexcept { return m_startedAt; }
    void setOnReturn(void (*function)()) noexcept { m_onReturn = function; }

private:
    Runtime& m_runtime;
    Context m_outerContext;
    Callback* m_outer;
    quint64 m_startedAt;
    void (*m_onReturn)() = nullptr;
};

} // namespace weft::detail
