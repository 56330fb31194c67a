#pragma once

#include <weft/export.h>
#include <weft/reactive/core/scope.h>

namespace weft {
namespace detail {

class Watcher;

/// Makes a scope the active one while it lives.
class WEFT_EXPORT ScopeEntry {
public:
    explicit ScopeEntry(Scope& scope);
    ~ScopeEntry();
    Q_DISABLE_COPY_MOVE(ScopeEntry)

private:
    Pin<Scope> m_scope;
    Scope* m_outerScope;
    Watcher* m_outerWatcher;
};

} // namespace detail

/// A handle to a group of watchers and cleanups that end together: on `stop()`, or with the enclosing
/// scope or component. One that has none around it ends when its last handle is dropped.
class WEFT_EXPORT EffectScope {
public:
    /// Whether a scope ends with the one in which it is made.
    enum class Lifetime { Nested, Detached };

    EffectScope() : EffectScope(Lifetime::Nested) {}
    explicit EffectScope(Lifetime lifetime);

    /// Calls `function` and returns its result. The watchers and cleanups it makes join this scope.
    template <std::invocable F>
    decltype(auto) run(F&& function) const
    {
        const detail::ScopeEntry entry(scopeToEnter());
        return std::forward<F>(function)();
    }

    /// Stops the watchers and inner scopes, and runs the cleanups.
    void stop() const;
    /// Pauses the watchers that are in the scope now, and in its inner scopes. See `WatchHandle::pause`.
    void pause() const;
    /// Resumes all of them.
    void resume() const;
    /// Whether the scope has not ended yet.
    bool isActive() const;

    bool operator==(const EffectScope&) const = default;

private:
    detail::Scope& scopeToEnter() const;

    detail::Ptr<detail::Scope> m_scope;
};

} // namespace weft
