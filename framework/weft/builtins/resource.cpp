#include <weft/builtins/resource.h>

#include <weft/builtins/future_wait.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/watch.h>

#include <QException>
#include <QTimer>

#include <list>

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

    /// Joins the active scope, and waits for requests.
    void standBy(RepeatPolicy policy)
    {
        m_policy = policy;
        enlist();
    }

    bool request(Function<Load()> fetch)
    {
        const bool isBusy = m_state->m_isLoading->value || isRunning();
        if (isBusy && m_policy == RepeatPolicy::Ignore)
            return false;
        if (isBusy && m_policy == RepeatPolicy::Queue) {
            m_requests.push_back(std::move(fetch));
            return true;
        }
        m_keepsError = false;
        begin(std::move(fetch));
        return true;
    }

    /// Nothing else could ever stop one on demand that is in no scope.
    bool endsWithHandles() const { return m_policy && owner() == &runtime().rootScope(); }

    void reload()
    {
        if (!m_fetch)
            return;
        m_keepsError = false;
        retry();
        if (m_policy) {
            // For the policy, it is under way from now on.
            m_isCancelled = false;
            write(*m_state->m_isLoading, true);
        }
    }

    void retry()
    {
        abandon();
        invalidate();
        schedule();
    }

    void cancel()
    {
        m_isCancelled = true;
        m_isRetry = false;
        m_requests.clear();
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

    void begin(Function<Load()> fetch)
    {
        m_fetch = std::move(fetch);
        m_isRetry = false;
        m_isCancelled = false;
        start();
    }

    /// A load has ended, in whichever way.
    void moveOn()
    {
        if (m_requests.empty()) {
            write(*m_state->m_isLoading, false);
            return;
        }
        // After the watchers, which thus see the outcome of each load.
        queueCall(Queue::Post, *owner(), Error::Origin::Load, [this, alive = Pin<Loader>(this), turn = m_turn] {
            if (turn != m_turn || m_requests.empty())
                return;
            Function<Load()> next = std::move(m_requests.front());
            m_requests.pop_front();
            m_keepsError = true;
            begin(std::move(next));
        });
    }

    void react() override
    {
        if (m_policy && m_isCancelled) // Between a reload or a failure and its flush.
            return;
        ++m_turn;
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
                load = Function(m_fetch)(); // It may request another.
            } catch (const NotLoadedYet&) {
                if (m_policy) // Nothing would wake it.
                    error = failure(std::current_exception());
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
        if (!m_keepsError)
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
        FutureWait* watcher = &m_attempt->wait.emplace(m_attempt->load.future, queue);
        watcher->onProgress(queue);
        if (m_attempt->load.takeNewResults)
            QObject::connect(watcher, &QFutureWatcherBase::resultsReadyAt, watcher, queue);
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
        const Load load = m_attempt->load;
        const bool isOver = hasEnded(load.future);
        write(*m_state->m_progress, load.progress ? load.progress() : progressOf(load.future));
        if (load.takeNewResults && !takeNewResults(load))
            return;
        if (isOver) {
            takeOutcome(std::exchange(m_attempt, {})->load);
        } else if (m_attempt->hasTimedOut) {
            abandon();
            const auto limit = m_options.timeout.value_or(std::chrono::milliseconds(0));
            fail(failure(QStringLiteral("The load timed out after %1 ms").arg(limit.count())));
            runCleanups();
        }
    }

    /// False if the load is over by then.
    bool takeNewResults(const Load& load)
    {
        const quint64 turn = m_turn;
        try {
            load.takeNewResults();
        } catch (...) {
            abandon();
            fail(failure(std::current_exception()));
        }
        return m_attempt && turn == m_turn; // A synchronous watcher of the results may have cancelled it.
    }

    void takeOutcome(Load& load)
    {
        try {
            // On demand, to be cancelled or to find nothing is an ordinary end.
            if (hasSucceeded(load.future)) {
                Value value = load.takeResult();
                if (value.isEmpty() && !m_policy)
                    throw Error(QStringLiteral("The future finished without a result"));
                write(*m_state->m_value, std::move(value));
            } else if (!m_policy) {
                throw Error(QStringLiteral("The future was cancelled, or its promise was dropped unfinished"));
            }
            moveOn();
        } catch (...) {
            fail(failure(std::current_exception()));
        }
    }

    void fail(Error error)
    {
        if (m_retriesLeft > 0) {
            --m_retriesLeft;
            m_isRetry = true;
            retry();
            return;
        }
        setError(std::move(error));
        moveOn();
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
    std::optional<RepeatPolicy> m_policy; // Set if it loads on demand.
    std::list<Function<Load()>> m_requests;
    quint64 m_turn = 0; // Counts the tries.
    int m_retriesLeft = 0;
    bool m_keepsError = false; // A queued load leaves the error of an earlier one to be seen.
    bool m_isRetry = false;
    bool m_isCancelled = false;
    bool m_hasNews = false;
};

ResourceState::ResourceState()
    : m_value(make<Part<Value>>())
    , m_isLoading(make<Part<bool>>())
    , m_error(make<Part<std::optional<Error>>>())
    , m_progress(make<Part<Progress>>())
{
}

ResourceState::~ResourceState() = default;

Ptr<ResourceState> ResourceState::start(Function<Load()> fetch, const ResourceOptions& options)
{
    auto state = make<ResourceState>();
    make<Loader>(*state, std::move(fetch), options)->launch(Watcher::FirstRun::Now);
    return state;
}

Ptr<ResourceState> ResourceState::onDemand(const ResourceOptions& options, RepeatPolicy policy)
{
    auto state = make<ResourceState>();
    make<Loader>(*state, Function<Load()>(), options)->standBy(policy);
    return state;
}

bool ResourceState::request(Function<Load()> fetch)
{
    if (!checkThread("Starting a resource"))
        return false;
    if (m_loader)
        return Pin(m_loader)->request(std::move(fetch));
    reportMisuse(QStringLiteral("A resource was started after the component or scope that made it had ended. "
                                "Make that of a store in a detached EffectScope"));
    return false;
}

void ResourceState::abandoned()
{
    if (m_loader && m_loader->endsWithHandles())
        m_loader->stop();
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
    if (!checkThread("Reloading a resource") || !m_loader)
        return;
    m_loader->reload();
    runtime().scheduler.runSyncJobs();
}

void ResourceState::cancel()
{
    if (!checkThread("Cancelling a resource") || !m_loader)
        return;
    Pin(m_loader)->cancel();
    runtime().scheduler.runSyncJobs();
}

} // namespace weft::detail
