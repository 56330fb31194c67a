#include "page.h"

using namespace weft;

namespace {

struct CardProps {
    QString title;
    Slot<> body;
    Slot<bool> badge; // Scoped: is told whether the card is open.
    bool operator==(const CardProps&) const = default;
};

Render Card(Props<CardProps> props)
{
    const Ref isOpen{true};
    return [=] {
        return kit::Card(
            Row(CheckBox(props->title).bind(isOpen).stretch(1),
                props->badge(isOpen())),
            when(isOpen(), [&] {
                return props->body ? props->body() : "Nothing here.";
            }));
    };
}

Render Slots()
{
    const Ref name{"world"};
    const auto badge = [=](bool isOpen) {
        return kit::Badge(isOpen ? "open" : name());
    };

    // The cards read `name`, so they render as it changes. This does not.
    return [=] {
        return Column(
            LineEdit().placeholderText("Name").bind(name),
            h<Card>({
                .title = "Greeting",
                .body = [=] { return Label("Hello, " + name() + "!"); },
                .badge = badge,
            }),
            h<Card>({.title = "Without content"}));
    };
}

const bool added = gallery::addPage<Slots>({
    .group = gallery::Group::Components,
    .order = 1,
    .icon = "puzzle",
    .title = QT_TRANSLATE_NOOP("Pages", "Slots"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A parent supplies content; the component decides where, when and "
        "with what arguments it appears."),
});

} // namespace
