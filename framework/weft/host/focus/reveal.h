#pragma once

#include <QList>

class QDockWidget;
class QMdiSubWindow;
class QScrollArea;
class QSplitter;
class QStackedWidget;
class QToolBox;
class QWidget;

namespace weft::detail {

/// The first of `widgets` in reading order, among those that the user can use once they are revealed; or null.
QWidget* firstOnScreen(QList<QWidget*> widgets);
/// Shows the tabs, pages, docks and panes that `widget` is in, and scrolls to it.
void reveal(QWidget& widget);

// The hooks through which it does so.

bool withholdsPage(const QStackedWidget& stack, QWidget& page);
void showPage(QStackedWidget& stack, QWidget& page);
void showToolBoxPage(QToolBox& box, QWidget& frame);
void showPane(QSplitter& splitter, QWidget& pane);
void showDock(QDockWidget& dock, QWidget& content);
void showSubWindow(QMdiSubWindow& window, QWidget& content);
void scrollAreaTo(QScrollArea& area, const QWidget& descendant);

} // namespace weft::detail
