#pragma once

#include <weft/weft.h>

namespace flight_booker {

/// 7GUIs, task 3: a form whose fields constrain each other.
weft::Render Booker();

} // namespace flight_booker
