#pragma once

#include <weft/host/containers/layout_container.h>

class QBoxLayout;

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
    QBoxLayout& box() const;
    /// The position in the layout of the first of `children` that is in it.
    int startOf(std::span<const Child> children) const;

    int m_itemsAfter = 0; // How many foreign items followed the children when there last were any.
};

} // namespace weft::detail
