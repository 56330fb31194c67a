#pragma once

#include <weft/base/function.h>
#include <weft/export.h>
#include <weft/reactive/core/presence.h>
#include <weft/reactive/core/shared.h>
#include <weft/reactive/error.h>

#include <vector>

namespace weft::detail {

class Job;
class Scope;
class Source;

/// Something that has a place in the tree of scopes, and can be stopped for good.
class WEFT_EXPORT Owned : public Shared {
public:
    explicit Owned(Scope* owner);
    ~Owned() override;

    Scope* owner() const noexcept { return m_owner.get(); }
    bool isStopped() const noexcept { return m_isStopped; }
    /// Makes the owner keep this alive, and stop it when it stops itself.
    void joinOwner();
    void stop();
    /// Holds calls back, or queues those that were. Runs none of the application's code.
    virtual void setPaused(bool /*isPaused*/) {}

protected:
    virtual void stopped() {}

private:
    friend class Scope;

    // These fill the padding of the base.
    bool m_isMember = false;
    bool m_isStopped = false;
    Pin<Scope> m_owner;
    Owned* m_previousMember = nullptr;
    Owned* m_nextMember = nullptr;
};

/// What a scope or a watcher has to run at its end. Most have nothing, so it is one pointer.
class WEFT_EXPORT Cleanups {
public:
    Cleanups() = default;
    ~Cleanups();
    Q_DISABLE_COPY_MOVE(Cleanups)

    bool isEmpty() const noexcept { return m_functions == nullptr; }
    void add(Function<void()> cleanup);
    /// Takes out those that it has, and calls each in `scope`, guarded.
    void run(Scope* scope, Error::Origin origin);

private:
    struct Functions;
    void drop() noexcept;

    Functions* m_functions = nullptr;
};

/// Owns watchers, cleanups and inner scopes, and is a station on an error's way up.
class WEFT_EXPORT Scope : public Owned {
public:
    explicit Scope(Scope* owner) : Owned(owner), m_age(owner ? owner->m_age : 0) {}

    /// Runs `cleanup` when the scope stops, or now if it has.
    void addCleanup(Function<void()> cleanup);
    bool holdsAnything() const noexcept { return m_firstMember != nullptr || !m_cleanups.isEmpty(); }

    void setPaused(bool isPaused) override;

    /// Orders updates: 0 outside components, and larger for a child than for its parent.
    quint64 age() const noexcept { return m_age; }
    /// The component's name; empty for any other scope.
    virtual QString name() const { return {}; }
    /// Whether the code that is running is the render function of this component.
    virtual bool isRendering() const { return false; }

    /// Told of each ref and container that is made in this scope.
    virtual void noteNewState(Source& /*state*/) {}

    /// That of the component which this is or belongs to. Outside any, shown.
    virtual Presence presence() const { return owner() ? owner()->presence() : Presence::Shown; }
    /// If that component has yet to get its widgets, schedules `job` when it does, and returns true.
    virtual bool postponeUntilShown(Job& job) { return owner() && owner()->postponeUntilShown(job); }
    /// Offers an error that arose in `origin`, at or below this scope. True ends its way up.
    virtual bool handleError(const Error& error, const Scope& origin);

protected:
    void stopped() override;
    void setAge(quint64 age) noexcept { m_age = age; }

private:
    friend class Owned;

    Owned* m_firstMember = nullptr;
    Owned* m_lastMember = nullptr;
    Cleanups m_cleanups;
    quint64 m_age;
};

/// The names of the components from the root down to `scope`, which may be null.
QStringList componentPath(const Scope* scope);
/// Sends `error` up from `scope`, which may be null, with the component path filled in.
WEFT_EXPORT void report(Scope* scope, const Error& error);
/// The same, for the exception that is being handled.
WEFT_EXPORT void reportCurrentException(Scope* scope, Error::Origin origin);
/// The same, for a misuse by the code that is running.
WEFT_EXPORT void reportMisuse(const QString& message);
/// The end of the way for an error that nobody handles.
WEFT_EXPORT void logError(const Error& error);

/// Runs the application's code, untracked, in `scope`. False if it threw, which is then reported.
WEFT_EXPORT bool callGuarded(Scope* scope, Error::Origin origin, CallRef code);

} // namespace weft::detail
