#pragma once

#include <weft/host/containers/layout_container.h>

namespace weft::detail {

/// A layout that can only append, such as a flow. The children follow the application's own items.
class FlowContainer final : public LayoutContainer {
public:
    using LayoutContainer::LayoutContainer;

    void insert(int index, const Child& child) override;
    void removeChildren(std::span<const Child> children) override;
    void placeChildren(std::span<const Child> children) override;
};

} // namespace weft::detail
