#pragma once

#include <QPointer>
#include <QWidget>

namespace weft::test {

/// A mouse, a keyboard and a window manager. Each call hands events to a `QWindow`, as the platform does, so
/// that Qt itself finds the widget and makes the enter, focus, shortcut and double click events.
/// Positions are on the screen.
class Seat {
public:
    Seat();
    ~Seat();
    Q_DISABLE_COPY_MOVE(Seat)

    /// The windows that take input: shown, no popups, and under no modal dialog.
    static QWidgetList reachableWindows();

    /// While a button is held, the pointer stays with the window that it was pressed in.
    void move(QWidget* window, QPoint position);
    /// `isSecondClick` makes it follow the last release soon enough for a double click.
    void press(Qt::MouseButton button, Qt::KeyboardModifiers modifiers, bool isSecondClick);
    void release();
    void turnWheel(QPoint angle, Qt::KeyboardModifiers modifiers) const;
    void askForToolTip() const;
    /// A drag from elsewhere that ends at the pointer. The offscreen platform carries out none by itself.
    void drop(const QString& text) const;

    static void key(QEvent::Type type, QKeyCombination keys, const QString& text);
    static void pressMenuKey();
    static void compose(const QString& preedit, const QString& committed);

private:
    QWindow* windowUnderPointer() const;
    QPoint positionIn(const QWindow& window) const;

    QPointer<QWidget> m_window;
    QPoint m_position;
    Qt::MouseButton m_held = Qt::NoButton;
    Qt::KeyboardModifiers m_modifiers;
    int m_outerDoubleClickInterval;
};

} // namespace weft::test
