#include <weft/reactive/watch.h>

#include <weft/base/inlining.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>

#include <QFileInfo>
#include <QThread>

#include <array>

namespace weft {
namespace detail {
namespace {

Queue queueFor(Flush flush)
{
    static constexpr std::array queues{Queue::Update, Queue::Post, Queue::Sync}; // In the order of `Flush`.
    return queues[static_cast<std::size_t>(flush)];
}

Q_NEVER_INLINE void reportEndlessWatchers()
{
    reportMisuse(QStringLiteral("Watchers are made inside each other more than %1 deep, and the rest are stopped")
                     .arg(limits::nestedWatchers));
}

/// Keeps the scheduler from being inlined where it is seldom needed.
Q_NEVER_INLINE void runSyncJobs(Runtime& runtime)
{
    runtime.scheduler.runSyncJobs();
}

class EffectWatcher final : public Watcher {
public:
    EffectWatcher(Function<void()>&& effect, Flush flush) : Watcher(flush), m_effect(std::move(effect)) {}

private:
    WEFT_FLATTEN void react() override
    {
        if (hasCleanups()) [[unlikely]] {
            absorbWrites([this] { runCleanups(); });
            if (isStopped())
                return;
        }
        runtime().context.watcher = this;
        m_loopLevel = runtime().thread->loopLevel();
        observe(Error::Origin::Watcher, m_effect);
    }

    WEFT_FLATTEN void markStale() override
    {
        if (isRunning()) [[unlikely]]
            markWhileRunning();
        else
            Watcher::markStale();
    }

    Q_NEVER_INLINE void markWhileRunning()
    {
        // A slot that is called by an event loop inside the effect is not the effect itself.
        const Context& context = runtime().context;
        if ((context.observer == this || context.watcher == this) && runtime().thread->loopLevel() == m_loopLevel)
            m_ignoredMark = true;
        else
            Watcher::markStale();
    }

    WEFT_FLATTEN void dispose() override
    {
        Watcher::dispose();
        m_effect = {};
    }

    Function<void()> m_effect;
    int m_loopLevel = 0;
};

} // namespace

Watcher::Watcher(Flush flush) : Watcher(Runtime::current().activeScope(), flush) {}

Watcher::Watcher(Scope& scope, Flush flush)
    : Effect(&scope, queueFor(flush), flush == Flush::Pre ? updateOrder(scope, Turn::Watchers) : 0)
{
}

WEFT_FLATTEN Watcher::~Watcher() = default;

void Watcher::launch(FirstRun firstRun, CallSite site)
{
    m_site = site;
    enlist();
    if (firstRun == FirstRun::Queued) [[unlikely]] {
        schedule();
        return;
    }
    if (!runtime().firstRuns.run([this] { start(); }, reportEndlessWatchers)) [[unlikely]]
        stop();
    runSyncJobs(runtime()); // An immediate callback may have written its own source.
}

void Watcher::enlist()
{
    joinOwner();
    if (!runtime().context.observer || !owner()->isRendering()) [[likely]]
        return;
    refuseInRender();
}

Q_NEVER_INLINE void Watcher::refuseInRender()
{
    stop();
    reportMisuse(QStringLiteral("%1 was made in a render, which would add another each time. Watchers, timers, "
                                "resources and settings belong in the setup")
                     .arg(description()));
}

void Watcher::addCleanup(Function<void()> cleanup)
{
    m_cleanups.add(std::move(cleanup));
}

void Watcher::runCleanups()
{
    if (hasCleanups()) [[unlikely]]
        m_cleanups.run(owner(), Error::Origin::Watcher);
}

void Watcher::callBack(CallRef callback)
{
    runCleanups();
    if (isStopped())
        return;
    runtime().context.watcher = this;
    try {
        callback();
    } catch (...) {
        reportCurrentException(owner(), Error::Origin::Watcher);
    }
}

QString Watcher::description() const
{
    if (!m_site.file)
        return QStringLiteral("A watcher");
    const QString file = QFileInfo(QString::fromUtf8(m_site.file)).fileName();
    return QStringLiteral("A watcher (%1:%2)").arg(file, QString::number(m_site.line));
}

} // namespace detail

WEFT_FLATTEN void WatchHandle::stop() const
{
    if (m_watcher && m_watcher->checkThread("Stopping a watcher"))
        m_watcher->stop();
}

void WatchHandle::pause() const
{
    if (m_watcher && m_watcher->checkThread("Pausing a watcher"))
        m_watcher->setPaused(true);
}

void WatchHandle::resume() const
{
    if (!m_watcher || !m_watcher->checkThread("Resuming a watcher"))
        return;
    m_watcher->setPaused(false);
    m_watcher->runtime().scheduler.runSyncJobs();
}

bool WatchHandle::isPaused() const
{
    return m_watcher && m_watcher->checkThread("A read") && m_watcher->isPaused();
}

WEFT_FLATTEN WatchHandle watchEffect(detail::Function<void()> effect, WatchEffectOptions options,
                                     detail::CallSite site)
{
    using FirstRun = detail::Watcher::FirstRun;
    auto watcher = detail::make<detail::EffectWatcher>(std::move(effect), options.flush);
    watcher->launch(options.flush == Flush::Post ? FirstRun::Queued : FirstRun::Now, site);
    return WatchHandle(std::move(watcher));
}

void onCleanup(detail::Function<void()> cleanup)
{
    const detail::Context& context = detail::Runtime::current().context;
    if (context.watcher)
        context.watcher->addCleanup(std::move(cleanup));
    else if (context.scope && context.scope != &context.scope->runtime().rootScope())
        context.scope->addCleanup(std::move(cleanup));
    else
        detail::reportMisuse(QStringLiteral("onCleanup() was called outside any watcher, component or scope"));
}

} // namespace weft
