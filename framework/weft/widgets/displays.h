#pragma once

#include <weft/widgets/scroll_area.h>

#include <QGraphicsView>
#include <QLCDNumber>
#include <QProgressBar>

namespace weft {
namespace detail {

template <class Self>
class ProgressBarMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// Both bounds.
    Self& range(Prop<int> min, Prop<int> max) { return minimum(std::move(min)).maximum(std::move(max)); }
    // clang-format off
    Self& alignment(Prop<Qt::Alignment> v) { return property<"alignment">(this, v); }
    Self& format(Prop<QString> v) { return property<"format">(this, v); }
    Self& invertedAppearance(Prop<bool> v) { return property<"invertedAppearance">(this, v); }
    Self& maximum(Prop<int> v) { return property<"maximum">(this, v); }
    Self& minimum(Prop<int> v) { return property<"minimum">(this, v); }
    Self& orientation(Prop<Qt::Orientation> v) { return property<"orientation">(this, v); }
    Self& textDirection(Prop<QProgressBar::Direction> v) { return property<"textDirection">(this, v); }
    Self& textVisible(Prop<bool> v) { return property<"textVisible">(this, v); }
    Self& value(Prop<int> v) { return property<"value">(this, v); }

    Self& onValueChanged(On<int> f) { return listen<&QProgressBar::valueChanged>(this, f); }
    // clang-format on
};
template <class Self>
ProgressBarMethods<Self> methodsFor(QProgressBar*, For<Self>);

template <class Self>
class LCDNumberMethods : public FrameMethods<Self> {
public:
    using FrameMethods<Self>::FrameMethods;
    // clang-format off
    /// Digits and the few other characters that segments can show, such as "12:30".
    Self& display(Prop<QString> v) { return throughSetter<qOverload<const QString&>(&QLCDNumber::display)>(this, v); }

    Self& digitCount(Prop<int> v) { return property<"digitCount">(this, v); }
    Self& intValue(Prop<int> v) { return property<"intValue">(this, v); }
    Self& mode(Prop<QLCDNumber::Mode> v) { return property<"mode">(this, v); }
    Self& segmentStyle(Prop<QLCDNumber::SegmentStyle> v) { return property<"segmentStyle">(this, v); }
    Self& smallDecimalPoint(Prop<bool> v) { return property<"smallDecimalPoint">(this, v); }
    Self& value(Prop<double> v) { return property<"value">(this, v); }

    Self& onOverflow(On<> f) { return listen<&QLCDNumber::overflow>(this, f); }
    // clang-format on
};
template <class Self>
LCDNumberMethods<Self> methodsFor(QLCDNumber*, For<Self>);

template <class Self>
class GraphicsViewMethods : public AbstractScrollAreaMethods<Self> {
public:
    using AbstractScrollAreaMethods<Self>::AbstractScrollAreaMethods;
    // clang-format off
    Self& scene(PointerProp<QGraphicsScene> v) { return pointTo<"scene", &QGraphicsView::setScene, &QGraphicsView::scene>(this, v); }

    Self& alignment(Prop<Qt::Alignment> v) { return property<"alignment">(this, v); }
    Self& backgroundBrush(Prop<QBrush> v) { return property<"backgroundBrush">(this, v); }
    Self& cacheMode(Prop<QGraphicsView::CacheMode> v) { return property<"cacheMode">(this, v); }
    Self& dragMode(Prop<QGraphicsView::DragMode> v) { return property<"dragMode">(this, v); }
    Self& foregroundBrush(Prop<QBrush> v) { return property<"foregroundBrush">(this, v); }
    Self& interactive(Prop<bool> v) { return property<"interactive">(this, v); }
    Self& optimizationFlags(Prop<QGraphicsView::OptimizationFlags> v) { return property<"optimizationFlags">(this, v); }
    Self& renderHints(Prop<QPainter::RenderHints> v) { return property<"renderHints">(this, v); }
    Self& resizeAnchor(Prop<QGraphicsView::ViewportAnchor> v) { return property<"resizeAnchor">(this, v); }
    Self& rubberBandSelectionMode(Prop<Qt::ItemSelectionMode> v) { return property<"rubberBandSelectionMode">(this, v); }
    Self& sceneRect(Prop<QRectF> v) { return property<"sceneRect">(this, v); }
    Self& transformationAnchor(Prop<QGraphicsView::ViewportAnchor> v) { return property<"transformationAnchor">(this, v); }
    Self& viewportUpdateMode(Prop<QGraphicsView::ViewportUpdateMode> v) { return property<"viewportUpdateMode">(this, v); }

    Self& onRubberBandChanged(On<QRect, QPointF, QPointF> f) { return listen<&QGraphicsView::rubberBandChanged>(this, f); }
    // clang-format on
};
template <class Self>
GraphicsViewMethods<Self> methodsFor(QGraphicsView*, For<Self>);

} // namespace detail

/// How far a task has come. With `.range(0, 0)`, only that it is running.
inline constexpr ShortName<QProgressBar> ProgressBar;
/// A number in seven-segment digits.
inline constexpr ShortName<QLCDNumber> LCDNumber;
/// A view of a `QGraphicsScene`.
inline constexpr ShortName<QGraphicsView> GraphicsView;

} // namespace weft
