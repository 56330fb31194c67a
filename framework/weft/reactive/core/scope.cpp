#include <weft/reactive/core/scope.h>

#include <weft/reactive/core/runtime.h>

#include <memory>

namespace weft::detail {

Owned::Owned(Scope* owner) : m_owner(owner) {}

Owned::~Owned() = default;

void Owned::joinOwner()
{
    if (m_owner->isStopped()) [[unlikely]] {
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
    if (std::exchange(m_isStopped, true)) [[unlikely]]
        return;
    if (std::exchange(m_isMember, false)) [[likely]] {
        (m_previousMember ? m_previousMember->m_nextMember : m_owner->m_firstMember) = m_nextMember;
        (m_nextMember ? m_nextMember->m_previousMember : m_owner->m_lastMember) = m_previousMember;
    } else {
        pin();
    }
    const auto alive = Ptr<Owned, Holding::ByPin>::adopt(this); // A member has its owner's pin.
    stopped();
}

struct Cleanups::Functions final : Pooled {
    std::vector<Function<void()>> all;
};

Cleanups::~Cleanups()
{
    if (m_functions) [[unlikely]]
        drop();
}

Q_NEVER_INLINE void Cleanups::drop() noexcept
{
    delete std::exchange(m_functions, nullptr);
}

void Cleanups::add(Function<void()> cleanup)
{
    if (!m_functions)
        m_functions = new Functions;
    m_functions->all.push_back(std::move(cleanup));
}

Q_NEVER_INLINE void Cleanups::run(Scope* scope, Error::Origin origin)
{
    if (const std::unique_ptr<Functions> taken{std::exchange(m_functions, nullptr)}) {
        for (const auto& cleanup : taken->all)
            callGuarded(scope, origin, cleanup);
    }
}

void Scope::addCleanup(Function<void()> cleanup)
{
    if (isStopped())
        callGuarded(this, Error::Origin::Hook, cleanup);
    else
        m_cleanups.add(std::move(cleanup));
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
    if (!m_cleanups.isEmpty())
        m_cleanups.run(this, Error::Origin::Hook);
}

} // namespace weft::detail
