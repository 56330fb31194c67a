#pragma once

#include <weft/weft.h>

namespace gallery {

struct GalleryProps {
    weft::Ref<QString> pageName; ///< The page that is open.
    bool operator==(const GalleryProps&) const = default;
};

/// The gallery's window.
weft::Render Gallery(weft::Props<GalleryProps> props);

} // namespace gallery
