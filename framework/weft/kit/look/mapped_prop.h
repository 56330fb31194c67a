#pragma once

#include <weft/widgets/prop.h>

namespace weft::detail {

/// A source of what `convert` makes of `prop`, be that a value or a source itself.
template <class T, std::invocable<const T&> F>
Value liveConverted(Prop<T>& prop, F convert)
{
    using Result = std::invoke_result_t<F, const T&>;
    return liveValue<Result>([value = PropAccess::take(prop), convert] {
        const Value now = value.template holds<LiveSource>() ? value.template as<LiveSource>().read() : value;
        return convert(now.as<T>());
    });
}

} // namespace weft::detail
