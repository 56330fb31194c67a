#pragma once

#include <weft/kit/tokens.h>

#include <QRectF>

class QPainter;

// What the style draws with, for widgets of your own. Edges fall on whole device pixels at any scale, nothing is
// drawn outside the given rectangle but a shadow, and the painter is left as it was.

namespace weft::kit {

/// A rounded rectangle. A colour that is invalid is left out.
struct Box {
    QColor fill = {};       ///< Its ground, which reaches under the border.
    QColor border = {};     ///< The line along the inside of its edge.
    double radius = 0;      ///< Half the shorter side, or more, gives a pill or a circle.
    double borderWidth = 1; ///< Rounded down to whole device pixels, but at least one.
};

/// What a control's look depends on.
struct ControlState {
    bool isEnabled = true;     ///< If not, the rest has no effect.
    bool isHovered = false;    ///< It is under the mouse.
    bool isPressed = false;    ///< A button or key is down on it.
    bool isFocused = false;    ///< It has the focus, however it came by it.
    bool hasFocusRing = false; ///< It has the focus, and the keyboard is in use.
    bool isReadOnly = false;   ///< It can be read and copied, but not changed.
    bool isInvalid = false;    ///< What it holds is refused.
};

/// The state of `widget`, apart from `isPressed`. The focus of its focus proxy counts, `isReadOnly` is its
/// property `readOnly`, and `isHovered` needs `Qt::WA_Hover` to be repainted.
WEFT_KIT_EXPORT ControlState stateOf(const QWidget& widget);
/// Whether `widget` has the focus and the user last used the keyboard. It is repainted when that changes.
WEFT_KIT_EXPORT bool hasFocusRing(const QWidget& widget);
/// Whether `widget` has the property `invalid`, which `Validated` and the directive `invalid` set.
WEFT_KIT_EXPORT bool isInvalid(const QWidget& widget);

/// Draws `box` to fill `rect`.
WEFT_KIT_EXPORT void drawBox(QPainter& painter, const QRectF& rect, const Box& box);
/// Draws a hairline along the inside of one edge of `rect`.
WEFT_KIT_EXPORT void drawEdge(QPainter& painter, const QRectF& rect, Qt::Edge edge, const QColor& color);
/// Draws the ground and frame of an editor. With the focus it has a ring, from the mouse too.
WEFT_KIT_EXPORT void drawField(QPainter& painter, const QRectF& rect, const Tokens& tokens, ControlState state);
/// Draws the ring along the inside of `rect`. Leave 3 pixels between `rect` and a shape filled with the accent.
WEFT_KIT_EXPORT void drawFocusRing(QPainter& painter, const QRectF& rect, const Tokens& tokens, double radius);
/// Draws the shadow of a box at `rect`, which reaches `extent` pixels beyond it. Draw the box afterwards.
WEFT_KIT_EXPORT void drawShadow(QPainter& painter, const QRectF& rect, const Tokens& tokens, double radius,
                                int extent = space(3));

} // namespace weft::kit
