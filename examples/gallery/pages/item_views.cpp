#include "page.h"

#include <QStandardItemModel>

using namespace weft;

namespace {

std::shared_ptr<QStandardItemModel> createModel()
{
    auto model = std::make_shared<QStandardItemModel>();
    model->setHorizontalHeaderLabels({"Weave", "Shafts"});
    const auto weaves = {std::pair{"Plain", "2"}, {"Twill", "4"}, {"Satin", "5"}};
    for (const auto& [name, shafts] : weaves)
        model->appendRow({new QStandardItem(name), new QStandardItem(shafts)});
    model->item(1)->appendRow(
        {new QStandardItem("Herringbone"), new QStandardItem("4")});
    return model;
}

Render ItemViews()
{
    const auto model = createModel();
    const Ref<QPersistentModelIndex> current{model->index(1, 0)};

    // With a handler, the current index is controlled: all three views share it.
    const auto shared = [=](auto view) {
        return view.model(&*model)
            .currentIndex(current)
            .onCurrentChanged([=](const QModelIndex& now) { current.set(now); });
    };

    return [=] {
        return Grid(
            shared(ListView()),
            shared(TreeView()).headerHidden(true),
            shared(TableView())
                .verticalHeaderVisible(false)
                .stretchLastSection(true)
                .columnSpan(2),
            Label("Current: " + current().data().toString()))
            .columns(2);
    };
}

const bool added = gallery::addPage<ItemViews>({
    .group = gallery::Group::Widgets,
    .order = 6,
    .icon = "list-columns",
    .title = QT_TRANSLATE_NOOP("Pages", "Item views"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Qt's views, over a model of your own."),
});

} // namespace
