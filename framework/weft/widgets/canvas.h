#pragma once

#include <weft/host/drawing/canvas.h>
#include <weft/widgets/element.h>

namespace weft {

/// A widget that `paint(QPainter&, QSize)` draws. The function is tracked like a render: the canvas is
/// repainted when something that it read has changed. The painter antialiases. Its children are such as a
/// `ContextMenu` or an `Action`.
template <class... Views>
Element<detail::CanvasWidget> Canvas(detail::PaintFunction paint, Views&&... children)
{
    Element<detail::CanvasWidget> canvas = h<detail::CanvasWidget>(std::forward<Views>(children)...);
    addAttribute(canvas, detail::paintAttribute(), detail::Value::of(std::move(paint)));
    return canvas;
}

} // namespace weft
