#pragma once

#include <weft/host/panels.h>
#include <weft/widgets/element.h>

namespace weft {

/// Children from left to right.
inline constexpr ShortName<detail::RowPanel> Row;
/// Children from top to bottom.
inline constexpr ShortName<detail::ColumnPanel> Column;
/// Takes the spare room in a row or a column.
inline constexpr ShortName<detail::SpacerWidget> Spacer;
/// A window that holds a column of children. It is open while it is mounted, and may stand anywhere.
inline constexpr ShortName<detail::WindowPanel> Window;

} // namespace weft
