#pragma once

#include <weft/kit/export.h>

#include <QRect>

class QWidget;

namespace weft::kit {

/// Where a popup would like to be. Left and right change places in a right-to-left layout.
struct Placement {
    Qt::Edge edge = Qt::BottomEdge; ///< The side of the anchor.
    /// Along that side. The horizontal part counts above and below, and the vertical one beside.
    Qt::Alignment alignment = Qt::AlignLeft | Qt::AlignTop;
    int gap = 4; ///< Between the two.
};

/// The place for a popup of `size` beside `anchor`, wholly inside `screen`. Where it does not fit, it goes to the
/// opposite side, or else is cut to fit the larger one. It covers the anchor only if neither has any useful room.
WEFT_KIT_EXPORT QRect placePopup(QSize size, const QRect& anchor, const QRect& screen, Placement placement = {},
                                 Qt::LayoutDirection direction = Qt::LeftToRight);
/// The same beside a widget, on its screen and in its direction, in global coordinates.
WEFT_KIT_EXPORT QRect placePopup(QSize size, const QWidget& anchor, Placement placement = {});

} // namespace weft::kit
