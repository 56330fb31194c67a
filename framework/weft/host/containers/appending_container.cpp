#include <weft/host/containers/appending_container.h>

#include <algorithm>

namespace weft::detail {

void AppendingContainer::updateChildren(std::span<const Child> children)
{
    const auto hasChanged = [](const Child& child) {
        return child.change() != Child::Change::None || ChildAccess::hasNewHints(child);
    };
    const auto first = static_cast<int>(std::ranges::find_if(children, hasChanged) - children.begin());
    const auto count = static_cast<int>(children.size());
    if (first == count)
        return;

    for (int index = count; index-- > first;) {
        if (children[index].change() != Child::Change::Added)
            remove(index, children[index]);
    }
    for (int index = first; index < count; ++index)
        insert(index, children[index]);
    // All of them, since adding one may show the others.
    for (int index = 0; index < count; ++index)
        updateVisibility(index, children[index]);
}

} // namespace weft::detail
