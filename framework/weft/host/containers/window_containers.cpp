#include <weft/host/containers/shell_containers.h>

#include <weft/host/layout/bulk_change.h>
#include <weft/host/shell/dialog_panels.h>
#include <weft/host/shell/titles.h>
#include <weft/host/traits/class_traits.h>

#include <QApplication>
#include <QHash>
#include <QMdiArea>
#include <QMdiSubWindow>
#include <QPointer>
#include <QSet>
#include <QTabBar>

#include <algorithm>
#include <optional>

namespace weft::detail {
namespace {

/// A container in which a move changes nothing.
class UnorderedContainer : public Container {
public:
    using Container::Container;

    void placeChildren(std::span<const Child> children) final
    {
        for (int index = 0; const Child& child : children) {
            if (child.change() == Child::Change::Added)
                insert(index, child);
            ++index;
        }
    }
};

/// Where the subwindows are, and which is on top, is the user's.
class MdiContainer final : public UnorderedContainer {
public:
    explicit MdiContainer(QMdiArea& area)
        : UnorderedContainer(area), m_area(area), m_tabs(area, [this](QTabBar& bar) { correctTabs(bar); })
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
class WizardContainer final : public UnorderedContainer {
public:
    explicit WizardContainer(QWizard& wizard) : UnorderedContainer(wizard), m_wizard(wizard) {}

    bool accepts(const Child& child) const override { return qobject_cast<QWizardPage*>(child.widget()); }

    void insert(int /*index*/, const Child& child) override
    {
        m_ids.insert(child.widget(), m_wizard.addPage(static_cast<QWizardPage*>(child.widget())));
        noteLeft(child, false);
    }

    void remove(int /*index*/, const Child& child) override
    {
        m_wizard.removePage(idOf(child));
        m_ids.remove(child.widget());
        noteLeft(child, true);
    }

    void removeChildren(std::span<const Child> children) override
    {
        // Qt hides all that is in the wizard, and shows it again, for each page that goes.
        std::optional<SeemingHidden> hidden;
        if (std::ranges::count(children, Child::Change::Removed, &Child::change) >= manyChildren
            && (dynamic_cast<WizardPanel*>(&m_wizard) || isPlainQtObject(m_wizard)))
            hidden.emplace(std::initializer_list<QWidget*>{&m_wizard});
        UnorderedContainer::removeChildren(children);
    }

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
    static void noteLeft(const Child& child, bool hasLeft)
    {
        if (auto* page = dynamic_cast<WizardPagePanel*>(child.widget()))
            page->hasLeftWizard = hasLeft;
    }

    int idOf(const Child& child) const
    {
        // The application may have given it another.
        if (const int id = m_ids.value(child.widget(), -1); m_wizard.page(id) == child.widget())
            return id;
        for (const int id : m_wizard.pageIds()) {
            if (m_wizard.page(id) == child.widget())
                return id;
        }
        return -1;
    }

    QWizard& m_wizard;
    QHash<const QWidget*, int> m_ids;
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
