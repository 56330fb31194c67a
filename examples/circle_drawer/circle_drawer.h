#pragma once

#include <weft/weft.h>

namespace circle_drawer {

/// 7GUIs, task 6: a canvas of circles, with a dialog for their size, and undo.
weft::Render Drawer();

} // namespace circle_drawer
