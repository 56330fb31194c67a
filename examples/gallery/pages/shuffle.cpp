#include "page.h"

#include <QLayout>
#include <QRandomGenerator>

#include <algorithm>

using namespace weft;

namespace {

using Widgets = QList<const QWidget*>;

Widgets widgetsIn(const QWidget* column)
{
    Widgets widgets;
    for (int i = 0; i < column->layout()->count(); ++i)
        widgets += column->layout()->itemAt(i)->widget();
    return widgets;
}

// Compares the real widgets before and after a patch. Those that
// kept their relative order did not have to move.
QString describeChange(const Widgets& before, const Widgets& after)
{
    QList<qsizetype> inOrder;
    qsizetype kept = 0;
    for (const QWidget* widget : after) {
        const qsizetype from = before.indexOf(widget);
        if (from < 0)
            continue;
        ++kept;
        if (inOrder.isEmpty() || inOrder.last() < from)
            inOrder += from;
        else
            *std::ranges::lower_bound(inOrder, from) = from;
    }
    return QString("Widgets: %1 created, %2 moved, %3 removed")
        .arg(after.size() - kept)
        .arg(kept - inOrder.size())
        .arg(before.size() - kept);
}

VNode swatch(int number)
{
    const QColor color = QColor::fromHsl(number * 37 % 360, 200, 130);
    return Label(QString::number(number))
        .margin(6)
        .use(kit::background(kit::mix(kit::tokens().window, color, 0.25)));
}

Render Shuffle()
{
    const Ref numbers{QList{1, 2, 3, 4, 5, 6, 7, 8}};
    const Ref last{8};
    const Ref report{"Press a button."};
    const WidgetRef list;

    const auto action = [=](const char* text, auto change) {
        return Button(text).onClicked([=] {
            const Widgets before = widgetsIn(list());
            numbers.update(change);
            nextTick([=] {
                report.set(describeChange(before, widgetsIn(list())));
            });
        });
    };
    const auto shuffle = [](QList<int>& all) {
        std::ranges::shuffle(all, *QRandomGenerator::global());
    };
    const auto remove = [](QList<int>& all) { all.removeAt(all.size() / 2); };
    const auto insert = [=](QList<int>& all) {
        last.set(last() + 1);
        all.insert(all.size() / 2, last());
    };

    return [=] {
        return Column(
            Row(action("Shuffle", shuffle), action("Reverse", std::ranges::reverse),
                action("Insert", insert),
                action("Remove", remove).enabled(!numbers().isEmpty())),
            Label(report), Column(each(numbers(), swatch)).ref(list));
    };
}

const bool added = gallery::addPage<Shuffle>({
    .group = gallery::Group::Basics,
    .order = 3,
    .icon = "shuffle",
    .title = QT_TRANSLATE_NOOP("Pages", "Keyed list"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Widgets follow their keys, and as few as possible move."),
});

} // namespace
