#pragma once

#include <weft/component/props.h>
#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>
#include <weft/vdom/value.h>

namespace weft {

template <std::copyable T>
class Model;

template <class P, class T>
Computed<T> bound(Props<P> props, Model<T> P::* field);

/// A prop for a value that goes both ways. The component reaches it through `bound`.
template <std::copyable T>
class Model {
public:
    /// The component keeps the value itself, starting from `T()`.
    Model() : Model(T()) {}
    /// The component keeps the value itself, and goes back to `value` whenever that changes.
    template <std::convertible_to<T> U>
        requires(!std::same_as<U, Model> && !Readable<U>)
    Model(U value) : m_given(detail::Value::of<T>(std::move(value)))
    {
    }
    /// The component shows `state`, such as a `Ref`, and writes to it.
    template <Writable S>
        requires std::same_as<ValueOf<S>, T>
    Model(S state)
        : m_given(detail::Value::of(std::move(state)))
        , m_read([](const detail::Value& given) -> T { return given.as<S>()(); })
        , m_write([](const detail::Value& given, T value) { given.as<S>().set(std::move(value)); })
    {
    }

    /// Equal values are equal, and so are handles to the same state.
    bool operator==(const Model& other) const { return m_given == other.m_given; }

private:
    template <class P, class U>
    friend Computed<U> bound(Props<P> props, Model<U> P::* field);

    detail::Value m_given;
    T (*m_read)(const detail::Value&) = nullptr; // Both are null for a plain value.
    void (*m_write)(const detail::Value&, T) = nullptr;
};

/// In a setup, state that stands for the prop `field`, whatever the parent passes there now or later.
template <class P, class T>
Computed<T> bound(Props<P> props, Model<T> P::* field)
{
    const Computed<Model<T>> model([=] { return props().*field; });
    const auto given = [](const Model<T>& from) {
        return from.m_read ? from.m_read(from.m_given) : from.m_given.template as<T>();
    };
    const Ref<T> own(untracked([&] { return given(model()); }));
    watch(model, [=](const Model<T>& now) { own.set(given(now)); }, {.flush = Flush::Sync});

    const auto read = [=] { return model().m_read ? given(model()) : own(); };
    const auto write = [=](T value) {
        if (const Model<T> now = model(); now.m_write)
            now.m_write(now.m_given, std::move(value));
        else
            own.set(std::move(value));
    };
    return Computed<T>(read, write);
}

} // namespace weft
