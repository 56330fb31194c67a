#pragma once

#include <weft/base/function.h>
#include <weft/builtins/resource.h>

#include <QFutureWatcher>

namespace weft::detail {

/// Whether nothing more is to come of `future`. One that was cancelled may never finish.
bool hasEnded(const QFuture<void>& future);
/// Whether `future` has finished without being cancelled. Throws what its work threw, and never blocks.
bool hasSucceeded(const QFuture<void>& future);
/// Cancels `future` unless it has finished, which would take its result from others who hold it.
void cancelUnfinished(QFuture<void> future);
Progress progressOf(const QFuture<void>& future);

/// Says of a question's future, before it is cancelled, that the user chose to give no answer.
void markDismissed(const QFuture<void>& future);
bool wasDismissed(const QFuture<void>& future);

/// Waits for a future to end, for as long as it lives.
///
/// It watches, because a future has room for only one continuation and that is the application's.
class FutureWait final : public QFutureWatcher<void> {
public:
    /// Calls `onEnded` once, from the event loop. That may delete this.
    FutureWait(const QFuture<void>& future, Function<void()> onEnded, QObject* parent = nullptr);

    /// Calls `onChange` whenever the future reports progress.
    void onProgress(const Function<void()>& onChange);

private:
    Function<void()> m_onEnded;
};

} // namespace weft::detail
