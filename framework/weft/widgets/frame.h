#pragma once

#include <weft/widgets/element.h>

#include <QFrame>

namespace weft {
namespace detail {

template <class Self>
class FrameMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& frameShadow(Prop<QFrame::Shadow> v) { return property<"frameShadow">(this, v); }
    Self& frameShape(Prop<QFrame::Shape> v) { return property<"frameShape">(this, v); }
    Self& lineWidth(Prop<int> v) { return property<"lineWidth">(this, v); }
    Self& midLineWidth(Prop<int> v) { return property<"midLineWidth">(this, v); }
    // clang-format on
};
template <class Self>
FrameMethods<Self> methodsFor(QFrame*, For<Self>);

} // namespace detail

/// A frame around a column of children.
inline constexpr ShortName<QFrame> Frame;

} // namespace weft
