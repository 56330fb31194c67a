#pragma once

#include <weft/host/containers/layout_container.h>

#include <QHash>

class QBoxLayout;
class QLayoutItem;

namespace weft::detail {

/// A row or a column. Items that the application has put into the layout itself stay where they are.
class BoxContainer final : public LayoutContainer {
public:
    explicit BoxContainer(QBoxLayout& layout);

    void insert(int index, const Child& child) override;
    void update(int index, const Child& child) override;
    void removeChildren(std::span<const Child> children) override;
    void placeChildren(std::span<const Child> children) override;

private:
    /// Null for a child that the application has taken out of the layout.
    using Items = QHash<const QWidget*, QLayoutItem*>;

    QBoxLayout& box() const;
    /// The position in the layout of the first of `children` that is in it.
    int startOf(std::span<const Child> children) const;
    Items takeOut(std::span<const Child> children, Child::Change change);

    int m_itemsAfter = 0; // How many foreign items followed the children when there last were any.
};

} // namespace weft::detail
