#include <weft/reactive/core/scope.h>

#include <weft/reactive/core/runtime.h>

namespace weft::detail {

Owned::Owned(Scope* owner) : m_owner(owner) {}

Owned::~Owned() = default;

void Owned::joinOwner()
{
    if (m_owner->isStopped()) {
        stop();
        return;
    }
    pin();
    m_isMember = true;
    m_previousMember = std::exchange(m_owner->m_lastMember, this);
    (m_previousMember ? m_previousMember->m_nextMember : m_owner->m_firstMember) = this;
}

void Owned::stop()
{
    if (std::exchange(m_isStopped, true))
        return;
    const Pin<Owned> alive(this);
    if (std::exchange(m_isMember, false)) {
        (m_previousMember ? m_previousMember->m_nextMember : m_owner->m_firstMember) = m_nextMember;
        (m_nextMember ? m_nextMember->m_previousMember : m_owner->m_lastMember) = m_previousMember;
        unpin();
    }
    stopped();
}

void Scope::addCleanup(Function<void()> cleanup)
{
    if (isStopped())
        callGuarded(this, Error::Origin::Hook, cleanup);
    else
        m_cleanups.push_back(std::move(cleanup));
}

void Scope::setPaused(bool isPaused)
{
    for (Owned* member = m_firstMember; member; member = member->m_nextMember)
        member->setPaused(isPaused);
}

bool Scope::handleError(const Error& /*error*/, const Scope& /*origin*/)
{
    return false;
}

void Scope::stopped()
{
    while (m_firstMember)
        m_firstMember->stop();
    for (const auto& cleanup : std::exchange(m_cleanups, {}))
        callGuarded(this, Error::Origin::Hook, cleanup);
}

} // namespace weft::detail
