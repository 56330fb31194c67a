#include <weft/host/shell/attachment.h>

#include <weft/host/attributes/listener.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/layout/waiting_content.h>
#include <weft/host/shell/action_hub.h>
#include <weft/host/shell/actions.h>
#include <weft/host/shell/floating_panes.h>
#include <weft/reactive/flush.h>

#include <QContextMenuEvent>
#include <QDialog>
#include <QPushButton>
#include <QSystemTrayIcon>
#include <QToolButton>

namespace weft::detail {
namespace {

class WindowAttachment final : public Attachment {
public:
    WindowAttachment(HostElement& element, QWidget* nearestWidget)
        : m_element(element), m_window(*element.widget())
    {
        QWidget* enclosing = nearestWidget ? nearestWidget->window() : nullptr;
        if (m_window.parentWidget() != enclosing)
            m_window.setParent(enclosing, m_window.windowFlags());
    }
    ~WindowAttachment() override { QObject::disconnect(m_finished); }
    Q_DISABLE_COPY_MOVE(WindowAttachment)

    // Hiding, unlike closing, cannot be refused and never quits the application.
    void setVisible(bool visible) override
    {
        if (visible && !m_window.isVisible() && awaitContentOf(m_window)) {
            m_element.arrangement().reassertVisibility();
            return;
        }
        m_window.setVisible(visible);
        showFloatingPanes(m_window, visible);
    }

    void detach() override { showFloatingPanes(m_window, false); }

    /// A dialog whose end is handled is controlled: it comes back unless the handler makes the view drop it.
    void reopenIfKept(QDialog& dialog)
    {
        m_finished = QObject::connect(&dialog, &QDialog::finished, &dialog, [&element = m_element](int result) {
            const bool isHandled =
                element.find(signalAttribute<&QDialog::finished>)
                || (result == QDialog::Accepted && element.find(signalAttribute<&QDialog::accepted>))
                || (result == QDialog::Rejected && element.find(signalAttribute<&QDialog::rejected>));
            if (isHandled && element.callsHandlers())
                element.arrangement().reassertVisibility();
        });
    }

private:
    HostElement& m_element;
    QWidget& m_window;
    QMetaObject::Connection m_finished;
};

/// Gives a widget an action, and so its shortcut.
class ActionAttachment final : public Attachment {
public:
    ActionAttachment(QAction& action, QWidget& owner) : m_action(action), m_owner(&owner)
    {
        owner.addAction(&action);
    }

    void setVisible(bool visible) override { m_action.setVisible(visible); }

    void detach() override
    {
        if (m_owner)
            m_owner->removeAction(&m_action);
    }

private:
    QAction& m_action;
    QPointer<QWidget> m_owner;
};

/// The menu of a button or a tray icon, which `Set` gives it.
template <class Owner, void (Owner::*Set)(QMenu*), QMenu* (Owner::*Get)() const>
class MenuAttachment final : public Attachment {
public:
    MenuAttachment(QMenu& menu, Owner& owner) : m_menu(menu), m_owner(&owner) {}

    void setVisible(bool visible) override
    {
        if (m_owner && visible != ((*m_owner.*Get)() == &m_menu))
            (*m_owner.*Set)(visible ? &m_menu : nullptr);
    }

    void detach() override { setVisible(false); }

private:
    QMenu& m_menu;
    QPointer<Owner> m_owner;
};

class ContextMenuAttachment final : public QObject, public Attachment {
public:
    ContextMenuAttachment(QMenu& menu, QWidget& owner) : m_menu(&menu)
    {
        owner.installEventFilter(this);
        if (const auto viewport = traitsOf(owner).viewport)
            viewport(owner)->installEventFilter(this);
    }

    void setVisible(bool visible) override { m_isOffered = visible; }
    void detach() override { m_isOffered = false; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::ContextMenu)
            return false;
        // This follows the press with no turn of the event loop, and the entries may depend on what that wrote.
        const QPointer<QObject> alive(this);
        flush();
        if (!alive || !m_isOffered || !m_menu || m_menu->isEmpty() || !static_cast<QWidget*>(watched)->isEnabled())
            return false;
        event->accept();
        m_menu->popup(static_cast<QContextMenuEvent*>(event)->globalPos());
        return true;
    }

private:
    QPointer<QMenu> m_menu;
    bool m_isOffered = false;
};

class TrayAttachment final : public Attachment {
public:
    explicit TrayAttachment(QSystemTrayIcon& icon) : m_icon(icon) {}

    void setVisible(bool visible) override { m_icon.setVisible(visible); }
    void detach() override { m_icon.hide(); }

private:
    QSystemTrayIcon& m_icon;
};

/// An object that does its work just by existing, such as a timer.
class PassiveAttachment final : public Attachment {
    void setVisible(bool /*visible*/) override {}
    void detach() override {}
};

} // namespace

std::unique_ptr<Attachment> createAttachment(HostElement& child, QObject* owner, QWidget* nearestWidget)
{
    return traitsOf(objectOf(child)).attach(child, owner, nearestWidget);
}

std::unique_ptr<Attachment> attachAction(HostElement& child, QObject* owner, QWidget* /*nearestWidget*/)
{
    auto* widget = qobject_cast<QWidget*>(owner);
    if (!widget)
        return nullptr;
    auto& action = static_cast<QAction&>(objectOf(child));
    if (const auto* use = dynamic_cast<ActionUse*>(&action))
        return use->hub ? use->hub->attachTo(*widget) : std::make_unique<PassiveAttachment>();
    if (auto* supplier = dynamic_cast<ActionSupplier*>(&action))
        return supplier->hub ? supplier->hub->offer(*supplier, *widget) : std::make_unique<PassiveAttachment>();
    return std::make_unique<ActionAttachment>(action, *widget);
}

std::unique_ptr<Attachment> attachDialog(HostElement& child, QObject* /*owner*/, QWidget* nearestWidget)
{
    auto attachment =
        child.widget()->isWindow() ? std::make_unique<WindowAttachment>(child, nearestWidget) : nullptr;
    if (attachment && nearestWidget)
        attachment->reopenIfKept(static_cast<QDialog&>(objectOf(child)));
    return attachment;
}

std::unique_ptr<Attachment> attachMenu(HostElement& child, QObject* owner, QWidget* /*nearestWidget*/)
{
    auto& menu = static_cast<QMenu&>(objectOf(child));
    if (auto* widget = qobject_cast<QWidget*>(owner); widget && dynamic_cast<ContextMenuPanel*>(&menu))
        return std::make_unique<ContextMenuAttachment>(menu, *widget);
    const auto attach = owner ? traitsOf(*owner).attachMenu : nullptr;
    return attach ? attach(*owner, menu) : nullptr;
}

std::unique_ptr<Attachment> attachNowhere(HostElement& /*child*/, QObject* /*owner*/, QWidget* /*nearestWidget*/)
{
    return nullptr;
}

std::unique_ptr<Attachment> attachPassively(HostElement& /*child*/, QObject* /*owner*/, QWidget* /*nearestWidget*/)
{
    return std::make_unique<PassiveAttachment>();
}

std::unique_ptr<Attachment> attachTrayIcon(HostElement& child, QObject* /*owner*/, QWidget* /*nearestWidget*/)
{
    return std::make_unique<TrayAttachment>(static_cast<QSystemTrayIcon&>(objectOf(child)));
}

std::unique_ptr<Attachment> attachWindow(HostElement& child, QObject* /*owner*/, QWidget* nearestWidget)
{
    return child.widget()->isWindow() ? std::make_unique<WindowAttachment>(child, nearestWidget) : nullptr;
}

std::unique_ptr<Attachment> attachButtonMenu(QPushButton& owner, QMenu& menu)
{
    return std::make_unique<MenuAttachment<QPushButton, &QPushButton::setMenu, &QPushButton::menu>>(menu, owner);
}

std::unique_ptr<Attachment> attachToolButtonMenu(QToolButton& owner, QMenu& menu)
{
    return std::make_unique<MenuAttachment<QToolButton, &QToolButton::setMenu, &QToolButton::menu>>(menu, owner);
}

std::unique_ptr<Attachment> attachTrayMenu(QSystemTrayIcon& owner, QMenu& menu)
{
    using Tray = QSystemTrayIcon;
    return std::make_unique<MenuAttachment<Tray, &Tray::setContextMenu, &Tray::contextMenu>>(menu, owner);
}

} // namespace weft::detail
