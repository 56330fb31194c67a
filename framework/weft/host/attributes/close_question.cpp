#include <weft/host/attributes/close_question.h>

#include <weft/builtins/task/task_state.h>
#include <weft/host/events.h>

#include <QPointer>
#include <QScopedValueRollback>
#include <QWidget>

namespace weft::detail {

/// One request to close.
struct CloseQuestion::Round {
    struct Answer {
        Pin<TaskState> task;
        Function<bool()> accepts;
    };

    bool isAgreed() const
    {
        return std::ranges::all_of(answers, [](const Answer& answer) {
            return answer.task->outcome() == TaskState::Outcome::Succeeded && answer.accepts();
        });
    }
    bool isOpen() const
    {
        return std::ranges::any_of(answers, [](const Answer& answer) { return !answer.task->isStopped(); });
    }

    std::vector<Answer> answers;
    bool isSettled = false;
    bool isClosing = false;
};

namespace {

constinit CloseQuestion::Round* offeredRound = nullptr;

} // namespace

void holdClose(TaskState& task, Function<bool()> accepts)
{
    if (offeredRound)
        offeredRound->answers.push_back({&task, std::move(accepts)});
}

bool CloseQuestion::refuses(QWidget* window, QEvent& event, Scope& scope, const Function<bool()>& callHandlers,
                            const Function<bool()>& stillAsks)
{
    if (const std::shared_ptr<Round> earlier = m_round.lock()) {
        if (earlier->isClosing)
            return false;
        // The user is not asked twice at once. A task may close the window itself, though.
        if (!earlier->isSettled && !runningTask()) {
            event.ignore();
            return true;
        }
    }

    const Pin<Scope> home(&scope);
    const QPointer target(window);
    const auto round = std::make_shared<Round>();
    const QScopedValueRollback offered(offeredRound, round.get());
    // A handler that failed has not saved the user's work.
    const bool mayClose = callHandlers() && event.isAccepted();
    event.setAccepted(mayClose && round->isAgreed());
    if (!round->isOpen())
        return !event.isAccepted();

    m_round = round;
    const auto settle = [=] {
        if (round->isOpen() || std::exchange(round->isSettled, true))
            return;
        if (mayClose && round->isAgreed() && target && target->isVisible() && stillAsks()) {
            const QScopedValueRollback closing(round->isClosing, true);
            target->close();
        }
    };
    for (const Round::Answer& answer : round->answers)
        answer.task->follow([home, settle] { queueCall(Queue::Post, *home, Error::Origin::Handler, settle); });
    return true;
}

} // namespace weft::detail
