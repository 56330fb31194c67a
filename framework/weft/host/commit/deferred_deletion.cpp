#include <weft/host/commit/deferred_deletion.h>

#include <weft/reactive/core/runtime.h>

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QThread>

#include <algorithm>

namespace weft::detail {
namespace {

struct DeletionQueue {
    std::vector<Unmounted> objects;
    QPointer<QObject> sentinel; ///< Its deferred deletion is the time to sweep.
    QMetaObject::Connection awaitingOuterLoop;
};

DeletionQueue& deletionQueue()
{
    // Never destroyed, since a global App may outlive any static.
    static DeletionQueue& instance = *new DeletionQueue;
    return instance;
}

int loopLevel()
{
    return QThread::currentThread()->loopLevel();
}

void sweep();

void scheduleSweep()
{
    QPointer<QObject>& sentinel = deletionQueue().sentinel;
    if (sentinel || deletionQueue().objects.empty())
        return;
    sentinel = new QObject;
    QObject::connect(sentinel, &QObject::destroyed, &sweep);
    sentinel->deleteLater();
}

void awaitOuterLoop()
{
    QMetaObject::Connection& connection = deletionQueue().awaitingOuterLoop;
    QObject::disconnect(connection);
    connection = QObject::connect(
        QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::awake, [level = loopLevel()] {
            if (loopLevel() < level && QObject::disconnect(deletionQueue().awaitingOuterLoop))
                scheduleSweep();
        });
}

void sweep()
{
    Callback* const callback = Runtime::current().innermostCallback;
    const int level = loopLevel();
    // What began before an object was made cannot be one of its events or signals.
    const auto isUnderCallback = [&](const Unmounted& unmounted) {
        return callback && callback->startedAt() > unmounted.bornAt;
    };
    const auto isUnderLoop = [&](const Unmounted& unmounted) {
        return level > std::max(unmounted.bornAtLoopLevel, 1);
    };

    std::vector<Unmounted> waiting;
    for (Unmounted& unmounted : std::exchange(deletionQueue().objects, {})) {
        if (unmounted.object && (isUnderCallback(unmounted) || isUnderLoop(unmounted)))
            waiting.push_back(std::move(unmounted));
        else
            delete unmounted.object;
    }
    if (std::ranges::any_of(waiting, isUnderCallback))
        callback->setOnReturn(&scheduleSweep);
    if (std::ranges::any_of(waiting, isUnderLoop))
        awaitOuterLoop();
    std::ranges::move(waiting, std::back_inserter(deletionQueue().objects));
}

/// `QApplication` calls this first as it ends, while widgets can still be deleted.
void deleteAll()
{
    for (const Unmounted& unmounted : std::exchange(deletionQueue().objects, {}))
        delete unmounted.object;
    delete deletionQueue().sentinel;
}

} // namespace

void deleteWhenSafe(Unmounted unmounted)
{
    if (deletionQueue().objects.empty()) {
        qRemovePostRoutine(&deleteAll);
        qAddPostRoutine(&deleteAll);
    }
    deletionQueue().objects.push_back(std::move(unmounted));
    scheduleSweep();
}

void deleteDeferredIfIdle()
{
    if (!deletionQueue().objects.empty() && loopLevel() == 0 && !Runtime::current().innermostCallback)
        deleteAll();
}

} // namespace weft::detail
