#include <weft/host/containers/box_container.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/layout/list_layout.h>
#include <weft/host/layout/panels.h>

#include <QBoxLayout>

#include <algorithm>
#include <ranges>

// QBoxLayout finds a widget by a linear search, so many changes are made in one pass over it.

namespace weft::detail {
namespace {

constexpr int nowhere = -1;

/// The positions of the children with `change`, in rising order.
std::vector<int> positionsWith(Child::Change change, std::span<const Child> children,
                               std::span<const int> positions)
{
    std::vector<int> chosen;
    for (std::size_t index = 0; index < children.size(); ++index) {
        if (children[index].change() == change && positions[index] != nowhere)
            chosen.push_back(positions[index]);
    }
    std::ranges::sort(chosen);
    return chosen;
}

void orientSpacer(const Child& child, QBoxLayout::Direction direction)
{
    auto* spacer = dynamic_cast<SpacerWidget*>(child.widget());
    if (!spacer || ChildAccess::element(child).find(metaProperty<"sizePolicy", QSizePolicy>))
        return;
    const bool isColumn = direction == QBoxLayout::TopToBottom || direction == QBoxLayout::BottomToTop;
    spacer->setOrientations(isColumn ? Qt::Vertical : Qt::Horizontal);
}

} // namespace

BoxContainer::BoxContainer(QBoxLayout& layout) : LayoutContainer(layout)
{
    ChildAccess::allowExcerpts(*this);
}

ListLayout* BoxContainer::column() const
{
    return dynamic_cast<ListLayout*>(&layout());
}

QBoxLayout& BoxContainer::box() const
{
    return static_cast<QBoxLayout&>(layout());
}

void BoxContainer::insert(int index, const Child& child)
{
    orientSpacer(child, box().direction());
    // This spares Qt a search for the widget's old item, which is known to be gone.
    child.widget()->setAttribute(Qt::WA_LaidOut, false);
    const int stretch = child.hint(hints::stretch).value_or(0);
    const Qt::Alignment alignment = child.hint(hints::align).value_or(Qt::Alignment());
    if (ListLayout* rows = m_isLong ? column() : nullptr)
        rows->insertRow(index, *child.widget(), stretch, alignment);
    else
        box().insertWidget(index, child.widget(), stretch, alignment);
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
    const std::vector<int> positions = positionsOf(children);
    const int start = startOf(positions);
    const std::vector<int> leaving = positionsWith(Child::Change::Removed, children, positions);
    QBoxLayout& items = box();
    for (const int position : std::views::reverse(leaving))
        delete items.takeAt(position);
    m_itemsAfter = items.count() - start;
}

void BoxContainer::placeChildren(std::span<const Child> children)
{
    m_isLong = m_isLong || std::ssize(children) >= manyChildren;
    const std::vector<int> positions = positionsOf(children);
    int passed = startOf(positions); // Of the items that stay in the layout.
    const bool addsNone = std::ranges::find(positions, nowhere) == positions.end();
    const ListLayout::Reorder reorder(m_isLong && addsNone ? column() : nullptr);

    // A moved child keeps its item, and so the sizes that the item has worked out.
    QBoxLayout& items = box();
    std::vector<QLayoutItem*> moved(children.size());
    for (std::size_t index = 0; index < children.size(); ++index) {
        if (children[index].change() == Child::Change::Moved && positions[index] != nowhere)
            moved[index] = items.itemAt(positions[index]);
    }
    const std::vector<int> left = positionsWith(Child::Change::Moved, children, positions);
    for (const int position : std::views::reverse(left))
        items.takeAt(position);

    int inserted = 0;
    for (std::size_t index = 0; index < children.size(); ++index) {
        const Child& child = children[index];
        if (child.change() == Child::Change::None) {
            const auto leftBefore = std::ranges::lower_bound(left, positions[index]) - left.begin();
            passed = std::max(passed, positions[index] - static_cast<int>(leftBefore) + 1);
        } else if (const int position = passed + inserted++; moved[index]) {
            items.insertItem(position, moved[index]);
            items.setStretch(position, child.hint(hints::stretch).value_or(0));
        } else {
            insert(position, child);
        }
    }
}

std::vector<int> BoxContainer::positionsOf(std::span<const Child> children) const
{
    const QBoxLayout& items = box();
    QHash<const QWidget*, int> byWidget; // Needed only if the application has changed the layout.
    std::vector<int> positions;
    positions.reserve(children.size());
    for (const Child& child : children) {
        const int guess = child.change() == Child::Change::Added ? nowhere : ChildAccess::previousIndex(child);
        const QLayoutItem* item = guess == nowhere ? nullptr : items.itemAt(guess);
        const bool isRight = guess == nowhere || (item && item->widget() == child.widget());
        if (!isRight && byWidget.isEmpty()) {
            for (int position = 0; position < items.count(); ++position)
                byWidget.insert(items.itemAt(position)->widget(), position);
            byWidget.insert(nullptr, nowhere);
        }
        positions.push_back(isRight ? guess : byWidget.value(child.widget(), nowhere));
    }
    return positions;
}

int BoxContainer::startOf(std::span<const int> positions) const
{
    int start = nowhere;
    for (const int position : positions) {
        if (position != nowhere && (start == nowhere || position < start))
            start = position;
    }
    return start == nowhere ? std::max(box().count() - m_itemsAfter, 0) : start;
}

} // namespace weft::detail
