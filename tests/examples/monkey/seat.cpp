#include <examples/monkey/seat.h>

#include <QApplication>
#include <QCalendarWidget>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTest>
#include <QWindow>

#include <algorithm>

namespace weft::test {
namespace {

// Qt Test's clock jumps 500 ms at each release. With a longer interval than that, a double click can be two
// clicks with turns of the event loop between them.
constexpr int doubleClickInterval = 550;
constexpr int pauseBeforeSingleClick = 60;

bool isBlocked(const QWidget& window)
{
    const QWidget* modal = QApplication::activeModalWidget();
    for (const QWidget* owner = &window; modal && owner; owner = owner->parentWidget()) {
        if (owner == modal)
            return false;
    }
    return modal != nullptr;
}

void sendFromPlatform(QObject* receiver, QEvent& event)
{
    QSpontaneKeyEvent::setSpontaneous(&event);
    if (receiver)
        qApp->notify(receiver, &event);
}

QWindow* keyWindow()
{
    const QWidget* popup = QApplication::activePopupWidget();
    return popup ? popup->windowHandle() : QGuiApplication::focusWindow();
}

/// In Qt 6.4, a `QCalendarWidget` leaks if it is deleted while it shows a date that is being typed.
bool isTypingInCalendar()
{
    const QWidget* popup = QApplication::activePopupWidget();
    const QWidget* focused = popup ? popup->focusWidget() : QApplication::focusWidget();
    return focused && qobject_cast<QCalendarWidget*>(focused->parent());
}

/// Qt may crash when text is dropped on a `QPlainTextEdit`, as it scrolls to a line that it has not laid out.
bool isOverPlainTextEdit(QPoint position)
{
    for (const QWidget* window : QApplication::topLevelWidgets()) {
        const QWidget* widget = window->isVisible() ? window->childAt(window->mapFromGlobal(position)) : nullptr;
        for (; widget; widget = widget->parentWidget()) {
            if (qobject_cast<const QPlainTextEdit*>(widget))
                return true;
        }
    }
    return false;
}

} // namespace

Seat::Seat() : m_outerDoubleClickInterval(QApplication::doubleClickInterval())
{
    QApplication::setDoubleClickInterval(doubleClickInterval);
}

Seat::~Seat()
{
    QApplication::setDoubleClickInterval(m_outerDoubleClickInterval);
}

QWidgetList Seat::reachableWindows()
{
    // Unlike the list of widgets, this one is in the same order in every run.
    QWidgetList found;
    for (const QWindow* handle : QGuiApplication::topLevelWindows()) {
        QWidget* window = handle->isVisible() ? QWidget::find(handle->winId()) : nullptr;
        if (window && window->windowType() != Qt::Popup && window->windowType() != Qt::ToolTip
            && !isBlocked(*window)) {
            found += window;
        }
    }
    return found;
}

QWindow* Seat::windowUnderPointer() const
{
    if (m_window && m_window->isVisible() && m_window->isWindow())
        return m_window->windowHandle();
    const QWidgetList others = reachableWindows();
    return others.isEmpty() ? nullptr : others.first()->windowHandle();
}

QPoint Seat::positionIn(const QWindow& window) const
{
    // Qt Test warns of what is past these two edges.
    const QPoint local = window.mapFromGlobal(m_position);
    return {std::min(local.x(), window.width() - 1), std::min(local.y(), window.height() - 1)};
}

void Seat::move(QWidget* window, QPoint position)
{
    if (m_held == Qt::NoButton)
        m_window = window;
    m_position = position;
    if (QWindow* target = windowUnderPointer())
        QTest::mouseEvent(QTest::MouseMove, target, Qt::NoButton, m_modifiers, positionIn(*target));
}

void Seat::press(Qt::MouseButton button, Qt::KeyboardModifiers modifiers, bool isSecondClick)
{
    if (QWindow* target = windowUnderPointer()) {
        m_held = button;
        m_modifiers = modifiers;
        QTest::mousePress(target, button, modifiers, positionIn(*target),
                          isSecondClick ? 1 : pauseBeforeSingleClick);
    }
}

void Seat::release()
{
    const Qt::MouseButton button = std::exchange(m_held, Qt::NoButton);
    if (button == Qt::NoButton)
        return;
    QWindow desktop; // Qt must hear of the release even if the press has closed the last window.
    desktop.resize(1, 1);
    QWindow* target = windowUnderPointer() ? windowUnderPointer() : &desktop;
    QTest::mouseRelease(target, button, std::exchange(m_modifiers, {}), positionIn(*target));
}

void Seat::turnWheel(QPoint angle, Qt::KeyboardModifiers modifiers) const
{
    if (QWindow* target = windowUnderPointer()) {
        QWheelEvent event(target->mapFromGlobal(m_position), m_position, {}, angle, m_held, modifiers,
                          Qt::NoScrollPhase, false);
        sendFromPlatform(target, event);
    }
}

void Seat::askForToolTip() const
{
    if (QWidget* widget = m_window ? m_window->childAt(m_window->mapFromGlobal(m_position)) : nullptr) {
        QHelpEvent event(QEvent::ToolTip, widget->mapFromGlobal(m_position), m_position);
        sendFromPlatform(widget, event);
    }
}

void Seat::drop(const QString& text) const
{
    const QPointer<QWindow> target = windowUnderPointer();
    if (!target || isOverPlainTextEdit(target->mapToGlobal(positionIn(*target))))
        return;
    QMimeData data;
    data.setText(text);
    const QPoint position = positionIn(*target);
    const Qt::DropActions actions = Qt::CopyAction | Qt::MoveAction;
    QDragEnterEvent enter(position, actions, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(target, &enter);
    QDragMoveEvent move(position, actions, &data, Qt::LeftButton, {});
    move.setAccepted(enter.isAccepted());
    if (target)
        QCoreApplication::sendEvent(target, &move);
    QDropEvent drop(position, actions, &data, Qt::LeftButton, {});
    QDragLeaveEvent leave;
    if (target)
        QCoreApplication::sendEvent(target, move.isAccepted() ? static_cast<QEvent*>(&drop) : &leave);
}

void Seat::key(QEvent::Type type, QKeyCombination keys, const QString& text)
{
    if (!text.isEmpty() && text.front().isPrint() && isTypingInCalendar())
        return;
    // QTest::keyClick sends several events to one window, which the first may have deleted.
    if (QWindow* target = keyWindow())
        QTest::simulateEvent(target, type == QEvent::KeyPress, keys.key(), keys.keyboardModifiers(), text, false);
}

void Seat::pressMenuKey()
{
    QContextMenuEvent event(QContextMenuEvent::Keyboard, {}, {});
    sendFromPlatform(keyWindow(), event);
}

void Seat::compose(const QString& preedit, const QString& committed)
{
    QWidget* focused = QApplication::focusWidget();
    if (!focused || !focused->testAttribute(Qt::WA_InputMethodEnabled))
        return;
    QInputMethodEvent event(preedit, {});
    event.setCommitString(committed);
    QCoreApplication::sendEvent(focused, &event);
}

} // namespace weft::test
