#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

namespace weft {

class TransitionEffect;

namespace detail {

/// How a widget comes and goes when its `visible` changes, and the value of that attribute for `effect`.
WEFT_EXPORT const WidgetAttribute& visibilityEffectAttribute();
WEFT_EXPORT Value visibilityEffect(const TransitionEffect& effect);

} // namespace detail
} // namespace weft
