#pragma once

#include <QStringList>
#include <QWidget>

namespace weft::test {

/// What is wrong with the application's windows, of all that must hold in any application once it has settled:
/// - The focus and the open popup are in content that is shown.
/// - The focus chain of a window is one ring that has each of its widgets once.
/// - A screen reader finds each control that is shown once, and learns the truth about it.
/// - A bound editor shows its state, unless an edit is pending in it.
QStringList brokenInvariants();

/// The focus widget, unless its window is hidden. Without a window manager, such a window may stay the active one.
QWidget* keyboardFocus();
/// The widgets that follow `window` in its focus chain. It stops short where that is no ring.
QWidgetList focusChain(const QWidget& window);
/// The widgets of `window` in the order in which a screen reader comes to them.
QWidgetList accessibleWidgets(QWidget& window);
/// The class and name of a widget and of its parent, for a failure.
QString describe(const QWidget* widget);

} // namespace weft::test
