#include <examples/monkey/monkey.h>

#include <support/invariants.h>

#include <weft/reactive/flush.h>

#include <QApplication>
#include <QFileDialog>
#include <QScopedValueRollback>
#include <QThread>
#include <QWindow>

namespace weft::test {
namespace {

int loopLevel()
{
    return QThread::currentThread()->loopLevel();
}

} // namespace

Monkey::Monkey(const QString& name, quint32 seed, Habits habits)
    : m_trail(QString("%1 with WEFT_MONKEY_SEED=%2").arg(name).arg(seed)), m_gestures(seed, std::move(habits))
{
}

void Monkey::play(QWidget& window, int events)
{
    m_window = &window;
    m_lastEvent = events;
    m_ownLoopLevel = loopLevel() + 1;
    m_trail.add("the application starts");
    m_timer.start(0, this);
    m_loop.exec();
    m_timer.stop();
    m_trail.add("the application ends");
}

void Monkey::timerEvent(QTimerEvent* /*event*/)
{
    // Qt Test processes events after each that it sends, and that is not a loop which waits for the user.
    if (loopLevel() <= m_busyLoopLevel)
        return;
    const QScopedValueRollback busy(m_busyLoopLevel, loopLevel());
    m_timer.start(0, this); // A new timer, because one does not fire while its last event is being handled.
    act();
}

void Monkey::act()
{
    if (cancelFileDialog())
        return;
    if (!m_steps.isEmpty())
        return m_steps.takeFirst()();
    if (m_score.events >= m_lastEvent || !m_window || !m_window->isVisible())
        return leave();

    checkInvariants();
    const QWidgetList windows = Seat::reachableWindows();
    if (windows.isEmpty()) {
        qWarning("No window takes input");
        m_lastEvent = m_score.events++;
    } else if (QWidget* active = QApplication::activeWindow(); windows.contains(active)) {
        begin(*active);
    } else if (QApplication::activePopupWidget()) {
        begin(*windows.first());
    } else {
        windows.first()->activateWindow(); // As a window manager does when the active window goes.
        QCoreApplication::processEvents();
        if (const QWidgetList now = Seat::reachableWindows(); !now.isEmpty())
            begin(*now.first());
    }
}

void Monkey::checkInvariants()
{
    flush();
    for (const QString& broken : brokenInvariants()) {
        if (!m_score.broken.contains(broken))
            qWarning("An invariant is broken: %s", qUtf8Printable(*m_score.broken.insert(broken)));
    }
}

bool Monkey::cancelFileDialog()
{
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (auto* dialog = qobject_cast<QFileDialog*>(window); dialog && dialog->isVisible()) {
            m_trail.add("cancel the file dialog");
            ++m_score.fileDialogs;
            dialog->reject();
            return true;
        }
    }
    return false;
}

void Monkey::begin(QWidget& window)
{
    Gesture gesture = m_gestures.next(window);
    m_trail.add(QString::number(++m_score.events) + ": " + gesture.description);
    m_steps = std::move(gesture.steps);

    m_score.mouseEvents += gesture.usesMouse;
    m_score.mouseEventsOnControls += gesture.isOnControl;
    m_score.eventsInPopups += QApplication::activePopupWidget() != nullptr;
    m_score.eventsInDialogs += qobject_cast<QDialog*>(&window) != nullptr;
    m_score.eventsInNestedLoops += loopLevel() > m_ownLoopLevel;
    if (m_window && m_score.events % 4 == 0)
        m_score.looks += lookOf(*m_window);
}

void Monkey::leave()
{
    if (QWidget* popup = QApplication::activePopupWidget())
        popup->close();
    else if (QWidget* modal = QApplication::activeModalWidget())
        modal->hide();
    else
        m_loop.quit();
}

} // namespace weft::test
