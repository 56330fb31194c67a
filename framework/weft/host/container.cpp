#include <weft/host/container.h>

#include <weft/host/commit/host_element.h>

#include <QWidget>

#include <algorithm>
#include <ranges>
#include <vector>

namespace weft {
namespace {

/// Which of some positions have been left, and how many of those lie before any other, in O(log n).
class Vacancies {
public:
    explicit Vacancies(std::vector<int> positions)
        : m_positions(std::move(positions)), m_sums(m_positions.size() + 1)
    {
        std::ranges::sort(m_positions);
    }

    void add(int position)
    {
        for (std::size_t at = rankOf(position) + 1; at < m_sums.size(); at += at & (~at + 1))
            ++m_sums[at];
    }
    int countBefore(int position) const
    {
        int count = 0;
        for (std::size_t at = rankOf(position); at > 0; at &= at - 1)
            count += m_sums[at];
        return count;
    }

private:
    std::size_t rankOf(int position) const
    {
        return static_cast<std::size_t>(std::ranges::lower_bound(m_positions, position) - m_positions.begin());
    }

    std::vector<int> m_positions;
    std::vector<int> m_sums; // A Fenwick tree.
};

} // namespace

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
    int index = 0;
    for (const Child& child : children)
        index += child.m_skipped + 1;
    for (const Child& child : std::views::reverse(children)) {
        if (--index; child.change() == Child::Change::Removed)
            remove(index, child);
        index -= child.m_skipped;
    }
}

void Container::placeChildren(std::span<const Child> children)
{
    std::vector<int> origins;
    for (const Child& child : children) {
        if (child.change() == Child::Change::Moved)
            origins.push_back(child.m_previousIndex);
    }
    if (!origins.empty()) {
        // Each moved child goes straight after the one that is to precede it, which is already settled. Positions
        // are counted from the previous indices: less those that have been left, and plus the children put before.
        Vacancies left(std::move(origins));
        std::vector<int> arrivals; // For each that has moved, the previous index that it now stands before.
        int gap = 0;
        for (const Child& child : children) {
            const int origin = child.m_previousIndex;
            if (child.change() == Child::Change::None)
                gap = origin + 1;
            if (child.change() != Child::Change::Moved)
                continue;
            const auto arrivedBefore = std::ranges::upper_bound(arrivals, origin) - arrivals.begin();
            const int from = origin - left.countBefore(origin) + static_cast<int>(arrivedBefore);
            left.add(origin);
            const int to = gap - left.countBefore(gap) + static_cast<int>(arrivals.size());
            arrivals.push_back(gap);
            if (from != to)
                move(from, to, child);
        }
    }
    for (int index = 0; const Child& child : children) {
        index += child.m_skipped;
        if (child.change() == Child::Change::Added)
            insert(index, child);
        ++index;
    }
}

void Container::updateChildren(std::span<const Child> children)
{
    for (int index = 0; const Child& child : children) {
        index += child.m_skipped;
        if (child.m_hasNewHints)
            update(index, child);
        if (child.m_hasNewVisibility)
            updateVisibility(index, child);
        ++index;
    }
}

} // namespace weft
