#pragma once

#include <weft/base/counted.h>
#include <weft/base/leading.h>
#include <weft/base/task_traits.h>

namespace weft::detail {

template <class Result, class... Args>
class Callable : public Counted {
public:
    virtual Result call(Args... args) = 0;
};

/// A `Ref` can be called, but as a handler it would only be read.
template <class F>
constexpr void checkHandler()
{
    static_assert(
        !requires(const F& state) { state.peek(); },
        "weft: state is no handler; use bind(state), or a function that calls state.set()");
}

template <class F, class Result, class... Args>
class Closure final : public Callable<Result, Args...> {
public:
    explicit Closure(F function) : m_function(std::move(function)) {}
    Result call(Args... args) override
    {
        if constexpr (std::is_void_v<Result>) {
            checkHandler<F>();
            static_cast<void>(m_function(std::forward<Args>(args)...));
        } else {
            return m_function(std::forward<Args>(args)...);
        }
    }

private:
    F m_function;
};

template <class Signature>
class Function;

/// Like `std::function`, but copies share one closure: they are cheap, compare by identity, and
/// keep the captures alive for a caller whose original is replaced during the call.
template <class Result, class... Args>
class Function<Result(Args...)> {
public:
    using Target = Callable<Result, Args...>;

    Function() = default;
    explicit Function(Ptr<Target> target) : m_target(std::move(target)) {}
    template <class F>
        requires(!std::derived_from<F, Function> && std::is_invocable_r_v<Result, F&, Args...>)
    Function(F function)
    {
        if constexpr (std::is_void_v<Result> && IsTask<std::invoke_result_t<F&, Args...>>)
            *this = taskHandler<Args...>(std::move(function));
        else
            m_target = Ptr<Target>::adopt(new Closure<F, Result, Args...>(std::move(function)));
    }

    Result operator()(Args... args) const { return m_target->call(std::forward<Args>(args)...); }
    explicit operator bool() const noexcept { return static_cast<bool>(m_target); }
    bool operator==(const Function&) const = default;
    Target* target() const noexcept { return m_target.get(); }

private:
    Ptr<Target> m_target;
};

/// Calls a closure that outlives the call, without copying it.
class CallRef {
public:
    template <std::invocable F>
    CallRef(const F& function)
        : m_function(&function), m_call([](const void* erased) { (*static_cast<const F*>(erased))(); })
    {
    }
    void operator()() const { m_call(m_function); }

private:
    const void* m_function;
    void (*m_call)(const void*);
};

/// Makes a function of `Args` from one that may take fewer.
template <class... Args, class F>
Function<void(Args...)> takingLeading(F function)
{
    if constexpr (std::is_invocable_v<F&, Args...>)
        return Function<void(Args...)>(std::move(function));
    else
        return [function = std::move(function)](Args... args) mutable { callWithLeading(function, args...); };
}

} // namespace weft::detail
