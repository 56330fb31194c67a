#pragma once

#include <weft/host/containers/layout_container.h>

#include <vector>

class QBoxLayout;

namespace weft::detail {

class ListLayout;

/// A row or a column. Items that the application has put into the layout itself stay where they are.
class BoxContainer final : public LayoutContainer {
public:
    explicit BoxContainer(QBoxLayout& layout);

    void insert(int index, const Child& child) override;
    void update(int index, const Child& child) override;
    void removeChildren(std::span<const Child> children) override;
    void placeChildren(std::span<const Child> children) override;

private:
    QBoxLayout& box() const;
    /// Null unless the box is one.
    ListLayout* column() const;
    /// Where each of `children` is in the layout. A new one is nowhere, as is one that the application has taken
    /// out.
    std::vector<int> positionsOf(std::span<const Child> children) const;
    /// The least of `positions`, or where the children last were.
    int startOf(std::span<const int> positions) const;

    int m_itemsAfter = 0; // How many foreign items followed the children when there last were any.
    bool m_isLong = false;
};

} // namespace weft::detail
