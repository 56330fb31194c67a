#include <weft/host/containers/flow_container.h>

#include <QWidget>

#include <algorithm>

namespace weft::detail {

void FlowContainer::insert(int /*index*/, const Child& child)
{
    // This spares Qt a search for the widget's old item, which is known to be gone.
    child.widget()->setAttribute(Qt::WA_LaidOut, false);
    layout().addWidget(child.widget());
}

void FlowContainer::removeChildren(std::span<const Child> children)
{
    qDeleteAll(takeOut(children, {Child::Change::Removed}));
}

void FlowContainer::placeChildren(std::span<const Child> children)
{
    const auto isChanged = [](const Child& child) { return child.change() != Child::Change::None; };
    const std::span<const Child> tail(std::ranges::find_if(children, isChanged), children.end());
    takeOutAll(tail);
    for (const Child& child : tail)
        insert(layout().count(), child);
}

} // namespace weft::detail
