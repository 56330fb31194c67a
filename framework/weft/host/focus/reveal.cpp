#include <weft/host/focus/reveal.h>

#include <QApplication>
#include <QDockWidget>
#include <QMdiArea>
#include <QMdiSubWindow>
#include <QPointer>
#include <QScrollArea>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolBox>

#include <algorithm>

namespace weft::detail {
namespace {

/// The parent of `widget` if they are in one window. A floating dock counts as part of its main window.
QWidget* enclosing(const QWidget& widget)
{
    return !widget.isWindow() || qobject_cast<const QDockWidget*>(&widget) ? widget.parentWidget() : nullptr;
}

/// From the window down to `widget`.
QList<QWidget*> pathTo(QWidget& widget)
{
    QList<QWidget*> path;
    for (QWidget* each = &widget; each; each = enclosing(*each))
        path.prepend(each);
    return path;
}

/// Whether `widget` is hidden by the program's will, and not by the user's choice of a page or a dock.
bool isWithheld(QWidget* widget)
{
    QWidget* parent = enclosing(*widget);
    if (const auto* stack = qobject_cast<QStackedWidget*>(parent)) {
        const auto* tabs = qobject_cast<QTabWidget*>(stack->parentWidget());
        const int index = stack->indexOf(widget);
        return index < 0 || (tabs && tabs->indexOf(widget) >= 0 && !tabs->isTabVisible(index));
    }
    const bool isToolBoxPage = qobject_cast<QToolBox*>(parent) && qobject_cast<QScrollArea*>(widget);
    return parent && widget->isHidden() && widget->testAttribute(Qt::WA_WState_ExplicitShowHide) && !isToolBoxPage
        && !qobject_cast<QDockWidget*>(widget);
}

bool isReadBefore(QWidget* a, QWidget* b)
{
    const QList<QWidget*> toA = pathTo(*a);
    const QList<QWidget*> toB = pathTo(*b);
    const auto [branchA, branchB] = std::ranges::mismatch(toA, toB);
    if (branchA == toA.end() || branchB == toB.end())
        return branchB != toB.end();
    if (a->window() != b->window())
        return a->isActiveWindow() && !b->isActiveWindow();

    const QRect first = (*branchA)->geometry();
    const QRect second = (*branchB)->geometry();
    // A dock behind another's tab is visible, but moved out of the window.
    if ((*branchA)->isVisible() && (*branchB)->isVisible() && first.right() >= 0 && second.right() >= 0) {
        if (first.bottom() < second.top() || second.bottom() < first.top())
            return first.top() < second.top();
        if (!first.intersects(second))
            return (first.left() < second.left()) != (*branchA)->parentWidget()->isRightToLeft();
    }
    // What is not shown has no place yet, but the focus chain is in the rendered order.
    const QWidget* next = a->window();
    do {
        next = next->nextInFocusChain();
    } while (next != a && next != b && next != a->window());
    return next == a;
}

void expand(QSplitter& splitter, QWidget& pane)
{
    QList<int> sizes = splitter.sizes();
    const int index = splitter.indexOf(&pane);
    if (sizes.value(index, -1) != 0)
        return;
    const QSize wanted = pane.sizeHint().expandedTo(pane.minimumSizeHint()).expandedTo({1, 1});
    int& largest = *std::ranges::max_element(sizes);
    const int size = splitter.orientation() == Qt::Horizontal ? wanted.width() : wanted.height();
    largest = std::max(largest - size, largest / 2);
    sizes[index] = size;
    splitter.setSizes(sizes);
}

void showChild(QWidget& container, QWidget& child)
{
    if (auto* stack = qobject_cast<QStackedWidget*>(&container)) {
        if (auto* tabs = qobject_cast<QTabWidget*>(stack->parentWidget()); tabs && tabs->indexOf(&child) >= 0)
            tabs->setCurrentWidget(&child);
        else
            stack->setCurrentWidget(&child);
    } else if (auto* box = qobject_cast<QToolBox*>(&container)) {
        const auto* page = qobject_cast<QScrollArea*>(&child);
        if (page && box->indexOf(page->widget()) >= 0)
            box->setCurrentWidget(page->widget());
    } else if (auto* splitter = qobject_cast<QSplitter*>(&container)) {
        expand(*splitter, child);
    } else if (auto* dock = qobject_cast<QDockWidget*>(&container)) {
        dock->show();
        if (dock->visibleRegion().isEmpty())
            dock->raise();
    } else if (auto* document = qobject_cast<QMdiSubWindow*>(&container); document && document->mdiArea()) {
        if (document->isMinimized())
            document->showNormal();
        document->mdiArea()->setActiveSubWindow(document);
    }
}

} // namespace

QWidget* firstOnScreen(QList<QWidget*> widgets)
{
    widgets.removeIf(
        [](QWidget* widget) { return !widget->isEnabled() || std::ranges::any_of(pathTo(*widget), isWithheld); });
    return widgets.isEmpty() ? nullptr : *std::ranges::min_element(widgets, isReadBefore);
}

void reveal(QWidget& widget)
{
    // A container that changes its page calls the application.
    const QList<QWidget*> widgets = pathTo(widget);
    const QList<QPointer<QWidget>> path(widgets.begin(), widgets.end());
    for (qsizetype index = 1; index < path.size() && path[index - 1] && path[index]; ++index)
        showChild(*path[index - 1], *path[index]);
    if (!path.last())
        return;

    for (const QWidget* each = &widget; !each->isWindow(); each = each->parentWidget()) {
        auto* area = qobject_cast<QScrollArea*>(each->parentWidget());
        if (!area || !area->widget() || !area->widget()->isAncestorOf(&widget))
            continue;
        // `ensureWidgetVisible` is content with the caret. The start comes last, in case not all of it fits.
        const QRect place(widget.mapTo(area->widget(), QPoint()), widget.size());
        constexpr int margin = 8;
        area->ensureVisible(place.right(), place.bottom(), margin, margin);
        area->ensureVisible(place.left(), place.top(), margin, margin);
    }
    if (QApplication::activeWindow() && widget.isVisible() && !widget.isActiveWindow())
        widget.activateWindow();
}

} // namespace weft::detail
