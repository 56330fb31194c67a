#pragma once

#include <weft/export.h>
#include <weft/reactive/core/graph.h>
#include <weft/reactive/error.h>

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
    static WEFT_THIN auto cell(const Handle& handle) -> decltype(*handle.m_cell)
    {
        return *handle.m_cell;
    }
    template <class Handle>
    static WEFT_THIN auto share(const Handle& handle) -> decltype(handle.m_cell)
    {
        return handle.m_cell;
    }
};

template <class S>
concept StateHandle = Readable<S> && requires(const S& source) { source.peek(); };

/// A function that would change only a copy of the `T` that it is given.
template <class F, class T>
concept ChangesCopy = !std::is_pointer_v<T> && !requires(T pointer) {
    pointer.get() == pointer.operator->();
} && std::invocable<F&, T> && (requires {
    &F::operator();
} || std::is_function_v<std::remove_pointer_t<F>> || std::same_as<std::invoke_result_t<F&, T>, T>);

/// Calls the function of an `update()`.
template <class F, class T>
void changeInPlace(F& change, T& value)
{
    static_assert(
        !ChangesCopy<std::remove_cv_t<F>, T>,
        "weft: the function of update() must take a T&, and change that; to replace the value, use set()");
    change(value);
}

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
class WEFT_EXPORT UntrackedGuard {
public:
    UntrackedGuard();
    ~UntrackedGuard();
    Q_DISABLE_COPY_MOVE(UntrackedGuard)

private:
    Observer* m_observer;
};

/// Whether a read would subscribe anything.
WEFT_EXPORT bool isTracking();

} // namespace detail

/// Calls `function` and returns its result, without subscribing to what it reads.
template <std::invocable F>
decltype(auto) untracked(F&& function)
{
    const detail::UntrackedGuard guard;
    return WEFT_PASS(function)();
}

} // namespace weft
