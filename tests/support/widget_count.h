#pragma once

#include <QApplication>
#include <QWidget>

#include <algorithm>

namespace weft::test {

/// How many widgets exist, without the one for the desktop that Qt makes when it first needs it, and keeps.
inline qsizetype widgetCount()
{
    const QWidgetList windows = QApplication::topLevelWidgets();
    return std::ranges::count_if(QApplication::allWidgets(),
                                 [&](const QWidget* widget) { return windows.contains(widget->window()); });
}

} // namespace weft::test
