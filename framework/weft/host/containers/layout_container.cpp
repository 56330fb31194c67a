#include <weft/host/containers/layout_container.h>

#include <weft/host/focus/reading_order.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/layout/layout_settling.h>

#include <QWidget>

#include <algorithm>

namespace weft::detail {

QLayout& living(QLayout* layout)
{
    if (!layout)
        throw Error(QStringLiteral("The layout that holds a widget's children was deleted"));
    return *layout;
}

QLayout& LayoutContainer::layout() const
{
    return living(m_layout);
}

LayoutContainer::Items LayoutContainer::takeOut(std::span<const Child> children,
                                                std::initializer_list<Child::Change> changes)
{
    Items taken;
    for (const Child& child : children) {
        if (std::ranges::find(changes, child.change()) != changes.end())
            taken.insert(child.widget(), nullptr);
    }
    QLayout& items = layout();
    qsizetype left = taken.size();
    for (int position = items.count(); position-- > 0 && left > 0;) {
        if (const auto entry = taken.find(items.itemAt(position)->widget()); entry != taken.end()) {
            *entry = items.takeAt(position);
            --left;
        }
    }
    return taken;
}

void LayoutContainer::takeOutAll(std::span<const Child> children)
{
    qDeleteAll(takeOut(children, {Child::Change::None, Child::Change::Moved, Child::Change::Removed}));
}

void LayoutContainer::remove(int /*index*/, const Child& child)
{
    layout().removeWidget(child.widget());
}

void LayoutContainer::updateChildren(std::span<const Child> children)
{
    restack(children, mayOverlap(children));
    QWidget& parent = *layout().parentWidget();
    // A reorder leaves the widget's size as it is, and holding the layout would measure the children twice.
    const auto isMoved = [](const Child& child) { return child.change() == Child::Change::Moved; };
    const bool isReorder =
        std::ranges::any_of(children, isMoved) && std::ranges::none_of(children, &ChildAccess::hasNewVisibility);
    if (!parent.isVisible() || isReorder) {
        Container::updateChildren(children);
        return;
    }
    // Showing a child of a visible widget lays that out at once, which would be once for each.
    holdLayout(layout());
    const auto isAdded = [](const Child& child) { return child.change() == Child::Change::Added; };
    std::optional<BulkShow> bulk;
    if (std::ranges::count_if(children, isAdded) >= manyChildren)
        bulk.emplace(parent);
    Container::updateChildren(children);
}

} // namespace weft::detail
