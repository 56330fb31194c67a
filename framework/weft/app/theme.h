#pragma once

#include <weft/export.h>

#include <QPalette>

namespace weft {
namespace detail {
struct ThemeAccess;
} // namespace detail

/// The themes that come with Weft.
enum class ColorScheme { Platform, Light, Dark };

/// The colours of an application: a palette, and a few with a meaning that Qt has no role for.
class WEFT_EXPORT Theme {
public:
    /// One of Weft's own. That of the platform has no colours of its own, and shows the application's.
    Theme(ColorScheme scheme = ColorScheme::Platform);
    /// Reads a theme's JSON from a file or resource. Throws an `Error` that names what is wrong with it.
    static Theme load(const QString& path);

    /// What the theme is, or is based on.
    ColorScheme scheme() const noexcept { return m_scheme; }
    /// Whether text is lighter than what is behind it.
    bool isDark() const;
    /// The colours that widgets get.
    const QPalette& palette() const noexcept { return m_palette; }
    /// One colour of the palette, for an active window.
    QColor color(QPalette::ColorRole role) const { return m_palette.color(QPalette::Active, role); }

    /// For secondary text. This and the next three can be read on a window, a page and a field.
    QColor muted() const noexcept { return m_muted; }
    /// For text that brings good news.
    QColor success() const noexcept { return m_success; }
    /// For text that brings doubtful news.
    QColor warning() const noexcept { return m_warning; }
    /// For text that brings bad news.
    QColor error() const noexcept { return m_error; }

    bool operator==(const Theme&) const = default;

private:
    friend struct detail::ThemeAccess;
    class Reader;
    struct Blank {};
    explicit Theme(Blank /*tag*/) {}

    ColorScheme m_scheme = ColorScheme::Platform;
    QPalette m_palette;
    QColor m_muted;
    QColor m_success;
    QColor m_warning;
    QColor m_error;
};

/// The theme in effect. Subscribes, also to changes of the platform's colours.
/// Throws an `Error` unless it is called on the thread of a `QApplication`.
WEFT_EXPORT Theme theme();
/// Restyles the whole application. `ColorScheme::Platform` gives it back the look that it had.
/// Throws an `Error` unless it is called on the thread of a `QApplication`.
WEFT_EXPORT void setTheme(const Theme& theme);

/// A palette that changes only the colour of text: `Label("Saved").palette(textPalette(theme().success()))`.
WEFT_EXPORT QPalette textPalette(const QColor& color);

} // namespace weft
