#include <interruptions/activities.h>

#include <weft/task.h>

namespace weft::test::cross {
namespace {

Render awaitsServer(Element<QPushButton> button, Computed<QString> text, Trial& trial)
{
    button.onClicked([=, &trial]() -> Task<> {
        trial.questions.emplace_back().start();
        const QFuture<QString> reply = trial.questions.back().future();
        const QString chosen = co_await reply;
        text.set(chosen);
    });
    return [=] { return button; };
}

/// The task goes on while its button is out of sight, and ends with its component.
void waitForServer(Trial& trial)
{
    press(Qt::Key_Space);
    trial.expectSame("the number of requests", {int(trial.questions.size())}, {1});
    const bool isInUse = trial.interrupt();
    for (QPromise<QString>& reply : std::exchange(trial.questions, {})) {
        reply.addResult(QString("chosen"));
        reply.finish();
    }
    settle();
    settle();
    if (trial.model.isUnmounted)
        return;
    // Whether these are still mounted depends on what is in sight.
    const bool isLeaving = trial.has(Holder::Animated) && !trial.model.shownRows().contains(owner.row);
    if (isInUse || !(trial.has(Holder::Virtual) || isLeaving))
        trial.finish("chosen");
    else
        trial.model.mean("chosen");
}

} // namespace

QList<Activity> waitingActivities()
{
    return {
        {"task-awaits-server", 0, command(awaitsServer), waitForServer},
    };
}

} // namespace weft::test::cross
