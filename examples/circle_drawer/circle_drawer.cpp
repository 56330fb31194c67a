#include "circle_drawer.h"

#include <weft/kit.h>

#include <QApplication>

using namespace weft;

namespace circle_drawer {
namespace {

struct Circle {
    QPointF centre;
    int diameter = 40;
    bool operator==(const Circle&) const = default;
};

/// Of the circles that contain `point`, the one whose centre is nearest.
std::optional<qsizetype> circleAt(const QList<Circle>& circles, QPointF point)
{
    const auto distance = [&](qsizetype index) { return QLineF(circles[index].centre, point).length(); };
    std::optional<qsizetype> nearest;
    for (qsizetype index = 0; index < circles.size(); ++index) {
        if (2 * distance(index) <= circles[index].diameter && (!nearest || distance(index) <= distance(*nearest)))
            nearest = index;
    }
    return nearest;
}

/// A diameter that is being tried out, and is not a step of the history yet.
struct Adjustment {
    qsizetype index = 0;
    int diameter = 0;
    bool operator==(const Adjustment&) const = default;
};

} // namespace

Render Drawer()
{
    const UndoStack history;
    const Ref<QList<Circle>> circles;
    const Ref<std::optional<QPointF>> pointer;
    const Ref<QPointF> lastPress;
    const Ref<std::optional<Adjustment>> adjustment;
    const WidgetRef<> canvas;
    const Computed selected{[=]() -> std::optional<qsizetype> {
        if (adjustment())
            return adjustment()->index;
        return pointer() ? circleAt(circles(), *pointer()) : std::nullopt;
    }};
    // The menu is for this one, since the pointer leaves the canvas to reach the menu.
    const Computed pressed{[=] { return circleAt(circles(), lastPress()); }};

    const auto paint = [=](QPainter& painter, QSize size) {
        const kit::Tokens colors = kit::tokens();
        kit::drawBox(painter, QRect({}, size), {colors.field, colors.outline, 1.0 * colors.radius});
        painter.setPen(QPen(colors.muted, 1.5));
        if (circles().isEmpty())
            painter.drawText(QRect({}, size), Qt::AlignCenter,
                             "Click to draw a circle.\nRight-click one to adjust it.");
        for (qsizetype index = 0; const Circle& circle : circles()) {
            const bool isSelected = selected() == index++;
            const double radius = (isSelected && adjustment() ? adjustment()->diameter : circle.diameter) / 2.0;
            painter.setBrush(isSelected ? colors.pressed : QColor(Qt::transparent));
            painter.drawEllipse(circle.centre, radius, radius);
        }
    };
    const auto press = [=](QMouseEvent& event) {
        pointer.set(event.position());
        lastPress.set(event.position());
        if (event.button() == Qt::LeftButton && !selected())
            history.update(circles, [&](QList<Circle>& all) { all.append({event.position()}); }, {"Draw"});
    };
    const auto leave = [=] {
        if (!QApplication::activePopupWidget())
            pointer.set({});
    };
    const auto adjust = [=](qsizetype index) { adjustment.set(Adjustment{index, circles()[index].diameter}); };
    const auto finishAdjusting = [=] {
        const Adjustment made = *adjustment();
        history.update(circles, [&](QList<Circle>& all) { all[made.index].diameter = made.diameter; }, {"Adjust"});
        adjustment.set({});
        pointer.set({});
    };

    const auto dialog = [=] {
        const auto [index, diameter] = *adjustment();
        const QPoint centre = circles()[index].centre.toPoint();
        return Dialog(
                   QString("Diameter of the circle at (%1, %2): %3").arg(centre.x()).arg(centre.y()).arg(diameter),
                   Slider(Qt::Horizontal)
                       .range(4, 300)
                       .bind(adjustment.unwrapped()[&Adjustment::diameter])
                       .accessibleName("Diameter")
                       .use(autofocus()),
                   ButtonBox(QDialogButtonBox::Close))
            .windowTitle("Adjust Diameter")
            .minimumWidth(320)
            .pos(canvas->mapToGlobal(centre + QPoint(-160, 90)))
            .modal(true)
            .onFinished(finishAdjusting);
    };
    const auto adjustAction = [=] {
        return Action("Adjust Diameter…").onTriggered([=, index = *pressed()] { adjust(index); });
    };

    return [=] {
        return Column(Row(Spacer(),
                          Button("Undo")
                              .objectName("undo")
                              .shortcut(QKeySequence(QKeySequence::Undo))
                              .enabled(history.canUndo())
                              .onClicked([=] { history.undo(); }),
                          Button("Redo")
                              .objectName("redo")
                              .shortcut(QKeySequence(QKeySequence::Redo))
                              .enabled(history.canRedo())
                              .onClicked([=] { history.redo(); }),
                          Spacer()),
                      Canvas(paint, ContextMenu(when(pressed, adjustAction)))
                          .objectName("canvas")
                          .ref(canvas)
                          .mouseTracking(true)
                          .onMouseMove([=](QMouseEvent& event) { pointer.set(event.position()); })
                          .onMousePress(press)
                          .onLeave(leave),
                      when(adjustment, dialog));
    };
}

} // namespace circle_drawer
