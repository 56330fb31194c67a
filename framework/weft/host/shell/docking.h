#pragma once

#include <weft/host/container.h>

#include <QHash>
#include <QObject>
#include <QSet>

class QDockWidget;
class QMainWindow;
class QToolBar;

namespace weft::detail {

/// Places the docks and tool bars of a main window. One that the user has dragged elsewhere stays there until its
/// own description moves it, whatever else comes and goes.
class Docking final : public QObject {
public:
    explicit Docking(QMainWindow& window) : m_window(window) {}

    /// These take any children, and pass over those that are neither docks nor tool bars.
    void place(std::span<const Child> children);
    void remove(const Child& child);
    /// The child has been shown or hidden as described.
    void followVisibility(const Child& child);

private:
    /// Where a tool bar or a dock was last described to be.
    struct Place {
        int area = 0;
        bool hasFlag = false; ///< `breakBefore` or `tabified`.
        bool operator==(const Place&) const = default;
    };
    template <class W>
    struct Pane {
        W* widget = nullptr;
        Place place;
        bool isNew = false;
        bool needsPlacing = false;
    };
    struct Known {
        Place place;
        qsizetype rank = 0;
    };

    template <class W, class Area>
    std::vector<Pane<W>> review(std::span<const Child> children, const Hint<Area>& area, Area defaultArea,
                                const Hint<bool>& flag);
    void placeToolBar(QToolBar& bar, Place place, QToolBar* next);
    void placeDocks(const std::vector<Pane<QDockWidget>>& docks);
    /// Starts to follow a new dock. True if it has gone back to where the user had it.
    bool welcome(QDockWidget& dock, Place place);
    void bringToFront(QDockWidget& dock) const;

    QMainWindow& m_window;
    QHash<const QWidget*, Known> m_known;
    /// The docks that have gone, by their object names. One that stood where it was described has no place.
    QHash<QString, std::optional<Place>> m_departed;
    QSet<const QWidget*> m_moved;     ///< By the user, or by a stored layout.
    Qt::DockWidgetAreas m_usersAreas; ///< Where any were moved to.
    bool m_isPlacing = false;
};

} // namespace weft::detail
