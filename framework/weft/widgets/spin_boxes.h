#pragma once

#include <weft/widgets/element.h>

#include <QSpinBox>

namespace weft {
namespace detail {

template <class Self>
class AbstractSpinBoxMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& accelerated(Prop<bool> v) { return property<"accelerated">(this, v); }
    Self& alignment(Prop<Qt::Alignment> v) { return property<"alignment">(this, v); }
    Self& buttonSymbols(Prop<QAbstractSpinBox::ButtonSymbols> v) { return property<"buttonSymbols">(this, v); }
    Self& correctionMode(Prop<QAbstractSpinBox::CorrectionMode> v) { return property<"correctionMode">(this, v); }
    Self& frame(Prop<bool> v) { return property<"frame">(this, v); }
    Self& keyboardTracking(Prop<bool> v) { return property<"keyboardTracking">(this, v); }
    Self& readOnly(Prop<bool> v) { return property<"readOnly">(this, v); }
    Self& showGroupSeparator(Prop<bool> v) { return property<"showGroupSeparator">(this, v); }
    Self& specialValueText(Prop<QString> v) { return property<"specialValueText">(this, v); }
    Self& wrapping(Prop<bool> v) { return property<"wrapping">(this, v); }

    Self& onEditingFinished(On<> f) { return listen<&QAbstractSpinBox::editingFinished>(this, f); }
    // clang-format on
};
template <class Self>
AbstractSpinBoxMethods<Self> methodsFor(QAbstractSpinBox*, For<Self>);

template <class Self>
class SpinBoxMethods : public AbstractSpinBoxMethods<Self> {
public:
    using AbstractSpinBoxMethods<Self>::AbstractSpinBoxMethods;

    /// Both bounds.
    Self& range(Prop<int> min, Prop<int> max) { return minimum(std::move(min)).maximum(std::move(max)); }
    // clang-format off
    Self& displayIntegerBase(Prop<int> v) { return property<"displayIntegerBase">(this, v); }
    Self& maximum(Prop<int> v) { return property<"maximum">(this, v); }
    Self& minimum(Prop<int> v) { return property<"minimum">(this, v); }
    Self& prefix(Prop<QString> v) { return property<"prefix">(this, v); }
    Self& singleStep(Prop<int> v) { return property<"singleStep">(this, v); }
    Self& stepType(Prop<QAbstractSpinBox::StepType> v) { return property<"stepType">(this, v); }
    Self& suffix(Prop<QString> v) { return property<"suffix">(this, v); }
    Self& value(Prop<int> v) { return property<"value">(this, v); }

    Self& onTextChanged(On<QString> f) { return listen<&QSpinBox::textChanged>(this, f); }
    Self& onValueChanged(On<int> f) { return listen<&QSpinBox::valueChanged>(this, f); }
    // clang-format on
};
template <class Self>
SpinBoxMethods<Self> methodsFor(QSpinBox*, For<Self>);

template <class Self>
class DoubleSpinBoxMethods : public AbstractSpinBoxMethods<Self> {
public:
    using AbstractSpinBoxMethods<Self>::AbstractSpinBoxMethods;

    /// Both bounds.
    Self& range(Prop<double> min, Prop<double> max) { return minimum(std::move(min)).maximum(std::move(max)); }
    // clang-format off
    Self& decimals(Prop<int> v) { return property<"decimals">(this, v); }
    Self& maximum(Prop<double> v) { return property<"maximum">(this, v); }
    Self& minimum(Prop<double> v) { return property<"minimum">(this, v); }
    Self& prefix(Prop<QString> v) { return property<"prefix">(this, v); }
    Self& singleStep(Prop<double> v) { return property<"singleStep">(this, v); }
    Self& stepType(Prop<QAbstractSpinBox::StepType> v) { return property<"stepType">(this, v); }
    Self& suffix(Prop<QString> v) { return property<"suffix">(this, v); }
    Self& value(Prop<double> v) { return property<"value">(this, v); }

    Self& onTextChanged(On<QString> f) { return listen<&QDoubleSpinBox::textChanged>(this, f); }
    Self& onValueChanged(On<double> f) { return listen<&QDoubleSpinBox::valueChanged>(this, f); }
    // clang-format on
};
template <class Self>
DoubleSpinBoxMethods<Self> methodsFor(QDoubleSpinBox*, For<Self>);

} // namespace detail

/// A field for an integer: `SpinBox().range(1, 10).bind(copies)`.
inline constexpr ShortName<QSpinBox> SpinBox;
/// A field for a number with decimals.
inline constexpr ShortName<QDoubleSpinBox> DoubleSpinBox;

} // namespace weft
