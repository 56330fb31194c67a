#include "page.h"

using namespace weft;

namespace {

Render Notebook()
{
    const Ref<QString> text{"Press Ctrl+K, and type a command."};
    const Ref isLocked{false};
    const Ref isOpen{false};

    const auto rewrite = [=](const char* name, auto change) {
        return Action(name)
            .enabled(!isLocked())
            .onTriggered([=] { text.set(change(text())); });
    };
    const auto upper = [](const QString& old) { return old.toUpper(); };
    const auto lower = [](const QString& old) { return old.toLower(); };
    const auto empty = [](const QString&) { return QString(); };

    return [=] {
        return Column(
            Row(
                MenuBar(
                    Menu("Text",
                        Menu("Case",
                            rewrite("Upper case", upper),
                            rewrite("Lower case", lower)),
                        rewrite("Clear", empty).icon(kit::icon("trash")),
                        Action("Lock").bind(isLocked)))
                    .nativeMenuBar(false),
                Spacer(),
                Button("Commands…").onClicked([=] { isOpen.set(true); })),
            PlainTextEdit()
                .bind(text)
                .readOnly(isLocked)
                .accessibleName("Note"),
            kit::CommandPalette().bind(isOpen));
    };
}

const bool added = gallery::addPage<Notebook>({
    .group = gallery::Group::Kit,
    .order = 3,
    .icon = "command",
    .title = QT_TRANSLATE_NOOP("Pages", "Command palette"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "One line lets the user find and run any action by typing."),
});

} // namespace
