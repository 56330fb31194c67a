#include "page.h"

#include <weft/task.h>

using namespace weft;

namespace {

struct Inbox {};
struct Compose {};
struct Letter {
    QString sender;
    bool operator==(const Letter&) const = default;
};
using Mail = Router<Inbox, Letter, Compose>;

Render Composer()
{
    const Ref<QString> draft;
    inject<Mail>().onBeforeLeave([=]() -> Task<bool> {
        if (draft().isEmpty())
            co_return true;
        const auto answer = co_await showMessage({.text = "Finish it later?",
            .buttons = QMessageBox::Yes | QMessageBox::No});
        co_return answer == QMessageBox::Yes;
    });

    return [=] {
        return PlainTextEdit()
            .placeholderText("A draft is kept while you are away.")
            .bind(draft);
    };
}

Render Navigation()
{
    const Mail mail;
    provide(mail);

    const auto inbox = [=](Inbox) {
        const QStringList senders{"the mill", "the dyer", "the shop"};
        return Column(each(senders, [=](const QString& name) {
            return CommandLinkButton("From " + name)
                .onClicked([=] { mail.push(Letter{name}); });
        }));
    };
    const auto letter = [](const Letter& route) {
        return Label("Greetings from " + route.sender).margin(12);
    };
    const auto compose = [](Compose) { return h<Composer>(); };

    return [=] {
        return Column(
            Row(
                Button("Back")
                    .enabled(mail.canGoBack())
                    .onClicked([=] { mail.back(); }),
                Button("Forward")
                    .enabled(mail.canGoForward())
                    .onClicked([=] { mail.forward(); }),
                Spacer(),
                Button("Write").onClicked([=] { mail.push(Compose{}); })),
            KeepAlive(RouterView(mail, inbox, letter, compose)));
    };
}

const bool added = gallery::addPage<Navigation>({
    .group = gallery::Group::Application,
    .order = 0,
    .icon = "compass",
    .title = QT_TRANSLATE_NOOP("Pages", "Navigation"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Typed routes, back and forward, a guard, and pages that are kept "
        "alive."),
});

} // namespace
