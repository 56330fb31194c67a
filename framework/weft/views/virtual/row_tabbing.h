#pragma once

#include <QObject>

class QWidget;

namespace weft::detail {

class VirtualArea;

/// Lets Tab and Shift+Tab reach the fields of rows that do not exist yet.
///
/// Before Qt moves the focus, the next row that has a field is mounted out of sight, so Qt finds it in the focus
/// chain. The list scrolls only when the focus has arrived.
class RowTabbing final : public QObject {
public:
    explicit RowTabbing(VirtualArea& area);

    /// Mounts the row that the focus is about to enter, and gives the field there; null if the focus will stay
    /// in its row or not enter one. This flushes, which may delete the list.
    QWidget* prepare(bool isForward);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool entersFromOutside(const QWidget& focus, bool isForward) const;
    QWidget* search(int from, bool isForward);

    VirtualArea& m_area;
};

} // namespace weft::detail
