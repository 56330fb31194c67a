#pragma once

class QWidget;

namespace weft::detail {

/// Makes the style look at `widget` again, after a change to something that a selector may test.
void restyle(QWidget& widget);

} // namespace weft::detail
