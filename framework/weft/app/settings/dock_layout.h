#pragma once

#include <QMainWindow>
#include <QPointer>

namespace weft::detail {

/// The state of a main window's docks and tool bars, those that are not mounted just now included.
///
/// Qt keeps a place for an absent dock, but forgets it when the dock is added, and keeps none for a tool bar.
class DockLayout final : public QObject {
public:
    explicit DockLayout(QMainWindow& window);

    QByteArray save() const;
    bool restore(const QByteArray& state);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The docks and tool bars: those that are in the window's layout, or those that have left it.
    QList<QWidget*> parts(bool areMounted) const;
    void noteState();
    void placeNewParts();

    QMainWindow& m_window;
    QByteArray m_state;               // As it last was before a part came or went.
    QList<QPointer<QWidget>> m_parts; // Those that were mounted then.
    bool m_isPlacingQueued = false;
};

} // namespace weft::detail
