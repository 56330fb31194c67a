#include <weft/component/props.h>

namespace weft::detail {

void PropsState::disconnectEvents()
{
    for (const PropsTransfer::Entry& entry : std::exchange(m_relays, {}))
        entry.relay->disconnect();
}

void PropsState::transfer(const bool& isSame, CallRef compareAndAssign)
{
    const std::size_t relayCount = m_relays.size();
    try {
        const PropsTransfer transfer(m_relays);
        compareAndAssign();
    } catch (...) {
        markChanged(); // The assignment may be half done.
        throw;
    }
    // A container of events that was rebuilt has new relays, which earlier copies do not reach.
    const bool hasNewRelays = m_relays.size() != relayCount;
    if (hasNewRelays)
        std::erase_if(m_relays, [](const PropsTransfer::Entry& entry) { return !entry.owner->isShared(); });
    if (!isSame || hasNewRelays)
        markChanged();
}

} // namespace weft::detail
