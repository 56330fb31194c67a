#pragma once

#include <weft/host/widget_attribute.h>

namespace weft {

/// Options of `bind`.
struct BindOptions {
    bool lazy = false; ///< Write the state when editing is finished, and not at each change.
    bool trim = false; ///< Keep white space at the ends of a text out of the state.
};

namespace detail {

/// The value of a binding: the state as it is now, and the way to change it.
struct Bound {
    QVariant state;
    Function<void(const QVariant&)> write; ///< Takes a value of the state's type.

    bool operator==(const Bound&) const = default;
};

const WidgetAttribute& bindingAttribute(BindOptions options);

template <Writable S>
Value boundValue(S source)
{
    using T = ValueOf<S>;
    struct Live {
        S source;
        Function<void(const QVariant&)> write;
        Value operator()() { return Value::of(Bound{QVariant::fromValue<T>(source()), write}); }
    };
    const Source* state = stateBehind(source);
    Live live{source, [source](const QVariant& value) { source.set(qvariant_cast<T>(value)); }};
    return Value::of(LiveSource{std::move(live), state});
}

} // namespace detail
} // namespace weft
