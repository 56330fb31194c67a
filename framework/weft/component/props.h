#pragma once

#include <weft/base/equality.h>
#include <weft/component/event.h>
#include <weft/export.h>
#include <weft/reactive/introspection/declaration.h>
#include <weft/vdom/memo_table.h>

#include <span>

namespace weft {
namespace detail {

/// The props that a component holds, as a source.
class WEFT_EXPORT PropsState : public Source {
public:
    /// Makes every copy of the props' events call nothing.
    void disconnectEvents();
    bool hasEvents() const noexcept { return !m_fields.empty() || !m_items.empty(); }
    /// The copies of events that the last assignment may have left with another item's listener, or an old one.
    EventCopies outdatedEvents() const noexcept { return m_outdated; }

protected:
    using Bytes = std::span<const std::byte>;

    /// Runs `compare`, which sets `isSame`, and then `assign`, which writes the struct at `props`.
    void transfer(Bytes props, const bool& isSame, CallRef compare, CallRef assign);
    /// Takes over the relays that were made for the struct at `props`.
    void adoptRelays(Bytes props);

    ThinVector<PropsTransfer::Entry> m_newRelays;

private:
    void findItemsAmongFields();

    ThinVector<PropsTransfer::Entry> m_fields; ///< Of events inside the struct itself.
    ThinVector<PropsTransfer::Entry> m_items;  ///< Of those on the heap, and so in a container.
    EventCopies m_outdated = EventCopies::None;
};

template <class P>
class PropsCell final : public PropsState {
public:
    explicit PropsCell(const P& initial) : m_value(copyIn(initial))
    {
        adoptRelays(bytes());
        declarationOf<P>().announce(Declaration::Role::Props, *this, std::addressof(m_value));
    }

    const P& value() const noexcept { return m_value; }
    void assign(const P& next)
    {
        // Equal props are assigned too, since that is how events get their new listeners.
        bool isSame = false;
        transfer(bytes(), isSame, [&] { isSame = sameValue(m_value, next); }, [&] { m_value = next; });
    }

private:
    Bytes bytes() const noexcept
    {
        return {reinterpret_cast<const std::byte*>(std::addressof(m_value)), sizeof(P)};
    }

    P copyIn(const P& initial)
    {
        const PropsTransfer transfer(m_newRelays);
        return initial;
    }

    P m_value;
};

} // namespace detail

/// A handle to the current props of a component. Reading any of them subscribes to all.
template <class P>
class Props {
public:
    explicit Props(detail::Ptr<detail::PropsCell<P>> cell) : m_cell(std::move(cell)) {}

    /// Reads the props and subscribes the running render, computed or watcher.
    const P& operator()() const { return m_cell->track() ? m_cell->value() : detail::valueOnWrongThread<P>(); }
    /// The same as `props()`.
    const P& operator*() const { return (*this)(); }
    /// Reads one prop, and subscribes as `props()` does.
    const P* operator->() const { return &(*this)(); }
    /// Reads the props without subscribing.
    const P& peek() const
    {
        return m_cell->checkThread("A read") ? m_cell->value() : detail::valueOnWrongThread<P>();
    }

    bool operator==(const Props&) const = default;

private:
    detail::Ptr<detail::PropsCell<P>> m_cell;
};

} // namespace weft
