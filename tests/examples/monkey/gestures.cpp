#include <examples/monkey/gestures.h>

#include <QAction>
#include <QApplication>
#include <QMenu>
#include <QTest>
#include <QToolButton>
#include <QWindow>

#include <algorithm>
#include <array>

namespace weft::test {
namespace {

QString nameOf(const QWidget* widget)
{
    if (!widget)
        return "nothing";
    const QString text = widget->property("text").toString().left(24);
    return QString("%1 \"%2\"")
        .arg(widget->metaObject()->className(), text.isEmpty() ? widget->objectName() : text);
}

/// Those of the command that a click at `aim` would choose. A tool bar's copy of a command may have none itself.
QList<QKeySequence> shortcutsAt(const Aim& aim)
{
    const auto* menu = qobject_cast<QMenu*>(aim.widget);
    const auto* button = qobject_cast<QToolButton*>(aim.widget);
    const QAction* chosen = menu   ? menu->actionAt(menu->mapFromGlobal(aim.position))
                          : button ? button->defaultAction()
                                   : nullptr;
    if (!chosen)
        return {};
    QList<QKeySequence> shortcuts = chosen->shortcuts();
    for (const QAction* action : aim.widget->window()->findChildren<QAction*>()) {
        if (action->text() == chosen->text())
            shortcuts += action->shortcuts();
    }
    return shortcuts;
}

/// What a keyboard would type for `keys`.
QString textOf(QKeyCombination keys)
{
    switch (keys.key()) {
    case Qt::Key_Return: return "\r";
    case Qt::Key_Tab: return "\t";
    case Qt::Key_Space: return " ";
    default: return {};
    }
}

} // namespace

Gesture Gestures::next(QWidget& window)
{
    struct Kind {
        Gesture (Gestures::*make)(QWidget&);
        int weight;
    };
    static constexpr std::array<Kind, 15> kinds{{{&Gestures::click, 320},
                                                 {&Gestures::doubleClick, 50},
                                                 {&Gestures::rightClick, 25},
                                                 {&Gestures::drag, 40},
                                                 {&Gestures::drop, 10},
                                                 {&Gestures::wheel, 40},
                                                 {&Gestures::hover, 15},
                                                 {&Gestures::key, 280},
                                                 {&Gestures::shortcut, 80},
                                                 {&Gestures::menuKey, 5},
                                                 {&Gestures::type, 90},
                                                 {&Gestures::compose, 10},
                                                 {&Gestures::resize, 12},
                                                 {&Gestures::switchWindow, 15},
                                                 {&Gestures::close, 8}}};
    if (++m_count % m_habits.eventsPerInterference == 0 && m_habits.interfere)
        return {m_habits.interfere(), {}};
    return m_untyped.isEmpty() ? (this->*m_dice.byWeight(kinds).make)(window) : type(window);
}

Gesture Gestures::moveTo(const char* verb, QWidget& window)
{
    QWidget* area = &window;
    QWidget* favourite = m_habits.favouriteArea ? m_habits.favouriteArea() : nullptr;
    if (QWidget* popup = QApplication::activePopupWidget(); popup && !m_dice.oneIn(5))
        area = popup;
    else if (favourite && favourite->window() == &window && !m_dice.oneIn(30))
        area = favourite;

    const Aim aim = aimInto(*area, m_dice);
    if (shuns(shortcutsAt(aim)))
        return moveTo(verb, window);
    QWidget* top = area->window();
    const QPoint local = top->mapFromGlobal(aim.position);
    const QWidget* hit = top->childAt(local) ? top->childAt(local) : top;
    return {.description = QString("%1 %2 at %3,%4 of %5")
                               .arg(verb, nameOf(hit), QString::number(local.x()), QString::number(local.y()),
                                    top->metaObject()->className()),
            .steps = {[=, this, top = QPointer(top)] { m_seat.move(top, aim.position); }},
            .isOnControl = isControl(*hit),
            .usesMouse = true};
}

Qt::KeyboardModifiers Gestures::anyModifiers()
{
    return m_dice.oneIn(8) ? m_dice.oneOf(std::array{Qt::ShiftModifier, Qt::ControlModifier}) : Qt::NoModifier;
}

QString Gestures::anyWord()
{
    static const QStringList common{"0",  "7",    "42",  "-1",  "3.5", "1e99", "99999999999", "a",  "weft",
                                    "\r", "x y ", "R&D", "<b>", "%1",  "é",    "中文",        "אב", "😀"};
    return m_dice.oneOf(m_habits.words.isEmpty() || m_dice.oneIn(2) ? common : m_habits.words);
}

bool Gestures::shuns(const QList<QKeySequence>& shortcuts)
{
    const auto isRare = [this](const QKeySequence& keys) { return m_habits.rareKeys.contains(keys); };
    return std::ranges::any_of(shortcuts, isRare) && !m_dice.oneIn(20);
}

Gesture Gestures::click(QWidget& window)
{
    Gesture gesture = moveTo("click", window);
    const Qt::MouseButton button = m_dice.oneIn(40) ? Qt::MiddleButton : Qt::LeftButton;
    gesture.steps += [=, this, modifiers = anyModifiers()] { m_seat.press(button, modifiers, false); };
    gesture.steps += [this] { m_seat.release(); };
    return gesture;
}

Gesture Gestures::doubleClick(QWidget& window)
{
    Gesture gesture = moveTo("double-click", window);
    for (const bool isSecondClick : {false, true}) {
        gesture.steps += [=, this] { m_seat.press(Qt::LeftButton, {}, isSecondClick); };
        gesture.steps += [this] { m_seat.release(); };
    }
    return gesture;
}

Gesture Gestures::rightClick(QWidget& window)
{
    Gesture gesture = moveTo("right-click", window);
    gesture.steps += [this] { m_seat.press(Qt::RightButton, {}, false); };
    gesture.steps += [this] { m_seat.release(); };
    return gesture;
}

Gesture Gestures::drag(QWidget& window)
{
    Gesture gesture = moveTo("drag", window);
    gesture.steps += [this, modifiers = anyModifiers()] { m_seat.press(Qt::LeftButton, modifiers, false); };
    for (int count = m_dice.between(1, 3); count > 0; --count) {
        const QPoint position = aimInto(window, m_dice).position;
        const QPoint local = window.mapFromGlobal(position);
        gesture.description += QString(" to %1,%2").arg(local.x()).arg(local.y());
        gesture.steps += [=, this] { m_seat.move(nullptr, position); };
    }
    // What is being dragged may go away under the pointer.
    if (m_dice.oneIn(6)) {
        const Gesture interruption = m_dice.oneIn(2) ? key(window) : shortcut(window);
        gesture.description += ", and meanwhile " + interruption.description;
        for (const auto& step : interruption.steps)
            gesture.steps.insert(gesture.steps.size() - 1, step);
    }
    gesture.steps += [this] { m_seat.release(); };
    return gesture;
}

Gesture Gestures::drop(QWidget& window)
{
    Gesture gesture = moveTo("drop on", window);
    gesture.steps += [this, text = anyWord()] { m_seat.drop(text); };
    return gesture;
}

Gesture Gestures::wheel(QWidget& window)
{
    Gesture gesture = moveTo("turn the wheel on", window);
    const int angle = m_dice.oneOf(std::array{-2400, -360, -120, -15, 15, 120, 360, 2400});
    gesture.steps += [this, turn = m_dice.oneIn(8) ? QPoint(angle, 0) : QPoint(0, angle),
                      modifiers = anyModifiers()] { m_seat.turnWheel(turn, modifiers); };
    return gesture;
}

Gesture Gestures::hover(QWidget& window)
{
    Gesture gesture = moveTo("hover over", window);
    gesture.steps += [this] { m_seat.askForToolTip(); };
    return gesture;
}

Gesture Gestures::stroke(QKeyCombination keys, const QString& text)
{
    const QString name = keys.key() == Qt::Key_unknown ? text : QKeySequence(keys).toString();
    const QWidget* popup = QApplication::activePopupWidget();
    return {.description =
                QString("press %1 in %2").arg(name, nameOf(popup ? popup : QApplication::focusWidget())),
            .steps = {[=] { Seat::key(QEvent::KeyPress, keys, text); },
                      [=] { Seat::key(QEvent::KeyRelease, keys, text); }}};
}

Gesture Gestures::key(QWidget& /*window*/)
{
    static constexpr std::array keys{
        Qt::Key_Tab,    Qt::Key_Tab,    Qt::Key_Backtab, Qt::Key_Return,   Qt::Key_Return,    Qt::Key_Space,
        Qt::Key_Space,  Qt::Key_Escape, Qt::Key_Up,      Qt::Key_Down,     Qt::Key_Left,      Qt::Key_Right,
        Qt::Key_Home,   Qt::Key_End,    Qt::Key_PageUp,  Qt::Key_PageDown, Qt::Key_Backspace, Qt::Key_Backspace,
        Qt::Key_Delete, Qt::Key_F2,     Qt::Key_F4,      Qt::Key_Alt};
    const Qt::Key chosen = m_dice.oneOf(keys);
    const QKeyCombination combination(anyModifiers(), chosen);
    return stroke(combination, textOf(combination));
}

Gesture Gestures::shortcut(QWidget& window)
{
    static constexpr std::array editing{QKeySequence::SelectAll, QKeySequence::SelectAll, QKeySequence::Cut,
                                        QKeySequence::Copy,      QKeySequence::Paste,     QKeySequence::Undo,
                                        QKeySequence::Redo};
    QList<QKeySequence> offered;
    if (m_dice.oneIn(2)) {
        for (const QAction* action : window.findChildren<QAction*>()) {
            offered += action->shortcuts();
            offered += QKeySequence::mnemonic(action->text());
        }
        offered.removeIf([this](const QKeySequence& keys) { return keys.isEmpty() || shuns({keys}); });
    }
    return stroke((offered.isEmpty() ? QKeySequence(m_dice.oneOf(editing)) : m_dice.oneOf(offered))[0], {});
}

Gesture Gestures::menuKey(QWidget& /*window*/)
{
    return {"press Menu in " + nameOf(QApplication::focusWidget()), {&Seat::pressMenuKey}};
}

Gesture Gestures::type(QWidget& /*window*/)
{
    if (m_untyped.isEmpty())
        m_untyped = anyWord().toUcs4();
    const char32_t character = m_untyped.takeFirst();
    const Qt::Key key = character <= U'~' ? QTest::asciiToKey(static_cast<char>(character)) : Qt::Key_unknown;
    return stroke(key, QString::fromUcs4(&character, 1));
}

Gesture Gestures::compose(QWidget& /*window*/)
{
    const QString committed = m_dice.oneIn(3) ? "" : "你好";
    return {QString("compose \"%1\" in %2").arg(committed, nameOf(QApplication::focusWidget())),
            {[] { Seat::compose("ni", {}); }, [=] { Seat::compose({}, committed); }}};
}

Gesture Gestures::resize(QWidget& window)
{
    // Painting is most of the cost of a run, so a large window is rare.
    const QPoint corner = m_dice.within(m_dice.oneIn(8) ? QRect(1, 1, 1500, 900) : QRect(1, 1, 800, 600));
    const QSize size =
        QSize(corner.x(), corner.y()).expandedTo(window.minimumSize()).boundedTo(window.maximumSize());
    return {QString("resize %1 to %2x%3").arg(nameOf(&window)).arg(size.width()).arg(size.height()),
            {[=, handle = QPointer(window.windowHandle())] {
                if (handle)
                    handle->resize(size);
            }}};
}

Gesture Gestures::switchWindow(QWidget& window)
{
    const QPointer other = m_dice.oneOf(Seat::reachableWindows());
    if (other == &window || QApplication::activePopupWidget())
        return click(window);
    return {"activate " + nameOf(other), {[=] {
                if (other)
                    other->activateWindow();
            }}};
}

Gesture Gestures::close(QWidget& window)
{
    // An application needs a long life to reach its deeper states.
    if (!window.parentWidget() && Seat::reachableWindows().size() == 1 && !m_dice.oneIn(20))
        return click(window);
    return {"close " + nameOf(&window), {[handle = QPointer(window.windowHandle())] {
                if (handle)
                    handle->close();
            }}};
}

} // namespace weft::test
