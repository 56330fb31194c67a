#include "page.h"

using namespace weft;

namespace {

// A paint function that reads the theme follows it.
void paintSwatches(QPainter& painter, QSize size)
{
    const Theme now = theme();
    const QList colors{now.color(QPalette::Base), now.color(QPalette::Button),
        now.color(QPalette::Highlight), now.success(), now.warning(), now.error()};
    const double step = size.width() / double(colors.size());
    painter.setPen(now.color(QPalette::Mid));
    for (int index = 0; index < colors.size(); ++index) {
        painter.setBrush(colors[index]);
        const QRectF swatch(index * step + 1, 1, step - 6, size.height() - 2);
        painter.drawRoundedRect(swatch, 6, 6);
    }
}

Render Themes()
{
    const Computed scheme{[] { return theme().scheme(); },
        [](ColorScheme chosen) { setTheme(chosen); }};

    return [=] {
        return Column(
            Row(RadioButton("Platform").bind(scheme, ColorScheme::Platform),
                RadioButton("Light").bind(scheme, ColorScheme::Light),
                RadioButton("Dark").bind(scheme, ColorScheme::Dark)),
            Canvas(paintSwatches).fixedHeight(56),
            Label("All is well").palette(textPalette(theme().success())),
            Label("Something failed").palette(textPalette(theme().error())),
            Label("A style sheet follows too")
                .styleSheet("background: palette(highlight);"
                            "color: palette(highlighted-text);"
                            "border-radius: 6px; padding: 8px"),
            ComboBox().items({"So does", "a popup"}),
            Button("Disabled").enabled(false),
            Spacer());
    };
}

const bool added = gallery::addPage<Themes>({
    .group = gallery::Group::Application,
    .order = 4,
    .title = QT_TRANSLATE_NOOP("Pages", "Themes"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "The platform's look, light and dark. Widgets, style sheets and "
        "canvases follow at once."),
});

} // namespace
