#include <weft/host/shell/actions.h>

#include <weft/host/attributes/listener.h>
#include <weft/host/attributes/property.h>
#include <weft/reactive/flush.h>

#include <QActionGroup>
#include <QBoxLayout>
#include <QShortcutEvent>

namespace weft::detail {
namespace {

enum class Holder { Menu, ToolBar, Other };

Holder holderOf(const QAction& action)
{
    for (const QObject* holder : action.associatedObjects()) {
        if (traitsOf(*holder).is(ClassTraits::IsMenu))
            return Holder::Menu;
        if (traitsOf(*holder).is(ClassTraits::IsToolBar))
            return Holder::ToolBar;
    }
    return Holder::Other;
}

const QObject& windowOf(const QAction& action)
{
    const QObject* object = &action;
    const auto isWindow = [](const QWidget* widget) {
        return widget && (widget->windowType() == Qt::Window || widget->windowType() == Qt::Dialog);
    };
    while (object->parent() && !isWindow(qobject_cast<const QWidget*>(object)))
        object = object->parent();
    return *object;
}

/// Whether the actions of the window that have `key` are all `action` over again: of the same text, and
/// each in another kind of place. Two rows that each have a Delete stay as ambiguous as they are.
bool isOneCommand(const QAction& action, const QKeySequence& key)
{
    QList<Holder> holders;
    const QObject& window = windowOf(action);
    for (const QAction* other : window.findChildren<QAction*>()) {
        const bool isRival = other->isEnabled() && other->shortcuts().contains(key)
                          && !other->associatedObjects().isEmpty() && &windowOf(*other) == &window;
        if (!isRival)
            continue;
        if (other->text() != action.text() || holders.contains(holderOf(*other)))
            return false;
        holders += holderOf(*other);
    }
    return holders.size() > 1;
}

class AboutToShowHandler final : public SignalAttribute {
    QMetaMethod signal() const override { return QMetaMethod::fromSignal(&QMenu::aboutToShow); }

    QMetaObject::Connection connect(QObject& sender, Ptr<Listener> listener) const override
    {
        const auto* menu = &objectAs<QMenu>(sender, *this);
        return QObject::connect(menu, &QMenu::aboutToShow, menu, [listener] {
            listener->fire(nullptr);
            flush();
        });
    }
};

} // namespace

bool ActionItem::event(QEvent* event)
{
    const auto* shortcut = event->type() == QEvent::Shortcut ? static_cast<QShortcutEvent*>(event) : nullptr;
    if (!shortcut || !shortcut->isAmbiguous() || !isOneCommand(*this, shortcut->key()))
        return QAction::event(event);
    trigger();
    return true;
}

const WidgetAttribute& aboutToShowHandler()
{
    static constexpr AboutToShowHandler attribute;
    return attribute;
}

void setIsOption(QAction& action, bool isOption)
{
    // The state keeps the options exclusive. A group of one is enough for the mark, and to refuse unchecking.
    QActionGroup* group = action.actionGroup();
    if (isOption && !group) {
        action.setActionGroup(new QActionGroup(&action));
    } else if (!isOption && group && group->parent() == &action) {
        action.setActionGroup(nullptr);
        delete group;
    }
}

SeparatorLine::SeparatorLine(QWidget* parent) : QFrame(parent)
{
    setFrameShadow(Sunken);
    turnAcrossParent();
}

void SeparatorLine::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::ParentChange)
        turnAcrossParent();
    QFrame::changeEvent(event);
}

void SeparatorLine::turnAcrossParent()
{
    const QWidget* parent = parentWidget();
    const auto isRow = [](const QObject* holder) { return holder && traitsOf(*holder).is(ClassTraits::IsRow); };
    const bool isInRow = parent && (isRow(parent) || isRow(parent->layout()));
    setFrameShape(isInRow ? VLine : HLine);
}

} // namespace weft::detail
