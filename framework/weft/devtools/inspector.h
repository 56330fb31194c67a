#pragma once

#include <weft/export.h>

#include <QKeySequence>

class QWidget;

namespace weft {

/// Opens the inspector, or raises it, and returns its window. It ends when the user closes it.
/// Throws an `Error` if there is no `QApplication`.
WEFT_DEVTOOLS_EXPORT QWidget* openInspector();

/// Makes `keys` open the inspector from any window. A later call replaces the keys.
/// Throws an `Error` if they are more than one combination, or if there is no `QApplication`.
WEFT_DEVTOOLS_EXPORT void setInspectorShortcut(const QKeySequence& keys = Qt::Key_F12);

} // namespace weft
