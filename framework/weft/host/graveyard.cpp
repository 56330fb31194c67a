#include <weft/host/graveyard.h>

#include <weft/reactive/runtime.h>

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QThread>

#include <algorithm>

namespace weft::detail {
namespace {

struct Graveyard {
    std::vector<Grave> graves;
    QPointer<QObject> sentinel; ///< Its deferred deletion is the time to sweep.
    QMetaObject::Connection awaitingOuterLoop;
};

Graveyard& graveyard()
{
    // Never destroyed, since a global App may outlive any static.
    static Graveyard& instance = *new Graveyard;
    return instance;
}

int loopLevel()
{
    return QThread::currentThread()->loopLevel();
}

void sweep();

void scheduleSweep()
{
    QPointer<QObject>& sentinel = graveyard().sentinel;
    if (sentinel || graveyard().graves.empty())
        return;
    sentinel = new QObject;
    QObject::connect(sentinel, &QObject::destroyed, &sweep);
    sentinel->deleteLater();
}

void awaitOuterLoop()
{
    QMetaObject::Connection& connection = graveyard().awaitingOuterLoop;
    QObject::disconnect(connection);
    connection = QObject::connect(
        QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::awake, [level = loopLevel()] {
            if (loopLevel() < level && QObject::disconnect(graveyard().awaitingOuterLoop))
                scheduleSweep();
        });
}

void sweep()
{
    Callback* const callback = Runtime::current().innermostCallback;
    const int level = loopLevel();
    // What began before an object was made cannot be one of its events or signals.
    const auto isUnderCallback = [&](const Grave& grave) {
        return callback && callback->startedAt() > grave.bornAt;
    };
    const auto isUnderLoop = [&](const Grave& grave) { return level > std::max(grave.bornAtLoopLevel, 1); };

    std::vector<Grave> waiting;
    for (Grave& grave : std::exchange(graveyard().graves, {})) {
        if (grave.object && (isUnderCallback(grave) || isUnderLoop(grave)))
            waiting.push_back(std::move(grave));
        else
            delete grave.object;
    }
    if (std::ranges::any_of(waiting, isUnderCallback))
        callback->setOnReturn(&scheduleSweep);
    if (std::ranges::any_of(waiting, isUnderLoop))
        awaitOuterLoop();
    std::ranges::move(waiting, std::back_inserter(graveyard().graves));
}

/// `QApplication` calls this first as it ends, while widgets can still be deleted.
void deleteAll()
{
    for (const Grave& grave : std::exchange(graveyard().graves, {}))
        delete grave.object;
    delete graveyard().sentinel;
}

} // namespace

void bury(Grave grave)
{
    if (graveyard().graves.empty()) {
        qRemovePostRoutine(&deleteAll);
        qAddPostRoutine(&deleteAll);
    }
    graveyard().graves.push_back(std::move(grave));
    scheduleSweep();
}

void emptyGraveyardIfIdle()
{
    if (!graveyard().graves.empty() && loopLevel() == 0 && !Runtime::current().innermostCallback)
        deleteAll();
}

} // namespace weft::detail
