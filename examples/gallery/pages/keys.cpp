#include "page.h"

using namespace weft;

namespace {

// The tick is the widget's own: no state describes it.
VNode row(const QString& name)
{
    return Row(CheckBox().accessibleName(name), Label(name), Spacer());
}

Render Keys()
{
    const Ref names{QStringList{"Cotton", "Linen", "Wool"}};
    const auto insert = [=] {
        names.update([](QStringList& all) {
            all.prepend(QString("Yarn %1").arg(all.size() + 1));
        });
    };
    const auto byId = [](const QString& name) { return name; };
    const auto byIndex = [](const QString&, int index) { return index; };

    return [=] {
        return Column(
            Row(Button("Insert at the top").onClicked(insert), Spacer()),
            Row(
                kit::Card(kit::Subheading("Keyed by id"),
                    each(names(), byId, row)),
                kit::Card(kit::Subheading("Keyed by index"),
                    each(names(), byIndex, row))));
    };
}

const bool added = gallery::addPage<Keys>({
    .group = gallery::Group::Basics,
    .order = 4,
    .icon = "key",
    .title = QT_TRANSLATE_NOOP("Pages", "Id keys, index keys"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Tick a row on each side, then insert. With ids the tick stays "
        "with its name; with indices, at its position."),
});

} // namespace
