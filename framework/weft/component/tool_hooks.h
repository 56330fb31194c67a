#pragma once

#include <weft/export.h>
#include <weft/reactive/introspection/declaration.h>
#include <weft/vdom/value.h>

#include <QAnyStringView>

// What components tell Weft::Devtools. In code that is built without it, these do nothing.

namespace weft::detail {

using AnyFunction = void (*)();

// These are defined in Weft::Devtools.
WEFT_DEVTOOLS_EXPORT void recordProvided(const std::type_info& type, const Shape& shape,
                                         const void* (*addressIn)(const Value&));
/// `setup`, or what hot reload has replaced it by. `user` is the type of the description that calls it.
WEFT_DEVTOOLS_EXPORT AnyFunction resolveSetup(AnyFunction setup, TypeId user, bool takesProps);
/// Notes that `state` is kept, and fills `restored` with what it held before a reload, if it can.
WEFT_DEVTOOLS_EXPORT bool recordKept(QAnyStringView name, Source& state, const Shape& shape, const void* value,
                                     void* restored);

#ifdef WEFT_DEVTOOLS
inline namespace with_tools {

template <class T>
void noteProvided()
{
    recordProvided(typeid(T), shapeOf<T>(), [](const Value& value) -> const void* { return &value.as<T>(); });
}

template <auto Setup, class... Props>
auto callSetup(TypeId user, Props... props)
{
    if constexpr (std::is_pointer_v<decltype(Setup)>) {
        const AnyFunction newest = resolveSetup(reinterpret_cast<AnyFunction>(Setup), user, sizeof...(props) > 0);
        return reinterpret_cast<decltype(Setup)>(newest)(WEFT_PASS(props)...);
    } else {
        return Setup(WEFT_PASS(props)...);
    }
}

template <class S>
void keep(QAnyStringView name, const S& state)
{
    using T = ValueOf<S>;
    if constexpr (std::default_initializable<T>) {
        T restored = T();
        if (recordKept(name, HandleAccess::cell(state), shapeOf<T, Use::Rebuild>(), &state.peek(), &restored))
            state.set(std::move(restored));
    } else {
        recordKept(name, HandleAccess::cell(state), shapeOf<T>(), &state.peek(), nullptr);
    }
}

} // namespace with_tools
#else
inline namespace without_tools {

template <class T>
void noteProvided()
{
}

template <auto Setup, class... Props>
WEFT_THIN auto callSetup(TypeId /*user*/, Props... props)
{
    return Setup(WEFT_PASS(props)...);
}

template <class S>
void keep(QAnyStringView /*name*/, const S& /*state*/)
{
}

} // namespace without_tools
#endif

} // namespace weft::detail
