#include <weft/builtins/task/waits.h>

#include <weft/builtins/future_wait.h>

#include <QException>
#include <QTimer>

namespace weft::detail {
namespace {

Ptr<Counted> noResult()
{
    return {};
}

class TickWait final : public TaskState {
public:
    TickWait() : TaskState(Queue::Tick) {}

private:
    void proceed() override { conclude(noResult); }
};

class GroupWait final : public TaskState {
public:
    GroupWait(GroupKind kind, std::vector<Awaited> parts, GroupResult takeResult)
        : m_parts(std::move(parts)), m_takeResult(std::move(takeResult)), m_kind(kind)
    {
    }

    void begin()
    {
        for (const Awaited& part : m_parts) {
            part.state->addWaiter(*this, part.isOwned);
            if (!part.state->isStopped()) {
                ++m_pending;
                if (part.state->borrows())
                    m_loan = Loan::Open; // The group has vouched for it.
            }
        }
        enlist();
        const auto ended =
            std::ranges::find_if(m_parts, [&](const Awaited& part) { return decides(*part.state); });
        if (ended != m_parts.end() || m_pending == 0)
            finish(ended == m_parts.end() ? nullptr : ended->state.get());
    }

    void keep(const Ptr<Counted>& lender) override
    {
        for (const Awaited& part : m_parts) {
            if (part.isOwned)
                part.state->keep(lender);
        }
    }

private:
    bool decides(const TaskState& part) const
    {
        return part.isStopped() && (m_kind != GroupKind::All || part.outcome() != Outcome::Succeeded);
    }

    void awaitedEnded(TaskState& part) override
    {
        if (--m_pending == 0 || decides(part))
            finish(&part);
    }

    void finish(TaskState* decisive)
    {
        conclude([&] {
            if (decisive)
                decisive->result();
            const auto place =
                std::ranges::find(m_parts, decisive, [](const Awaited& it) { return it.state.get(); });
            return m_takeResult(m_parts, static_cast<std::size_t>(place - m_parts.begin()));
        });
    }

    void letGo() override
    {
        for (const Awaited& part : std::exchange(m_parts, {})) {
            if (part.isOwned)
                part.state->stop();
        }
    }

    bool showsProgressOfParts() const override { return m_kind == GroupKind::Limited; }

    std::vector<Awaited> m_parts;
    GroupResult m_takeResult;
    std::size_t m_pending = 0;
    GroupKind m_kind;
};

Ptr<Counted> outcomeOf(const QFuture<void>& future, const Function<Ptr<Counted>(bool)>& takeResult)
{
    try {
        if (hasSucceeded(future))
            return takeResult(false);
    } catch (const QUnhandledException& wrapper) {
        // Qt Concurrent wraps whatever is not a QException.
        if (wrapper.exception())
            std::rethrow_exception(wrapper.exception());
        throw;
    }
    if (!wasDismissed(future))
        throw TaskCancelled();
    return takeResult(true);
}

} // namespace

Ptr<TaskState> waitForFuture(const QFuture<void>& future, bool cancels, Function<Ptr<Counted>(bool)> takeResult)
{
    auto state = make<TaskState>();
    if (cancels)
        state->follow([future] { cancelUnfinished(future); });
    state->enlist();
    const auto end = [self = state.get(), future, takeResult = std::move(takeResult)] {
        self->conclude([&] { return outcomeOf(future, takeResult); });
    };
    if (state->isStopped() || hasEnded(future)) {
        end();
        return state;
    }
    auto* wait = new FutureWait(future, end, state->context());
    wait->onProgress([self = state.get(), future] { self->setProgress(progressOf(future)); });
    return state;
}

Ptr<TaskState> waitForDelay(std::chrono::milliseconds duration)
{
    auto state = make<TaskState>();
    state->enlist();
    if (state->isStopped())
        return state;
    auto* timer = new QTimer(state->context());
    timer->setTimerType(Qt::PreciseTimer); // A coarse one may be early.
    timer->callOnTimeout(timer, [self = state.get()] { self->conclude(noResult); });
    timer->start(static_cast<int>(std::clamp<qint64>(duration.count(), 0, std::numeric_limits<int>::max())));
    return state;
}

Ptr<TaskState> waitForTick()
{
    auto state = make<TickWait>();
    state->enlist();
    state->schedule();
    return state;
}

Ptr<TaskState> waitForSignal(const QObject* sender, const Function<bool(TaskState&)>& connect)
{
    if (!sender)
        throw Error(QStringLiteral("nextSignal() was given a null sender"));
    auto state = make<TaskState>();
    state->enlist();
    if (state->isStopped())
        return state;
    if (!connect(*state)) {
        state->stop();
        throw Error(QStringLiteral("nextSignal() was given a member function that is not a signal"));
    }
    // Second, since `destroyed` may be the signal that is awaited.
    QObject::connect(sender, &QObject::destroyed, state->context(), [self = state.get()] { self->stop(); });
    return state;
}

Ptr<TaskState> waitForGroup(GroupKind kind, std::vector<Awaited> parts, GroupResult takeResult)
{
    if (parts.empty() && kind != GroupKind::All)
        throw Error(QStringLiteral("whenAny() was given an empty list, and would never end"));
    auto group = make<GroupWait>(kind, std::move(parts), std::move(takeResult));
    group->begin();
    return group;
}

} // namespace weft::detail
