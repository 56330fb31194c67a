#include <weft/component/event.h>

namespace weft::detail {
namespace {

thread_local std::vector<PropsTransfer::Entry>* activeRelays = nullptr;

} // namespace

PropsTransfer::PropsTransfer(std::vector<Entry>& relays) : m_outer(std::exchange(activeRelays, &relays)) {}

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
    activeRelays->push_back(std::move(entry));
}

} // namespace weft::detail
