#pragma once

namespace weft::detail {

/// Carries out the pending layout requests, and those that follow from them, so that geometry is final.
void settleLayouts();

} // namespace weft::detail
