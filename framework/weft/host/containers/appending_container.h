#pragma once

#include <weft/host/container.h>

namespace weft::detail {

/// A container whose object can add a child only at its end. From the first child that has changed,
/// all are taken out and added again.
class AppendingContainer : public Container {
public:
    using Container::Container;

    /// Nothing yet: some of these widgets set a tab order of their own, which has to come after Weft's.
    void placeChildren(std::span<const Child> /*children*/) final {}
    void updateChildren(std::span<const Child> children) override;
};

} // namespace weft::detail
