#pragma once

#include <weft/kit/export.h>

#include <QColor>
#include <QFont>

#include <array>
#include <chrono>

class QPalette;
class QWidget;

namespace weft::kit {

/// What kind of news something is.
enum class Status { Neutral, Info, Success, Warning, Error };

/// The type scale, from the largest down. Sizes are relative to the application's font.
enum class TextRole { Display, Title, Heading, Subheading, Body, Strong, Caption, Code };

/// The colours of one `Status`.
struct StatusColors {
    QColor text;    ///< For text and icons, on any surface and on `surface` below.
    QColor fill;    ///< A solid ground.
    QColor onFill;  ///< For text on `fill`.
    QColor surface; ///< A tinted ground, on which ordinary and muted text can be read too.
    QColor border;  ///< A hairline around `surface`.

    bool operator==(const StatusColors&) const = default;
};

/// What decides the look. Text has a contrast of 4.5, and `outline`, `accent` and `focusRing` one of 3, on the
/// window, a surface, a field and a popup.
struct Tokens {
    QColor window;         ///< The ground of a window.
    QColor sunken;         ///< A step below it: a sidebar, the ground of a segmented control.
    QColor surface;        ///< A step above it: a card.
    QColor field;          ///< The ground of an editor or a list.
    QColor popup;          ///< The ground of a menu, a popover or a toast.
    QColor control;        ///< The ground of a button.
    QColor controlHover;   ///< That, under the mouse.
    QColor controlPressed; ///< That, pressed.
    QColor hover;          ///< Translucent: laid over anything that is under the mouse.
    QColor pressed;        ///< Translucent: laid over anything that is pressed or current.
    QColor track;          ///< The empty part of a slider or a progress bar; a skeleton.
    QColor scrim;          ///< Translucent: dims what is behind a drawer.
    QColor shadow;         ///< Translucent: the darkest part of a shadow.

    QColor border;       ///< A hairline that only divides or decorates.
    QColor outline;      ///< The hairline that tells where a control is.
    QColor outlineHover; ///< That, under the mouse.
    QColor focusRing;    ///< Around what the keyboard is at.

    QColor text;            ///< Ordinary text.
    QColor muted;           ///< Secondary text, and placeholders.
    QColor disabledText;    ///< The text of what is disabled.
    QColor disabledFill;    ///< Its ground.
    QColor disabledOutline; ///< Its outline, and what would have been `accent`.

    QColor accent;        ///< The ground of what is chosen or primary.
    QColor accentHover;   ///< That, under the mouse.
    QColor accentPressed; ///< That, pressed.
    QColor onAccent;      ///< For text on those three.
    QColor accentText;    ///< The accent as text, on any surface and on `accentSurface`.
    QColor accentSurface; ///< A ground with a tint of the accent.

    std::array<StatusColors, 5> statuses; ///< See `status`.

    int smallRadius = 4; ///< Of a check box, a tag or a row.
    int radius = 6;      ///< Of a control.
    int largeRadius = 8; ///< Of a card or a popup.

    int controlHeight = 32;  ///< Of a button or a field. It follows the density and the font.
    int rowHeight = 28;      ///< Of a row in a list or a menu. So does this.
    int controlPadding = 12; ///< From a button's edge to its text.
    int fieldPadding = 8;    ///< From a field's edge to its text.
    int iconSize = 16;       ///< Of an icon beside text.
    int gap = 8;             ///< Between controls that belong together.
    int sectionGap = 24;     ///< Between groups of them.
    int padding = 16;        ///< Inside a card, a page or a window.

    std::chrono::milliseconds quick{100}; ///< For a control that changes. Zero while animations are off.
    std::chrono::milliseconds slow{200};  ///< For something that comes or goes. Zero likewise.

    bool isDark = false;         ///< Whether the window is dark.
    bool isHighContrast = false; ///< If so, show by an outline what a tint would show.

    /// The colours of `which`.
    const StatusColors& status(Status which) const { return statuses.at(static_cast<std::size_t>(which)); }

    bool operator==(const Tokens&) const = default;
};

/// The application's tokens, for a render or a live prop: it subscribes. They come from the palette, so they
/// suit any style. Throws an `Error` unless it is called on the thread of a `QApplication`.
WEFT_KIT_EXPORT Tokens tokens();
/// The tokens for the palette and the font of `widget`, for its painting and size hints. It does not subscribe:
/// the widget gets a `PaletteChange`, `FontChange` or `StyleChange` event when they change.
WEFT_KIT_EXPORT Tokens tokens(const QWidget& widget);

/// The spacing scale: `space(3)` is 12 pixels.
constexpr int space(int steps)
{
    return 4 * steps;
}

/// The font of `role`, relative to the application's. It sets only what the role changes, and subscribes.
WEFT_KIT_EXPORT QFont font(TextRole role);
/// The font of `role`, relative to `body`.
WEFT_KIT_EXPORT QFont font(TextRole role, const QFont& body);

/// The contrast of two opaque colours, from 1 to 21, as the Web Content Accessibility Guidelines define it.
WEFT_KIT_EXPORT double contrastRatio(const QColor& a, const QColor& b);
/// White or nearly black: what can be read on `ground`.
WEFT_KIT_EXPORT QColor textColorOn(const QColor& ground);
/// `color`, made as much darker or lighter as it takes to have a contrast of `ratio` with `ground`.
WEFT_KIT_EXPORT QColor withContrast(const QColor& color, const QColor& ground, double ratio = 4.5);
/// The colour that is `share` of the way from `from` to `to`.
WEFT_KIT_EXPORT QColor mix(const QColor& from, const QColor& to, double share);

} // namespace weft::kit
