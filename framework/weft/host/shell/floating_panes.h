#pragma once

#include <QObject>
#include <QPointer>
#include <QWidget>

// A floating dock or tool bar, or a tool window, that goes with the window that owns it has not been closed by the
// user. Qt makes no such difference: it leaves them on the screen without their owner, and on quitting closes all
// windows in any order.

namespace weft::detail {

/// Hides the floating docks and tool bars of `owner`, or brings back those that were so hidden.
void showFloatingPanes(const QWidget& owner, bool visible);
/// Shows or hides a part of a main window. If it floats and the window has been hidden, it waits for that.
void setPaneVisible(QWidget& pane, bool visible);
/// Has `widget`, if it is a window that another owns, stay open on quitting until the others have closed.
void closeLastOnQuit(QWidget& widget);
/// Whether `widget` is hidden, or being hidden, for one of these reasons.
bool goesWithOwner(const QWidget& widget);

/// While it lives, the floating panes of a main window go and come with it.
class FloatingPanes final : public QObject {
public:
    explicit FloatingPanes(QWidget& owner);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& m_owner;
    QList<QPointer<QWidget>> m_justClosed; ///< By code, since the event loop last ran.
};

} // namespace weft::detail
