#include <weft/component/props.h>

#include <QScopeGuard>

#include <algorithm>
#include <functional>

namespace weft::detail {

using RelayEntry = PropsTransfer::Entry;

void PropsState::disconnectEvents()
{
    for (auto* entries : {&m_fields, &m_items}) {
        for (const RelayEntry& entry : std::exchange(*entries, {}))
            entry.relay->disconnect();
    }
}

void PropsState::transfer(Bytes props, const bool& isSame, CallRef compare, CallRef assign)
{
    bool isDone = false; // An assignment that throws may be half done.
    const auto finish = qScopeGuard([&] {
        // A container of events that was rebuilt has new relays, which earlier copies do not reach.
        const bool hasChanged = !isDone || !isSame || !m_newRelays.empty();
        m_outdated = hasChanged ? EventCopies::OfItems : EventCopies::None;
        adoptRelays(props);
        if (hasChanged)
            markChanged();
    });
    const PropsTransfer transfer(m_newRelays);
    compare();
    // Only in equal props is each item known to be where it was.
    if (!isSame) {
        for (const RelayEntry& item : m_items)
            item.relay->isRetired = true;
    }
    assign();
    isDone = true;
}

void PropsState::adoptRelays(Bytes props)
{
    if (m_newRelays.empty()) {
        const auto hasOtherType = [](const RelayEntry& field) {
            return field.relay->listenerType() != field.lastListenerType;
        };
        if (m_fields.size() > 1 && std::ranges::any_of(m_fields, hasOtherType))
            findItemsAmongFields();
        return;
    }
    for (auto* entries : {&m_fields, &m_items})
        entries->eraseIf([](const RelayEntry& entry) { return !entry.owner->isShared(); });
    const std::less<const void*> isBefore;
    for (RelayEntry& entry : std::exchange(m_newRelays, {})) {
        entry.relay->isOfItem =
            isBefore(entry.event, props.data()) || !isBefore(entry.event, props.data() + props.size());
        (entry.relay->isOfItem ? m_items : m_fields).emplace_back(std::move(entry));
    }
    if (m_fields.size() > 1)
        findItemsAmongFields();
}

// An array inside the struct looks like so many fields. But an item that moves takes its lambda along, so events
// can have changed places only if one has a type of listener that another has, or has just had.
void PropsState::findItemsAmongFields()
{
    for (const RelayEntry& field : m_fields) {
        if (field.relay->isOfItem)
            continue;
        const std::type_info* now = field.relay->listenerType();
        for (const RelayEntry& other : m_fields) {
            const std::type_info* others = other.relay->listenerType();
            const bool isShared = (now && (now == others || now == other.lastListenerType))
                               || (others && others == field.lastListenerType);
            if (isShared && &other != &field) {
                field.relay->isOfItem = true;
                m_outdated = EventCopies::All;
                break;
            }
        }
    }
    for (RelayEntry& field : m_fields)
        field.lastListenerType = field.relay->listenerType();
}

} // namespace weft::detail
