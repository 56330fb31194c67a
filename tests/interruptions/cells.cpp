#include <interruptions/activities.h>

namespace weft::test::cross {
namespace {

template <class T>
auto columnsOf(Trial& trial, int record, bool writesItself)
{
    std::vector<TableColumn<std::function<T(const Item&)>>> columns;
    for (const int column : trial.sheet.columns()) {
        auto& added = columns.emplace_back(QString::number(column),
                                           [=](const Item& item) { return item.cell(column).value<T>(); });
        if (writesItself)
            added.editable([=](Item& item, const T& value) { item.setCell(column, value); });
        else
            added.onEdited([=, &trial](const Item& item, const T& value) {
                trial.sheet.newState<T>({record, item.id, column}).set(value);
            });
    }
    return columns;
}

VNode arranged(auto view, Trial& trial, int record)
{
    view.objectName("view").filter(
        [&trial](const Item& item) { return !trial.sheet.filteredOut().contains(item.id); });
    view.contextMenu([&trial, record](const Item& item) {
        return Action("Choose").onTriggered(
            [=, &trial] { trial.sheet.write({record, item.id, owner.column}, "chosen"); });
    });
    if (trial.sheet.isDescending())
        view.sortBy(0, Qt::DescendingOrder);
    return view.fixedSize({450, 75});
}

template <class T>
VNode tableOf(Trial& trial, Address at)
{
    return arranged(Table(trial.sheet.records.at(at.record), &Item::id, columnsOf<T>(trial, at.record, false)),
                    trial, at.record);
}

VNode tree(Trial& trial, Address at)
{
    return arranged(Tree(trial.sheet.records.at(at.record), &Item::id, columnsOf<QString>(trial, at.record, true)),
                    trial, at.record);
}

QAbstractItemView& goToCell(Trial& trial)
{
    auto& view = static_cast<QAbstractItemView&>(*trial.editor());
    view.setCurrentIndex(view.model()->index(int(trial.model.shownRows().indexOf(owner.row)),
                                             int(trial.model.columns.indexOf(owner.column))));
    return view;
}

auto editingCell(const QString& first, const QVariant& half, const QString& rest, const QVariant& whole)
{
    return [=](Trial& trial) {
        const QPointer view = &goToCell(trial);
        press(Qt::Key_F2);
        type(first);
        if (trial.interrupt(half)) {
            type(rest + '\n');
            trial.finish(whole);
        } else if (view && view->hasFocus() && !trial.model.isUndone) {
            type(rest); // A user who looks at the keys types on, and must not begin to edit another cell.
        }
    };
}

void useRowMenu(Trial& trial)
{
    QAbstractItemView& view = goToCell(trial);
    const QPoint at = view.visualRect(view.currentIndex()).center();
    QContextMenuEvent event(QContextMenuEvent::Mouse, at, view.viewport()->mapToGlobal(at));
    QCoreApplication::sendEvent(view.viewport(), &event);
    chooseFromMenu(trial);
}

} // namespace

QList<Activity> cellActivities()
{
    using enum Activity::Trait;
    return {
        {"table-cell", InItemView, tableOf<QString>, editingCell("a", "a", "b", "ab")},
        {"number-cell", InItemView | Numeric, tableOf<double>, editingCell("2.0", 2.0, "5", 2.05)},
        {"tree-cell", InItemView | Unrecorded, tree, editingCell("a", "a", "b", "ab")},
        {"row-menu", InItemView | InWindow | OfItem, tableOf<QString>, useRowMenu},
    };
}

} // namespace weft::test::cross
