#pragma once

#include <weft/builtins/resource.h>
#include <weft/reactive/ref_list.h>

#include <functional>

namespace weft {

/// Options of an `OnDemandResource`. The last three are as for any resource.
struct OnDemandOptions {
    RepeatPolicy whileLoading = RepeatPolicy::Ignore;
    std::optional<std::chrono::milliseconds> timeout = std::nullopt;
    int retries = 0;
    bool cancels = true;
};

/// A handle to a resource that loads when `start` is called with `Args`, and at no other time. A load whose future
/// is cancelled ends without an error.
///
/// It ends with the component or scope in which it is made or, if there is none, with its last handle. Whoever
/// starts a load may end before that does.
template <class T, std::copy_constructible... Args>
class OnDemandResource : public Resource<T> {
    static constexpr bool listsResults = [] {
        if constexpr (std::is_void_v<T>)
            return false;
        else
            return detail::isCopyable<T>() && std::movable<T>;
    }();

public:
    /// `fetch` takes `Args` and returns a `QFuture<T>` or a `Task<T>`. What it reads is not tracked.
    template <detail::Fetcher<const Args&...> F>
        requires std::same_as<detail::Fetched<F, const Args&...>, T>
    explicit OnDemandResource(F fetch, const OnDemandOptions& options = {})
        : Resource<T>(detail::ResourceState::onDemand(
              {.timeout = options.timeout, .retries = options.retries, .cancels = options.cancels},
              options.whileLoading))
        , m_fetch([fetch = detail::keptIfTask<const Args&...>(std::move(fetch)),
                   results = m_results](const Args&... args) mutable {
            if constexpr (listsResults) {
                results.clear();
                return detail::toLoad(fetch(args...),
                                      [results](const QFuture<T>& future) { catchUp(results, future); });
            } else {
                static_cast<void>(results);
                return detail::toLoad(fetch(args...));
            }
        })
    {
    }

    /// Calls `fetch` now. If a load is under way, `whileLoading` decides. False if the call was ignored.
    bool start(Args... args) const
    {
        return this->state().request(
            [fetch = m_fetch, ... args = std::move(args)] { return untracked([&] { return fetch(args...); }); });
    }

    /// All the results that the last load has reported so far, for a view or `each` to follow.
    const auto& results() const
        requires listsResults
    {
        return m_results;
    }

    bool operator==(const OnDemandResource& other) const { return m_fetch == other.m_fetch; }

private:
    template <class List>
    static void catchUp(const List& results, const QFuture<T>& future)
    {
        const auto known = static_cast<int>(results.peek().size());
        std::vector<T> arrived;
        for (int index = known, count = future.resultCount(); index < count; ++index)
            arrived.push_back(future.resultAt(index));
        results.insertRange(known, std::move(arrived));
    }

    struct NoList {};
    std::conditional_t<listsResults, RefList<std::conditional_t<listsResults, T, int>>, NoList> m_results;
    detail::Function<detail::Load(const Args&...)> m_fetch;
};

namespace detail {

template <class Result, class... Args>
OnDemandResource<decltype(resultOf(std::declval<Result>())), std::remove_cvref_t<Args>...>
onDemandFor(const std::function<Result(Args...)>&);

} // namespace detail

/// An `OnDemandResource` whose types are those of `fetch`: a function, or a lambda without `auto` parameters.
template <class F>
    requires requires(F fetch) { detail::onDemandFor(std::function(std::move(fetch))); }
auto resourceOnDemand(F fetch, const OnDemandOptions& options = {})
{
    return decltype(detail::onDemandFor(std::function(std::move(fetch))))(std::move(fetch), options);
}

} // namespace weft
