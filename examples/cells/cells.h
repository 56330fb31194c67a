#pragma once

#include <weft/weft.h>

namespace cells {

/// 7GUIs, task 7: a spreadsheet in which a change reaches only the cells that depend on it.
weft::Render Cells();

} // namespace cells
