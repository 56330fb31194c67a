#pragma once

#include <weft/weft.h>

namespace disk_usage {

struct ExplorerWindowProps {
    QString folder; ///< To scan at the start, unless it is empty.
    bool operator==(const ExplorerWindowProps&) const = default;
};

/// Shows what takes the room in a folder. It changes no files.
weft::Render ExplorerWindow(weft::Props<ExplorerWindowProps> props);

} // namespace disk_usage
