#pragma once

#include <examples/monkey/aim.h>
#include <examples/monkey/seat.h>

#include <functional>

namespace weft::test {

/// One thing that a user does, such as a click or a key. The event loop turns between its steps.
struct Gesture {
    QString description;
    QList<std::function<void()>> steps;
    bool isOnControl = false; ///< For the mouse: whether a control is at the place.
    bool usesMouse = false;
};

/// What sets one application apart for the monkey. All of it is optional.
struct Habits {
    /// The part of the main window that deserves most of the clicks.
    std::function<QWidget*()> favouriteArea;
    /// Does something from outside, such as a change of page, whatever the user is at. It says what it did.
    std::function<QString()> interfere;
    int eventsPerInterference = 100;
    /// The shortcuts of commands that end what the user was at, and so are seldom chosen in any way.
    QList<QKeySequence> rareKeys;
    /// Typed and dropped, besides the words that all applications get.
    QStringList words;
};

/// Makes up gestures that suit the windows as they are.
class Gestures {
public:
    Gestures(quint32 seed, Habits habits) : m_dice(seed), m_habits(std::move(habits)) {}

    /// `window` is the active one. The steps refer to this object.
    Gesture next(QWidget& window);

private:
    Gesture moveTo(const char* verb, QWidget& window);
    Gesture stroke(QKeyCombination keys, const QString& text);
    Qt::KeyboardModifiers anyModifiers();
    QString anyWord();
    bool shuns(const QList<QKeySequence>& shortcuts);

    Gesture click(QWidget& window);
    Gesture doubleClick(QWidget& window);
    Gesture rightClick(QWidget& window);
    Gesture drag(QWidget& window);
    Gesture drop(QWidget& window);
    Gesture wheel(QWidget& window);
    Gesture hover(QWidget& window);
    Gesture key(QWidget& window);
    Gesture shortcut(QWidget& window);
    Gesture menuKey(QWidget& window);
    Gesture type(QWidget& window);
    Gesture compose(QWidget& window);
    Gesture resize(QWidget& window);
    Gesture switchWindow(QWidget& window);
    Gesture close(QWidget& window);

    Dice m_dice;
    Habits m_habits;
    Seat m_seat;
    QList<uint> m_untyped; ///< The rest of the word.
    int m_count = 0;
};

} // namespace weft::test
