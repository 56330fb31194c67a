#include <interruptions/model.h>

#include <algorithm>
#include <functional>

namespace weft::test::cross {

QVariant Address::firstValue(bool isNumeric) const
{
    const int number = 100 * (record + 1) + 10 * row + column;
    return isNumeric ? QVariant(double(number)) : QVariant(QString("v%1").arg(number));
}

QVariantList Model::allowed(Address at) const
{
    return changed.value(at, {at.firstValue(isNumeric)});
}

QList<int> Model::shownRows() const
{
    QList<int> shown = rows;
    shown.removeIf([&](int row) { return filteredOut.contains(row); });
    if (isDescending)
        std::ranges::sort(shown, std::greater());
    return shown;
}

QList<Address> Model::shownCells() const
{
    QList<Address> cells;
    for (const int row : hidings + absences == 0 ? shownRows() : QList<int>()) {
        for (const int column : columns)
            cells += Address{record, row, column};
    }
    return cells;
}

bool Model::holdsOwner() const
{
    return holdsItem() && !filteredOut.contains(owner.row) && columns.contains(owner.column);
}

bool Model::holdsItem() const
{
    return absences == 0 && record == owner.record && rows.contains(owner.row);
}

void Model::mean(const QVariant& value)
{
    changed[owner] = allowed(owner) << value;
}

void Model::commit()
{
    if (!isUndone) // Otherwise it is open whether a composition has won.
        changed[owner] = {allowed(owner).last()};
}

void Model::endEdit()
{
    if (std::exchange(isEditing, false))
        commit();
}

void Model::undo()
{
    commit();
    const Address undone = undoSteps.takeLast();
    changed.remove(undone);
    if (undone == owner) {
        isEditing = false;
        isUndone = true;
    }
}

} // namespace weft::test::cross
