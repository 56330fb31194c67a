#include <weft/host/containers/indexed_container.h>

#include <ranges>

namespace weft::detail {

void IndexedContainer::removeChildren(std::span<const Child> children)
{
    for (const Child& child : std::views::reverse(children)) {
        if (const int index = child.change() == Child::Change::Removed ? indexOf(child.widget()) : -1; index >= 0)
            remove(index, child);
    }
}

void IndexedContainer::placeChildren(std::span<const Child> children)
{
    int first = count();
    for (const Child& child : children) {
        if (const int index = child.change() == Child::Change::Added ? -1 : indexOf(child.widget()); index >= 0)
            first = std::min(first, index);
    }
    const bool reorders = !keepsOrder(children);
    int previous = first - 1;
    for (const Child& child : children) {
        if (child.change() == Child::Change::Added) {
            insert(previous + 1, child);
        } else if (const int index = indexOf(child.widget()); index < 0) {
            continue; // The application has taken it out.
        } else if (reorders && index < previous) {
            move(index, previous, child);
        } else if (reorders && index > previous + 1 && child.change() == Child::Change::Moved) {
            move(index, previous + 1, child);
        }
        previous = indexOf(child.widget());
    }
}

void IndexedContainer::updateChildren(std::span<const Child> children)
{
    for (const Child& child : children) {
        const bool hasNewHints = ChildAccess::hasNewHints(child);
        const bool hasNewVisibility = ChildAccess::hasNewVisibility(child);
        const int index = hasNewHints || hasNewVisibility ? indexOf(child.widget()) : -1;
        if (index >= 0 && hasNewHints)
            update(index, child);
        if (index >= 0 && hasNewVisibility)
            updateVisibility(index, child);
    }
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
