#pragma once

#include <weft/base/counted.h>
#include <weft/base/leading.h>
#include <weft/base/task_traits.h>

namespace weft::detail {

template <class Result, class... Args>
class Callable : public Counted {
public:
    WEFT_THIN Callable() = default;
    virtual Result call(Args... args) = 0;
};

/// A `Ref` can be called, but as a handler it would only be read.
template <class F>
consteval void checkHandler()
{
    static_assert(
        !requires(const F& state) { state.peek(); },
        "weft: state is no handler; use bind(state), or a function that calls state.set()");
}

/// Calls an `F`: through `Way::call(function, args...)`, or directly if `Way` is `void`.
template <class Way, class F, class Result, class... Args>
class Closure final : public Callable<Result, Args...> {
public:
    WEFT_THIN explicit Closure(F&& function) : m_function(WEFT_PASS(function)) {}
    Result call(Args... args) override
    {
        if constexpr (!std::is_void_v<Way>) {
            return Way::call(m_function, WEFT_PASS(args)...);
        } else if constexpr (std::is_void_v<Result>) {
            checkHandler<F>();
            static_cast<void>(m_function(WEFT_PASS(args)...));
        } else {
            return m_function(WEFT_PASS(args)...);
        }
    }

private:
    F m_function;
};

/// A function that returns a task where nothing is expected.
template <class Result, class F, class... Args>
concept DropsTask = std::is_void_v<Result> && IsTask<std::invoke_result_t<F&, Args...>>;

template <class Signature>
class Function;

/// Like `std::function`, but copies share one closure: they are cheap, compare by identity, and
/// keep the captures alive for a caller whose original is replaced during the call.
template <class Result, class... Args>
class Function<Result(Args...)> {
public:
    using Target = Callable<Result, Args...>;

    Function() = default;
    explicit Function(Ptr<Target> target) : m_target(WEFT_PASS(target)) {}
    template <class F>
        requires(!std::derived_from<F, Function> && std::is_invocable_r_v<Result, F&, Args...>
                 && !DropsTask<Result, F, Args...>)
    WEFT_THIN Function(F function) : Function(Adopt(), new Closure<void, F, Result, Args...>(WEFT_PASS(function)))
    {
    }
    template <class F>
        requires(!std::derived_from<F, Function> && std::is_invocable_r_v<Result, F&, Args...>
                 && DropsTask<Result, F, Args...>)
    Function(F function) : Function(taskHandler<Args...>(WEFT_PASS(function)))
    {
    }
    /// Calls `Way::call(function, args...)`. It costs a compiler much less than a lambda around `function`.
    template <class Way, class F>
        requires(!std::is_reference_v<F>)
    static WEFT_THIN Function through(F&& function)
    {
        return Function(Adopt(), new Closure<Way, F, Result, Args...>(WEFT_PASS(function)));
    }

    Result operator()(Args... args) const { return m_target->call(WEFT_PASS(args)...); }
    explicit operator bool() const noexcept { return static_cast<bool>(m_target); }
    bool operator==(const Function&) const = default;
    Target* target() const noexcept { return m_target.get(); }

private:
    struct Adopt {};
    Function(Adopt /*tag*/, Target* target) noexcept : m_target(Ptr<Target>::adopt(target)) {}

    Ptr<Target> m_target;
};

/// Calls a closure that outlives the call, without copying it.
class CallRef {
public:
    template <std::invocable F>
    WEFT_THIN CallRef(const F& function) : m_function(&function), m_call(&call<F>)
    {
    }
    void operator()() const { m_call(m_function); }

private:
    template <class F>
    static void call(const void* function)
    {
        (*static_cast<const F*>(function))();
    }

    const void* m_function;
    void (*m_call)(const void*);
};

struct WithLeading {
    template <class F, class... Args>
    static WEFT_THIN void call(F& function, Args&&... args)
    {
        callWithLeading(function, args...);
    }
};

/// Makes a function of `Args` from one that may take fewer.
template <class... Args, class F>
Function<void(Args...)> takingLeading(F function)
{
    if constexpr (std::is_invocable_v<F&, Args...>)
        return Function<void(Args...)>(WEFT_PASS(function));
    else
        return Function<void(Args...)>::template through<WithLeading>(WEFT_PASS(function));
}

} // namespace weft::detail
