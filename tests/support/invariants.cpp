#include <support/invariants.h>

#include <weft/host/editing/bound_editor.h>
#include <weft/host/focus/input_barrier.h>

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QApplication>
#include <QCalendarWidget>
#include <QComboBox>
#include <QLineEdit>
#include <QSet>
#include <QTabBar>

namespace weft::test {
namespace {

bool isShown(const QWidget& widget)
{
    return widget.isVisible() && detail::presenceOf(widget) == detail::Presence::Shown;
}

/// Qt presents these as a whole, or by items that are no widgets.
bool hidesItsParts(const QObject* object)
{
    return qobject_cast<const QAbstractItemView*>(object) || qobject_cast<const QAbstractSpinBox*>(object)
        || qobject_cast<const QComboBox*>(object) || qobject_cast<const QCalendarWidget*>(object)
        || qobject_cast<const QTabBar*>(object);
}

bool isControl(const QWidget& widget)
{
    for (const QWidget* above = &widget; !above->isWindow();) {
        above = above->parentWidget();
        if (hidesItsParts(above))
            return false;
    }
    return (widget.focusPolicy() & Qt::TabFocus) != 0 && !widget.focusProxy() && !widget.isWindow();
}

void collectAccessible(const QAccessibleInterface& parent, const QWidget& window, QWidgetList& found)
{
    for (int index = 0, count = hidesItsParts(parent.object()) ? 0 : parent.childCount(); index < count; ++index) {
        const QAccessibleInterface* child = parent.child(index);
        auto* widget = child ? qobject_cast<QWidget*>(child->object()) : nullptr;
        if (!child || (widget && widget->window() != &window))
            continue;
        if (widget)
            found += widget;
        collectAccessible(*child, window, found);
    }
}

void checkFocus(QStringList& broken)
{
    // In a popup, Qt's calendar keeps the focus in the field for the year when it hides that.
    if (const QWidget* focus = keyboardFocus();
        focus && !isShown(*focus) && focus->objectName() != "qt_calendar_yearedit")
        broken += "the focus is in " + describe(focus) + ", which is not shown";
    if (const QWidget* popup = QApplication::activePopupWidget(); popup && !isShown(*popup))
        broken += "the popup " + describe(popup) + " takes the input, and is not shown";
}

void checkFocusChain(const QWidget& window, const QWidgetList& widgets, QStringList& broken)
{
    const QWidgetList chain = focusChain(window);
    const QWidget* previous = &window;
    for (const QWidget* widget : chain) {
        if (widget->previousInFocusChain() != std::exchange(previous, widget))
            broken += "the focus chain leads back another way from " + describe(widget);
    }
    if (previous->nextInFocusChain() != &window)
        broken += "the focus chain of " + describe(&window) + " is no ring";
    const QSet<QWidget*> linked(chain.begin(), chain.end());
    for (QWidget* widget : widgets) {
        if (!linked.contains(widget))
            broken += "the focus chain lacks " + describe(widget);
    }
}

void checkAccessible(QWidget& window, const QWidgetList& widgets, QStringList& broken)
{
    const QWidgetList found = accessibleWidgets(window);
    for (QWidget* widget : widgets) {
        // Of an MDI area, Qt presents the subwindows and not their tabs.
        if (!isControl(*widget) || !isShown(*widget) || widget->parentWidget()->inherits("QMdiArea"))
            continue;
        const auto expect = [&](bool holds, const char* what) {
            if (!holds)
                broken += QString("a screen reader is wrong about %1 %2").arg(what, describe(widget));
        };
        const QAccessibleInterface& spoken = *QAccessible::queryAccessibleInterface(widget);
        const QAccessible::State state = spoken.state();
        expect(found.count(widget) == 1 && !state.invisible, "the presence of");
        // Qt calls a subwindow focused while it is the active one.
        expect(hidesItsParts(widget) || widget->inherits("QMdiSubWindow")
                   || bool(state.focused) == widget->hasFocus(),
               "the focus of");
        if (const auto* button = qobject_cast<QAbstractButton*>(widget))
            expect(bool(state.checked) == button->isChecked() || state.checkStateMixed, "the mark of");
        if (const auto* field = qobject_cast<QLineEdit*>(widget); field && field->echoMode() == QLineEdit::Normal)
            expect(spoken.text(QAccessible::Value) == field->text(), "the text of");
    }
}

} // namespace

QStringList brokenInvariants()
{
    QStringList broken;
    checkFocus(broken);
    for (const QWidget* editor : detail::BoundEditor::outOfStep()) {
        if (isShown(*editor))
            broken += describe(editor) + " does not show its state";
    }
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (!window->isVisible())
            continue;
        QWidgetList widgets = window->findChildren<QWidget*>();
        widgets.removeIf([&](const QWidget* widget) { return widget->window() != window; });
        checkFocusChain(*window, widgets, broken);
        checkAccessible(*window, widgets, broken);
    }
    return broken;
}

QWidget* keyboardFocus()
{
    QWidget* focus = QApplication::focusWidget();
    return focus && focus->window()->isVisible() ? focus : nullptr;
}

QWidgetList focusChain(const QWidget& window)
{
    QWidgetList chain;
    QSet<const QWidget*> seen{&window};
    for (QWidget* widget = window.nextInFocusChain(); !seen.contains(widget);
         widget = widget->nextInFocusChain()) {
        seen += widget;
        chain += widget;
    }
    return chain;
}

QWidgetList accessibleWidgets(QWidget& window)
{
    QWidgetList found;
    collectAccessible(*QAccessible::queryAccessibleInterface(&window), window, found);
    return found;
}

QString describe(const QWidget* widget)
{
    if (!widget)
        return "nothing";
    const auto nameOf = [](const QWidget& named) {
        return QString("%1 %2").arg(named.metaObject()->className(), named.objectName()).trimmed();
    };
    return nameOf(*widget) + (widget->parentWidget() ? " in " + nameOf(*widget->parentWidget()) : QString());
}

} // namespace weft::test
