#include "page.h"

using namespace weft;

namespace {

Element<QLabel> tile(const QString& text)
{
    return Label(text)
        .alignment(Qt::AlignCenter)
        .margin(6)
        .use(kit::background(kit::tokens().accentSurface));
}

Render Layouts()
{
    const QStringList words{"warp", "weft", "shuttle", "heddle", "reed",
        "bobbin", "treadle", "selvedge", "shed", "pick"};
    const Ref count{9};
    const Ref columns{3};

    return [=] {
        const QStringList shown = words.first(count());
        return Column(
            Form(
                Slider(Qt::Horizontal).label("Words").range(0, 10).bind(count),
                SpinBox().label("Columns").range(1, 5).bind(columns)),
            GroupBox("Row",
                Row(tile("as needed"), tile("1").stretch(1), tile("2").stretch(2))),
            GroupBox("Flow", Flow(each(shown, tile))),
            GroupBox("Grid",
                Grid(tile("across all").columnSpan(-1),
                    tile("two rows").rowSpan(2),
                    each(shown, tile))
                    .columns(columns)));
    };
}

const bool added = gallery::addPage<Layouts>({
    .group = gallery::Group::Containers,
    .order = 1,
    .icon = "columns-gap",
    .title = QT_TRANSLATE_NOOP("Pages", "Layouts"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Rows, forms, flows and grids. Nesting adds no margins."),
});

} // namespace
