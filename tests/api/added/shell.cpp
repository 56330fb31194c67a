#include "../api.h"

#include <weft/app/clipboard.h>
#include <weft/app/route_urls.h>
#include <weft/widgets/shared_action.h>

#include <QUuid>

namespace shell {

struct Start {};
struct Letter {
    int id = 0;
    QString name;
    bool operator==(const Letter&) const = default;
};

[[maybe_unused]] static weft::VNode useSharedActions(const weft::Ref<bool>& isOn)
{
    const weft::SharedAction save(weft::Action("Save").shortcut(QKeySequence::Save));
    const weft::SharedAction open([] { return weft::Action("Open"); });
    if (save.isEnabled() && save.action() && save != open)
        save.trigger();
    return weft::Column(weft::ToolBar(save, open), save.supply().enabled(isOn).onTriggered([] {}));
}

[[maybe_unused]] static bool useFacts(const weft::WidgetRef<>& widget)
{
    const weft::Clipboard clipboard(QClipboard::Selection);
    clipboard.set(clipboard() + clipboard.peek() + clipboard.formats().join(' '));
    return widget.size().isEmpty() || widget.isHovered() || widget.hasFocus() || widget.hasFocusWithin()
        || clipboard.hasText() || clipboard.hasImage() || clipboard.hasUrls() || clipboard.image().isNull()
        || clipboard.urls().isEmpty() || clipboard.data("text/html").isEmpty() || clipboard == weft::Clipboard();
}

[[maybe_unused]] static weft::VNode useShortForms(const weft::Ref<bool>& isOn,
                                                  const weft::RefList<Letter>& letters)
{
    const auto effect = weft::TransitionEffect::fade().leavingBy(weft::TransitionEffect::slide());
    const std::vector<weft::TableColumn<Letter>> columns{weft::TableColumn("Id", &Letter::id),
                                                         {"Name", &Letter::name}};
    return weft::Splitter(Qt::Vertical, weft::Label().key(QUuid()).visible(isOn, effect),
                          weft::Table(letters, &Letter::id, columns).bindVisible(isOn, effect.leaving()));
}

[[maybe_unused]] static bool useUrls()
{
    const auto same = [](const QString& text) { return text; };
    const auto any = [](const QString& text) { return std::optional(text); };
    const weft::RouteUrls<weft::Router<Start, Letter>> urls(
        weft::RouteUrl<Start>("/"),
        weft::RouteUrl<Letter>("/:id").field("id", &Letter::id).field("name", &Letter::name, same, any));
    return urls.withBase(QUrl("mail://app")).find(urls.toUrl(urls.fromUrl(QUrl("/7")))).has_value();
}

} // namespace shell
