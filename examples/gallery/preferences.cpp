#include "preferences.h"

#include "gallery.h"

#include <weft/kit.h>

using namespace weft;

namespace gallery {
namespace {

struct Accent {
    QColor color; ///< An invalid one is the theme's own.
    const char* name = "";
};

const QList<Accent>& accents()
{
    static const QList<Accent> all{{{}, QT_TRANSLATE_NOOP("Gallery", "Blue")},
                                   {0x8b4fe0, QT_TRANSLATE_NOOP("Gallery", "Violet")},
                                   {0xd6337f, QT_TRANSLATE_NOOP("Gallery", "Pink")},
                                   {0xd9600b, QT_TRANSLATE_NOOP("Gallery", "Orange")},
                                   {0x0e8f7e, QT_TRANSLATE_NOOP("Gallery", "Teal")}};
    return all;
}

QIcon swatchOf(const Accent& accent)
{
    QPixmap disc(64, 64);
    disc.fill(Qt::transparent);
    QPainter painter(&disc);
    kit::drawBox(painter, disc.rect(), {accent.color.isValid() ? accent.color : QColor(0x2f6ae6), {}, 32});
    painter.end();
    return disc;
}

} // namespace

Render Preferences()
{
    const Computed scheme{[] { return theme().scheme(); }, [](ColorScheme chosen) { setTheme(chosen); }};
    const Computed accent{kit::accent, kit::setAccent};
    const Computed isCompact{
        [] { return kit::density() == kit::Density::Compact; },
        [](bool is) { kit::setDensity(is ? kit::Density::Compact : kit::Density::Comfortable); }};
    const Computed isHigh{[] { return kit::contrast() == kit::Contrast::High; },
                          [](bool is) { kit::setContrast(is ? kit::Contrast::High : kit::Contrast::Normal); }};
    const Computed isAnimated{animationsEnabled, setAnimationsEnabled};
    const Computed tongue{[] { return language().language(); },
                          [](QLocale::Language chosen) { speak(QLocale(chosen)); }};
    QList<QIcon> swatches;
    std::ranges::transform(accents(), std::back_inserter(swatches), swatchOf);

    return [=] {
        const VNode more =
            kit::Popover(kit::Switch(translate("Gallery", "High contrast")).bind(isHigh),
                         kit::Switch(translate("Gallery", "Animations")).bind(isAnimated),
                         kit::SegmentedControl()
                             .items<QLocale::Language>({{QLocale::English, "English"}, {QLocale::Chinese, "中文"}})
                             .bind(tongue)
                             .accessibleName(translate("Gallery", "Language")))
                .edge(Qt::TopEdge)
                .alignment(Qt::AlignRight);
        return Column(
            kit::SegmentedControl()
                .items<ColorScheme>({{ColorScheme::Platform, translate("Gallery", "System")},
                                     {ColorScheme::Light, translate("Gallery", "Light")},
                                     {ColorScheme::Dark, translate("Gallery", "Dark")}})
                .bind(scheme)
                .sizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed)
                .accessibleName(translate("Gallery", "Theme")),
            kit::SegmentedControl()
                .items(accents(), &Accent::color, [](const Accent& it) { return translate("Gallery", it.name); })
                .icons(swatches)
                .textVisible(false)
                .bind(accent)
                .sizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed)
                .accessibleName(translate("Gallery", "Accent")),
            Row(kit::Switch(translate("Gallery", "Compact")).bind(isCompact), Spacer(),
                Button(translate("Gallery", "More"), more).use(kit::variant(kit::ButtonVariant::Quiet))));
    };
}

} // namespace gallery
