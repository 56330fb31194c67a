#pragma once

#include <weft/base/equality.h>
#include <weft/base/function.h>
#include <weft/export.h>
#include <weft/reactive/introspection/declaration.h>
#include <weft/reactive/readable.h>
#include <weft/reactive/sub_ref.h>

namespace weft {
namespace detail {

template <class T>
class RefCell final : public Source {
public:
    WEFT_THIN explicit RefCell(T&& initial) : value(WEFT_PASS(initial)) {}

    T value;
    /// Counts changes in place, which comparing two values may not reveal.
    unsigned updates = 0;
};

WEFT_EXPORT void postWrite(const Source& target, Function<void()> write);

} // namespace detail

/// A cheap, copyable handle to one piece of reactive state. Handles compare by identity.
template <std::movable T>
class Ref : public detail::parts::WithParts<Ref<T>, T> {
public:
    /// Makes new state holding `T()`.
    Ref(detail::Declaration where = detail::declarationOf<T>())
        requires std::default_initializable<T>
        : Ref(T(), where)
    {
    }
    /// Makes new state holding `value`.
    explicit Ref(T value, detail::Declaration where = detail::declarationOf<T>())
        : m_cell(detail::make<detail::RefCell<T>>(WEFT_PASS(value)))
    {
        where.announce(detail::Declaration::Role::Ref, *m_cell, std::addressof(m_cell->value));
    }

    /// Reads the value and subscribes the running render, computed or watcher.
    const T& operator()() const { return m_cell->track() ? m_cell->value : detail::valueOnWrongThread<T>(); }

    /// Reads the value without subscribing.
    const T& peek() const
    {
        return m_cell->checkThread("A read") ? m_cell->value : detail::valueOnWrongThread<T>();
    }

    /// Replaces the value, and notifies unless it is equal to the old one.
    void set(T value) const
    {
        if (!m_cell->checkThread("A write") || detail::sameValue(m_cell->value, value))
            return;
        // The old value dies last, because its destructor may read or write state.
        std::ranges::swap(m_cell->value, value);
        m_cell->trigger();
    }

    /// Changes the value in place, and notifies.
    template <std::invocable<T&> F>
    void update(F&& change) const
    {
        if (!m_cell->checkThread("A write"))
            return;
        ++m_cell->updates;
        const detail::TriggerOnExit trigger(*m_cell);
        detail::changeInPlace(change, m_cell->value);
    }

    /// Sets the value from any thread, at the owning thread's next flush. Of several values that
    /// are waiting, only the last is set.
    void post(T value) const
    {
        detail::postWrite(*m_cell,
                          [ref = *this, value = std::move(value)]() mutable { ref.set(std::move(value)); });
    }

    bool operator==(const Ref&) const = default;

private:
    friend struct detail::HandleAccess;
    detail::Ptr<detail::RefCell<T>> m_cell;
};

Ref(const char*) -> Ref<QString>;

} // namespace weft
