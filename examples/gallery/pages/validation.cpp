#include "page.h"

#include <weft/task.h>

using namespace weft;
using namespace std::chrono_literals;

namespace {

// Stands for a question to a server.
Task<QString> checkName(QString name)
{
    co_await delay(700ms);
    co_return name == "admin" ? "That name is taken." : "";
}

Render SignUp()
{
    const FormState form;
    const auto name = form.field<QString>()
                          .rule(rules::required("Choose a name."))
                          .asyncRule(checkName);
    const auto password = form.field<QString>()
                              .rule(rules::required("Choose a password."))
                              .rule(rules::minLength(8, "Use 8 or more letters."));
    const auto repeated = form.field<QString>().rule([=](const QString& text) {
        return text == password() ? "" : "The passwords differ.";
    });
    const Ref<QString> news;

    const auto signUp = [=]() -> Task<> {
        news.set("Signing up…");
        const QString greeting = "Welcome, " + name();
        co_await delay(500ms);
        news.set(greeting);
        form.reset();
    };
    const auto secret = [](const FormField<QString>& field) {
        return Validated(field,
            LineEdit().echoMode(QLineEdit::Password).bind(field));
    };

    return [=] {
        return Column(
            Form(
                Validated(name, LineEdit().placeholderText("Try admin").bind(name))
                    .label("Name"),
                secret(password).label("Password"),
                secret(repeated).label("Again")),
            Row(
                Label(name.isChecking() ? "Checking the name…" : news()).stretch(1),
                Button("Reset")
                    .enabled(form.isDirty())
                    .onClicked([=] { form.reset(); }),
                kit::PrimaryButton("Sign up")
                    .onClicked([=] { form.submit(signUp); })));
    };
}

const bool added = gallery::addPage<SignUp>({
    .group = gallery::Group::Application,
    .order = 3,
    .icon = "clipboard-check",
    .title = QT_TRANSLATE_NOOP("Pages", "Validation"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Rules for a field and across fields, a slow check, and messages "
        "once a field is touched."),
});

} // namespace
