#pragma once

#include <weft/component/props.h>
#include <weft/component/ref_target.h>
#include <weft/export.h>
#include <weft/vdom/value.h>

namespace weft {
namespace detail {

WEFT_EXPORT void exposeValue(Function<Ptr<RefTarget>()> target, Value api);
[[noreturn]] WEFT_EXPORT void throwEmptyComponentRef();

} // namespace detail

/// A handle to what a component exposes, filled from its setup until it unmounts or is parked.
/// Reading it subscribes.
template <std::copy_constructible Api>
class ComponentRef {
public:
    /// Keeps the `Api` alive during a call, even one that unmounts the component.
    class Pointer {
    public:
        const Api* operator->() const { return &m_api.template as<Api>(); }

    private:
        friend ComponentRef;
        explicit Pointer(detail::Value api) : m_api(std::move(api)) {}
        detail::Value m_api;
    };

    /// What the component exposes. Throws an `Error` if the handle is empty.
    Pointer operator->() const
    {
        detail::Value api = m_cell->read();
        if (api.isEmpty())
            detail::throwEmptyComponentRef();
        return Pointer(std::move(api));
    }
    /// Whether a component has filled the handle.
    explicit operator bool() const { return !m_cell->read().isEmpty(); }

    bool operator==(const ComponentRef&) const = default;

private:
    friend struct detail::HandleAccess;
    detail::Ptr<detail::RefTarget> m_cell = detail::make<detail::RefTarget>();
};

/// A prop in which a parent may pass a `ComponentRef`, for the component to fill with `expose`.
template <std::copy_constructible Api>
class Exposed {
public:
    /// The parent wants no handle.
    Exposed() = default;
    Exposed(const ComponentRef<Api>& handle) : m_cell(detail::HandleAccess::share(handle)) {}

    bool operator==(const Exposed&) const = default;

private:
    friend struct detail::HandleAccess;
    detail::Ptr<detail::RefTarget> m_cell;
};

/// In a setup, offers `api` through the handle that the parent passes as the prop `field`.
template <class P, class Api>
void expose(Props<P> props, Exposed<Api> P::* field, std::type_identity_t<Api> api)
{
    detail::exposeValue([=] { return detail::HandleAccess::share(props().*field); },
                        detail::Value::of(std::move(api)));
}

} // namespace weft
