#pragma once

#include <weft/weft.h>

namespace temperature {

/// 7GUIs, task 2: two fields, each of which follows what is typed into the other.
weft::Render Converter();

} // namespace temperature
