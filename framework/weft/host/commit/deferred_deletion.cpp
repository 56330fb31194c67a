#include <weft/host/commit/deferred_deletion.h>

#include <weft/host/layout/bulk_change.h>
#include <weft/host/layout/layout_pause.h>
#include <weft/host/layout/layout_settling.h>
#include <weft/reactive/core/runtime.h>

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QHash>
#include <QScopedValueRollback>
#include <QSet>
#include <QThread>
#include <QWidget>

#include <algorithm>
#include <map>
#include <memory>

namespace weft::detail {
namespace {

struct DeletionQueue {
    std::vector<Unmounted> objects;
    QPointer<QObject> sentinel; ///< Its deferred deletion is the time to sweep.
    QMetaObject::Connection awaitingOuterLoop;
    const QObject* ending = nullptr;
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

/// Deletes those of `objects` that are still there. A layout would look through all its items for each.
void deleteTogether(const std::vector<QPointer<QObject>>& objects)
{
    QHash<QLayout*, QSet<const QObject*>> crowded;
    for (const QObject* object : objects) {
        const auto* parent =
            object && std::ssize(objects) >= manyChildren ? qobject_cast<QWidget*>(object->parent()) : nullptr;
        if (QLayout* layout = parent ? parent->layout() : nullptr;
            layout && layout->isEnabled() && layout->count() >= manyChildren)
            crowded[layout].insert(object);
    }
    std::vector<std::unique_ptr<LayoutPause>> pauses;
    for (auto entry = crowded.begin(); entry != crowded.end(); ++entry)
        pauses.emplace_back(std::make_unique<LayoutPause>(*entry.key()))->expectGone(std::move(*entry));

    for (const QPointer<QObject>& object : objects) {
        const QScopedValueRollback<const QObject*> ending(deletionQueue().ending, object);
        delete object;
    }

    // A destructor may have run an event loop, in which the layout has missed a request.
    for (std::unique_ptr<LayoutPause>& pause : pauses) {
        QLayout* layout = pause->layout();
        pause.reset();
        if (layout)
            requestLayout(*layout->parentWidget());
    }
}

void sweep();

/// Stands for the outermost event that one event loop is delivering, whatever runs inside that.
///
/// Qt tells when an event begins and not when it ends. But an object whose deletion was asked for during an event
/// lives until that has returned.
class RunningEvent final : public QObject {
public:
    RunningEvent() { deleteLater(); }

    void noteReceiver(const QObject* receiver)
    {
        for (; receiver && !m_reached.contains(receiver); receiver = receiver->parent())
            m_reached.insert(receiver);
    }
    /// What was made meanwhile is in use only if an event has reached it, so a long loop does not hoard widgets.
    bool mayUse(const Unmounted& unmounted) const
    {
        return unmounted.bornAt < m_startedAt || m_reached.contains(unmounted.object);
    }

private:
    quint64 m_startedAt = Runtime::current().nextSerial();
    QSet<const QObject*> m_reached; // Compared only: some may be gone.
};

class EventTracker final : public QObject {
public:
    static inline QPointer<EventTracker> instance;

    explicit EventTracker(QObject* application) : QObject(application) { application->installEventFilter(this); }

    const RunningEvent* eventOfLoop(int level) { return m_byLoopLevel[level]; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (!mayRunLoop(*event))
            return false;
        QPointer<RunningEvent>& running = m_byLoopLevel[loopLevel()];
        if (!running) {
            running = new RunningEvent;
            running->setParent(this);
            connect(running, &QObject::destroyed, this, &sweep);
        }
        running->noteReceiver(watched);
        return false;
    }

private:
    /// The events that call the application's code for the user, the clock or another thread.
    static bool mayRunLoop(const QEvent& event)
    {
        switch (event.type()) {
        case QEvent::Close:
        case QEvent::Drop:
        case QEvent::MetaCall:
        case QEvent::Shortcut:
        case QEvent::Timer: return true;
        default: return event.isInputEvent() || event.type() >= QEvent::User;
        }
    }

    std::map<int, QPointer<RunningEvent>> m_byLoopLevel;
};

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
    if (deletionQueue().objects.empty())
        return;
    Callback* const callback = Runtime::current().innermostCallback;
    const int level = loopLevel();
    // What began before an object was made cannot be one of its events or signals.
    const auto isUnderCallback = [&](const Unmounted& unmounted) {
        return callback && callback->startedAt() > unmounted.bornAt;
    };
    const auto isUnderLoop = [&](const Unmounted& unmounted) {
        return level > std::max(unmounted.bornAtLoopLevel, 1);
    };

    // Its end brings the next sweep.
    const auto isUnderEvent = [level](const Unmounted& unmounted) {
        const RunningEvent* running =
            EventTracker::instance ? EventTracker::instance->eventOfLoop(level) : nullptr;
        return running && running->mayUse(unmounted);
    };

    std::vector<Unmounted> waiting;
    std::vector<QPointer<QObject>> unused;
    for (Unmounted& unmounted : std::exchange(deletionQueue().objects, {})) {
        if (unmounted.object && (isUnderCallback(unmounted) || isUnderLoop(unmounted) || isUnderEvent(unmounted)))
            waiting.push_back(std::move(unmounted));
        else
            unused.push_back(std::move(unmounted.object));
    }
    deleteTogether(unused);
    if (std::ranges::any_of(waiting, isUnderCallback))
        callback->setOnReturn(&scheduleSweep);
    if (std::ranges::any_of(waiting, isUnderLoop))
        awaitOuterLoop();
    std::ranges::move(waiting, std::back_inserter(deletionQueue().objects));
}

/// `QApplication` calls this first as it ends, while widgets can still be deleted.
void deleteAll()
{
    std::vector<QPointer<QObject>> objects;
    for (Unmounted& unmounted : std::exchange(deletionQueue().objects, {}))
        objects.push_back(std::move(unmounted.object));
    deleteTogether(objects);
    delete deletionQueue().sentinel;
}

} // namespace

void trackRunningEvents()
{
    if (!EventTracker::instance)
        EventTracker::instance = new EventTracker(QCoreApplication::instance());
}

void deleteWhenSafe(Unmounted unmounted)
{
    if (deletionQueue().objects.empty()) {
        qRemovePostRoutine(&deleteAll);
        qAddPostRoutine(&deleteAll);
    }
    deletionQueue().objects.push_back(std::move(unmounted));
    scheduleSweep();
}

bool isUnmounted(const QObject* object)
{
    return object == deletionQueue().ending;
}

void deleteDeferredIfIdle()
{
    if (!deletionQueue().objects.empty() && loopLevel() == 0 && !Runtime::current().innermostCallback)
        deleteAll();
}

} // namespace weft::detail
