#include <weft/host/containers/shell_containers.h>

#include <weft/host/containers/default_container.h>
#include <weft/host/layout/panels.h>
#include <weft/host/shell_hints.h>

#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QPointer>
#include <QStatusBar>
#include <QToolBar>

#include <ranges>

namespace weft::detail {
namespace {

bool isPartOfFrame(const QObject& object)
{
    return qobject_cast<const QMenuBar*>(&object) || qobject_cast<const QStatusBar*>(&object)
        || qobject_cast<const QToolBar*>(&object) || qobject_cast<const QDockWidget*>(&object);
}

std::vector<Child> contentAmong(std::span<const Child> children)
{
    std::vector<Child> content;
    for (const Child& child : children) {
        if (!isPartOfFrame(child.object()))
            content.push_back(child);
    }
    return content;
}

/// Bars and docks go round the central widget, and all other children into it. The user may drag a
/// tool bar or a dock elsewhere, where it stays until its description changes.
class MainWindowContainer final : public Container {
public:
    explicit MainWindowContainer(QMainWindow& window)
        : Container(window), m_window(window), m_content(createDefaultContainer(contentOf(window)))
    {
    }

    bool isEdge() const override { return true; }

    bool accepts(const Child& child) const override
    {
        QWidget* widget = child.widget();
        if (qobject_cast<QMenuBar*>(widget))
            return claim(m_menuBar, *widget, m_window.menuWidget());
        if (qobject_cast<QStatusBar*>(widget))
            return claim(m_statusBar, *widget, shownStatusBar());
        return isPartOfFrame(child.object()) || (m_content && m_content->accepts(child));
    }

    void removeChildren(std::span<const Child> children) override
    {
        Container::removeChildren(children);
        if (const std::vector<Child> content = contentAmong(children); !content.empty())
            m_content->removeChildren(content);
    }

    void placeChildren(std::span<const Child> children) override
    {
        for (const Child& child : children) {
            if (child.change() == Child::Change::Added)
                insert(0, child);
        }
        placeToolBars(children);
        placeDocks(children);
        if (const std::vector<Child> content = contentAmong(children); !content.empty())
            m_content->placeChildren(content);
    }

    void updateChildren(std::span<const Child> children) override
    {
        for (const Child& child : children) {
            if (isPartOfFrame(child.object()) && ChildAccess::hasNewVisibility(child))
                updateVisibility(0, child);
        }
        if (const std::vector<Child> content = contentAmong(children); !content.empty())
            m_content->updateChildren(content);
    }

private:
    /// Where a tool bar or a dock was last described to be.
    struct Place {
        int area = 0;
        bool hasFlag = false; ///< `breakBefore` or `tabified`.
        bool operator==(const Place&) const = default;
    };

    void insert(int /*index*/, const Child& child) override
    {
        if (auto* menuBar = qobject_cast<QMenuBar*>(child.widget()))
            m_window.setMenuBar(menuBar);
        else if (auto* statusBar = qobject_cast<QStatusBar*>(child.widget()))
            m_window.setStatusBar(statusBar);
    }

    /// Goes through the layout where the window's own function would delete the bar.
    void remove(int /*index*/, const Child& child) override
    {
        QWidget* widget = child.widget();
        m_places.remove(widget);
        if (widget == m_menuBar) {
            m_menuBar.clear();
            m_window.layout()->setMenuBar(nullptr);
            m_window.layout()->invalidate();
        } else if (widget == m_statusBar) {
            m_statusBar.clear();
            m_window.layout()->removeWidget(widget);
        } else if (auto* bar = qobject_cast<QToolBar*>(widget)) {
            m_window.removeToolBarBreak(bar);
            m_window.removeToolBar(bar);
        } else if (auto* dock = qobject_cast<QDockWidget*>(widget)) {
            m_window.removeDockWidget(dock);
        }
    }

    /// A window has room for one of each bar, and two may ask before either is inserted.
    static bool claim(QPointer<QWidget>& claimant, QWidget& bar, const QWidget* shown)
    {
        if (!claimant && (!shown || shown == &bar))
            claimant = &bar;
        return claimant == &bar;
    }

    /// `statusBar()` would make one.
    QWidget* shownStatusBar() const
    {
        for (QStatusBar* bar : m_window.findChildren<QStatusBar*>(Qt::FindDirectChildrenOnly)) {
            if (m_window.layout()->indexOf(bar) >= 0)
                return bar;
        }
        return nullptr;
    }

    bool needsPlacing(const Child& child, Place place)
    {
        return std::exchange(m_places[child.widget()], place) != place || child.change() != Child::Change::None;
    }

    void placeToolBars(std::span<const Child> children)
    {
        // From the back, since Qt inserts ahead of a tool bar.
        QHash<Qt::ToolBarArea, QToolBar*> next;
        for (const Child& child : std::views::reverse(children)) {
            auto* bar = qobject_cast<QToolBar*>(child.widget());
            if (!bar)
                continue;
            const Qt::ToolBarArea area = child.hint(hints::toolBarArea).value_or(Qt::TopToolBarArea);
            const bool startsLine = child.hint(hints::breakBefore).value_or(false);
            if (needsPlacing(child, {area, startsLine}))
                placeToolBar(*bar, area, next.value(area), startsLine);
            next[m_window.toolBarArea(bar)] = bar;
        }
    }

    void placeToolBar(QToolBar& bar, Qt::ToolBarArea area, QToolBar* next, bool startsLine)
    {
        m_window.removeToolBarBreak(&bar);
        if (!next) {
            m_window.addToolBar(area, &bar);
        } else {
            const bool nextStartsLine = m_places.value(next).hasFlag;
            if (nextStartsLine)
                m_window.removeToolBarBreak(next);
            m_window.insertToolBar(next, &bar);
            if (nextStartsLine)
                m_window.insertToolBarBreak(next);
        }
        if (startsLine)
            m_window.insertToolBarBreak(&bar);
    }

    void placeDocks(std::span<const Child> children)
    {
        // Qt adds a dock at the end of its area, so those that follow a new one there are added again.
        Qt::DockWidgetAreas disturbed;
        QHash<Qt::DockWidgetArea, QDockWidget*> previous;
        for (const Child& child : children) {
            auto* dock = qobject_cast<QDockWidget*>(child.widget());
            if (!dock)
                continue;
            const Qt::DockWidgetArea area = child.hint(hints::dockArea).value_or(Qt::LeftDockWidgetArea);
            const bool isTabified = child.hint(hints::tabified).value_or(false);
            const bool isInPlace = !dock->isFloating() && m_window.dockWidgetArea(dock) == area;
            const bool isPlaced =
                needsPlacing(child, {area, isTabified}) || (isInPlace && disturbed.testFlag(area));
            if (isPlaced) {
                disturbed |= area;
                m_window.addDockWidget(area, dock);
                if (QDockWidget* before = previous.value(area); before && isTabified)
                    m_window.tabifyDockWidget(before, dock);
            }
            if (!dock->isFloating() && (isPlaced || isInPlace))
                previous[area] = dock;
        }
    }

    QMainWindow& m_window;
    std::unique_ptr<Container> m_content; // Null if the application's central widget holds no children.
    mutable QPointer<QWidget> m_menuBar;
    mutable QPointer<QWidget> m_statusBar;
    QHash<const QWidget*, Place> m_places;
};

} // namespace

std::unique_ptr<Container> createContainer(QMainWindow& window)
{
    return std::make_unique<MainWindowContainer>(window);
}

} // namespace weft::detail
