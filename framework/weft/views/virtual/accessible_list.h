#pragma once

#include <QPointer>
#include <QWidget>

namespace weft::detail {

class VirtualArea;

/// Presents a virtual list to screen readers, and tells them what has changed.
///
/// The list's children are the rows that exist, in the list's order. Its table interface has the whole length,
/// so that a row can say which of how many it is.
class ListAnnouncer {
public:
    explicit ListAnnouncer(VirtualArea& area);

    /// Sends an event for each difference from the last call.
    void announceChanges();
    /// Passes the focus that the list has got on to its current row.
    void announceFocus() const;

private:
    VirtualArea& m_area;
    QList<QPointer<QWidget>> m_cells;
    QPointer<QWidget> m_current;
    QString m_currentName;
    int m_rowCount = 0;
};

} // namespace weft::detail
