#include <interruptions/sheet.h>

#include <algorithm>

namespace weft::test::cross {
namespace {

struct InlineProps {
    std::function<Render()> setup;
    bool operator==(const InlineProps&) const { return true; }
};

Render Inline(Props<InlineProps> props)
{
    return props.peek().setup();
}

} // namespace

void Item::setCell(int column, const QVariant& value)
{
    if (value.typeId() == QMetaType::QString)
        texts[column] = value.toString();
    else
        numbers[column] = value.toDouble();
}

Sheet::Sheet(bool isNumeric) : records(), m_isNumeric(isNumeric)
{
    for (const int row : {3, 2, 1})
        insertRow(0, row);
    for (Address at; at.record < recordCount; ++at.record) {
        for (at.row = 1; at.row <= lastRow; ++at.row) {
            for (at.column = 0; at.column < columnCount; ++at.column) {
                if (isNumeric)
                    m_numbers.emplace(at, newState<double>(at));
                else
                    m_texts.emplace(at, newState<QString>(at));
            }
        }
    }
}

qsizetype Sheet::indexOf(int inRecord, int row) const
{
    const auto& items = records.at(inRecord)();
    const auto found = std::ranges::find(items, row, &Item::id);
    return found == items.end() ? -1 : found - items.begin();
}

QVariant Sheet::value(Address at) const
{
    const qsizetype index = indexOf(at.record, at.row);
    return index < 0 ? QVariant() : records.at(at.record).at(index).cell(at.column);
}

void Sheet::write(Address at, const QVariant& value) const
{
    if (const qsizetype index = indexOf(at.record, at.row); index >= 0)
        records.at(at.record).update(index, [&](Item& item) { item.setCell(at.column, value); });
}

void Sheet::insertRow(qsizetype index, int row) const
{
    for (Address at{.row = row}; at.record < recordCount; ++at.record) {
        Item item{.id = row};
        for (at.column = 0; at.column < columnCount; ++at.column)
            item.setCell(at.column, at.firstValue(m_isNumeric));
        records.at(at.record).insert(index, item);
    }
}

void Sheet::removeRow(int row) const
{
    for (const RefList<Item>& items : records)
        items.removeIf([&](const Item& item) { return item.id == row; });
}

void Sheet::moveRow(int row, qsizetype to) const
{
    if (const qsizetype from = indexOf(0, row); from >= 0) {
        for (const RefList<Item>& items : records)
            items.move(from, to);
    }
}

QList<int> Sheet::shownRows() const
{
    QList<int> rows;
    for (const Item& item : records.at(record())()) {
        if (!filteredOut().contains(item.id))
            rows += item.id;
    }
    if (isDescending())
        std::sort(rows.rbegin(), rows.rend());
    return rows;
}

Component component(std::function<Render()> setup)
{
    return h<Inline>({std::move(setup)});
}

} // namespace weft::test::cross
