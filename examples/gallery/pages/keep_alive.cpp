#include "page.h"

using namespace weft;

namespace {

struct DraftProps {
    QString name;
    bool operator==(const DraftProps&) const = default;
};

// Nothing above it holds its text or its count.
Render Draft(Props<DraftProps> props)
{
    const Ref visits{0};
    const Ref hasNotes{false};
    onActivated([=] { visits.set(visits() + 1); });

    return [=] {
        return GroupBox(QString("%1, visit %2").arg(props->name).arg(visits()),
            PlainTextEdit().placeholderText("Type, switch, and come back"),
            CheckBox("A window that belongs to this page").bind(hasNotes),
            when(hasNotes(), [&] {
                return Window(Label("It goes and comes with its page."))
                    .windowTitle(props->name)
                    .onClose([=] { hasNotes.set(false); });
            }));
    };
}

Render Drafts()
{
    const QStringList names{"Letter", "Invoice", "Report"};
    const Ref current{names.first()};
    const Ref max{2};

    return [=] {
        return Column(
            Row(each(names, [&](const QString& name) {
                return RadioButton(name).bind(current, name);
            }),
                Spacer(), SpinBox().prefix("Keep ").range(1, 3).bind(max)),
            KeepAlive(h<Draft>({current()}).key(current()), {.max = max()}));
    };
}

const bool added = gallery::addPage<Drafts>({
    .group = gallery::Group::BuiltIns,
    .order = 1,
    .icon = "archive",
    .title = QT_TRANSLATE_NOOP("Pages", "KeepAlive"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A page that is left is parked with its state. Past the maximum, "
        "the one that was seen longest ago is dropped."),
});

} // namespace
