#pragma once

#include <weft/export.h>
#include <weft/host/directive.h>
#include <weft/widgets/prop.h>

namespace weft {

/// A directive that gives the focus to the widget, or to the first inside it that takes any: when it
/// mounts, and whenever `enabled` turns true.
WEFT_EXPORT DirectiveUse<QWidget> autofocus(Prop<bool> enabled = true);

} // namespace weft
