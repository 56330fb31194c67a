#pragma once

#include <weft/weft.h>

#include <QApplication>

namespace gallery {

inline QFont scaledFont(double factor, QFont::Weight weight)
{
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setWeight(weight);
    return font;
}

/// Sets the sidebar off from the page. Subscribes to the theme.
inline QPalette sidebarPalette()
{
    QPalette palette;
    palette.setColor(QPalette::Window, weft::theme().color(QPalette::Base));
    return palette;
}

} // namespace gallery
