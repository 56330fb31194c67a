#include <weft/reactive/effect_scope.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>

namespace weft {
namespace detail {
namespace {

class HandleScope final : public Scope {
public:
    explicit HandleScope(Scope* outer) : Scope(outer)
    {
        // Stopping a scope stops those in it, on the stack.
        if (const auto* handle = dynamic_cast<const HandleScope*>(outer))
            m_depth = handle->m_depth + 1;
        if (m_depth > limits::treeDepth)
            throw Error(QStringLiteral("Effect scopes are nested more than %1 deep").arg(limits::treeDepth));
    }

private:
    void abandoned() override
    {
        // Nothing else could ever stop one that has no owner.
        if (!owner())
            stop();
    }

    int m_depth = 1;
};

} // namespace

ScopeEntry::ScopeEntry(Scope& scope)
    : m_scope(&scope)
    , m_outerScope(std::exchange(scope.runtime().context.scope, &scope))
    , m_outerWatcher(std::exchange(scope.runtime().context.watcher, nullptr))
{
}

ScopeEntry::~ScopeEntry()
{
    Context& context = m_scope->runtime().context;
    context.scope = m_outerScope;
    context.watcher = m_outerWatcher;
}

} // namespace detail

EffectScope::EffectScope(Lifetime lifetime)
{
    detail::Scope* outer = lifetime == Lifetime::Nested ? detail::Runtime::current().context.scope : nullptr;
    if (outer == &detail::Runtime::current().rootScope())
        outer = nullptr;
    m_scope = detail::make<detail::HandleScope>(outer);
    if (outer)
        m_scope->joinOwner();
}

void EffectScope::stop() const
{
    if (m_scope->checkThread("Stopping a scope"))
        m_scope->stop();
}

void EffectScope::pause() const
{
    if (m_scope->checkThread("Pausing a scope"))
        m_scope->setPaused(true);
}

void EffectScope::resume() const
{
    if (!m_scope->checkThread("Resuming a scope"))
        return;
    m_scope->setPaused(false);
    m_scope->runtime().scheduler.runSyncJobs();
}

bool EffectScope::isActive() const
{
    return m_scope->checkThread("A read") && !m_scope->isStopped();
}

detail::Scope& EffectScope::scopeToEnter() const
{
    if (!m_scope->checkThread("Entering a scope"))
        return detail::Runtime::current().activeScope();
    if (m_scope->isStopped())
        detail::reportMisuse(QStringLiteral("run() was called on an EffectScope that has stopped"));
    return *m_scope;
}

} // namespace weft
