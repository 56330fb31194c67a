#include <weft/component/event.h>

#include <weft/vdom/memo_table.h>

namespace weft::detail {
namespace {

thread_local ThinVector<PropsTransfer::Entry>* activeRelays = nullptr;

} // namespace

PropsTransfer::PropsTransfer(ThinVector<Entry>& relays) : m_outer(std::exchange(activeRelays, &relays)) {}

PropsTransfer::~PropsTransfer()
{
    activeRelays = m_outer;
}

bool PropsTransfer::isActive() noexcept
{
    return activeRelays != nullptr;
}

void PropsTransfer::add(Entry entry)
{
    activeRelays->emplace_back(std::move(entry));
}

void noteEventCopy(const Relay* relay) noexcept
{
    // Events in a container that is implicitly shared are never copied into the props, and so have no relay.
    MemoTable::noteEvents(relay && !relay->isOfItem ? EventCopies::OfFields : EventCopies::OfItems);
}

} // namespace weft::detail
