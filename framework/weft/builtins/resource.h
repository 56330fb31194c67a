#pragma once

#include <weft/export.h>
#include <weft/reactive/computed.h>
#include <weft/vdom/value.h>

#include <QFuture>

#include <chrono>

namespace weft {

/// How far a load has come, as its `QPromise` reports it. The range is empty if it reports none.
struct Progress {
    int value = 0;
    int minimum = 0;
    int maximum = 0;
    QString text;

    bool operator==(const Progress&) const = default;
};

/// Options of `resource`.
struct ResourceOptions {
    /// A try that takes longer fails.
    std::optional<std::chrono::milliseconds> timeout = std::nullopt;
    /// How many more tries follow a failure before it counts.
    int retries = 0;
    /// Whether a future that is no longer wanted is cancelled. Turn it off if others share the future, or one
    /// that it continues with `then`.
    bool cancels = true;
};

/// What `OnDemandResource::start` does while a load is under way.
enum class RepeatPolicy {
    Ignore,  ///< Nothing.
    Restart, ///< It cancels that load, and begins the new one.
    Queue,   ///< The new load begins when all earlier ones have ended.
};

namespace detail {

/// A future of any type.
struct Load {
    QFuture<void> future;
    /// For a future that has finished without being cancelled. Empty if it has no result.
    Function<Value()> takeResult;
    /// If set, passes on the results that have arrived since its last call.
    Function<void()> takeNewResults = {};
    /// If set, it knows better than the future, which drops a text that comes without a higher value.
    Function<Progress()> progress = {};
};

template <class T>
Load toLoad(QFuture<T> future)
{
    const auto takeResult = [future]() mutable {
        if constexpr (std::is_void_v<T>)
            return Value::of(true);
        else if constexpr (isCopyable<T>())
            return future.resultCount() > 0 ? Value::of(future.result()) : Value();
        else
            return future.resultCount() > 0 ? Value::of(future.takeResult()) : Value();
    };
    return {QFuture<void>(future), takeResult};
}

template <class T>
Load toLoad(QFuture<T> future, const std::type_identity_t<Function<void(const QFuture<T>&)>>& takeNewResults)
{
    Load load = toLoad(future);
    load.takeNewResults = [future, takeNewResults] { takeNewResults(future); };
    return load;
}

template <IsTask R, class... Rest>
Load toLoad(const R& task, const Rest&... rest)
{
    const auto state = TaskTraits<R>::started(task);
    Load load = toLoad(task.future(), rest...);
    load.progress = [state] { return state->progress(); };
    return load;
}

template <class T>
T resultOf(const QFuture<T>&);
template <IsTask R>
typename TaskTraits<R>::Result resultOf(const R&);

/// A function of `Args` that returns a `QFuture` or a `Task`.
template <class F, class... Args>
concept Fetcher = requires(F& fetch, Args... args) { resultOf(fetch(args...)); };
template <class F, class... Args>
using Fetched = decltype(resultOf(std::declval<std::invoke_result_t<F&, Args...>>()));

/// The untyped half of a `Resource`. Each reader subscribes to its own part.
class WEFT_EXPORT ResourceState final : public Shared {
public:
    ResourceState();
    ~ResourceState() override;
    Q_DISABLE_COPY_MOVE(ResourceState)

    /// Makes the first load, in the active scope.
    static Ptr<ResourceState> start(Function<Load()> fetch, const ResourceOptions& options);
    /// Makes none until `request` is called.
    static Ptr<ResourceState> onDemand(const ResourceOptions& options, RepeatPolicy policy);
    /// Loads with `fetch`, now or in its turn. False if it will not.
    bool request(Function<Load()> fetch);

    bool hasValue() const;
    /// Throws if there is none.
    const Value& value() const;
    bool isLoading() const;
    const std::optional<Error>& error() const;
    const Progress& progress() const;
    void reload();
    void cancel();

private:
    class Loader;

    void abandoned() override;

    template <class T>
    struct Part final : Source {
        T value{};
    };
    template <class T>
    static const T& read(const Ptr<Part<T>>& part);

    Ptr<Part<Value>> m_value;
    Ptr<Part<bool>> m_isLoading;
    Ptr<Part<std::optional<Error>>> m_error;
    Ptr<Part<Progress>> m_progress;
    Loader* m_loader = nullptr; // Null once the scope has ended.
};

} // namespace detail

/// A handle to a value that is loaded in the background. Each of its readers subscribes.
template <class T>
class Resource {
public:
    explicit Resource(detail::Ptr<detail::ResourceState> state) : m_cell(std::move(state)) {}

    /// The last value that was loaded. If there is none, throws the load's error or else an `Error`.
    const auto& operator()() const
        requires(!std::is_void_v<T>)
    {
        return m_cell->value().template as<T>();
    }
    /// The last value that was loaded, or `fallback`.
    template <std::convertible_to<T> U = T>
    T valueOr(U&& fallback) const
    {
        return hasValue() ? (*this)() : static_cast<T>(std::forward<U>(fallback));
    }
    /// Whether any load has succeeded. Its value stays while later ones run, and if they fail.
    bool hasValue() const { return m_cell->hasValue(); }
    /// Whether a load is under way.
    bool isLoading() const { return m_cell->isLoading(); }
    /// Why the last load failed, until the next one starts.
    const std::optional<Error>& error() const { return m_cell->error(); }
    /// How far the last load has come.
    const Progress& progress() const { return m_cell->progress(); }

    /// Loads again, at the next flush.
    void reload() const { m_cell->reload(); }
    /// Gives up the load that is under way, without an error.
    void cancel() const { m_cell->cancel(); }

    bool operator==(const Resource&) const = default;

protected:
    detail::ResourceState& state() const { return *m_cell; }

private:
    template <class U>
    friend void suspendUntil(const Resource<U>& resource);

    detail::Ptr<detail::ResourceState> m_cell;
};

/// Calls `fetch`, which returns a `QFuture` or a `Task`, now and whenever something that it read has changed.
/// Only the newest future counts. An older one is cancelled, and so is the last when the scope ends.
template <detail::Fetcher F>
Resource<detail::Fetched<F>> resource(F fetch, const ResourceOptions& options = {})
{
    return Resource<detail::Fetched<F>>(detail::ResourceState::start(
        [fetch = detail::keptIfTask(std::move(fetch))]() mutable { return detail::toLoad(fetch()); }, options));
}

/// Calls `fetch`, untracked, with the value of `source`: now, and whenever that has changed.
template <Readable S, detail::Fetcher<const ValueOf<S>&> F>
auto resource(S source, F fetch, const ResourceOptions& options = {})
{
    const auto fetchCurrent =
        [source = Computed<ValueOf<S>>(std::move(source)),
         fetch = detail::Function<std::invoke_result_t<F&, const ValueOf<S>&>(const ValueOf<S>&)>(
             detail::keptIfTask<const ValueOf<S>&>(std::move(fetch)))] {
            const auto& input = source();
            return untracked([&] { return fetch(input); });
        };
    return resource(fetchCurrent, options);
}

} // namespace weft
