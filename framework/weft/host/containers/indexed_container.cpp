#include <weft/host/containers/indexed_container.h>

#include <weft/host/layout/bulk_change.h>

#include <QHash>
#include <QSet>
#include <QWidget>

#include <algorithm>

namespace weft::detail {

void IndexedContainer::removeChildren(std::span<const Child> children)
{
    QHash<const QWidget*, const Child*> leavers;
    for (const Child& child : children) {
        if (child.change() == Child::Change::Removed)
            leavers.insert(child.widget(), &child);
    }
    // The current page goes last, or each of its neighbours might be shown in turn.
    const Child* current = leavers.take(widgetAt(currentIndex()));
    run(leavers.size() >= manyChildren, [&] {
        for (int index = count(); index-- > 0 && !leavers.isEmpty();) {
            if (const Child* child = leavers.take(widgetAt(index)))
                remove(index, *child);
        }
    });
    if (const int index = current ? indexOf(current->widget()) : -1; index >= 0)
        remove(index, *current);
}

void IndexedContainer::placeChildren(std::span<const Child> children)
{
    const bool reorders = !keepsOrder(children);
    run(areManyChanged(children), [&] {
        int previous = startOf(children) - 1;
        for (const Child& child : children) {
            if (child.change() == Child::Change::Added) {
                insert(previous + 1, child);
            } else if (const int index = indexOf(child.widget(), previous + 1); index < 0) {
                continue; // The application has taken it out.
            } else if (reorders && index < previous) {
                move(index, previous, child);
            } else if (reorders && index > previous + 1 && child.change() == Child::Change::Moved) {
                move(index, previous + 1, child);
            }
            previous = indexOf(child.widget(), previous);
        }
    });
}

void IndexedContainer::updateChildren(std::span<const Child> children)
{
    const auto isStale = [](const Child& child) {
        return ChildAccess::hasNewHints(child) || ChildAccess::hasNewVisibility(child);
    };
    run(std::ranges::count_if(children, isStale) >= manyChildren, [&] {
        int index = 0;
        for (const Child& child : children) {
            if (!isStale(child))
                continue;
            index = indexOf(child.widget(), index);
            if (index >= 0 && ChildAccess::hasNewHints(child))
                update(index, child);
            if (index >= 0 && ChildAccess::hasNewVisibility(child))
                updateVisibility(index, child);
        }
    });
}

int IndexedContainer::indexOf(const QWidget* widget, int guess) const
{
    const int size = widget ? count() : 0;
    for (int step = 0; step < size; ++step) {
        if (const int index = (std::max(guess, 0) + step) % size; widgetAt(index) == widget)
            return index;
    }
    return -1;
}

int IndexedContainer::startOf(std::span<const Child> children) const
{
    QSet<const QWidget*> present;
    for (const Child& child : children) {
        if (child.change() != Child::Change::Added && child.widget())
            present.insert(child.widget());
    }
    int start = 0;
    while (start < count() && !present.contains(widgetAt(start)))
        ++start;
    return start;
}

bool IndexedContainer::areManyChanged(std::span<const Child> children)
{
    return std::ssize(children) - std::ranges::count(children, Child::Change::None, &Child::change)
        >= manyChildren;
}

std::vector<IndexedContainer::Occupant> IndexedContainer::planOrder(std::span<const Child> children) const
{
    const int size = count();
    QHash<const QWidget*, int> indices;
    for (int index = 0; index < size; ++index)
        indices.insert(widgetAt(index), index);
    indices.remove(nullptr);

    std::vector<bool> isOfChild(static_cast<std::size_t>(size));
    for (const Child& child : children) {
        if (const int index = indices.value(child.widget(), -1); index >= 0)
            isOfChild[static_cast<std::size_t>(index)] = true;
    }
    std::vector<Occupant> order;
    int passed = 0;
    const auto passForeignUpTo = [&](int end) {
        for (; passed < end; ++passed) {
            if (!isOfChild[static_cast<std::size_t>(passed)])
                order.push_back({passed, nullptr, false});
        }
    };
    passForeignUpTo(startOf(children));
    for (const Child& child : children) {
        const int from = indices.value(child.widget(), -1);
        if (from < 0 && child.change() != Child::Change::Added)
            continue; // The application has taken it out.
        const bool stays = child.change() == Child::Change::None && from >= passed;
        if (stays)
            passForeignUpTo(from + 1);
        order.push_back({from, &child, !stays});
    }
    passForeignUpTo(size);
    return order;
}

bool IndexedContainer::keepsOrder(std::span<const Child> /*children*/) const
{
    return false;
}

void PagedContainer::move(int from, int to, const Child& /*child*/)
{
    if (from != currentIndex()) {
        moveHidden(from, to);
        return;
    }
    const int step = to > from ? 1 : -1;
    for (int index = from; index != to; index += step)
        moveHidden(index + step, index);
}

} // namespace weft::detail
