#pragma once

#include <examples/monkey/dice.h>

#include <QWidget>

namespace weft::test {

/// A place that is worth a click.
struct Aim {
    QWidget* widget = nullptr;
    QPoint position; ///< On the screen.
};

/// A place in the visible part of `area`: mostly on a control, and there on an entry, a row or a title.
Aim aimInto(QWidget& area, Dice& dice);

/// Whether `widget` is something that a user works, as opposed to a label or empty room.
bool isControl(const QWidget& widget);

/// A hash of what the application has put into `window`, and not of what was typed there.
std::size_t lookOf(const QWidget& window);

} // namespace weft::test
