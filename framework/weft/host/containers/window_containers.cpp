#include <weft/host/containers/shell_containers.h>

#include <weft/host/shell/dialog_panels.h>
#include <weft/host/shell/titles.h>

#include <QApplication>
#include <QMdiArea>
#include <QMdiSubWindow>
#include <QPointer>
#include <QSet>
#include <QTabBar>

namespace weft::detail {
namespace {

/// Where the subwindows are, and which is on top, is the user's. So a move changes nothing.
class MdiContainer final : public Container {
public:
    explicit MdiContainer(QMdiArea& area)
        : Container(area), m_area(area), m_tabs(area, [this](QTabBar& bar) { correctTabs(bar); })
    {
    }

    bool accepts(const Child& child) const override { return windowOf(child) != nullptr; }
    QWidget* parentForChildren() const override { return m_area.viewport(); }

    void insert(int /*index*/, const Child& child) override
    {
        m_windows.insert(windowOf(child));
        if (!m_area.subWindowList().contains(windowOf(child)))
            m_area.addSubWindow(windowOf(child));
    }

    void remove(int /*index*/, const Child& child) override
    {
        m_windows.remove(windowOf(child));
        m_area.removeSubWindow(windowOf(child));
    }
    void move(int /*from*/, int /*to*/, const Child& /*child*/) override {}

    void updateVisibility(int index, const Child& child) override
    {
        // Qt gives the focus to an enabled subwindow that appears. The commit would take it back, but by then
        // the user's press or edit in another would have ended.
        const QPointer<QMdiSubWindow> inUse =
            m_area.isAncestorOf(QApplication::focusWidget()) ? m_area.activeSubWindow() : nullptr;
        QMdiSubWindow& window = *windowOf(child);
        const bool mustWait = inUse && inUse != &window && window.isHidden() && window.isEnabled();
        if (mustWait)
            window.setEnabled(false);
        Container::updateVisibility(index, child);
        if (mustWait)
            window.setEnabled(true);
        if (mustWait && inUse)
            inUse->raise();
        // Closing a subwindow closes its content too.
        if (QWidget* content = windowOf(child)->widget(); content && child.isVisible())
            content->show();
    }

private:
    static QMdiSubWindow* windowOf(const Child& child) { return qobject_cast<QMdiSubWindow*>(child.widget()); }

    /// Qt copies a title to its tab, where `&` is an accelerator.
    void correctTabs(QTabBar& bar) const
    {
        for (int index = 0; const QMdiSubWindow* window : m_area.subWindowList()) {
            const QString text = m_windows.contains(window) ? tabTextOf(*window) : QString();
            if (!text.isEmpty() && bar.tabText(index) != text)
                bar.setTabText(index, text);
            ++index;
        }
    }

    QMdiArea& m_area;
    QSet<const QMdiSubWindow*> m_windows; // Any others are the application's.
    TabCorrector m_tabs;
};

/// A page keeps its id for as long as it is there, since the wizard's history is made of ids.
class WizardContainer final : public Container {
public:
    explicit WizardContainer(QWizard& wizard) : Container(wizard), m_wizard(wizard) {}

    bool accepts(const Child& child) const override { return qobject_cast<QWizardPage*>(child.widget()); }

    void insert(int /*index*/, const Child& child) override
    {
        m_wizard.addPage(static_cast<QWizardPage*>(child.widget()));
    }

    void remove(int /*index*/, const Child& child) override { m_wizard.removePage(idOf(child)); }
    void move(int /*from*/, int /*to*/, const Child& /*child*/) override {}

    void updateChildren(std::span<const Child> children) override
    {
        QList<int> route;
        for (const Child& child : children) {
            if (child.isVisible())
                route += idOf(child);
        }
        if (auto* panel = dynamic_cast<WizardPanel*>(&m_wizard))
            panel->setRoute(route);
    }

private:
    int idOf(const Child& child) const
    {
        for (const int id : m_wizard.pageIds()) {
            if (m_wizard.page(id) == child.widget())
                return id;
        }
        return -1;
    }

    QWizard& m_wizard;
};

} // namespace

std::unique_ptr<Container> createContainer(QMdiArea& area)
{
    return std::make_unique<MdiContainer>(area);
}

std::unique_ptr<Container> createContainer(QWizard& wizard)
{
    return std::make_unique<WizardContainer>(wizard);
}

} // namespace weft::detail
