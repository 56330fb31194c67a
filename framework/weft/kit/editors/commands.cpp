#include <weft/kit/editors/commands.h>

#include <weft/host/focus/input_barrier.h>
#include <weft/kit/command_palette.h>
#include <weft/kit/editors/support.h>

#include <QDockWidget>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QSet>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

#include <algorithm>

namespace weft::detail {
namespace {

class CommandSearch {
public:
    explicit CommandSearch(QWidget& window) : m_focus(window.focusWidget())
    {
        visit(window);
        for (const QMenuBar* bar : std::as_const(m_menuBars))
            add(bar->actions(), {}, nullptr);
        for (const QToolBar* bar : std::as_const(m_toolBars))
            add(bar->actions(), withoutMnemonic(bar->windowTitle()), nullptr);
        for (const QWidget* widget : std::as_const(m_others))
            addOwn(*widget);
    }

    /// Rows that each have a Delete give nothing to tell them apart by, so only that of the user's row is a
    /// command.
    QList<Command> commands() const
    {
        QHash<QString, QList<const Found*>> namesakes;
        for (const Found& each : m_found) {
            if (each.holder)
                namesakes[each.command.place + u'\n' + each.command.text] += &each;
        }
        const auto hasFocus = [&](const Found* each) { return each->holder->isAncestorOf(m_focus); };
        QList<Command> all;
        for (const Found& each : m_found) {
            const QList<const Found*> rivals = namesakes.value(each.command.place + u'\n' + each.command.text);
            // Children are found after their parents, so the last is the innermost.
            const auto innermost = std::find_if(rivals.rbegin(), rivals.rend(), hasFocus);
            if (!each.holder || rivals.size() == 1 || (innermost != rivals.rend() && *innermost == &each))
                all += each.command;
        }
        return all;
    }

private:
    struct Found {
        Command command;
        const QWidget* holder; ///< Null in a menu bar or a tool bar.
    };

    void visit(const QWidget& widget)
    {
        if (const auto* toolBar = qobject_cast<const QToolBar*>(&widget))
            m_toolBars += toolBar;
        else
            m_others += &widget;
        for (const QWidget* child : widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            const bool belongs = !child->isWindow() || qobject_cast<const QDockWidget*>(child)
                              || qobject_cast<const QToolBar*>(child);
            if (!belongs || presenceOf(*child) != Presence::Shown)
                continue;
            if (const auto* bar = qobject_cast<const QMenuBar*>(child)) // A native one is not visible.
                m_menuBars += bar;
            else if (child->isVisible() && child->isEnabled() && !child->objectName().startsWith(u"qt_toolbar"))
                visit(*child);
        }
    }

    void addOwn(const QWidget& widget)
    {
        add(widget.actions(), {}, &widget);
        const auto* push = qobject_cast<const QPushButton*>(&widget);
        const auto* tool = qobject_cast<const QToolButton*>(&widget);
        if (const QMenu* menu = push ? push->menu() : tool ? tool->menu() : nullptr)
            add(menu->actions(), withoutMnemonic(static_cast<const QAbstractButton&>(widget).text()), &widget);
    }

    void add(const QList<QAction*>& actions, const QString& place, const QWidget* holder)
    {
        for (QAction* action : actions) {
            const bool isCommand = !action->isSeparator() && !qobject_cast<QWidgetAction*>(action)
                                && !qobject_cast<kit::CommandPaletteAction*>(action);
            if (!isCommand || !action->isVisible() || m_seen.contains(action)
                || presenceOf(*action) != Presence::Shown)
                continue;
            m_seen += action;
            const QString text = withoutMnemonic(action->text().section(u'\t', 0, 0));
            if (const QMenu* menu = action->menu()) {
                if (action->isEnabled())
                    add(menu->actions(), place.isEmpty() ? text : place + QStringLiteral(" › ") + text, holder);
            } else if (!text.isEmpty() && !isListed(*action, text)) {
                m_found += {{action, text, place}, holder};
            }
        }
    }

    /// An action that is described twice, in a menu and elsewhere, has the same words and the same keys.
    bool isListed(const QAction& action, const QString& text) const
    {
        const auto isInMenu = [](const QAction& each) {
            return std::ranges::any_of(each.associatedObjects(),
                                       [](const QObject* holder) { return qobject_cast<const QMenu*>(holder); });
        };
        const auto isInToolBar = std::ranges::any_of(action.associatedObjects(), [](const QObject* holder) {
            return qobject_cast<const QToolBar*>(holder);
        });
        if (isInMenu(action) || (!isInToolBar && action.shortcut().isEmpty()))
            return false;
        return std::ranges::any_of(m_found, [&](const Found& each) {
            return !each.holder && each.command.text == text && isInMenu(*each.command.action)
                && each.command.action->shortcut() == action.shortcut();
        });
    }

    const QWidget* m_focus;
    QList<const QMenuBar*> m_menuBars;
    QList<const QToolBar*> m_toolBars;
    QList<const QWidget*> m_others;
    QSet<const QAction*> m_seen;
    QList<Found> m_found;
};

} // namespace

QList<Command> commandsOf(QWidget& window)
{
    return CommandSearch(window).commands();
}

} // namespace weft::detail
