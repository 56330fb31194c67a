#include <weft/builtins/future_wait.h>

namespace weft::detail {

bool hasEnded(const QFuture<void>& future)
{
    return future.isFinished() || future.isCanceled();
}

bool hasSucceeded(const QFuture<void>& future)
{
    // An exception cancels a future before it has finished, when waitForFinished() would block.
    if (QFutureInterfaceBase state = QFutureInterfaceBase::get(future);
        future.isCanceled() && state.hasException())
        state.exceptionStore().rethrowException();
    return future.isFinished() && !future.isCanceled();
}

void cancelUnfinished(QFuture<void> future)
{
    if (future.isFinished())
        return;
#if QT_VERSION >= QT_VERSION_CHECK(6, 10, 0)
    future.cancelChain();
#else
    future.cancel();
#endif
}

Progress progressOf(const QFuture<void>& future)
{
    return {future.progressValue(), future.progressMinimum(), future.progressMaximum(), future.progressText()};
}

// A cancelled future carries nothing but its progress, so the mark is a value that no work reports.
constexpr int progressWhenDismissed = std::numeric_limits<int>::max();

void markDismissed(const QFuture<void>& future)
{
    QFutureInterfaceBase::get(future).setProgressValue(progressWhenDismissed);
}

bool wasDismissed(const QFuture<void>& future)
{
    return future.progressValue() == progressWhenDismissed && future.progressMaximum() == 0;
}

FutureWait::FutureWait(const QFuture<void>& future, Function<void()> onEnded, QObject* parent)
    : QFutureWatcher(parent), m_onEnded(std::move(onEnded))
{
    const auto end = [this] {
        if (const Function<void()> call = std::exchange(m_onEnded, {}))
            call();
    };
    connect(this, &QFutureWatcherBase::finished, this, end);
    connect(this, &QFutureWatcherBase::canceled, this, end);
    setFuture(future);
}

void FutureWait::onProgress(const Function<void()>& onChange)
{
    const auto call = [onChange] { onChange(); };
    connect(this, &QFutureWatcherBase::progressRangeChanged, this, call);
    connect(this, &QFutureWatcherBase::progressValueChanged, this, call);
    connect(this, &QFutureWatcherBase::progressTextChanged, this, call);
}

} // namespace weft::detail
