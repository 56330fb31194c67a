#pragma once

#include <weft/export.h>

class QObject;
class QWidget;
struct QMetaObject;

namespace weft::detail {

/// Says of a class that the user hides and shows its children, and how to show one for the user, as a form does
/// for a field that is wrong.
WEFT_EXPORT void addFoldingClass(const QMetaObject& metaObject, void (*showChild)(QObject&, QWidget& child));

} // namespace weft::detail
