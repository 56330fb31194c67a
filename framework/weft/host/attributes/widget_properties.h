#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

// What any widget can be given that is not a `Q_PROPERTY` known at compile time.

namespace weft::detail {

/// The `Q_PROPERTY` called `name`, or else the dynamic property. Its value is a `QVariant`.
WEFT_EXPORT const WidgetAttribute& namedProperty(const QByteArray& name);
/// One of Qt's widget attributes. Its value is a `bool`.
WEFT_EXPORT const WidgetAttribute& flagAttribute(Qt::WidgetAttribute flag);

} // namespace weft::detail
