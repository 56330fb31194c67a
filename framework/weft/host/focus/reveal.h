#pragma once

#include <QList>

class QWidget;

namespace weft::detail {

/// The first of `widgets` in reading order, among those that the user can use once they are revealed; or null.
QWidget* firstOnScreen(QList<QWidget*> widgets);
/// Shows the tabs, pages, docks and panes that `widget` is in, and scrolls to it.
void reveal(QWidget& widget);

} // namespace weft::detail
