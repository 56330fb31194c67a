#pragma once

#include <QEasingCurve>

#include <algorithm>
#include <chrono>
#include <limits>

namespace weft {

/// The pace of a built-in effect, of a group's moves or of an animated value.
struct TransitionTiming {
    std::chrono::milliseconds duration{200};
    QEasingCurve easing = QEasingCurve::OutCubic;
};

namespace detail {

/// The duration as Qt's animations take it.
inline int millisecondsOf(const TransitionTiming& timing)
{
    using Count = std::chrono::milliseconds::rep;
    return static_cast<int>(std::clamp<Count>(timing.duration.count(), 0, (std::numeric_limits<int>::max)()));
}

} // namespace detail
} // namespace weft
