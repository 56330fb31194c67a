#include "page.h"

#include <QDate>

using namespace weft;

namespace {

Render Translation()
{
    const Ref<QString> name;
    const Ref letters{3};
    const Computed chosen{[] { return language().language(); },
        [](QLocale::Language next) {
            setLanguage(QLocale(next), {":/translations/gallery"});
        }};

    // lupdate finds each translate(), and the render follows the language.
    return [=] {
        return Column(
            Row(RadioButton("English").bind(chosen, QLocale::English),
                RadioButton("中文").bind(chosen, QLocale::Chinese),
                RadioButton("العربية").bind(chosen, QLocale::Arabic)),
            Form(LineEdit()
                     .bind(name)
                     .placeholderText(
                         translate("Translation", "What you type here stays"))
                     .label(translate("Translation", "Name")),
                SpinBox().bind(letters).label(translate("Translation", "Letters"))),
            Label(translate("Translation", "You have %Ln new letter(s).",
                nullptr, letters())),
            Label(language().toString(QDate(2030, 5, 17))));
    };
}

const bool added = gallery::addPage<Translation>({
    .group = gallery::Group::Application,
    .order = 5,
    .icon = "translate",
    .title = QT_TRANSLATE_NOOP("Pages", "Translation"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Texts, plurals, dates and the layout's direction follow the "
        "language, and no state is lost."),
});

} // namespace
