#pragma once

#include <weft/base/function.h>
#include <weft/base/thin_vector.h>
#include <weft/export.h>
#include <weft/reactive/readable.h>

#include <typeinfo>
#include <vector>

namespace weft {
namespace detail {

/// The part of an `Event` that a component's props own, and that all copies made from them share.
class Relay {
public:
    /// Drops the listener.
    virtual void disconnect() = 0;
    /// The type of the closure that a call ends in, or null.
    virtual const std::type_info* listenerType() const = 0;

    bool isOfItem = false;  ///< Another item's event may come to stand in its place.
    bool isRetired = false; ///< That may have happened, so it takes no new listener.

protected:
    ~Relay() = default;
};

/// While this lives, props are being compared with or copied into those that a component holds.
///
/// C++ cannot list the events in a struct, but the struct's own copy and `==` visit each of them. An
/// event that is copied now becomes a relay; one that already is a relay takes the new listener.
class WEFT_EXPORT PropsTransfer {
public:
    struct Entry {
        Ptr<Counted> owner;
        Relay* relay = nullptr;
        const void* event = nullptr;
        const std::type_info* lastListenerType = nullptr;
    };

    /// New relays are added to `relays`.
    explicit PropsTransfer(ThinVector<Entry>& relays);
    ~PropsTransfer();
    Q_DISABLE_COPY_MOVE(PropsTransfer)

    static bool isActive() noexcept;
    static void add(Entry entry);

private:
    ThinVector<Entry>* m_outer;
};

/// Tells a `memo` that is being built of a copy of an event, which has `relay` or none.
WEFT_EXPORT void noteEventCopy(const Relay* relay) noexcept;

template <class... Args>
class RelayTo final : public Callable<void, Args...>, public Relay {
public:
    void call(Args... args) override
    {
        if (const auto current = listener)
            current(WEFT_PASS(args)...);
    }
    void disconnect() override
    {
        listener = {};
        next = nullptr;
        isSet = false;
    }
    const std::type_info* listenerType() const override
    {
        if (next)
            return next->listenerType();
        const auto* closure = listener.target();
        return closure ? &typeid(*closure) : nullptr;
    }

    Function<void(Args...)> listener;
    const Relay* next = nullptr; ///< What the listener is, if it is a relay too.
    bool isSet = false;          ///< False for a listener that is itself the relay of an unset event.
};

} // namespace detail

/// A listener prop. Giving a component a new closure does not make it render, and yet every copy that
/// it has made of the event calls the newest one. After it has unmounted, they call nothing.
///
/// In a container that holds until the props change. From then on an old copy keeps the listener that it has,
/// since its place may be another item's, and the render and its memos make new copies.
template <class... Args>
class Event {
public:
    /// An event that nobody listens to.
    Event() = default;
    /// `listener` may take fewer arguments than `Args`.
    template <class F>
        requires(!std::same_as<F, Event>)
    Event(F listener)
    {
        detail::checkHandler<F>();
        constexpr bool fits = detail::TakesLeading<F, Args&...>;
        static_assert(fits, "weft: the listener must take the Event's arguments, or the first few of them");
        // A listener's task often drops the component that emitted, and must not end with that.
        if constexpr (detail::StartsTask<F, Args...>)
            m_function = detail::takingLeading<Args...>(
                detail::taskHandler<Args...>(WEFT_PASS(listener), detail::TaskHome::Author));
        else if constexpr (fits)
            m_function = detail::takingLeading<Args...>(WEFT_PASS(listener));
    }
    Event(const Event& other) { *this = other; }
    Event& operator=(const Event& other)
    {
        if (this == &other)
            return *this;
        if (detail::PropsTransfer::isActive()) {
            relayTo(other);
        } else {
            m_function = other.m_function;
            m_relay = other.m_relay;
            m_ownsRelay = false;
            if (m_function)
                detail::noteEventCopy(m_relay);
        }
        return *this;
    }
    Event(Event&& other) noexcept
        : m_function(std::move(other.m_function)), m_relay(std::exchange(other.m_relay, nullptr))
    {
        other.m_ownsRelay = false;
    }
    ~Event() = default;

    /// Calls the listener, untracked, if there is one.
    void operator()(Args... args) const
    {
        if (const auto function = m_function)
            untracked([&] { function(WEFT_PASS(args)...); });
    }
    /// Whether there is a listener.
    explicit operator bool() const noexcept { return m_relay ? m_relay->isSet : static_cast<bool>(m_function); }

    /// Copies are equal. Between the old and new props of a component, any two listeners are.
    bool operator==(const Event& other) const noexcept
    {
        if ((m_ownsRelay || other.m_ownsRelay) && detail::PropsTransfer::isActive())
            return static_cast<bool>(*this) == static_cast<bool>(other);
        return m_function == other.m_function;
    }

private:
    using Relay = detail::RelayTo<Args...>;

    void relayTo(const Event& other)
    {
        if (!std::exchange(m_ownsRelay, true) || m_relay->isRetired) {
            const auto relay = detail::make<Relay>();
            detail::PropsTransfer::add({relay, relay.get(), this});
            m_function = detail::Function<void(Args...)>(detail::Ptr<detail::Callable<void, Args...>>(relay));
            m_relay = relay.get();
        }
        if (other.m_relay == m_relay)
            return;
        m_relay->listener = other.m_function;
        m_relay->next = other.m_relay;
        m_relay->isSet = static_cast<bool>(other);
    }

    detail::Function<void(Args...)> m_function;
    Relay* m_relay = nullptr; // What m_function is, if it is a relay.
    bool m_ownsRelay = false;
};

} // namespace weft
