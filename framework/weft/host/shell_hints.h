#pragma once

#include <weft/host/hint.h>

#include <QDialogButtonBox>
#include <QLineEdit>

namespace weft::hints {

/// The side of a main window that a tool bar starts at.
inline constexpr Hint<Qt::ToolBarArea> toolBarArea{"toolBarArea"};
/// Whether a tool bar starts a new line.
inline constexpr Hint<bool> breakBefore{"breakBefore"};
/// The side of a main window that a dock starts at.
inline constexpr Hint<Qt::DockWidgetArea> dockArea{"dockArea"};
/// Whether a dock shares its place with the one before it.
inline constexpr Hint<bool> tabified{"tabified"};
/// What a button in a button box or a message box is for.
inline constexpr Hint<QDialogButtonBox::ButtonRole> buttonRole{"buttonRole"};
/// The end of a line edit at which an action shows its icon.
inline constexpr Hint<QLineEdit::ActionPosition> actionPosition{"actionPosition"};

} // namespace weft::hints
