#pragma once

#include <examples/monkey/gestures.h>
#include <examples/monkey/trail.h>

#include <QBasicTimer>
#include <QEventLoop>

namespace weft::test {

/// What a monkey has done so far.
struct Score {
    int events = 0;
    int mouseEvents = 0;
    int mouseEventsOnControls = 0;
    int eventsInPopups = 0;
    int eventsInDialogs = 0;
    int eventsInNestedLoops = 0;
    int fileDialogs = 0;
    QSet<std::size_t> looks; ///< See `lookOf`.
    QSet<QString> broken;    ///< See `brokenInvariants`.
};

/// Uses an application at random. It acts from a timer, so it goes on inside any `exec()` that it sets off.
/// It cancels every file dialog before a key or a click can reach that. Between two gestures it checks the
/// invariants, and fails the test with a warning for each that is broken.
class Monkey : private QObject {
public:
    Monkey(const QString& name, quint32 seed, Habits habits = {});

    /// Plays until `window` has closed or the score has reached `events`. No popup or modal dialog stays open.
    void play(QWidget& window, int events);
    const Score& score() const { return m_score; }

private:
    void timerEvent(QTimerEvent* event) override;
    void act();
    void checkInvariants();
    bool cancelFileDialog();
    void begin(QWidget& window);
    void leave();

    Trail m_trail;
    Gestures m_gestures;
    Score m_score;
    QList<std::function<void()>> m_steps; ///< What is left of the gesture.

    QPointer<QWidget> m_window;
    int m_lastEvent = 0;
    QEventLoop m_loop;
    QBasicTimer m_timer;
    int m_ownLoopLevel = 0;
    int m_busyLoopLevel = 0; ///< Of the innermost step that has not returned.
};

} // namespace weft::test
