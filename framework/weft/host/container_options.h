#pragma once

#include <weft/host/hint.h>

// What builders tell Weft's own containers.

namespace weft::detail {

namespace options {

inline constexpr ContainerOption gridColumns{"columns"};
inline constexpr ContainerOption columnStretch{"columnStretch"};
inline constexpr ContainerOption rowStretch{"rowStretch"};
/// Follows the property, which makes the close buttons anew.
inline constexpr ContainerOption closeButtons{"closeButtons"};

} // namespace options

/// The handler of a tab widget for the `tabMoved` of its bar.
const WidgetAttribute& tabMovedHandler();
/// The handler of a page for the close button of its tab.
const WidgetAttribute& tabCloseHandler();

} // namespace weft::detail
