#pragma once

#include <weft/host/container.h>

#include <QMenu>

namespace weft {
namespace detail {

/// The context menu of one row.
class RowMenu final : public QMenu {
public:
    using QMenu::QMenu;
};

/// Holds actions and submenus.
class RowMenuContainer final : public Container {
public:
    explicit RowMenuContainer(RowMenu& menu) : Container(menu), m_menu(menu) {}

    bool accepts(const Child& child) const override { return actionOf(child) != nullptr; }
    void insert(int index, const Child& child) override
    {
        m_menu.insertAction(m_menu.actions().value(index), actionOf(child));
    }
    void remove(int /*index*/, const Child& child) override { m_menu.removeAction(actionOf(child)); }
    void updateVisibility(int /*index*/, const Child& child) override
    {
        actionOf(child)->setVisible(child.isVisible());
    }

private:
    static QAction* actionOf(const Child& child)
    {
        const auto* submenu = qobject_cast<QMenu*>(&child.object());
        return submenu ? submenu->menuAction() : qobject_cast<QAction*>(&child.object());
    }

    RowMenu& m_menu;
};

} // namespace detail

template <>
struct ContainerFor<detail::RowMenu> {
    using Type = detail::RowMenuContainer;
};

} // namespace weft
