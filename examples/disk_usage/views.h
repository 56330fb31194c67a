#pragma once

#include <weft/weft.h>

// The parts of the window. Each injects the `Explorer`.

namespace disk_usage {

/// The scanned folder as a sortable tree.
weft::Render Listing();
/// The same as nested tiles, under the path of the folder that they show.
weft::Render Treemap();
weft::Render LargestFiles();
/// What could not be read, and why.
weft::Render Problems();

} // namespace disk_usage
