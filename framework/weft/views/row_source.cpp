#include <weft/views/row_source.h>

#include <limits>

namespace weft::detail {

int RowSource::read() const
{
    const qsizetype count = size();
    if (count > std::numeric_limits<int>::max())
        throw Error(QStringLiteral("A view was given %1 rows, which is more than Qt can number").arg(count));
    return static_cast<int>(count);
}

void RowSource::checkIndex(int index, qsizetype size)
{
    if (index < 0 || index >= size)
        throw Error(QStringLiteral("The source of a view was changed by a function that was reading its rows"));
}

void RowSource::throwReadOnly()
{
    throw Error(QStringLiteral("A view cannot write to its source, which is not a RefList, a Ref or a Computed "
                               "with a setter. Handle the change with onEdited() or onItemMoved()"));
}

} // namespace weft::detail
