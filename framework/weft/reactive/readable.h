#pragma once

#include <weft/reactive/error.h>
#include <weft/reactive/graph.h>

#include <concepts>
#include <type_traits>

namespace weft {

/// A `Ref`, a `Computed`, a reactive container or a getter: anything that `source()` reads.
template <class S>
concept Readable = std::invocable<S&> && !std::is_void_v<std::invoke_result_t<S&>>;

/// The type that a `Readable` gives.
template <Readable S>
using ValueOf = std::remove_cvref_t<std::invoke_result_t<S&>>;

/// A `Readable` that `source.set(value)` writes.
template <class S>
concept Writable = Readable<S> && requires(const S& source, ValueOf<S> value) { source.set(std::move(value)); };

namespace detail {

/// Reaches the graph node behind a handle.
struct HandleAccess {
    template <class Handle>
    static auto cell(const Handle& handle) -> decltype(*handle.m_cell)
    {
        return *handle.m_cell;
    }
    template <class Handle>
    static auto share(const Handle& handle)
    {
        return handle.m_cell;
    }
};

template <class S>
concept StateHandle = Readable<S> && requires(const S& source) { source.peek(); };

/// What a refused read on the wrong thread gives, since the real value cannot be touched.
template <class T>
const T& valueOnWrongThread()
{
    if constexpr (std::default_initializable<T>) {
        static const T empty = T();
        return empty;
    } else {
        throw Error(QStringLiteral("State was read on a thread that does not own it"));
    }
}

/// Triggers a source on the way out, so that a change that throws half-way is announced too.
class TriggerOnExit {
public:
    explicit TriggerOnExit(Source& source) : m_source(&source) {}
    ~TriggerOnExit() { m_source->trigger(); }
    Q_DISABLE_COPY_MOVE(TriggerOnExit)

private:
    Pin<Source> m_source;
};

/// Suspends tracking while it lives.
class UntrackedGuard {
public:
    UntrackedGuard();
    ~UntrackedGuard();
    Q_DISABLE_COPY_MOVE(UntrackedGuard)

private:
    Observer* m_observer;
};

/// Whether a read would subscribe anything.
bool isTracking();

} // namespace detail

/// Calls `function` and returns its result, without subscribing to what it reads.
template <std::invocable F>
decltype(auto) untracked(F&& function)
{
    const detail::UntrackedGuard guard;
    return std::forward<F>(function)();
}

} // namespace weft
