#include <weft/reactive/job.h>

#include <weft/reactive/runtime.h>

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
    if (m_isRunning)
        m_runsAgain = true;
    else if (!m_isQueued && !isStopped())
        runtime().scheduler.enqueue(*this);
}

void Job::runNow()
{
    if (m_isRunning) {
        m_runsAgain = true;
        return;
    }
    const Pin<Job> alive(this);
    {
        const Callback callback(runtime(), {.scope = owner()});
        m_isRunning = true;
        run();
        m_isRunning = false;
    }
    if (std::exchange(m_runsAgain, false))
        schedule();
}

void Effect::start()
{
    invalidate();
    if (!isStopped())
        runNow();
}

void Effect::run()
{
    m_isStale = false;
    if ((std::exchange(m_mustRun, false) || sourcesChanged()) && !isStopped())
        react();
    if (std::exchange(m_ignoredMark, false))
        refreshSources();
    if (isStopped())
        finish();
}

void Effect::skip()
{
    // The effect stays subscribed, so that the next change gives it another chance.
    refreshSources();
    m_isStale = false;
}

bool Effect::observe(Error::Origin origin, CallRef code)
{
    Context& context = runtime().context;
    beginRun(runtime());
    context.observer = this;
    try {
        code();
    } catch (...) {
        // The sources that the failed run did not reach are kept: any of them may bring the cure.
        context.observer = nullptr;
        m_ignoredMark = true;
        reportCurrentException(owner(), origin);
        return false;
    }
    context.observer = nullptr;
    endRun();
    return true;
}

void Effect::absorbWrites(CallRef code)
{
    m_isStale = true;
    code();
    m_isStale = false;
}

Derived* Effect::markStale()
{
    m_isStale = true;
    schedule();
    return nullptr;
}

void Effect::stopped()
{
    if (!isRunning())
        finish();
}

void Effect::finish()
{
    unlinkAll();
    dispose();
}

} // namespace weft::detail
