#pragma once

#include <weft/host/layout/panels.h>
#include <weft/widgets/frame.h>

namespace weft {
namespace detail {

template <class Self>
class AbstractScrollAreaMethods : public FrameMethods<Self> {
public:
    using FrameMethods<Self>::FrameMethods;
    // clang-format off
    Self& horizontalScrollBarPolicy(Prop<Qt::ScrollBarPolicy> v) { return property<"horizontalScrollBarPolicy">(this, v); }
    Self& sizeAdjustPolicy(Prop<QAbstractScrollArea::SizeAdjustPolicy> v) { return property<"sizeAdjustPolicy">(this, v); }
    Self& verticalScrollBarPolicy(Prop<Qt::ScrollBarPolicy> v) { return property<"verticalScrollBarPolicy">(this, v); }
    // clang-format on
};
template <class Self>
AbstractScrollAreaMethods<Self> methodsFor(QAbstractScrollArea*, For<Self>);

template <class Self>
class ScrollAreaMethods : public AbstractScrollAreaMethods<Self> {
public:
    using AbstractScrollAreaMethods<Self>::AbstractScrollAreaMethods;
    // clang-format off
    Self& alignment(Prop<Qt::Alignment> v) { return property<"alignment">(this, v); }
    Self& widgetResizable(Prop<bool> v) { return property<"widgetResizable">(this, v); }
    // clang-format on
};
template <class Self>
ScrollAreaMethods<Self> methodsFor(QScrollArea*, For<Self>);

} // namespace detail

/// Scrolls a column of children, which it keeps at the top and whose size it follows.
inline constexpr ShortName<detail::ScrollPane> ScrollArea;

} // namespace weft
