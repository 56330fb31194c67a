#include "page.h"

using namespace weft;

namespace {

Render TextEditors()
{
    const Ref name{"Tartan"};
    const Ref city{""};
    const Ref code{"LOOM"};
    const Ref notes{"Write **Markdown** here."};
    const Ref shortcut{QKeySequence("Ctrl+K")};

    // The caret stays put, although the state rewrites the text.
    const Computed upperCode{
        [=] { return code(); },
        [=](const QString& typed) { code.set(typed.toUpper()); }};

    return [=] {
        return Form(
            LineEdit()
                .label("Name")
                .bind(name, {.trim = true})
                .use(kit::invalid(name().isEmpty())),
            LineEdit()
                .label("City")
                .placeholderText("Try \"o\"")
                .completions({"Osaka", "Oslo", "Ottawa", "Rome"})
                .bind(city),
            LineEdit()
                .label("Code")
                .validator(QRegularExpression("[A-Za-z]{0,8}"))
                .bind(upperCode),
            LineEdit().label("Card").inputMask("9999 9999;_"),
            LineEdit().label("Password").echoMode(QLineEdit::Password),
            KeySequenceEdit().label("Shortcut").bind(shortcut),
            PlainTextEdit()
                .label("Notes")
                .sizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed)
                .bind(notes),
            Label(markdown(notes())).label("Preview").wordWrap(true));
    };
}

const bool added = gallery::addPage<TextEditors>({
    .group = gallery::Group::Widgets,
    .order = 2,
    .icon = "input-cursor-text",
    .title = QT_TRANSLATE_NOOP("Pages", "Text editors"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Bound fields, with validators, masks and completions."),
});

} // namespace
