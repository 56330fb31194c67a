#pragma once

#include <weft/host/container.h>

#include <QWidgetList>

class QLayout;

// A screen reader tells the children of a widget in the order of `children()`, which is also their stacking order.

namespace weft::detail {

/// Makes the order that of `children`, which have one parent.
void restack(std::span<const Child> children, bool mayOverlap);
/// Makes the order of `widgets` among themselves this one. They must not overlap. Null ones are passed over.
void setReadingOrder(QWidgetList widgets);
/// The same for all the widgets of `layout`, in the order of its items.
void setReadingOrder(const QLayout& layout);

} // namespace weft::detail
