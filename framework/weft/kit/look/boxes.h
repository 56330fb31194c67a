#pragma once

#include <weft/kit/painting.h>

#include <QRect>

namespace weft::detail {

/// `kit::drawBox` for a painter in `DevicePixels`, with the box's lengths in those too.
void drawDeviceBox(QPainter& painter, const QRect& rect, const kit::Box& box);
/// What `kit::drawField` draws.
kit::Box fieldBox(const kit::Tokens& tokens, kit::ControlState state);
/// Rounds a popup with a mask, where its corners cannot be translucent.
void cutCorners(QWidget& popup);

} // namespace weft::detail
