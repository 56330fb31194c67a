#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

namespace weft::detail {

/// `windowModified`, which also gives the title its place for the mark. Its value is a `bool`.
WEFT_EXPORT const WidgetAttribute& windowModifiedAttribute();

/// `windowFlags`, which leaves an open window open. Its value is a `Qt::WindowFlags`.
WEFT_EXPORT const WidgetAttribute& windowFlagsAttribute();

/// Calls its value, a `Function<void(bool)>`, when something other than a patch shows or hides the widget.
WEFT_EXPORT const WidgetAttribute& visibilityWriter();

} // namespace weft::detail
