// What the user does to a model: edits, drags and copies.

#include <weft/views/model/model_core.h>
#include <weft/views/model/spreadsheet_text.h>

#include <QCoreApplication>
#include <QMimeData>
#include <QPointer>

#include <algorithm>
#include <map>

namespace weft::detail {
namespace {

constexpr QLatin1StringView rowsMimeType("application/x-weft-rows");

/// The rows of a drag. They stay right even if the source changes during it.
class DraggedRows final : public QMimeData {
public:
    QList<QPersistentModelIndex> rows;
};

/// The row that dropped rows go before, which is invalid for the end. Nothing unless they stay siblings.
std::optional<QModelIndex> successorOfDrop(const RowModel& model, const QMimeData* data, int row,
                                           const QModelIndex& target)
{
    const auto* dragged = dynamic_cast<const DraggedRows*>(data);
    const auto areAllBelow = [&](const QModelIndex& parent) {
        return dragged && !dragged->rows.isEmpty() && std::ranges::all_of(dragged->rows, [&](const auto& one) {
                   return one.model() == &model && one.parent() == parent;
               });
    };
    const QModelIndex parent = target.siblingAtColumn(0);
    if (areAllBelow(parent))
        return model.index(row, 0, parent);
    // A sibling that has children takes drops on itself, and leaves only a thin edge for those before it.
    if (row < 0 && areAllBelow(parent.parent()))
        return parent;
    return std::nullopt;
}

/// The rows from the top of the tree down to `index`, which sort as they are shown.
QList<int> pathOf(QModelIndex index)
{
    QList<int> path;
    for (; index.isValid(); index = index.parent())
        path.prepend(index.row());
    return path;
}

/// Converts `value` to `type`, unless that would wrap a number round.
bool convertExactly(QVariant& value, QMetaType type)
{
    if (value.metaType() == type || type == QMetaType::fromType<QVariant>())
        return true;
    bool isNumber = false;
    const double before = value.toDouble(&isNumber);
    if (!value.convert(type))
        return false;
    const bool isFloating = type.id() == QMetaType::Double || type.id() == QMetaType::Float;
    const bool isText = type.id() == QMetaType::QString || type.id() == QMetaType::QByteArray;
    return !isNumber || isFloating || isText || value.toDouble() == before;
}

const Field* fieldFor(const ColumnSpec* column, int role)
{
    const Field* field = !column                    ? nullptr
                       : role == Qt::EditRole       ? &column->value
                       : role == Qt::CheckStateRole ? &column->check
                                                    : nullptr;
    return field && field->isWritable() ? field : nullptr;
}

} // namespace

bool RowModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    m_core->objection.clear();
    const Field* found = fieldFor(m_core->columnOf(index), role);
    if (!found || !value.isValid() || !addressAt(index) || m_core->scope().isStopped())
        return false;
    const Field field = *found;
    if (!flags(index).testAnyFlags(Qt::ItemIsEditable | Qt::ItemIsUserCheckable))
        return false;
    QVariant cell = role == Qt::CheckStateRole ? QVariant(value.toInt() == Qt::Checked) : value;
    if (!convertExactly(cell, field.type)) {
        m_core->objection =
            QCoreApplication::translate("weft", "\"%1\" is not a value for this column.").arg(value.toString());
        return false;
    }
    const auto validate = [&] { m_core->objection = field.validate.call(cell, addressAt(index)); };
    if (field.validate
        && !(callGuarded(&m_core->scope(), Error::Origin::Handler, validate) && m_core->objection.isEmpty()))
        return false;

    return m_core->whenIdle([this, field, cell, edited = QPersistentModelIndex(index)] {
        Branch* branch = m_core->upToDateHolderOf(edited);
        if (!branch)
            return;
        const Pin<Branch> alive(branch);
        if (field.announce) {
            field.announce.call(branch->copyAt(edited.row()), cell);
        } else {
            const int position = branch->positionOf(edited.row());
            branch->write([&](const RowSource& source) {
                source.edit(position, [&](void* item) { field.assign.call(item, cell); });
            });
        }
        branch->catchUp();
    });
}

bool RowModel::moveRows(const QModelIndex& sourceParent, int sourceRow, int count,
                        const QModelIndex& destinationParent, int destinationChild)
{
    const int rows = rowCount(sourceParent);
    if (!m_core->canReorder() || sourceParent != destinationParent || sourceRow < 0 || count < 1
        || count > rows - sourceRow || destinationChild < 0 || destinationChild > rows
        || (destinationChild >= sourceRow && destinationChild <= sourceRow + count))
        return false;
    QList<QPersistentModelIndex> moved;
    for (int row = sourceRow; row < sourceRow + count; ++row)
        moved += index(row, 0, sourceParent);
    return m_core->moveBefore(moved, index(destinationChild, 0, sourceParent));
}

QStringList RowModel::mimeTypes() const
{
    return {rowsMimeType};
}

QMimeData* RowModel::mimeData(const QModelIndexList& indexes) const
{
    std::map<QList<int>, QModelIndexList> rows;
    for (const QModelIndex& cell : indexes) {
        if (m_core->holderOf(cell))
            rows[pathOf(cell)] += cell;
    }
    auto dragged = std::make_unique<DraggedRows>();
    std::vector<QModelIndexList> lines;
    for (auto& [path, cells] : rows) {
        if (m_core->canReorder())
            dragged->rows += cells.front().siblingAtColumn(0);
        lines.push_back(std::move(cells));
    }
    dragged->setText(spreadsheetText(lines));
    if (m_core->canReorder())
        dragged->setData(rowsMimeType, {});
    return dragged.release();
}

bool RowModel::canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int /*column*/,
                               const QModelIndex& parent) const
{
    return action == Qt::MoveAction && m_core->canReorder() && successorOfDrop(*this, data, row, parent);
}

bool RowModel::dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                            const QModelIndex& parent)
{
    return canDropMimeData(data, action, row, column, parent)
        && m_core->moveBefore(static_cast<const DraggedRows*>(data)->rows,
                              *successorOfDrop(*this, data, row, parent));
}

bool ModelCore::moveBefore(QList<QPersistentModelIndex> rows, QModelIndex successor)
{
    while (successor.isValid() && rows.contains(successor))
        successor = successor.siblingAtRow(successor.row() + 1);
    return whenIdle([this, rows, model = QPointer(&m_model), successor = QPersistentModelIndex(successor)] {
        for (const QPersistentModelIndex& row : rows) {
            const Pin<Branch> branch = model ? upToDateHolderOf(row) : nullptr;
            if (!branch)
                continue;
            const int from = branch->positionOf(row.row());
            const int before = successor.isValid() ? branch->positionOf(successor.row())
                                                   : branch->positionOf(branch->rowCount() - 1) + 1;
            const int to = before > from ? before - 1 : before;
            if (from == to)
                continue;
            if (const MoveHandler handler = m_spec.onItemMoved)
                handler(branch->copyAt(row.row()), from, to);
            else
                branch->write([&](const RowSource& source) { source.move(from, to); });
            branch->catchUp();
        }
    });
}

} // namespace weft::detail
