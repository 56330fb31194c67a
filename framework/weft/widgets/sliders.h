#pragma once

#include <weft/widgets/element.h>

#include <QDial>
#include <QScrollBar>
#include <QSlider>

namespace weft {
namespace detail {

template <class Self>
class AbstractSliderMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// Both bounds.
    Self& range(Prop<int> min, Prop<int> max) { return minimum(std::move(min)).maximum(std::move(max)); }
    // clang-format off
    Self& invertedAppearance(Prop<bool> v) { return property<"invertedAppearance">(this, v); }
    Self& invertedControls(Prop<bool> v) { return property<"invertedControls">(this, v); }
    Self& maximum(Prop<int> v) { return property<"maximum">(this, v); }
    Self& minimum(Prop<int> v) { return property<"minimum">(this, v); }
    Self& orientation(Prop<Qt::Orientation> v) { return property<"orientation">(this, v); }
    Self& pageStep(Prop<int> v) { return property<"pageStep">(this, v); }
    Self& singleStep(Prop<int> v) { return property<"singleStep">(this, v); }
    Self& sliderDown(Prop<bool> v) { return property<"sliderDown">(this, v); }
    Self& sliderPosition(Prop<int> v) { return property<"sliderPosition">(this, v); }
    Self& tracking(Prop<bool> v) { return property<"tracking">(this, v); }
    Self& value(Prop<int> v) { return property<"value">(this, v); }

    Self& onActionTriggered(On<int> f) { return listen<&QAbstractSlider::actionTriggered>(this, f); }
    Self& onRangeChanged(On<int, int> f) { return listen<&QAbstractSlider::rangeChanged>(this, f); }
    Self& onSliderMoved(On<int> f) { return listen<&QAbstractSlider::sliderMoved>(this, f); }
    Self& onSliderPressed(On<> f) { return listen<&QAbstractSlider::sliderPressed>(this, f); }
    Self& onSliderReleased(On<> f) { return listen<&QAbstractSlider::sliderReleased>(this, f); }
    Self& onValueChanged(On<int> f) { return listen<&QAbstractSlider::valueChanged>(this, f); }
    // clang-format on

    friend void setCaption(AbstractSliderMethods& slider, Qt::Orientation v) { slider.orientation(v); }
};
template <class Self>
AbstractSliderMethods<Self> methodsFor(QAbstractSlider*, For<Self>);

template <class Self>
class SliderMethods : public AbstractSliderMethods<Self> {
public:
    using AbstractSliderMethods<Self>::AbstractSliderMethods;
    // clang-format off
    Self& tickInterval(Prop<int> v) { return property<"tickInterval">(this, v); }
    Self& tickPosition(Prop<QSlider::TickPosition> v) { return property<"tickPosition">(this, v); }
    // clang-format on
};
template <class Self>
SliderMethods<Self> methodsFor(QSlider*, For<Self>);

template <class Self>
class DialMethods : public AbstractSliderMethods<Self> {
public:
    using AbstractSliderMethods<Self>::AbstractSliderMethods;
    // clang-format off
    Self& notchTarget(Prop<double> v) { return property<"notchTarget">(this, v); }
    Self& notchesVisible(Prop<bool> v) { return property<"notchesVisible">(this, v); }
    Self& wrapping(Prop<bool> v) { return property<"wrapping">(this, v); }
    // clang-format on
};
template <class Self>
DialMethods<Self> methodsFor(QDial*, For<Self>);

} // namespace detail

/// A handle in a groove: `Slider(Qt::Horizontal).range(0, 100).bind(volume)`.
inline constexpr ShortName<QSlider> Slider;
/// A round slider.
inline constexpr ShortName<QDial> Dial;
/// A scroll bar that stands alone.
inline constexpr ShortName<QScrollBar> ScrollBar;

} // namespace weft
