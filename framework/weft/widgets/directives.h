#pragma once

#include <weft/host/directive.h>
#include <weft/widgets/prop.h>

namespace weft {

/// A directive that gives the focus to the widget, or to the first inside it that takes any: when it
/// mounts, and whenever `enabled` turns true.
detail::DirectiveUse<QWidget> autofocus(Prop<bool> enabled = true);

/// A directive that hides the widget unless `condition` holds, and keeps its state. It is `.visible()`
/// in the form of a directive, so the widget never shows for a moment.
detail::DirectiveUse<QObject> show(Prop<bool> condition);

} // namespace weft
