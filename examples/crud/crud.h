#pragma once

#include <weft/weft.h>

namespace crud {

/// 7GUIs, task 5: a filtered list of names to create, update and delete.
weft::Render People();

} // namespace crud
