#include "page.h"

using namespace weft;

namespace {

// A paint function that reads the theme follows it.
void paintSwatches(QPainter& painter, QSize size)
{
    const kit::Tokens now = kit::tokens();
    const QList colors{now.sunken, now.surface, now.accentSurface, now.accent,
        now.status(kit::Status::Success).fill, now.status(kit::Status::Error).fill};
    const double step = (size.width() + 8) / double(colors.size());
    for (int index = 0; index < colors.size(); ++index) {
        const QRectF swatch(index * step, 0, step - 8, size.height());
        kit::drawBox(painter, swatch, {colors[index], now.border, 6});
    }
}

Render Themes()
{
    const Computed scheme{[] { return theme().scheme(); },
        [](ColorScheme chosen) { setTheme(chosen); }};

    return [=] {
        return Column(
            Row(RadioButton("System").bind(scheme, ColorScheme::Platform),
                RadioButton("Light").bind(scheme, ColorScheme::Light),
                RadioButton("Dark").bind(scheme, ColorScheme::Dark)),
            Canvas(paintSwatches).fixedHeight(56),
            kit::Title("Text by role").minimumHeight(44),
            kit::Heading("A heading"),
            kit::Body("Body text, which wraps where it is too long for a line."),
            kit::Caption("A caption"),
            kit::Code("kit::useStyle();"),
            kit::StatusText(kit::Status::Success, "All is well"),
            kit::StatusText(kit::Status::Error, "Something failed"),
            ComboBox().items({"A popup", "follows too"}),
            Button("Disabled").enabled(false),
            Spacer());
    };
}

const bool added = gallery::addPage<Themes>({
    .group = gallery::Group::Application,
    .order = 4,
    .icon = "palette",
    .title = QT_TRANSLATE_NOOP("Pages", "Themes"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Light, dark or as the system is. Widgets, text roles "
        "and canvases follow at once."),
});

} // namespace
