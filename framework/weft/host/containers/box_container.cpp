#include <weft/host/containers/box_container.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/layout/panels.h>

#include <QBoxLayout>

#include <algorithm>

// QBoxLayout finds a widget by a linear search, so many changes are made in one pass over it.

namespace weft::detail {
namespace {

void orientSpacer(const Child& child, QBoxLayout::Direction direction)
{
    auto* spacer = dynamic_cast<SpacerWidget*>(child.widget());
    if (!spacer || ChildAccess::element(child).find(metaProperty<"sizePolicy", QSizePolicy>))
        return;
    const bool isColumn = direction == QBoxLayout::TopToBottom || direction == QBoxLayout::BottomToTop;
    spacer->setOrientations(isColumn ? Qt::Vertical : Qt::Horizontal);
}

} // namespace

BoxContainer::BoxContainer(QBoxLayout& layout) : LayoutContainer(layout) {}

QBoxLayout& BoxContainer::box() const
{
    return static_cast<QBoxLayout&>(layout());
}

void BoxContainer::insert(int index, const Child& child)
{
    orientSpacer(child, box().direction());
    // This spares Qt a search for the widget's old item, which is known to be gone.
    child.widget()->setAttribute(Qt::WA_LaidOut, false);
    box().insertWidget(index, child.widget(), child.hint(hints::stretch).value_or(0),
                       child.hint(hints::align).value_or(Qt::Alignment()));
}

void BoxContainer::update(int /*index*/, const Child& child)
{
    orientSpacer(child, box().direction());
    box().setStretchFactor(child.widget(), child.hint(hints::stretch).value_or(0));
    box().setAlignment(child.widget(), child.hint(hints::align).value_or(Qt::Alignment()));
    child.widget()->updateGeometry(); // The item keeps a maximum size that depends on the alignment.
}

void BoxContainer::removeChildren(std::span<const Child> children)
{
    const int start = startOf(children);
    qDeleteAll(takeOut(children, {Child::Change::Removed}));
    m_itemsAfter = box().count() - start;
}

void BoxContainer::placeChildren(std::span<const Child> children)
{
    int position = startOf(children);
    // A moved child keeps its item, and so the sizes that the item has worked out.
    const Items moved = takeOut(children, {Child::Change::Moved});
    const QBoxLayout& items = box();
    for (const Child& child : children) {
        if (child.change() != Child::Change::None) {
            if (QLayoutItem* item = moved.value(child.widget())) {
                box().insertItem(position, item);
                box().setStretch(position, child.hint(hints::stretch).value_or(0));
            } else {
                insert(position, child);
            }
            ++position;
            continue;
        }
        // The application may have taken the child out of the layout.
        int found = position;
        while (found < items.count() && items.itemAt(found)->widget() != child.widget())
            ++found;
        if (found < items.count())
            position = found + 1;
    }
}

int BoxContainer::startOf(std::span<const Child> children) const
{
    const QBoxLayout& items = box();
    const auto isIn = [](const Child& child) { return child.change() != Child::Change::Added; };
    if (std::ranges::any_of(children, isIn)) {
        for (int position = 0; position < items.count(); ++position) {
            const QWidget* widget = items.itemAt(position)->widget();
            if (widget && std::ranges::find(children, widget, &Child::widget) != children.end())
                return position;
        }
    }
    return std::max(items.count() - m_itemsAfter, 0);
}

} // namespace weft::detail
