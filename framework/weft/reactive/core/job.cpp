#include <weft/reactive/core/job.h>

#include <weft/base/inlining.h>
#include <weft/reactive/core/runtime.h>

#include <QScopeGuard>

namespace weft::detail {
namespace {

class CallJob final : public Job {
public:
    CallJob(Scope& scope, Queue queue, quint64 order, Error::Origin origin, Function<void()> code)
        : Job(&scope, queue, order), m_code(std::move(code)), m_origin(origin)
    {
    }

private:
    void run() override { callGuarded(owner(), m_origin, m_code); }
    QString description() const override { return QStringLiteral("A callback"); }

    Function<void()> m_code;
    Error::Origin m_origin;
};

} // namespace

void queueCall(Queue queue, Scope& scope, Error::Origin origin, Function<void()> code, quint64 order)
{
    make<CallJob>(scope, queue, order, origin, std::move(code))->schedule();
}

void Job::schedule()
{
    if (m_isRunning) [[unlikely]]
        m_runsAgain = true;
    else if (!m_isQueued && !isStopped()) [[likely]]
        runtime().scheduler.enqueue(*this);
}

void Job::runNow()
{
    const Pin<Job> alive(this);
    runPinned();
}

void Job::runPinned()
{
    const Callback callback(runtime(), {.scope = owner()});
    runInCallback();
}

void Job::runInCallback()
{
    if (m_isRunning) [[unlikely]] {
        m_runsAgain = true;
        return;
    }
    m_isRunning = true;
    if (m_isEffect) [[likely]]
        static_cast<Effect*>(this)->run(); // It is final, and so can be inlined.
    else
        run();
    m_isRunning = false;
    if (m_runsAgain) [[unlikely]] {
        m_runsAgain = false;
        schedule();
    }
}

void Effect::start()
{
    invalidate();
    if (!isStopped()) [[likely]]
        runNow();
}

void Effect::setPaused(bool isPaused)
{
    if (std::exchange(m_isPaused, isPaused) && !isPaused && (m_isStale || m_mustRun))
        schedule();
}

WEFT_FLATTEN void Effect::run()
{
    if (m_isPaused) [[unlikely]]
        return;
    m_isStale = false;
    const bool mustRun = m_mustRun;
    m_mustRun = false;
    if ((mustRun || sourcesChanged()) && !isStopped()) [[likely]]
        react();
    if (m_ignoredMark) [[unlikely]] {
        m_ignoredMark = false;
        if (!isStopped())
            refreshSources();
    }
    if (isStopped()) [[unlikely]]
        finishAfterRun();
}

void Effect::skip()
{
    // The effect stays subscribed, so that the next change gives it another chance.
    refreshIdleSources();
    m_isStale = false;
}

void Effect::refreshIdleSources()
{
    // A getter may stop this effect, whose links must outlast the walk along them.
    const Pin<Effect> alive(this);
    const bool wasWalking = std::exchange(m_isWalkingSources, true);
    refreshSources();
    m_isWalkingSources = wasWalking;
    if (isStopped())
        stopped();
}

bool Effect::observe(Error::Origin origin, CallRef code)
{
    Context& context = runtime().context;
    beginRun(runtime());
    context.observer = this;
    try {
        code();
    } catch (...) {
        context.observer = nullptr;
        endFailedRun();
        m_ignoredMark = true;
        reportCurrentException(owner(), origin);
        return false;
    }
    context.observer = nullptr;
    endRun();
    return true;
}

Q_NEVER_INLINE void Effect::absorbWrites(CallRef code)
{
    // While the effect counts as stale, marks stop short of it. The computeds that they leave stale
    // would block later marks too, unless they are refreshed.
    const bool wasStale = std::exchange(m_isStale, true);
    const auto restore = qScopeGuard([&] {
        if (isRunning())
            m_ignoredMark = true;
        else
            refreshIdleSources();
        m_isStale = wasStale;
    });
    code();
}

WEFT_FLATTEN void Effect::markStale()
{
    m_isStale = true;
    schedule();
}

void Effect::stopped()
{
    if (!isRunning() && !m_isWalkingSources) [[likely]]
        finish();
}

Q_NEVER_INLINE void Effect::finishAfterRun()
{
    finish();
}

void Effect::finish()
{
    unlinkAll();
    dispose();
}

} // namespace weft::detail
