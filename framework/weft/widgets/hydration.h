#pragma once

#include <weft/host/commit/adoption.h>
#include <weft/widgets/element.h>

namespace weft {

/// Describes an object that exists already, such as a form after `setupUi`. Weft leaves it where it is and
/// never deletes it. When it unmounts, what was set on it is reset, and the children that Weft made go.
template <std::derived_from<QObject> W, class... Views>
Element<W> hydrate(W* object, Views&&... children)
{
    return detail::makeElement<W>(detail::adoptedType<W>, detail::Value::of(QPointer<QObject>(object)),
                                  std::forward<Views>(children)...);
}

/// The same for the widget, layout or action called `objectName`, at any depth in the enclosing widget.
/// It is an error if there is none, or if it is not a `W`.
template <std::derived_from<QObject> W = QWidget, class... Views>
Element<W> existing(QString objectName, Views&&... children)
{
    return detail::makeElement<W>(detail::adoptedType<W>, detail::Value::of(std::move(objectName)),
                                  std::forward<Views>(children)...);
}

} // namespace weft
