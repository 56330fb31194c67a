#pragma once

#include <weft/weft.h>

namespace counter {

/// 7GUIs, task 1: a number, and a button that adds one to it.
weft::Render Counter();

} // namespace counter
