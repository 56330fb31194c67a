#include "page.h"

#include <QApplication>

using namespace weft;

namespace {

struct Fibre {
    int id = 0;
    QString name;
};

Render Choices()
{
    const Ref<QList<Fibre>> fibres{{{11, "Cotton"}, {23, "Linen"}, {37, "Wool"}}};
    const Ref fibre{23};
    const Ref weave{"Twill"};
    const Ref font{QApplication::font()};

    const auto reverse = [=] {
        fibres.update([](QList<Fibre>& list) { std::ranges::reverse(list); });
    };

    return [=] {
        return Form(
            ComboBox()
                .label("Fibre")
                .items(fibres, &Fibre::id, &Fibre::name)
                .bind(fibre),
            ListWidget()
                .label("The same")
                .items(fibres, &Fibre::id, &Fibre::name)
                .bind(fibre)
                .sizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed)
                .fixedHeight(3 * kit::tokens().rowHeight + 12),
            Button("Reverse the items").label("").onClicked(reverse),
            ComboBox()
                .label("Weave")
                .editable(true)
                .items({"Plain", "Satin", "Twill"})
                .bind(weave),
            FontComboBox().label("Font").bind(font),
            Label(QString("%1 of fibre no. %2").arg(weave()).arg(fibre()))
                .label("Result")
                .font(font));
    };
}

const bool added = gallery::addPage<Choices>({
    .group = gallery::Group::Widgets,
    .order = 5,
    .icon = "menu-button-wide",
    .title = QT_TRANSLATE_NOOP("Pages", "Choices"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A choice binds to an id, and stays chosen when the items change."),
});

} // namespace
