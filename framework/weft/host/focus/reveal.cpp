#include <weft/host/focus/reveal.h>

#include <weft/host/traits/class_traits.h>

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
    return !widget.isWindow() || traitsOf(widget).is(ClassTraits::CanFloat) ? widget.parentWidget() : nullptr;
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
    const QWidget* parent = enclosing(*widget);
    if (const auto withholds = parent ? traitsOf(*parent).withholds : nullptr)
        return withholds(*parent, *widget);
    return parent && widget->isHidden() && widget->testAttribute(Qt::WA_WState_ExplicitShowHide)
        && !traitsOf(*widget).is(ClassTraits::IsClosedByUser);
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

/// The tab widget whose pages `stack` holds, or null.
QTabWidget* tabsOf(const QStackedWidget& stack, QWidget& page)
{
    auto* tabs = qobject_cast<QTabWidget*>(stack.parentWidget());
    return tabs && tabs->indexOf(&page) >= 0 ? tabs : nullptr;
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
    for (qsizetype index = 1; index < path.size() && path[index - 1] && path[index]; ++index) {
        if (const auto showChild = traitsOf(*path[index - 1]).showChild)
            showChild(*path[index - 1], *path[index]);
    }
    if (!path.last())
        return;

    for (const QWidget* each = &widget; !each->isWindow(); each = each->parentWidget()) {
        if (const auto scrollTo = traitsOf(*each->parentWidget()).scrollTo)
            scrollTo(*each->parentWidget(), widget);
    }
    if (QApplication::activeWindow() && widget.isVisible() && !widget.isActiveWindow())
        widget.activateWindow();
}

bool withholdsPage(const QStackedWidget& stack, QWidget& page)
{
    const QTabWidget* tabs = tabsOf(stack, page);
    return stack.indexOf(&page) < 0 || (tabs && !tabs->isTabVisible(stack.indexOf(&page)));
}

void showPage(QStackedWidget& stack, QWidget& page)
{
    if (QTabWidget* tabs = tabsOf(stack, page))
        tabs->setCurrentWidget(&page);
    else
        stack.setCurrentWidget(&page);
}

void showToolBoxPage(QToolBox& box, QWidget& frame)
{
    const auto* area = qobject_cast<QScrollArea*>(&frame);
    if (area && box.indexOf(area->widget()) >= 0)
        box.setCurrentWidget(area->widget());
}

void showPane(QSplitter& splitter, QWidget& pane)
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

void showDock(QDockWidget& dock, QWidget& /*content*/)
{
    dock.show();
    if (dock.visibleRegion().isEmpty())
        dock.raise();
}

void showSubWindow(QMdiSubWindow& window, QWidget& /*content*/)
{
    if (!window.mdiArea())
        return;
    if (window.isMinimized())
        window.showNormal();
    window.mdiArea()->setActiveSubWindow(&window);
}

void scrollAreaTo(QScrollArea& area, const QWidget& descendant)
{
    if (!area.widget() || !area.widget()->isAncestorOf(&descendant))
        return;
    // `ensureWidgetVisible` is content with the caret. The start comes last, in case not all of it fits.
    const QRect place(descendant.mapTo(area.widget(), QPoint()), descendant.size());
    constexpr int margin = 8;
    area.ensureVisible(place.right(), place.bottom(), margin, margin);
    area.ensureVisible(place.left(), place.top(), margin, margin);
}

} // namespace weft::detail
