#include <examples/monkey/aim.h>

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QCheckBox>
#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMdiSubWindow>
#include <QMenu>
#include <QMenuBar>
#include <QRadioButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSplitterHandle>
#include <QTabBar>
#include <QToolBar>

#include <vector>

namespace weft::test {
namespace {

struct Candidate {
    QWidget* widget;
    QRect shown; ///< The part that no ancestor cuts off.
    int weight;
};

template <class... Classes>
bool isAny(const QObject* object)
{
    return (qobject_cast<const Classes*>(object) || ...);
}

int weightOf(const QWidget& widget)
{
    if (isAny<QAbstractScrollArea>(&widget))
        return 0; // Its viewport stands for it.
    if (!widget.isEnabled() || isAny<QScrollBar, QSplitterHandle>(&widget))
        return 3;
    if (isControl(widget))
        return 20;
    return widget.children().isEmpty() ? 4 : 1;
}

void collect(QWidget& widget, const QRect& shown, std::vector<Candidate>& found)
{
    found.push_back({&widget, shown, weightOf(widget)});
    for (QObject* object : widget.children()) {
        auto* child = qobject_cast<QWidget*>(object);
        if (!child || child->isWindow() || child->isHidden())
            continue;
        if (const QRect part = shown & child->geometry(); !part.isEmpty())
            collect(*child, part.translated(-child->pos()), found);
    }
}

QRect anyRow(const QAbstractItemView& view, Dice& dice)
{
    for (int attempt = 0; attempt < 5; ++attempt) {
        const QModelIndex index = view.indexAt(dice.within(view.viewport()->rect()));
        // The branch of a tree is beside its item.
        if (index.isValid())
            return view.visualRect(index).adjusted(-16, 0, 0, 0);
    }
    return {};
}

/// The part of `widget` that does something, or nothing if any part will do.
QRect sensitivePart(const QWidget& widget, Dice& dice)
{
    constexpr int edge = 18;
    if (const auto* menu = qobject_cast<const QMenu*>(&widget); menu && !menu->isEmpty())
        return menu->actionGeometry(dice.oneOf(menu->actions()));
    if (const auto* bar = qobject_cast<const QMenuBar*>(&widget); bar && !bar->actions().isEmpty())
        return bar->actionGeometry(dice.oneOf(bar->actions()));
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget); tabs && tabs->count() > 0)
        return tabs->tabRect(dice.between(0, tabs->count() - 1));
    if (const auto* view = qobject_cast<const QAbstractItemView*>(widget.parent());
        view && view->viewport() == &widget) {
        return anyRow(*view, dice);
    }
    if (isAny<QCheckBox, QRadioButton, QToolBar>(&widget))
        return {0, 0, edge, widget.height()};
    if (isAny<QAbstractSpinBox, QComboBox>(&widget))
        return {widget.width() - edge, 0, edge, widget.height()};
    if (isAny<QDockWidget, QMdiSubWindow>(&widget))
        return {0, 0, widget.width(), edge};
    return {};
}

} // namespace

bool isControl(const QWidget& widget)
{
    if (const auto* area = qobject_cast<const QAbstractScrollArea*>(widget.parent());
        area && area->viewport() == &widget) {
        return !isAny<QScrollArea>(area);
    }
    return widget.focusPolicy() != Qt::NoFocus || widget.hasMouseTracking()
        || isAny<QAbstractButton, QAbstractSlider, QDockWidget, QMenu, QMenuBar, QSplitterHandle, QTabBar,
                 QToolBar>(&widget);
}

Aim aimInto(QWidget& area, Dice& dice)
{
    std::vector<Candidate> candidates{{&area, area.rect(), 1}};
    collect(area, area.rect(), candidates);
    const Candidate chosen = dice.byWeight(candidates);
    if (chosen.shown.isEmpty())
        return {&area, area.mapToGlobal(QPoint())};
    const QRect part = sensitivePart(*chosen.widget, dice) & chosen.shown;
    const QPoint point = dice.within(part.isEmpty() || dice.oneIn(8) ? chosen.shown : part);
    return {chosen.widget, chosen.widget->mapToGlobal(point)};
}

std::size_t lookOf(const QWidget& window)
{
    std::size_t look = 0;
    for (const QObject* object : window.children()) {
        const auto* child = qobject_cast<const QWidget*>(object);
        if (!child || child->isWindow() || child->isHidden() || isAny<QAbstractSpinBox, QScrollBar>(child))
            continue;
        if (const auto* label = qobject_cast<const QLabel*>(child))
            look += qHash(label->text());
        else if (const auto* button = qobject_cast<const QAbstractButton*>(child))
            look += qHashMulti(0, button->text(), button->isEnabled());
        else if (const auto* field = qobject_cast<const QLineEdit*>(child))
            look += field->isUndoAvailable() || field->isRedoAvailable() ? 0 : qHash(field->text());
        else
            look += lookOf(*child);
    }
    return look;
}

} // namespace weft::test
