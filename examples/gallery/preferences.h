#pragma once

#include <weft/weft.h>

namespace gallery {

/// The switches for the look and the language of the whole gallery.
weft::Render Preferences();

} // namespace gallery
