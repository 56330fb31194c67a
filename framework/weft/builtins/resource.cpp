#include <weft/builtins/resource.h>

#include <weft/builtins/future_wait.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/watch.h>

#include <QException>
#include <QTimer>

namespace weft::detail {
namespace {

/// A fetcher that runs into this is waiting for another resource, and has not failed.
class NotLoadedYet final : public Error {
public:
    NotLoadedYet()
        : Error(QStringLiteral("A resource was read before it had a value: "
                               "ask hasValue() first, or call suspendUntil() in the setup"))
    {
    }
};

Error failure(const QString& message, const std::exception_ptr& exception = {})
{
    return Error(message, Error::Origin::Load, {}, exception);
}

Error failure(const std::exception_ptr& exception)
{
    try {
        std::rethrow_exception(exception);
    } catch (const QUnhandledException& wrapper) {
        // Qt Concurrent wraps whatever is not a QException.
        return wrapper.exception() ? failure(wrapper.exception())
                                   : failure(QStringLiteral("The work threw an unknown exception"), exception);
    } catch (const Error& error) {
        return failure(error.message(), exception);
    } catch (const std::exception& error) {
        return failure(QString::fromUtf8(error.what()), exception);
    } catch (...) {
        return failure(QStringLiteral("Something was thrown that is not a std::exception"), exception);
    }
}

} // namespace

/// Starts loads, and follows the newest.
///
/// Qt's signals only queue a job, so all changes of state happen in a flush.
class ResourceState::Loader final : public Watcher {
public:
    Loader(ResourceState& state, Function<Load()> fetch, const ResourceOptions& options)
        : Watcher(Flush::Pre), m_state(&state), m_fetch(std::move(fetch)), m_options(options)
    {
        state.m_loader = this;
    }

    void reload()
    {
        abandon();
        invalidate();
        schedule();
    }

    void cancel()
    {
        m_isCancelled = true;
        m_isRetry = false;
        abandon();
        write(*m_state->m_isLoading, false);
        runCleanups();
    }

private:
    struct Attempt {
        Attempt() { ++Runtime::current().pendingLoads; }
        ~Attempt() { --Runtime::current().pendingLoads; }
        Q_DISABLE_COPY_MOVE(Attempt)

        Load load;
        std::optional<FutureWait> wait;
        QTimer deadline;
        bool hasTimedOut = false;
    };

    template <class T>
    static void write(Part<T>& part, T value)
    {
        if (sameValue(part.value, value))
            return;
        std::ranges::swap(part.value, value);
        part.markChanged();
    }

    void setError(std::optional<Error> error)
    {
        if (error || m_state->m_error->value)
            write(*m_state->m_error, std::move(error));
    }

    void react() override
    {
        if (!std::exchange(m_isRetry, false))
            m_retriesLeft = m_options.retries;
        abandon();
        absorbWrites([this] { runCleanups(); });
        if (isStopped())
            return;

        m_isCancelled = false;
        Load load;
        std::optional<Error> error;
        runtime().context.watcher = this;
        observe(Error::Origin::Load, [&] {
            try {
                load = m_fetch();
            } catch (const NotLoadedYet&) {
                load = {};
            } catch (...) {
                error = failure(std::current_exception());
            }
        });
        runtime().context.watcher = nullptr;

        if (load.takeResult)
            follow(std::move(load));
        if (isStopped() || m_isCancelled) {
            abandon();
            return;
        }
        write(*m_state->m_isLoading, true);
        write(*m_state->m_progress, {});
        setError({});
        if (error)
            fail(std::move(*error));
        else if (m_attempt)
            takeNews(); // A future that is ready already shows no loading state.
        runtime().scheduler.runSyncJobs();
    }

    void follow(Load load)
    {
        m_attempt = std::make_unique<Attempt>();
        m_attempt->load = std::move(load);
        if (hasEnded(m_attempt->load.future))
            return;
        const auto queue = [this] { queueNews(); };
        const FutureWait* watcher = &m_attempt->wait.emplace(m_attempt->load.future, queue);
        QObject::connect(watcher, &QFutureWatcherBase::progressRangeChanged, watcher, queue);
        QObject::connect(watcher, &QFutureWatcherBase::progressValueChanged, watcher, queue);
        QObject::connect(watcher, &QFutureWatcherBase::progressTextChanged, watcher, queue);
        if (!m_options.timeout)
            return;
        m_attempt->deadline.callOnTimeout(watcher, [this] {
            m_attempt->hasTimedOut = true;
            queueNews();
        });
        m_attempt->deadline.start(std::max(*m_options.timeout, std::chrono::milliseconds(0)));
    }

    void queueNews()
    {
        if (std::exchange(m_hasNews, true))
            return;
        const auto deliver = [this, alive = Pin<Loader>(this)] {
            m_hasNews = false;
            // If the source has changed meanwhile, the news is about a load that nobody wants.
            if (m_isStale && !isStopped())
                runNow();
            if (m_attempt)
                takeNews();
            runtime().scheduler.runSyncJobs();
        };
        queueCall(Queue::Update, *owner(), Error::Origin::Load, deliver, updateOrder(*owner(), Turn::Watchers));
    }

    void takeNews()
    {
        const QFuture<void>& future = m_attempt->load.future;
        const bool isOver = hasEnded(future);
        write(*m_state->m_progress,
              {future.progressValue(), future.progressMinimum(), future.progressMaximum(), future.progressText()});
        if (isOver) {
            takeOutcome(std::exchange(m_attempt, {})->load);
        } else if (m_attempt->hasTimedOut) {
            abandon();
            const auto limit = m_options.timeout.value_or(std::chrono::milliseconds(0));
            fail(failure(QStringLiteral("The load timed out after %1 ms").arg(limit.count())));
            runCleanups();
        }
    }

    void takeOutcome(Load& load)
    {
        try {
            if (!hasSucceeded(load.future))
                throw Error(QStringLiteral("The future was cancelled, or its promise was dropped unfinished"));
            Value value = load.takeResult();
            if (value.isEmpty())
                throw Error(QStringLiteral("The future finished without a result"));
            write(*m_state->m_value, std::move(value));
            write(*m_state->m_isLoading, false);
        } catch (...) {
            fail(failure(std::current_exception()));
        }
    }

    void fail(Error error)
    {
        if (m_retriesLeft > 0) {
            --m_retriesLeft;
            m_isRetry = true;
            reload();
            return;
        }
        setError(std::move(error));
        write(*m_state->m_isLoading, false);
    }

    void abandon()
    {
        const std::unique_ptr<Attempt> attempt = std::move(m_attempt);
        if (attempt && m_options.cancels)
            cancelUnfinished(attempt->load.future);
    }

    void dispose() override
    {
        m_state->m_loader = nullptr;
        cancel();
        m_fetch = {};
        runtime().scheduler.runSyncJobs();
    }

    QString description() const override { return QStringLiteral("The load of a resource"); }

    Pin<ResourceState> m_state;
    Function<Load()> m_fetch;
    ResourceOptions m_options;
    std::unique_ptr<Attempt> m_attempt;
    int m_retriesLeft = 0;
    bool m_isRetry = false;
    bool m_isCancelled = false;
    bool m_hasNews = false;
};

Ptr<ResourceState> ResourceState::start(Function<Load()> fetch, const ResourceOptions& options)
{
    auto state = make<ResourceState>();
    make<Loader>(*state, std::move(fetch), options)->launch(Watcher::FirstRun::Now);
    return state;
}

template <class T>
const T& ResourceState::read(const Ptr<Part<T>>& part)
{
    return part->track() ? part->value : valueOnWrongThread<T>();
}

bool ResourceState::hasValue() const
{
    return !read(m_value).isEmpty();
}

const Value& ResourceState::value() const
{
    if (hasValue())
        return m_value->value;
    if (const std::optional<Error>& reason = error())
        throw Error(*reason);
    throw NotLoadedYet();
}

bool ResourceState::isLoading() const
{
    return read(m_isLoading);
}

const std::optional<Error>& ResourceState::error() const
{
    return read(m_error);
}

const Progress& ResourceState::progress() const
{
    return read(m_progress);
}

void ResourceState::reload()
{
    if (checkThread("Reloading a resource") && m_loader)
        m_loader->reload();
}

void ResourceState::cancel()
{
    if (!checkThread("Cancelling a resource") || !m_loader)
        return;
    Pin(m_loader)->cancel();
    runtime().scheduler.runSyncJobs();
}

} // namespace weft::detail
