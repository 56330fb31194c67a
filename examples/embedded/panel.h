#pragma once

#include "view_options.h"

#include <weft/weft.h>

namespace embedded {

struct PanelProps {
    ViewOptions* options = nullptr;
    QPlainTextEdit* editor = nullptr;
    bool operator==(const PanelProps&) const = default;
};

/// Shows and changes the options, and counts the editor's words.
weft::Render Panel(weft::Props<PanelProps> props);

} // namespace embedded
