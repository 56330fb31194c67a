#pragma once

#include <weft/export.h>
#include <weft/host/hint.h>

#include <QDialogButtonBox>
#include <QLineEdit>

namespace weft::hints {

/// The side of a main window that a tool bar starts at.
WEFT_EXPORT extern const Hint<Qt::ToolBarArea> toolBarArea;
/// Whether a tool bar starts a new line.
WEFT_EXPORT extern const Hint<bool> breakBefore;
/// The side of a main window that a dock starts at.
WEFT_EXPORT extern const Hint<Qt::DockWidgetArea> dockArea;
/// Whether a dock shares its place with the one before it.
WEFT_EXPORT extern const Hint<bool> tabified;
/// What a button in a button box or a message box is for.
WEFT_EXPORT extern const Hint<QDialogButtonBox::ButtonRole> buttonRole;
/// The end of a line edit at which an action shows its icon.
WEFT_EXPORT extern const Hint<QLineEdit::ActionPosition> actionPosition;

} // namespace weft::hints
