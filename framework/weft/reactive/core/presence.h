#pragma once

#include <QtGlobal>

namespace weft::detail {

/// Whether a part of a view is in the interface. Only what is shown holds the focus, takes input, fills a
/// shared ref, guards a route or parents a dialog.
///
/// A built-in imposes one of these on all that is below it. Of several, the one that is listed last holds.
enum class Presence : quint8 {
    Shown,
    Waiting, ///< A `Suspense` is preparing it. It renders, and has no widgets yet.
    Leaving, ///< A `Transition` is taking it out. It is still on the screen.
    Parked,  ///< A `KeepAlive` keeps it out of sight, or a `Teleport` has no target for it.
};

/// Whether renders and live props wait.
constexpr bool pausesRenders(Presence presence) noexcept
{
    return presence >= Presence::Leaving;
}

} // namespace weft::detail
