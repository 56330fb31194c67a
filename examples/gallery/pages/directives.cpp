#include "page.h"

using namespace weft;

namespace {

// What a hook connects ends with the element.
const Directive<QLineEdit> selectOnReturn{
    .mounted = [](QLineEdit& edit) {
        onSignal(&edit, &QLineEdit::returnPressed, [&edit] { edit.selectAll(); });
    },
};

void setHidden(QLineEdit& edit, bool isHidden)
{
    edit.setEchoMode(isHidden ? QLineEdit::Password : QLineEdit::Normal);
}

const Directive<QLineEdit, bool> secret{
    .mounted = setHidden,
    .updated = setHidden,
};

Render Directives()
{
    const Ref code{"WX-12"};
    const Computed isShort{[=] { return code().size() < 6; }};
    const Ref isSecret{false};
    const Ref<QString> width;

    return [=] {
        return Column(
            LineEdit()
                .bind(code)
                .use(autofocus())
                .use(selectOnReturn())
                .use(secret(isSecret))
                .use(kit::invalid(isShort))
                .onMounted([=](QLineEdit& edit) {
                    width.set(QString("Mounted %1 pixels wide.").arg(edit.width()));
                }),
            kit::StatusText(kit::Status::Error, "A code has six characters.")
                .visible(isShort),
            CheckBox("Secret").bind(isSecret),
            kit::Muted(width),
            Spacer());
    };
}

const bool added = gallery::addPage<Directives>({
    .group = gallery::Group::Components,
    .order = 20,
    .icon = "magic",
    .title = QT_TRANSLATE_NOOP("Pages", "Directives"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Behaviour that any element can be given: autofocus, and "
        "two of the page's own."),
});

} // namespace
