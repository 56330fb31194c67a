#pragma once

#include <weft/base/equality.h>
#include <weft/component/event.h>
#include <weft/export.h>
#include <weft/reactive/introspection/declaration.h>

namespace weft {
namespace detail {

/// The props that a component holds, as a source.
class WEFT_EXPORT PropsState : public Source {
public:
    /// Makes every copy of the props' events call nothing.
    void disconnectEvents();
    bool hasEvents() const noexcept { return !m_relays.empty(); }

protected:
    /// Runs `compareAndAssign`, and marks a change unless that leaves `isSame` true.
    void transfer(const bool& isSame, CallRef compareAndAssign);

    std::vector<PropsTransfer::Entry> m_relays;
};

template <class P>
class PropsCell final : public PropsState {
public:
    explicit PropsCell(const P& initial) : m_value(copyIn(initial))
    {
        declarationOf<P>().announce(Declaration::Role::Props, *this, std::addressof(m_value));
    }

    const P& value() const noexcept { return m_value; }
    void assign(const P& next)
    {
        // Equal props are assigned too, since that is how events get their new listeners.
        bool isSame = false;
        transfer(isSame, [&] {
            isSame = sameValue(m_value, next);
            m_value = next;
        });
    }

private:
    P copyIn(const P& initial)
    {
        const PropsTransfer transfer(m_relays);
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
