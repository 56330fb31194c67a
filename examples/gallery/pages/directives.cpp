#include "page.h"

using namespace weft;

namespace {

// What a hook connects ends with the element.
const Directive<QLineEdit> selectOnReturn{
    .mounted = [](QLineEdit& edit) {
        onSignal(&edit, &QLineEdit::returnPressed, [&edit] { edit.selectAll(); });
    },
};

void paintWarning(QWidget& widget, bool isOn)
{
    widget.setStyleSheet(isOn ? "background: #30ff4030" : "");
}

const Directive<QWidget, bool> warning{
    .mounted = paintWarning,
    .updated = paintWarning,
};

Render Directives()
{
    const Ref code{"WX-12"};
    const Computed isShort{[=] { return code().size() < 6; }};
    const Ref<QString> width;

    return [=] {
        return Column(
            LineEdit()
                .bind(code)
                .use(autofocus())
                .use(selectOnReturn())
                .use(warning(isShort))
                .onMounted([=](QLineEdit& edit) {
                    width.set(QString("Mounted %1 pixels wide.").arg(edit.width()));
                }),
            Label("A code has six characters.").visible(isShort),
            Label(width).enabled(false),
            Spacer());
    };
}

const bool added = gallery::addPage<Directives>({
    .group = gallery::Group::Components,
    .order = 20,
    .title = QT_TRANSLATE_NOOP("Pages", "Directives"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Behaviour that any element can be given: autofocus, and "
        "two of the page's own."),
});

} // namespace
