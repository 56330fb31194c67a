#include "page.h"

using namespace weft;

namespace {

Render Sketchpad()
{
    const Ref<QPolygonF> points{{{60, 220}, {150, 70}, {260, 190}, {360, 60}}};
    const Ref width{4};

    // It repaints when the points or the width change. Nothing renders.
    const auto paint = [=](QPainter& painter, QSize size) {
        const kit::Tokens look = kit::tokens();
        kit::drawBox(painter, QRect({}, size), {look.field, look.border, 6});
        painter.setPen({look.accent, 1.0 * width(), Qt::SolidLine, Qt::RoundCap});
        painter.drawPolyline(points());
        painter.setBrush(look.field);
        for (const QPointF& point : points())
            painter.drawEllipse(point, 7, 7);
    };
    const auto add = [=](const QMouseEvent& event) {
        points.update([&](QPolygonF& all) { all << event.position(); });
    };
    const auto zoom = [=](const QWheelEvent& event) {
        const int step = event.angleDelta().y() > 0 ? 1 : -1;
        width.set(std::clamp(width() + step, 1, 12));
        return true; // Accepted, so the page does not scroll.
    };

    return [=] {
        return Column(
            Canvas(paint).cursor(Qt::CrossCursor).onMousePress(add).onWheel(zoom),
            Row(
                kit::Muted("Click to add a point. Scroll to widen.").stretch(1),
                Button("Clear").onClicked([=] { points.set({}); })));
    };
}

const bool added = gallery::addPage<Sketchpad>({
    .group = gallery::Group::Widgets,
    .order = 8,
    .icon = "brush",
    .title = QT_TRANSLATE_NOOP("Pages", "Canvas and events"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A paint function is tracked like a render."),
});

} // namespace
