#include "page.h"

using namespace weft;

namespace {

QImage tartan()
{
    QImage image(160, 80, QImage::Format_RGB32);
    image.fill(QColor(25, 70, 110));
    QPainter painter(&image);
    for (int at = 10; at < 160; at += 40) {
        painter.fillRect(at, 0, 20, 80, QColor(230, 190, 90, 110));
        painter.fillRect(0, at, 160, 20, QColor(230, 190, 90, 110));
    }
    return image;
}

Render Pictures()
{
    const Ref mode{Qt::KeepAspectRatio};
    const QImage cloth = tartan();

    return [=] {
        return Form(
            Label("<b>Text</b> stays R&D text").label("Plain"),
            Label(html("<b>Markup</b> is <i>asked</i> for")).label("HTML"),
            Label(markdown("So is `this` **kind**")).label("Markdown"),
            kit::Separator(),
            Image(kit::icon("folder")).label("Icon").fixedSize(32, 32),
            Image(cloth)
                .label("Image")
                .aspectRatioMode(mode)
                .frameShape(QFrame::StyledPanel)
                .fixedSize(200, 200),
            ComboBox()
                .label("Scaling")
                .items<Qt::AspectRatioMode>({
                    {Qt::KeepAspectRatio, "Fit"},
                    {Qt::KeepAspectRatioByExpanding, "Fill"},
                    {Qt::IgnoreAspectRatio, "Stretch"},
                })
                .bind(mode));
    };
}

const bool added = gallery::addPage<Pictures>({
    .group = gallery::Group::Widgets,
    .order = 7,
    .icon = "image",
    .title = QT_TRANSLATE_NOOP("Pages", "Labels and images"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Text as it is written, markup on request, and pictures that keep "
        "their shape."),
});

} // namespace
