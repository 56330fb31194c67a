#include <weft/views/stored_columns.h>

#include <QTableView>
#include <QTreeView>

namespace weft::detail {

QHeaderView* columnHeaderOf(QWidget& widget)
{
    if (const auto* tree = qobject_cast<QTreeView*>(&widget))
        return tree->header();
    const auto* table = qobject_cast<QTableView*>(&widget);
    return table ? table->horizontalHeader() : nullptr;
}

QByteArray saveColumns(QWidget& widget)
{
    // Asking for the length makes Qt stretch the columns now, which would later look like the user's doing.
    const QHeaderView* header = columnHeaderOf(widget);
    return header && header->length() >= 0 ? header->saveState() : QByteArray();
}

bool restoreColumns(QWidget& widget, const QByteArray& state)
{
    return columnHeaderOf(widget)->restoreState(state);
}

} // namespace weft::detail
