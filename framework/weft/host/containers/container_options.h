#pragma once

#include <weft/export.h>
#include <weft/host/hint.h>

// What builders tell Weft's own containers.

namespace weft::detail {

namespace options {

WEFT_EXPORT extern const ContainerOption gridColumns;
WEFT_EXPORT extern const ContainerOption columnStretch;
WEFT_EXPORT extern const ContainerOption rowStretch;
/// Follows the property, which makes the close buttons anew.
WEFT_EXPORT extern const ContainerOption closeButtons;

} // namespace options

/// The handler of a tab widget for the `tabMoved` of its bar.
WEFT_EXPORT const WidgetAttribute& tabMovedHandler();
/// The handler of a page for the close button of its tab.
WEFT_EXPORT const WidgetAttribute& tabCloseHandler();

} // namespace weft::detail
