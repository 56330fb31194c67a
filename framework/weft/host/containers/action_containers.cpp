#include <weft/host/containers/shell_containers.h>

#include <weft/host/commit/qt_host.h>
#include <weft/host/containers/appending_container.h>
#include <weft/host/focus/reading_order.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/layout/layout_settling.h>
#include <weft/host/layout/panels.h>
#include <weft/host/shell/action_hub.h>
#include <weft/host/shell/actions.h>
#include <weft/host/shell_hints.h>
#include <weft/host/traits/class_traits.h>

#include <QActionGroup>
#include <QLayout>
#include <QLineEdit>
#include <QMenuBar>
#include <QSet>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

#include <algorithm>
#include <ranges>

namespace weft::detail {
namespace {

/// Shows a widget among actions. With `setDefaultWidget`, the action would own it.
class WidgetEntry final : public QWidgetAction {
public:
    WidgetEntry(QWidget& widget, QWidget& holder) : QWidgetAction(&holder), m_widget(&widget) {}

protected:
    QWidget* createWidget(QWidget* holder) override { return holder == parent() ? m_widget.data() : nullptr; }
    void deleteWidget(QWidget* /*widget*/) override {}
    /// `QWidgetAction` would enable the widget whenever the action changes.
    bool event(QEvent* event) override { return QAction::event(event); } // NOLINT(bugprone-parent-virtual-call)

private:
    QPointer<QWidget> m_widget;
};

/// Each child stands for a run of the holder's actions: one, or all those of a group.
class ActionContainer final : public Container {
public:
    explicit ActionContainer(QWidget& holder) : Container(holder), m_holder(holder) {}

    bool accepts(const Child& child) const override
    {
        const QObject& object = child.object();
        if (!child.widget())
            return isActionEntry(object) || object.inherits("QActionGroup");
        if (object.inherits("QMenu"))
            return !dynamic_cast<const ContextMenuPanel*>(&object);
        return !child.widget()->isWindow() && (isSeparator(object) || !qobject_cast<QMenuBar*>(&m_holder));
    }

    void removeChildren(std::span<const Child> children) override
    {
        const std::vector<Entry> entries = entriesOf(children);
        change(m_placed.size() - std::ssize(entries), [&] { removeAllBut(entries); });
    }

    void placeChildren(std::span<const Child> children) override
    {
        // A tool bar that is laid out before it has grown keeps the button for what did not fit.
        if (qobject_cast<QToolBar*>(&m_holder) && m_holder.isVisible())
            holdLayout(*m_holder.layout());
        const std::vector<Entry> entries = entriesOf(children);
        const qsizetype misplaced = std::ranges::count(entries, true, &Entry::mayBeOutOfPlace);
        change(std::max(misplaced, m_placed.size() - std::ssize(entries)), [&] {
            removeAllBut(entries);
            // From the back, since Qt inserts ahead of an action.
            QAction* next = firstActionAfterOwn();
            qsizetype nextIndex = indexOf(next, -1);
            for (const auto& [action, mayBeOutOfPlace] : std::views::reverse(entries)) {
                if (mayBeOutOfPlace && m_holder.actions().value(nextIndex - 1) != action)
                    place(*action, next);
                next = action;
                nextIndex = indexOf(next, nextIndex);
            }
        });
        m_placed.clear();
        for (const Entry& entry : entries)
            m_placed += entry.action;
        if (qobject_cast<QToolBar*>(&m_holder))
            setReadingOrder(*m_holder.layout());
    }

    void updateVisibility(int /*index*/, const Child& child) override
    {
        if (auto* group = qobject_cast<QActionGroup*>(&child.object()))
            group->setVisible(child.isVisible());
        else if (child.widget())
            actionFor(child)->setVisible(child.isVisible());
        else
            setActionVisible(child.object(), child.isVisible());
    }

private:
    struct Entry {
        QAction* action;
        bool mayBeOutOfPlace;
    };

    // The two functions above do this for all children at once.
    void insert(int /*index*/, const Child& /*child*/) override {}
    void remove(int /*index*/, const Child& /*child*/) override {}

    static bool isSeparator(const QObject& object) { return dynamic_cast<const SeparatorLine*>(&object); }

    /// Runs `work`, which places or removes up to `count` actions. A menu bar or an open menu would measure all
    /// for each.
    void change(qsizetype count, CallRef work)
    {
        if (count < manyChildren || !m_holder.isVisible() || m_holder.layout() || !isPlainQtObject(m_holder)) {
            work();
            return;
        }
        {
            const SeemingHidden hidden({&m_holder});
            work();
        }
        // Only a change of its actions has them measured.
        QAction passing;
        passing.setVisible(false);
        m_holder.addAction(&passing);
        m_holder.removeAction(&passing);
    }

    std::vector<Entry> entriesOf(std::span<const Child> children)
    {
        std::vector<Entry> entries;
        for (const Child& child : children) {
            if (child.change() == Child::Change::Removed)
                continue;
            if (const auto* group = qobject_cast<QActionGroup*>(&child.object())) {
                for (QAction* action : group->actions())
                    entries.push_back({action, true});
            } else {
                entries.push_back({actionFor(child), child.change() != Child::Change::None});
            }
        }
        return entries;
    }

    QAction* actionFor(const Child& child)
    {
        if (const auto* menu = qobject_cast<QMenu*>(&child.object()))
            return menu->menuAction();
        if (!child.widget())
            return &actionShownFor(child.object());

        // A widget that was deleted from outside may have left its address to this one.
        StandIn& standIn = m_standIns[child.widget()];
        if (!standIn.widget || !standIn.action) {
            delete standIn.action;
            standIn = {child.widget(), createStandIn(*child.widget())};
        }
        return standIn.action;
    }

    QAction* createStandIn(QWidget& widget) const
    {
        if (isSeparator(widget)) {
            widget.hide();
            auto* separator = new QAction(&m_holder);
            separator->setSeparator(true);
            return separator;
        }
        auto* spacer = dynamic_cast<SpacerWidget*>(&widget);
        if (auto* bar = qobject_cast<QToolBar*>(&m_holder); bar && spacer) {
            spacer->setOrientations(bar->orientation());
            QObject::connect(bar, &QToolBar::orientationChanged, spacer, &SpacerWidget::setOrientations);
        }
        return new WidgetEntry(widget, m_holder);
    }

    void removeAllBut(const std::vector<Entry>& entries)
    {
        QSet<const QAction*> kept;
        for (const Entry& entry : entries)
            kept.insert(entry.action);
        m_placed.removeIf([&](const QPointer<QAction>& action) {
            if (action && !kept.contains(action))
                m_holder.removeAction(action);
            return !kept.contains(action);
        });
        for (auto standIn = m_standIns.begin(); standIn != m_standIns.end();) {
            if (kept.contains(standIn->action)) {
                ++standIn;
            } else {
                delete standIn->action;
                standIn = m_standIns.erase(standIn);
            }
        }
    }

    /// The application may have added actions of its own, which stay where they are.
    QAction* firstActionAfterOwn() const
    {
        const QList<QAction*> actions = m_holder.actions();
        const QSet<QAction*> own(m_placed.cbegin(), m_placed.cend());
        for (qsizetype index = actions.size(); !own.isEmpty() && index-- > 0;) {
            if (own.contains(actions[index]))
                return actions.value(index + 1);
        }
        return nullptr;
    }

    /// The end if it is not there. It is looked for from `guess` backwards, so a walk along all is linear.
    qsizetype indexOf(const QAction* action, qsizetype guess) const
    {
        const QList<QAction*> actions = m_holder.actions();
        qsizetype index = actions.lastIndexOf(action, guess);
        if (index < 0)
            index = actions.indexOf(action);
        return index < 0 ? actions.size() : index;
    }

    void place(QAction& action, QAction* next) const
    {
        m_holder.insertAction(next, &action);
        // A menu has nothing to trigger, so the whole of its button opens it.
        const auto* bar = qobject_cast<QToolBar*>(&m_holder);
        if (auto* button =
                bar && action.menu() ? qobject_cast<QToolButton*>(bar->widgetForAction(&action)) : nullptr)
            button->setPopupMode(QToolButton::InstantPopup);
    }

    struct StandIn {
        QPointer<QWidget> widget;
        QPointer<QAction> action;
    };

    QWidget& m_holder;
    QList<QPointer<QAction>> m_placed;
    QHash<const QWidget*, StandIn> m_standIns;
};

/// The menu or tool bar that the group is in shows its actions.
class GroupContainer final : public AppendingContainer {
public:
    explicit GroupContainer(QActionGroup& group) : AppendingContainer(group), m_group(group) {}

    bool accepts(const Child& child) const override { return isActionEntry(child.object()); }

    void insert(int /*index*/, const Child& child) override
    {
        m_group.addAction(&actionOf(child));
        rearrangeHolder(child);
    }

    void remove(int /*index*/, const Child& child) override
    {
        m_group.removeAction(&actionOf(child));
        rearrangeHolder(child);
    }

    void updateVisibility(int /*index*/, const Child& child) override
    {
        setActionVisible(child.object(), child.isVisible());
    }

private:
    static QAction& actionOf(const Child& child) { return actionShownFor(child.object()); }

    static void rearrangeHolder(const Child& child)
    {
        if (HostElement* holder = ChildAccess::parent(child).arrangement().placedIn())
            holder->host().rearrange(*holder);
    }

    QActionGroup& m_group;
};

/// Actions that are icons inside the field. One with no position is an attachment, as in any widget.
class LineEditContainer final : public AppendingContainer {
public:
    explicit LineEditContainer(QLineEdit& edit) : AppendingContainer(edit), m_edit(edit) {}

    bool accepts(const Child& child) const override
    {
        return isActionEntry(child.object()) && child.hint(hints::actionPosition);
    }

    void insert(int /*index*/, const Child& child) override
    {
        if (const auto position = child.hint(hints::actionPosition))
            m_edit.addAction(&actionOf(child), *position);
        else
            m_edit.addAction(&actionOf(child));
    }

    void remove(int /*index*/, const Child& child) override { m_edit.removeAction(&actionOf(child)); }

    void updateVisibility(int /*index*/, const Child& child) override
    {
        setActionVisible(child.object(), child.isVisible());
    }

private:
    static QAction& actionOf(const Child& child) { return actionShownFor(child.object()); }

    QLineEdit& m_edit;
};

} // namespace

std::unique_ptr<Container> createActionContainer(QWidget& holder)
{
    return std::make_unique<ActionContainer>(holder);
}

std::unique_ptr<Container> createContainer(QActionGroup& group)
{
    return std::make_unique<GroupContainer>(group);
}

std::unique_ptr<Container> createContainer(QLineEdit& edit)
{
    return std::make_unique<LineEditContainer>(edit);
}

} // namespace weft::detail
