#pragma once

#include <weft/weft.h>

namespace timer {

/// 7GUIs, task 4: a clock that races the user, who can change its duration while it runs.
weft::Render Timer();

} // namespace timer
