#pragma once

#include <weft/builtins/teleport.h>

class QWidget;

namespace weft::detail {

/// A target that puts content after what `widget` already holds.
Ptr<const ExternalTarget> targetIn(QWidget& widget);

} // namespace weft::detail
