#pragma once

#include <weft/builtins/timing.h>
#include <weft/export.h>
#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

#include <QVariant>

namespace weft {
namespace detail {

/// In the active scope, calls `show` with each value on the way from `start` to what `target` reads.
WEFT_EXPORT void tween(QVariant start, Function<QVariant()> target, Function<void(const QVariant&)> show,
                       const TransitionTiming& timing);

} // namespace detail

/// Follows `source` smoothly, from wherever it is when that changes, until the component or scope ends.
///
/// It takes what `QVariantAnimation` does: `int`, `double`, points, sizes, rectangles, colours, and types
/// with a registered interpolator. For any other, it throws an `Error`.
template <Readable S>
Computed<ValueOf<S>> animated(S source, const TransitionTiming& timing = {})
{
    using T = ValueOf<S>;
    const Computed<T> target(std::move(source));
    const Ref<T> shown(target.peek());
    detail::tween(
        QVariant::fromValue(shown.peek()), [target] { return QVariant::fromValue(target()); },
        [shown](const QVariant& value) { shown.set(qvariant_cast<T>(value)); }, timing);
    return Computed<T>(shown);
}

} // namespace weft
