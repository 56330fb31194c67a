#include <weft/host/focus/reading_order.h>
#include <weft/host/layout/bulk_change.h>

#include <QLayout>
#include <QSet>
#include <QWidget>

#include <algorithm>

namespace weft::detail {
namespace {

void collectWidgets(const QLayout& layout, QWidgetList& widgets)
{
    for (int index = 0; index < layout.count(); ++index) {
        if (const QLayout* inner = layout.itemAt(index)->layout())
            collectWidgets(*inner, widgets);
        else
            widgets += layout.itemAt(index)->widget();
    }
}

/// Puts `widgets` into the places of the children that `isMember` picks, which are the same ones.
///
/// `stackUnder` searches and shifts the parent's list for each child, which is quadratic. Qt keeps no other record
/// of the order, so this rewrites that list, and repaints nothing.
template <std::predicate<const QObject*> Predicate>
void rewriteOrder(const QWidget& parent, const QWidgetList& widgets, const Predicate& isMember)
{
    auto next = widgets.cbegin();
    for (QObject*& object : const_cast<QObjectList&>(parent.children())) {
        if (isMember(object))
            object = *next++;
    }
}

} // namespace

void restack(std::span<const Child> children, bool mayOverlap)
{
    // New children at the end are there already.
    std::size_t end = children.size();
    const QObjectList& stack = children.front().widget()->parentWidget()->children();
    for (qsizetype top = stack.size(); end > 0 && top > 0 && stack[top - 1] == children[end - 1].widget(); --top)
        --end;
    const auto hasChanged = [](const Child& child) { return child.change() != Child::Change::None; };
    if (!mayOverlap && std::ranges::count_if(children.first(end), hasChanged) >= manyChildren) {
        QWidgetList widgets(std::ssize(children));
        std::ranges::transform(children, widgets.begin(), &Child::widget);
        const auto isWidget = [](const QObject* object) { return object->isWidgetType(); };
        const QWidget* parent = widgets.first()->parentWidget();
        const auto isInParent = [parent](const QWidget* widget) { return widget && widget->parent() == parent; };
        if (std::ranges::count_if(stack, isWidget) == widgets.size() && std::ranges::all_of(widgets, isInParent))
            rewriteOrder(*parent, widgets, isWidget);
        else
            setReadingOrder(std::move(widgets));
        return;
    }
    for (std::size_t index = end; index-- > 0;) {
        if (children[index].change() == Child::Change::None)
            continue;
        if (index + 1 == children.size())
            children[index].widget()->raise();
        else
            children[index].widget()->stackUnder(children[index + 1].widget());
    }
}

void setReadingOrder(QWidgetList widgets)
{
    widgets.removeAll(nullptr);
    if (widgets.isEmpty())
        return;
    const QWidget* parent = widgets.first()->parentWidget();
    // The application may have taken one away.
    widgets.removeIf([parent](const QWidget* widget) { return widget->parentWidget() != parent; });
    const QSet<const QObject*> members(widgets.cbegin(), widgets.cend());
    if (parent && members.size() == widgets.size())
        rewriteOrder(*parent, widgets, [&](const QObject* object) { return members.contains(object); });
}

void setReadingOrder(const QLayout& layout)
{
    QWidgetList widgets;
    collectWidgets(layout, widgets);
    setReadingOrder(std::move(widgets));
}

} // namespace weft::detail
