#pragma once

#include <weft/export.h>

class QLayout;
class QObject;

namespace weft::detail {

/// Disables `layout` until `settleLayouts` has given its widget its final size.
///
/// Qt would first squeeze the items into the old size, and so lay them out twice.
void holdLayout(QLayout& layout);

/// Posts a layout request to `receiver`.
void requestLayout(QObject& receiver);
/// Carries out the pending layout requests, and those that follow from them.
WEFT_EXPORT void sendLayoutRequests();
/// The same, and lets the held layouts go, so that geometry is final.
void settleLayouts();
/// With geometry final, forgets the paints that new widgets out of sight have asked for.
void dropUnseenUpdates();

} // namespace weft::detail
