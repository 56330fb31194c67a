#pragma once

#include <QPointer>

namespace weft::detail {

/// An unmounted object that waits until nothing of its own can be on the stack.
///
/// `deleteLater()` alone is not enough. Called from a loop that a button's handler has opened, it
/// deletes the button in that same loop, under the handler. And the loop of a drag or a native dialog may be
/// the system's own, which `loopLevel()` does not count.
struct Unmounted {
    QPointer<QObject> object;
    quint64 bornAt = 0; ///< The runtime's serial when it was made.
    int bornAtLoopLevel = 0;
};

/// Starts to follow the events that the objects will have to outlive.
void trackRunningEvents();
/// Deletes the object at a later turn of the event loop, once it is safe.
void deleteWhenSafe(Unmounted unmounted);
/// Whether `object`, which is ending, is one that was given to `deleteWhenSafe`.
bool isUnmounted(const QObject* object);
/// Deletes the waiting objects now, if no event loop and no handler is running.
void deleteDeferredIfIdle();

} // namespace weft::detail
