#include <weft/kit/look/colors.h>

#include <algorithm>
#include <cmath>
#include <span>

namespace weft {
namespace {

double luminanceOf(const QColor& color)
{
    static const auto linear = [] {
        std::array<double, 256> table{};
        for (std::size_t level = 0; level < table.size(); ++level) {
            const double part = static_cast<double>(level) / 255;
            table[level] = part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        }
        return table;
    }();
    const QRgb rgb = color.rgb();
    return 0.2126 * linear[qRed(rgb)] + 0.7152 * linear[qGreen(rgb)] + 0.0722 * linear[qBlue(rgb)];
}

using Grounds = std::span<const QColor>;

double leastContrast(const QColor& color, Grounds grounds)
{
    double least = 21;
    for (const QColor& ground : grounds)
        least = std::min(least, kit::contrastRatio(color, ground));
    return least;
}

/// Changes only the lightness, so that the hue stays. The first ground decides in which direction.
QColor standingOut(const QColor& color, Grounds grounds, double ratio)
{
    const QColor opaque = QColor::fromRgb(color.rgb());
    if (leastContrast(opaque, grounds) >= ratio)
        return opaque;
    const auto at = [&](float lightness) {
        return QColor::fromRgb(QColor::fromHslF(opaque.hslHueF(), opaque.hslSaturationF(), lightness).rgb());
    };
    float failing = opaque.lightnessF();
    float passing = detail::isDarkColor(grounds.front()) ? 1 : 0;
    for (int step = 0; step < 10; ++step) {
        const float middle = (failing + passing) / 2;
        (leastContrast(at(middle), grounds) >= ratio ? passing : failing) = middle;
    }
    return at(passing);
}

/// A solid ground that stands out. One that nearly bears white text is darkened until it does.
QColor solidFill(const QColor& color, Grounds grounds, bool isHighContrast)
{
    const double ratio = isHighContrast ? 7 : 3;
    const QColor fill = standingOut(color, grounds, ratio);
    if (kit::contrastRatio(fill, Qt::white) < 3)
        return fill;
    const QColor darker = kit::withContrast(fill, Qt::white, 4.5);
    return leastContrast(darker, grounds) >= ratio ? darker : fill;
}

/// A widget's palette may have a field of any colour, to which no one colour could be fitted with the window.
QColor likeGround(const QColor& color, const QColor& window)
{
    return kit::contrastRatio(color, window) < 2 ? color : window;
}

/// What is mixed into `ground` to mark it. Plain black would look warm on a cool ground, so it has the ground's
/// hue.
QColor shadeFor(const QColor& ground, const QColor& window)
{
    const float saturation = std::min(window.hslSaturationF() * 2, 0.45F);
    return QColor::fromRgb(
        QColor::fromHslF(window.hslHueF(), saturation, detail::isDarkColor(ground) ? 0.94F : 0.12F).rgb());
}

void deriveSurfaces(kit::Tokens& t, const QPalette& palette)
{
    const auto color = [&](QPalette::ColorRole role) { return palette.color(QPalette::Active, role); };
    // A window that lets its parent show through says nothing of what is behind it.
    t.window = color(color(QPalette::Window).alpha() < 128 ? QPalette::Button : QPalette::Window);
    t.isDark = detail::isDarkColor(t.window);
    const QColor ink = shadeFor(t.window, t.window);
    const double strength = t.isHighContrast ? 2 : 1.1;
    t.field = color(QPalette::Base);
    t.sunken = t.isDark ? kit::mix(t.window, Qt::black, 0.2) : kit::mix(t.window, ink, 0.04);
    t.surface = t.isDark ? kit::mix(t.window, Qt::white, 0.03) : likeGround(t.field, t.window);
    t.popup = t.isDark ? kit::mix(t.window, Qt::white, 0.05) : t.surface;
    t.control = color(QPalette::Button);
    const QColor controlInk = shadeFor(t.control, t.window);
    t.controlHover = kit::mix(t.control, controlInk, 0.055 * strength);
    t.controlPressed = kit::mix(t.control, controlInk, 0.12 * strength);
    t.hover = detail::withAlpha(ink, (t.isDark ? 0.07 : 0.055) * strength);
    t.pressed = detail::withAlpha(ink, (t.isDark ? 0.125 : 0.105) * strength);
    t.track = kit::mix(t.window, ink, (t.isDark ? 0.17 : 0.12) * strength);
    t.scrim = detail::withAlpha(Qt::black, t.isDark ? 0.55 : 0.32);
    t.shadow = detail::withAlpha(Qt::black, t.isDark ? 0.45 : 0.16);
    t.border = kit::mix(t.window, ink, t.isHighContrast ? 0.6 : t.isDark ? 0.15 : 0.12);
    t.disabledFill = kit::mix(t.window, ink, 0.04);
    t.disabledOutline = kit::mix(t.window, ink, t.isHighContrast ? 0.38 : 0.19);
}

} // namespace

double kit::contrastRatio(const QColor& a, const QColor& b)
{
    const double ratio = (luminanceOf(a) + 0.05) / (luminanceOf(b) + 0.05);
    return std::max(ratio, 1 / ratio);
}

QColor kit::textColorOn(const QColor& ground)
{
    if (contrastRatio(ground, Qt::white) >= 4.5)
        return Qt::white;
    const QColor soft(0x10, 0x11, 0x14);
    return contrastRatio(ground, soft) >= 7 ? soft : QColor(Qt::black);
}

QColor kit::withContrast(const QColor& color, const QColor& ground, double ratio)
{
    return standingOut(color, {&ground, 1}, ratio);
}

QColor kit::mix(const QColor& from, const QColor& to, double share)
{
    share = std::clamp(share, 0.0, 1.0);
    const auto part = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {part(from.red(), to.red()), part(from.green(), to.green()), part(from.blue(), to.blue()),
            part(from.alpha(), to.alpha())};
}

namespace detail {

bool isDarkColor(const QColor& color)
{
    return luminanceOf(color) < 0.179; // Where black and white have the same contrast.
}

QColor withAlpha(QColor color, double alpha)
{
    color.setAlpha(qRound(alpha * 255));
    return color;
}

kit::Tokens deriveColors(const QPalette& palette, const ThemeAccess::Meanings& meanings, bool isHighContrast)
{
    using kit::mix;
    kit::Tokens t;
    t.isHighContrast = isHighContrast;
    deriveSurfaces(t, palette);
    const QColor ink = t.isDark ? Qt::white : Qt::black;
    const double textRatio = isHighContrast ? 7 : 4.5;
    const std::array grounds{t.window, t.sunken, t.surface, t.popup, likeGround(t.field, t.window)};
    // Text also stands on what is hovered, pressed or tinted.
    const auto readable = [&](const QColor& color, const QColor& tint) {
        const QColor pressed = mix(t.isDark ? t.popup : t.window, ink, t.pressed.alphaF());
        return standingOut(color, std::array{t.window, t.sunken, grounds.back(), pressed, tint}, textRatio);
    };
    const auto tinted = [&](const QColor& color) { return mix(t.surface, color, t.isDark ? 0.17 : 0.11); };

    t.outline = standingOut(mix(t.window, meanings.muted, 0.55), grounds, isHighContrast ? 10 : 3.05);
    t.outlineHover = mix(t.outline, ink, isHighContrast ? 1 : 0.35);
    t.text = palette.color(QPalette::Active, QPalette::WindowText);
    t.disabledText = palette.color(QPalette::Disabled, QPalette::WindowText);

    t.accent = solidFill(palette.color(QPalette::Active, QPalette::Highlight), grounds, isHighContrast);
    t.onAccent = kit::textColorOn(t.accent);
    // Away from the text, which so stays readable. Black and white can only move towards it.
    const bool isExtreme = kit::contrastRatio(t.accent, t.onAccent) > 13;
    const QColor away = (t.onAccent == Qt::white) != isExtreme ? Qt::black : Qt::white;
    const double stride = away == Qt::white && !isExtreme ? 0.18 : 0.12;
    t.accentHover = mix(t.accent, away, stride);
    t.accentPressed = mix(t.accent, away, 2 * stride);
    t.accentSurface = tinted(t.accent);
    t.accentText = readable(t.accent, t.accentSurface);
    t.focusRing = t.isDark ? t.accentText : t.accent;
    t.muted = readable(meanings.muted, t.accentSurface);

    const std::array hues{t.muted, QColor(t.isDark ? 0x6aa9ff : 0x1a62c9), meanings.success, meanings.warning,
                          meanings.error};
    const std::array vivid{t.muted, QColor(0x2b7bf0), QColor(0x1fa350), QColor(0xf0a000), QColor(0xe5393c)};
    for (std::size_t index = 0; index < hues.size(); ++index) {
        // A colour for text is too dull to tint with, so it lends only its hue.
        const QColor& like = vivid.at(index);
        const QColor pure = QColor::fromHslF(hues.at(index).hslHueF(), like.hslSaturationF(), like.lightnessF());
        kit::StatusColors& status = t.statuses.at(index);
        status.surface = tinted(pure);
        status.text = readable(hues.at(index), status.surface);
        status.fill = solidFill(t.isDark ? pure : status.text, grounds, isHighContrast);
        status.onFill = kit::textColorOn(status.fill);
        status.border = isHighContrast ? status.text : mix(t.surface, pure, 0.38);
    }
    return t;
}

Theme kitTheme(ColorScheme scheme, const ThemeWishes& wishes)
{
    struct Colors {
        QRgb window, base, alternate, button, text, muted, disabled, success, warning, error;
    };
    static constexpr std::array<Colors, 4> all{{
        {0xf7f8fa, 0xffffff, 0xf6f7f9, 0xffffff, 0x1b1e24, 0x596070, 0x9ca1ac, 0x14703a, 0x875400, 0xb92026},
        {0x1b1c20, 0x222428, 0x27292e, 0x2b2d33, 0xe9ebef, 0xabb1bd, 0x6c717c, 0x62d08c, 0xedbb58, 0xff9490},
        {0xffffff, 0xffffff, 0xf0f0f0, 0xffffff, 0x000000, 0x303030, 0x767676, 0x00471c, 0x573600, 0x85000a},
        {0x000000, 0x000000, 0x161616, 0x000000, 0xffffff, 0xdcdcdc, 0x8c8c8c, 0x8cf5b0, 0xffdc80, 0xffc4c0},
    }};
    const Colors& colors = all.at((wishes.isHighContrast ? 2 : 0) + (wishes.isDark ? 1 : 0));
    const QColor window(colors.window);
    const QColor ink = wishes.isDark ? Qt::white : Qt::black;

    QPalette palette;
    palette.setColor(QPalette::Window, window);
    palette.setColor(QPalette::Base, colors.base);
    palette.setColor(QPalette::AlternateBase, colors.alternate);
    palette.setColor(QPalette::Button, colors.button);
    palette.setColor(QPalette::BrightText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, colors.muted);
    palette.setColor(QPalette::ToolTipBase, wishes.isHighContrast ? window : wishes.isDark ? 0x3a3d45 : 0x24272e);
    palette.setColor(QPalette::ToolTipText, wishes.isHighContrast ? ink : QColor(0xf4f5f7));
    palette.setColor(QPalette::Light, kit::mix(window, Qt::white, wishes.isDark ? 0.2 : 1));
    palette.setColor(QPalette::Midlight, kit::mix(window, ink, 0.08));
    palette.setColor(QPalette::Mid, kit::mix(window, ink, wishes.isHighContrast ? 0.55 : 0.22));
    palette.setColor(QPalette::Dark, kit::mix(window, Qt::black, 0.38));
    palette.setColor(QPalette::Shadow, kit::mix(window, Qt::black, 0.65));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, colors.disabled);
    }
    palette.setColor(QPalette::Disabled, QPalette::PlaceholderText, colors.disabled);
    palette.setColor(QPalette::Disabled, QPalette::Base, kit::mix(window, shadeFor(window, window), 0.04));
    const Theme plain =
        ThemeAccess::make(scheme, palette, {colors.muted, colors.success, colors.warning, colors.error});
    return withAccent(plain, wishes.accent.isValid() ? wishes.accent : QColor(0x2f6ae6), wishes.isHighContrast);
}

Theme withAccent(const Theme& theme, const QColor& accent, bool isHighContrast)
{
    const ThemeAccess::Meanings meanings{theme.muted(), theme.success(), theme.warning(), theme.error()};
    QPalette palette = theme.palette();
    palette.setColor(QPalette::Highlight, accent);
    const kit::Tokens t = deriveColors(palette, meanings, isHighContrast);
    palette.setColor(QPalette::Highlight, t.accent);
    palette.setColor(QPalette::HighlightedText, t.onAccent);
    palette.setColor(QPalette::Disabled, QPalette::Highlight, t.disabledOutline);
    palette.setColor(QPalette::Disabled, QPalette::HighlightedText, t.muted);
    palette.setColor(QPalette::Link, t.accentText);
    palette.setColor(QPalette::LinkVisited, kit::mix(t.accentText, t.muted, 0.6));
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    palette.setColor(QPalette::Accent, t.accent);
#endif
    return ThemeAccess::make(theme.scheme(), palette, meanings);
}

} // namespace detail
} // namespace weft
