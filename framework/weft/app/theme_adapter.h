#pragma once

#include <weft/app/theme.h>

namespace weft::detail {

/// Makes a theme from colours that were worked out, and not read from a file.
struct ThemeAccess {
    struct Meanings {
        QColor muted;
        QColor success;
        QColor warning;
        QColor error;
    };

    static Theme make(ColorScheme scheme, const QPalette& palette, const Meanings& meanings)
    {
        Theme theme{Theme::Blank()};
        theme.m_scheme = scheme;
        theme.m_palette = palette;
        theme.m_muted = meanings.muted;
        theme.m_success = meanings.success;
        theme.m_warning = meanings.warning;
        theme.m_error = meanings.error;
        return theme;
    }
};

/// Gives the theme to show in the place of the one that the application asked for.
using ThemeAdapter = Theme (*)(const Theme& asked);

/// For a style that has colours of its own. While there is an adapter, `setTheme` leaves the style alone.
/// Each call applies the theme again, and null ends the adapting.
WEFT_EXPORT void setThemeAdapter(ThemeAdapter adapter);

} // namespace weft::detail
