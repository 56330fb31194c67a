#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

// State that names the current page. While it names none, it waits for that page to come, or for the user to
// choose one. When its page goes, it is given the one that is shown instead. The value of both is a `Bound`.

namespace weft::detail {

/// Binds the current page by its key.
WEFT_EXPORT const WidgetAttribute& pageKeyAttribute();
/// Goes with a binding of the current index, which does the rest.
WEFT_EXPORT const WidgetAttribute& pageIndexAttribute();

} // namespace weft::detail
