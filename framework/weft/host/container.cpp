#include <weft/host/container.h>

#include <weft/host/commit/host_element.h>

#include <QWidget>

#include <algorithm>
#include <numeric>

namespace weft {

void detail::ContainerOption::apply(HostElement& element, AttributeRecord& /*record*/) const
{
    element.arrangement().childrenChanged();
}

detail::HostElement& detail::ChildAccess::parent(const Child& child) noexcept
{
    return *child.m_element->arrangement().placedIn();
}

QObject& Child::object() const
{
    return objectOf(*m_element);
}

QWidget* Child::widget() const
{
    return m_element->widget();
}

const detail::Value* Child::find(const detail::AttributeType& hint) const
{
    const bool isHeldInSight = &hint == &hints::visible && m_element->arrangement().isLeaving();
    return isHeldInSight ? nullptr : m_element->find(hint);
}

bool Container::accepts(const Child& child) const
{
    return child.widget() && !child.widget()->isWindow();
}

QWidget* Container::parentForChildren() const
{
    return qobject_cast<QWidget*>(&m_object);
}

void Container::move(int from, int to, const Child& child)
{
    remove(from, child);
    insert(to, child);
    updateVisibility(to, child);
}

void Container::update(int /*index*/, const Child& /*child*/) {}

void Container::updateVisibility(int /*index*/, const Child& child)
{
    // Under a parent that is not shown yet, a child that is not hidden will appear with it.
    if (QWidget* widget = child.widget(); widget && (widget->isHidden() || !child.isVisible()))
        widget->setVisible(child.isVisible());
}

void Container::removeChildren(std::span<const Child> children)
{
    for (std::size_t index = children.size(); index-- > 0;) {
        if (children[index].change() == Child::Change::Removed)
            remove(static_cast<int>(index), children[index]);
    }
}

void Container::placeChildren(std::span<const Child> children)
{
    // Each moved child goes straight after the one that is to precede it, which is already settled.
    std::vector<int> order(children.size()); // Previous indices, as they stand now.
    std::iota(order.begin(), order.end(), 0);
    const auto positionOf = [&](int previous) {
        return static_cast<int>(std::ranges::find(order, previous) - order.begin());
    };
    int predecessor = -1;
    for (const Child& child : children) {
        if (child.change() == Child::Change::Moved) {
            const int from = positionOf(child.m_previousIndex);
            order.erase(order.begin() + from);
            const int to = predecessor < 0 ? 0 : positionOf(predecessor) + 1;
            order.insert(order.begin() + to, child.m_previousIndex);
            if (from != to)
                move(from, to, child);
        }
        if (child.change() != Child::Change::Added)
            predecessor = child.m_previousIndex;
    }
    for (int index = 0; const Child& child : children) {
        if (child.change() == Child::Change::Added)
            insert(index, child);
        ++index;
    }
}

void Container::updateChildren(std::span<const Child> children)
{
    for (int index = 0; const Child& child : children) {
        if (child.m_hasNewHints)
            update(index, child);
        if (child.m_hasNewVisibility)
            updateVisibility(index, child);
        ++index;
    }
}

} // namespace weft
