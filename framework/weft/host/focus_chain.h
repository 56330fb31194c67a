#pragma once

#include <weft/host/container.h>

namespace weft::detail {

/// Links the added and moved ones of `children` into the focus chain at their rendered positions.
///
/// Invariant: the chain lists *all* widgets depth first, those that take no focus too. So a child is
/// one run of it, and the place for that is found from a sibling, without a search of the window.
void updateFocusChain(QWidget* parent, std::span<const Child> children);

} // namespace weft::detail
