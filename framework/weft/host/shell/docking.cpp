#include <weft/host/shell/docking.h>

#include <weft/host/shell_hints.h>

#include <QAction>
#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>
#include <QScopedValueRollback>
#include <QToolBar>

#include <ranges>

namespace weft::detail {

template <class W, class Area>
std::vector<Docking::Pane<W>> Docking::review(std::span<const Child> children, const Hint<Area>& area,
                                              Area defaultArea, const Hint<bool>& flag)
{
    std::vector<Pane<W>> panes;
    QList<std::size_t> moved;
    QHash<int, qsizetype> lastRanks;
    int reorderedAreas = 0;
    for (const Child& child : children) {
        auto* widget = qobject_cast<W*>(child.widget());
        if (!widget)
            continue;
        const Place place{child.hint(area).value_or(defaultArea), child.hint(flag).value_or(false)};
        const Known before = std::exchange(m_known[widget], {place, std::ssize(panes)});
        const bool isNew = child.change() == Child::Change::Added;
        if (!isNew && before.place.area == place.area
            && std::exchange(lastRanks[place.area], before.rank) > before.rank)
            reorderedAreas |= place.area;
        if (child.change() == Child::Change::Moved)
            moved += panes.size();
        panes.push_back({widget, place, isNew, isNew || before.place != place});
    }
    // To pass a pane of another side, or any other child, is no move.
    for (const std::size_t index : moved)
        panes[index].needsPlacing |= (reorderedAreas & panes[index].place.area) != 0;
    return panes;
}

void Docking::place(std::span<const Child> children)
{
    const QScopedValueRollback placing(m_isPlacing, true);
    // From the back, since Qt inserts ahead of a tool bar.
    QHash<int, QToolBar*> next;
    const auto bars = review<QToolBar>(children, hints::toolBarArea, Qt::TopToolBarArea, hints::breakBefore);
    for (const Pane<QToolBar>& bar : std::views::reverse(bars)) {
        if (bar.needsPlacing)
            placeToolBar(*bar.widget, bar.place, next.value(bar.place.area));
        next[m_window.toolBarArea(bar.widget)] = bar.widget;
    }
    placeDocks(review<QDockWidget>(children, hints::dockArea, Qt::LeftDockWidgetArea, hints::tabified));
}

void Docking::placeToolBar(QToolBar& bar, Place place, QToolBar* next)
{
    m_window.removeToolBarBreak(&bar);
    if (!next) {
        m_window.addToolBar(static_cast<Qt::ToolBarArea>(place.area), &bar);
    } else {
        const bool nextStartsLine = m_known.value(next).place.hasFlag;
        if (nextStartsLine)
            m_window.removeToolBarBreak(next);
        m_window.insertToolBar(next, &bar);
        if (nextStartsLine)
            m_window.insertToolBarBreak(next);
    }
    if (place.hasFlag)
        m_window.insertToolBarBreak(&bar);
}

void Docking::placeDocks(const std::vector<Pane<QDockWidget>>& docks)
{
    // Qt adds a dock at the end of its area, so those that follow a new one there are added again. That would undo
    // what the user has arranged, so in such an area the new one stays at the end.
    Qt::DockWidgetAreas disturbed;
    QHash<Qt::DockWidgetArea, QDockWidget*> previous;
    QList<QDockWidget*> inFront;
    for (const auto& [dock, place, isNew, needsPlacing] : docks) {
        if (isNew && welcome(*dock, place))
            continue;
        const auto area = static_cast<Qt::DockWidgetArea>(place.area);
        const bool isInPlace = !dock->isFloating() && m_window.dockWidgetArea(dock) == area;
        const bool isPlaced =
            needsPlacing || (isInPlace && disturbed.testFlag(area) && !m_usersAreas.testFlag(area));
        if (isPlaced) {
            // Qt keeps the tabs that are behind at negative coordinates.
            if (!needsPlacing && dock->isVisible() && dock->geometry().right() >= 0)
                inFront += dock;
            disturbed |= area;
            m_moved.remove(dock);
            m_window.addDockWidget(area, dock);
            if (QDockWidget* before = previous.value(area); before && place.hasFlag)
                m_window.tabifyDockWidget(before, dock);
        }
        if (!dock->isFloating() && (isPlaced || isInPlace))
            previous[area] = dock;
    }
    for (QDockWidget* dock : inFront)
        bringToFront(*dock);
}

bool Docking::welcome(QDockWidget& dock, Place place)
{
    const auto noteMove = [this, &dock](Qt::DockWidgetArea area) {
        m_moved.insert(&dock);
        m_usersAreas |= area;
    };
    connect(&dock, &QDockWidget::dockLocationChanged, this, [this, noteMove](Qt::DockWidgetArea area) {
        if (!m_isPlacing)
            noteMove(area);
    });
    connect(dock.toggleViewAction(), &QAction::triggered, this, [this, &dock] { bringToFront(dock); });

    // Qt keeps the place of a dock that has gone, or that a restored layout names, under its object name.
    const QString name = dock.objectName();
    const bool mayReturn = !name.isEmpty() && (!m_departed.contains(name) || m_departed.take(name) == place);
    if (!mayReturn || !m_window.restoreDockWidget(&dock))
        return false;
    noteMove(m_window.dockWidgetArea(&dock));
    return true;
}

void Docking::remove(const Child& child)
{
    const Place place = m_known.take(child.widget()).place;
    if (auto* bar = qobject_cast<QToolBar*>(child.widget())) {
        if (place.hasFlag) // Any other line is the user's, and goes with its last bar.
            m_window.removeToolBarBreak(bar);
        m_window.removeToolBar(bar);
    } else if (auto* dock = qobject_cast<QDockWidget*>(child.widget())) {
        const bool wasArranged = m_moved.remove(dock) || m_usersAreas.testAnyFlag(m_window.dockWidgetArea(dock));
        if (!dock->objectName().isEmpty())
            m_departed[dock->objectName()] = wasArranged ? std::optional(place) : std::nullopt;
        dock->disconnect(this);
        dock->toggleViewAction()->disconnect(this);
        m_window.removeDockWidget(dock);
    }
}

void Docking::followVisibility(const Child& child)
{
    if (auto* dock = qobject_cast<QDockWidget*>(child.widget()))
        bringToFront(*dock);
}

void Docking::bringToFront(QDockWidget& dock) const
{
    if (!dock.isVisible() || dock.isFloating() || m_window.tabifiedDockWidgets(&dock).isEmpty())
        return;
    m_window.layout()->activate(); // Gives it its tab.
    dock.lower();                  // Qt ignores the raising of a widget that is on top.
    dock.raise();
}

} // namespace weft::detail
