#pragma once

#include <weft/base/equality.h>
#include <weft/base/maybe.h>
#include <weft/export.h>
#include <weft/reactive/core/job.h>
#include <weft/reactive/readable.h>

#include <optional>

namespace weft {

/// When a watcher runs after a change.
enum class Flush {
    Pre,  ///< In the next flush, just before its component renders.
    Post, ///< In the next flush, once the widgets are up to date.
    Sync, ///< At the end of the write.
};

/// Options of `watch`.
struct WatchOptions {
    Flush flush = Flush::Pre;
    bool immediate = false; ///< Also call back at once; `before` is then a default value.
    bool once = false;      ///< Stop after the first call.
};

/// Options of `watchEffect`.
struct WatchEffectOptions {
    Flush flush = Flush::Pre; ///< With `Post`, the first run waits for the widgets too.
};

namespace detail {

/// Names a watcher in errors. Not `std::source_location`, which Clang lacks before version 15.
struct CallSite {
    static constexpr CallSite here(const char* file = __builtin_FILE(), int line = __builtin_LINE())
    {
        return {file, line};
    }

    const char* file = nullptr;
    int line = 0;
};

/// The untyped half of `watch` and `watchEffect`.
class WEFT_EXPORT Watcher : public Effect {
public:
    explicit Watcher(Flush flush);
    ~Watcher() override;
    Q_DISABLE_COPY_MOVE(Watcher)

    enum class FirstRun { Now, Queued };
    /// Joins the active scope and makes the first run, or queues it.
    void launch(FirstRun firstRun, CallSite site = {});
    void addCleanup(Function<void()> cleanup);

protected:
    /// Joins the active scope, or stops if it was made in a render.
    void enlist();
    bool hasCleanups() const noexcept { return !m_cleanups.isEmpty(); }
    void runCleanups();
    /// Runs the last call's cleanups and then `callback`, untracked.
    void callBack(CallRef callback);
    void dispose() override { runCleanups(); }
    bool needsWidgets() const override { return true; }
    QString description() const override;

private:
    Watcher(Scope& scope, Flush flush);
    void refuseInRender();

    Cleanups m_cleanups;
    CallSite m_site;
};

template <class Source, class Callback>
class ValueWatcher final : public Watcher {
public:
    ValueWatcher(Source&& source, Callback&& callback, WatchOptions options)
        : Watcher(options.flush), m_options(options)
    {
        m_code.emplace(Code{WEFT_PASS(source), WEFT_PASS(callback)});
    }

private:
    using T = ValueOf<Source>;
    struct Code {
        Source source;
        Callback callback;
    };
    static constexpr bool takesBefore = argumentsTaken<Callback, const T&, const T&> == 2;
    // A container announces only real changes, so it need not be copied to find them.
    static constexpr bool isContainer = requires(const Source& source) { source.revision(); };
    static constexpr bool keepsValue = takesBefore || (!isContainer && isCopyable<T>());

    void react() override
    {
        const bool isFirst = !std::exchange(m_hasRun, true);
        const bool isSilent = isFirst && !m_options.immediate;
        if constexpr (keepsValue) {
            std::optional<T> now;
            if (!observe(Error::Origin::Watcher, [&] { now.emplace(m_code->source()); }))
                return;
            const bool wasUpdated = takeUpdatedInPlace();
            m_value.swap(now);
            const std::optional<T>& before = now;
            if (!isSilent)
                callBackIf([&] { return wasUpdated || !before || !sameValue(*before, *m_value); }, before);
        } else {
            if (observe(Error::Origin::Watcher, [&] { m_code->source(); }) && !isSilent) {
                fire([&] {
                    const auto& now = m_code->source();
                    callWithLeading(m_code->callback, now);
                });
            }
        }
    }

    template <class Test>
    void callBackIf(const Test& hasChanged, const std::optional<T>& before)
    {
        try {
            if (!hasChanged())
                return;
        } catch (...) {
            reportCurrentException(owner(), Error::Origin::Watcher);
            return;
        }
        fire([&] {
            const T& now = *m_value;
            if constexpr (takesBefore && std::default_initializable<T>) {
                if (!before)
                    return static_cast<void>(m_code->callback(now, T()));
            }
            callWithLeading(m_code->callback, now, before ? *before : now);
        });
    }

    bool takeUpdatedInPlace()
    {
        if constexpr (requires { HandleAccess::cell(m_code->source).updates; }) {
            const unsigned updates = HandleAccess::cell(m_code->source).updates;
            return std::exchange(m_seenUpdates, updates) != updates;
        } else if constexpr (requires { HandleAccess::share(m_code->source).updates(); }) {
            const unsigned updates = HandleAccess::share(m_code->source).updates();
            return std::exchange(m_seenUpdates, updates) != updates;
        }
        return false;
    }

    void fire(CallRef call)
    {
        callBack(call);
        if (m_options.once)
            stop();
    }

    void dispose() override
    {
        Watcher::dispose();
        m_code.reset();
        m_value.reset();
    }

    Maybe<Code> m_code; // Set for as long as the watcher can run.
    std::optional<T> m_value;
    WatchOptions m_options;
    unsigned m_seenUpdates = 0;
    bool m_hasRun = false;
};

} // namespace detail

/// Refers to a watcher. Dropping the handle does not stop it: a watcher ends with its scope.
class WEFT_EXPORT WatchHandle {
public:
    WatchHandle() = default;
    explicit WatchHandle(detail::Ptr<detail::Watcher> watcher) : m_watcher(std::move(watcher)) {}

    /// Ends the watcher, cancels a pending call and runs its cleanups.
    void stop() const;
    /// Holds back all calls, a pending one too, until `resume()`.
    void pause() const;
    /// Ends a pause. If any calls were held back, one is made for all of them.
    void resume() const;
    /// Whether the watcher is paused, by this handle or by its scope.
    bool isPaused() const;

    bool operator==(const WatchHandle&) const = default;

private:
    detail::Ptr<detail::Watcher> m_watcher;
};

/// Calls `callback` with `()`, `(now)` or `(now, before)` when the value of `source` has changed.
template <Readable Source, std::move_constructible Callback>
WatchHandle watch(Source source, Callback callback, WatchOptions options = {},
                  detail::CallSite site = detail::CallSite::here())
{
    detail::checkHandler<Callback>();
    constexpr bool fits = detail::TakesLeading<Callback, const ValueOf<Source>&, const ValueOf<Source>&>;
    static_assert(fits, "weft: a watch callback takes (), (now) or (now, before), of the source's type");
    if constexpr (detail::StartsTask<Callback, const ValueOf<Source>&, const ValueOf<Source>&>) {
        return watch(WEFT_PASS(source),
                     detail::taskHandler<const ValueOf<Source>&, const ValueOf<Source>&>(WEFT_PASS(callback)),
                     options, site);
    } else if constexpr (fits) {
        auto watcher =
            detail::make<detail::ValueWatcher<Source, Callback>>(WEFT_PASS(source), WEFT_PASS(callback), options);
        watcher->launch(detail::Watcher::FirstRun::Now, site);
        return WatchHandle(std::move(watcher));
    } else {
        return {};
    }
}

/// Runs `effect` now, and again when something it read has changed. Its own writes do not rerun it.
WEFT_EXPORT WatchHandle watchEffect(detail::Function<void()> effect, WatchEffectOptions options = {},
                                    detail::CallSite site = detail::CallSite::here());

/// In a watcher, runs `cleanup` before its next call and when it stops. Elsewhere in a component or
/// an `EffectScope`, runs it when that ends.
WEFT_EXPORT void onCleanup(detail::Function<void()> cleanup);

} // namespace weft
