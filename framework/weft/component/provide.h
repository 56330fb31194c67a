#pragma once

#include <weft/component/tool_hooks.h>
#include <weft/export.h>

#include <QByteArrayView>

namespace weft {
namespace detail {

WEFT_EXPORT void provideValue(Value value);
WEFT_EXPORT const Value* findInjected(const std::type_info& type);
[[noreturn]] WEFT_EXPORT void throwNotProvided(QByteArrayView signature);

template <class Injected>
const char* signatureNamingType()
{
    return Q_FUNC_INFO;
}

} // namespace detail

/// In a setup, offers `value` to all descendants under its type. To share state, provide a handle or
/// a struct of handles.
template <std::copy_constructible T>
void provide(T value)
{
    detail::provideValue(detail::Value::of(std::move(value)));
    detail::noteProvided<T>();
}

/// A copy of the `T` that the nearest ancestor provides. Throws an `Error` if none does.
template <std::copy_constructible T>
T inject()
{
    if (const detail::Value* value = detail::findInjected(typeid(T)))
        return value->as<T>();
    detail::throwNotProvided(detail::signatureNamingType<T>());
}

/// A copy of the `T` that the nearest ancestor provides, or `fallback` if none does.
template <std::copy_constructible T>
T inject(T fallback)
{
    if (const detail::Value* value = detail::findInjected(typeid(T)))
        return value->as<T>();
    return fallback;
}

} // namespace weft
