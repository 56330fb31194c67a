#include "page.h"

using namespace weft;

namespace {

Render Branding()
{
    const FormState form;
    const auto name = form.field<QString>()
                          .rule(rules::required("Give the brand a name."));
    const auto color = form.field(QColor("teal")).rule([](QColor ink) {
        const bool isReadable = kit::contrastRatio(ink, Qt::white) >= 3;
        return isReadable ? "" : "That is too pale for white paper.";
    });
    const auto logo = form.field<QString>().rule(rules::matches(
        QRegularExpression(R"(.*\.(png|svg))"), "Choose a PNG or SVG file."));
    const Ref<QString> news;
    const auto save = [=] { news.set("Saved " + name() + "."); };
    const auto submit = [=] { form.submit(save); };

    return [=] {
        return Column(
            kit::FormRow("Name", LineEdit().bind(name)),
            kit::FormRow("Color", kit::ColorField().bind(color),
                {.hint = "Type #3366CC or tomato, or click the swatch."}),
            kit::FormRow("Logo",
                kit::FileField().nameFilters({"*.png *.svg"}).bind(logo),
                {.hint = "You can drop a file here."}),
            Row(
                kit::Muted(news).stretch(1),
                kit::PrimaryButton("Save").onClicked(submit)));
    };
}

const bool added = gallery::addPage<Branding>({
    .group = gallery::Group::Kit,
    .order = 2,
    .icon = "input-cursor",
    .title = QT_TRANSLATE_NOOP("Pages", "Form rows"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A row finds its editor's field, and shows a label, hint and message."),
});

} // namespace
