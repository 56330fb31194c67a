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
                Frame(Label(html("<b>Keyed by id</b>")),
                    each(names(), byId, row))
                    .frameShape(QFrame::StyledPanel)
                    .margins(12),
                Frame(Label(html("<b>Keyed by index</b>")),
                    each(names(), byIndex, row))
                    .frameShape(QFrame::StyledPanel)
                    .margins(12)));
    };
}

const bool added = gallery::addPage<Keys>({
    .group = gallery::Group::Basics,
    .order = 4,
    .title = QT_TRANSLATE_NOOP("Pages", "Id keys, index keys"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Tick a row on each side, then insert. With ids the tick stays "
        "with its name; with indices, at its position."),
});

} // namespace
