#pragma once

#include <weft/app/theme_adapter.h>
#include <weft/kit/tokens.h>

#include <QPalette>

namespace weft::detail {

bool isDarkColor(const QColor& color);
QColor withAlpha(QColor color, double alpha);

/// The colours of the tokens. What the palette names is kept, and the rest is worked out to suit it.
kit::Tokens deriveColors(const QPalette& palette, const ThemeAccess::Meanings& meanings, bool isHighContrast);

struct ThemeWishes {
    bool isDark = false;
    bool isHighContrast = false;
    QColor accent = {};
};

/// The kit's own colours, as a theme of `scheme`.
Theme kitTheme(ColorScheme scheme, const ThemeWishes& wishes);
/// `theme` with another accent.
Theme withAccent(const Theme& theme, const QColor& accent, bool isHighContrast);

} // namespace weft::detail
