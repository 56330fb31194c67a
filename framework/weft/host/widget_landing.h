#pragma once

#include <weft/builtins/teleport.h>

class QWidget;

namespace weft::detail {

/// A landing that puts content after what `widget` already holds.
Ptr<const Landing> landingIn(QWidget& widget);

} // namespace weft::detail
