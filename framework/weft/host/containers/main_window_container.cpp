#include <weft/host/containers/shell_containers.h>

#include <weft/host/containers/layout_containers.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/layout/layout_pause.h>
#include <weft/host/layout/panels.h>
#include <weft/host/shell/docking.h>
#include <weft/host/shell/floating_panes.h>
#include <weft/host/shell/titles.h>

#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QPointer>
#include <QStatusBar>
#include <QToolBar>

#include <algorithm>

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

/// Bars and docks go round the central widget, and all other children into it.
class MainWindowContainer final : public Container {
public:
    explicit MainWindowContainer(QMainWindow& window)
        : Container(window)
        , m_window(window)
        , m_content(createDefaultContainer(holderOfChildren(window)))
        , m_docking(window)
        , m_floatingPanes(window)
        , m_dockTabs(window, correctDockTabs)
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
        m_docking.place(children);
        if (const std::vector<Child> content = contentAmong(children); !content.empty())
            m_content->placeChildren(content);
    }

    void updateChildren(std::span<const Child> children) override
    {
        const auto isToggled = [](const Child& child) {
            return isPartOfFrame(child.object()) && ChildAccess::hasNewVisibility(child);
        };
        // Each pane that appears has the whole window laid out.
        if (m_window.layout()->isEnabled() && std::ranges::count_if(children, isToggled) >= manyChildren) {
            const LayoutPause pause(*m_window.layout());
            for (const Child& child : children) {
                if (isToggled(child))
                    setPaneVisible(*child.widget(), child.isVisible());
            }
        }
        for (const Child& child : children) {
            if (!isToggled(child))
                continue;
            setPaneVisible(*child.widget(), child.isVisible());
            m_docking.followVisibility(child);
        }
        if (const std::vector<Child> content = contentAmong(children); !content.empty())
            m_content->updateChildren(content);
    }

private:
    void insert(int /*index*/, const Child& child) override
    {
        if (auto* menuBar = qobject_cast<QMenuBar*>(child.widget()))
            m_window.setMenuBar(menuBar);
        else if (auto* statusBar = qobject_cast<QStatusBar*>(child.widget()))
            m_window.setStatusBar(statusBar);
        else if (isPartOfFrame(child.object()))
            closeLastOnQuit(*child.widget());
    }

    /// Goes through the layout where the window's own function would delete the bar.
    void remove(int /*index*/, const Child& child) override
    {
        QWidget* widget = child.widget();
        if (widget == m_menuBar) {
            m_menuBar.clear();
            m_window.layout()->setMenuBar(nullptr);
            m_window.layout()->invalidate();
        } else if (widget == m_statusBar) {
            m_statusBar.clear();
            m_window.layout()->removeWidget(widget);
        } else {
            m_docking.remove(child);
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

    QMainWindow& m_window;
    std::unique_ptr<Container> m_content; // Null if the application's central widget holds no children.
    Docking m_docking;
    FloatingPanes m_floatingPanes;
    TabCorrector m_dockTabs;
    mutable QPointer<QWidget> m_menuBar;
    mutable QPointer<QWidget> m_statusBar;
};

} // namespace

std::unique_ptr<Container> createContainer(QMainWindow& window)
{
    return std::make_unique<MainWindowContainer>(window);
}

} // namespace weft::detail
