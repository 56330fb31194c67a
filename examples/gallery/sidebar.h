#pragma once

#include "gallery.h"

namespace gallery {

/// The search field, the list of pages, and the choice of theme and language.
weft::Render Sidebar(weft::Props<GalleryProps> props);

} // namespace gallery
