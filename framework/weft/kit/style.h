#pragma once

#include <weft/kit/export.h>

#include <QColor>

// Each function here throws an `Error` unless it is called on the thread of a `QApplication`. Those that read
// subscribe.

namespace weft::kit {

/// How much room controls take.
enum class Density { Comfortable, Compact };
/// How far text and outlines stand out. `Platform` is `High` where Qt tells of such a wish, and else `Normal`.
enum class Contrast { Platform, Normal, High };

/// Gives every widget of the program the kit's look, those that exist already too. `setTheme` chooses between
/// light, dark and the system's scheme.
WEFT_KIT_EXPORT void useStyle();
/// Brings back the style from before `useStyle`.
WEFT_KIT_EXPORT void restoreStyle();
/// Whether the application has the kit's style.
WEFT_KIT_EXPORT bool isStyleInUse();

/// The colour that was given to `setAccent`. What is drawn is `Tokens::accent`.
WEFT_KIT_EXPORT QColor accent();
/// Any colour will do: the style makes it as dark or light as it must be. An invalid one gives the theme's back.
WEFT_KIT_EXPORT void setAccent(const QColor& color);

/// `Comfortable`, until it is set.
WEFT_KIT_EXPORT Density density();
/// Resizes all controls and the gaps between them.
WEFT_KIT_EXPORT void setDensity(Density density);

/// `Platform`, until it is set.
WEFT_KIT_EXPORT Contrast contrast();
/// High contrast is light or dark, as the theme is.
WEFT_KIT_EXPORT void setContrast(Contrast contrast);

} // namespace weft::kit
