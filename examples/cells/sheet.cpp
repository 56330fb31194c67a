#include "sheet.h"

#include <weft/weft.h>

using namespace weft;

namespace cells {

struct Sheet::Data {
    struct Cell {
        Ref<QString> input;
        Ref<bool> isCircular; ///< In a cycle, or dependent on one.
        std::optional<Computed<Result>> result;
        QList<Address> references;
    };

    Result compute(const Cell& cell)
    {
        ++evaluationCount;
        if (cell.isCircular())
            return Fault{"#CYCLE", "The formula depends on itself, or on one that does."};
        return evaluate(cell.input(), [this](Address other) { return (*cells[other].result)(); });
    }

    /// Each cell after those that it names. Cells for which there is no such place are left out.
    QList<Address> dependencyOrder() const
    {
        std::vector<QList<Address>> dependents(cellCount);
        std::vector<qsizetype> waitingFor(cellCount);
        QList<Address> order;
        for (Address address = 0; address < cellCount; ++address) {
            for (const Address reference : cells[address].references)
                dependents[reference] += address;
            waitingFor[address] = cells[address].references.size();
            if (waitingFor[address] == 0)
                order += address;
        }
        for (qsizetype next = 0; next < order.size(); ++next) {
            for (const Address dependent : std::as_const(dependents[order[next]])) {
                if (--waitingFor[dependent] == 0)
                    order += dependent;
            }
        }
        return order;
    }

    std::vector<Cell> cells = std::vector<Cell>(cellCount);
    int evaluationCount = 0;
};

Sheet::Sheet() : m_data(std::make_shared<Data>())
{
    // Plain pointers, since a handle to the sheet inside the sheet would keep it alive for ever.
    for (Data::Cell& cell : m_data->cells)
        cell.result.emplace([data = m_data.get(), &cell] { return data->compute(cell); });
}

QString Sheet::input(Address address) const
{
    return m_data->cells[address].input();
}

Result Sheet::result(Address address) const
{
    return (*m_data->cells[address].result)();
}

void Sheet::setInput(Address address, const QString& text) const
{
    std::vector<Data::Cell>& cells = m_data->cells;
    cells[address].references = referencesOf(text);
    cells[address].input.set(text);

    const QList<Address> order = m_data->dependencyOrder();
    std::vector<bool> isOrdered(cellCount);
    for (const Address each : order)
        isOrdered[each] = true;
    for (Address each = 0; each < cellCount; ++each)
        cells[each].isCircular.set(!isOrdered[each]);
    // Read in this order, no result waits for another, so a chain may run through the whole sheet.
    for (const Address each : order)
        cells[each].result->peek();
}

int Sheet::evaluationCount() const
{
    return m_data->evaluationCount;
}

} // namespace cells
