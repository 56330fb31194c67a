#pragma once

#include <weft/host/containers/layout_container.h>

class QGridLayout;

namespace weft::detail {

/// A grid. Children that name no cell fill the free ones, below the application's own items.
class GridContainer final : public LayoutContainer {
public:
    explicit GridContainer(QGridLayout& layout);

    void insert(int index, const Child& child) override;
    void removeChildren(std::span<const Child> children) override;
    void placeChildren(std::span<const Child> children) override;

private:
    bool mayOverlap(std::span<const Child> /*children*/) const override { return m_mayOverlap; }
    QGridLayout& grid() const;
    void applyStretch(const HostElement& element, QSize used);

    std::vector<QRect> m_cells; // Of the children that are being placed.
    QSize m_stretched{0, 0};    // How many columns and rows were given a stretch.
    bool m_mayOverlap = false;
};

} // namespace weft::detail
