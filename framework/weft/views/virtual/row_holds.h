#pragma once

#include <weft/views/virtual/row_window.h>

#include <QPointer>

namespace weft::detail {

class VirtualArea;

/// Keeps the rows that the user is busy with from being unmounted when they scroll away.
///
/// A row is held by a mouse button that was pressed in it, and so by a drag; by a menu, popup or dialog that it
/// has opened; and by the focus in what it has teleported. A hold ends only after a flush, so that a menu can
/// hand over to the dialog that it opens.
class RowHolds final : public QObject {
public:
    explicit RowHolds(VirtualArea& area);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Hold {
        QPointer<QWidget> cell;
        QPointer<QWidget> holder; ///< A window, the widget that has the focus, or the cell while it is pressed.
    };

    QWidget* cellThatRenders(const QWidget& widget, const Scope* opener) const;
    void add(QWidget* cell, QWidget* holder);
    bool isOver(const Hold& hold) const;
    void releaseLater();
    void release();
    void markRows() const;

    VirtualArea& m_area;
    std::vector<Hold> m_holds;
    bool m_isPressed = false;
    bool m_isReleaseQueued = false;
};

} // namespace weft::detail
