#pragma once

#include <weft/weft.h>

namespace gallery {

struct GalleryProps {
    weft::Ref<QString> pageName; ///< The page that is open.
    QSize size{1440, 800};
    bool operator==(const GalleryProps&) const = default;
};

/// The gallery's window.
weft::Render Gallery(weft::Props<GalleryProps> props);

/// Switches to a language that the gallery has, or else to its English texts.
void speak(const QLocale& locale);

} // namespace gallery
