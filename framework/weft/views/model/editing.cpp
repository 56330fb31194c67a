// What the user does to a model: edits, drags and copies.

#include <weft/host/editing/numbers.h>
#include <weft/views/model/model_core.h>
#include <weft/views/model/spreadsheet_text.h>

#include <QCoreApplication>
#include <QMimeData>
#include <QPointer>

#include <algorithm>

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

/// Converts `value` to the type of `field`. Gives the reason if that would change what it means.
QString convertExactly(QVariant& value, const Field& field, const QLocale& locale)
{
    const QMetaType type = field.type;
    if (value.metaType() == type || type == QMetaType::fromType<QVariant>()
        || (field.mayBeEmpty && value.isNull()))
        return {};
    const QVariant given = value;
    bool isExact = false;
    if (isNumber(type) && given.typeId() == QMetaType::QString) {
        if (field.mayBeEmpty && given.toString().trimmed().isEmpty()) {
            value.clear();
            return {};
        }
        const NumberReading reading = readNumber(given.toString(), locale, type);
        value = reading.number;
        return reading.refusal;
    }
    if (isNumber(type) && isNumber(given.metaType())) {
        value = convertNumber(given, type);
        isExact = value.isValid() && (isFloatingPoint(type) || convertNumber(value, given.metaType()) == given);
    } else {
        bool wasNumber = false;
        const double before = given.toDouble(&wasNumber);
        isExact = value.convert(type) && (!wasNumber || !isNumberOrEnum(type) || value.toDouble() == before);
    }
    if (isExact)
        return {};
    return QCoreApplication::translate("weft", "\"%1\" is not a value for this column.")
        .arg(cellText(given, locale));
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
    m_core->refusal.clear();
    const Field* found = fieldFor(m_core->columnOf(index), role);
    if (!found || !(value.isValid() || found->mayBeEmpty) || m_core->scope().isStopped())
        return false;
    const Field field = *found;
    if (!flags(index).testAnyFlags(Qt::ItemIsEditable | Qt::ItemIsUserCheckable))
        return false;
    QVariant cell = role == Qt::CheckStateRole ? QVariant(value.toInt() == Qt::Checked) : value;
    m_core->refusal = convertExactly(cell, field, m_core->locale());
    if (!m_core->refusal.isEmpty())
        return false;

    // The write may have to wait for a change of the rows to end, and by then `index` means nothing.
    const Pin<Branch> branch(m_core->holderOf(index));
    const std::optional<ItemPath> path = branch->pathTo(index.row());
    if (!path)
        return false;
    const auto validate = [&] { m_core->refusal = field.validate.call(cell, addressAt(index)); };
    if (field.validate
        && !(callGuarded(&m_core->scope(), Error::Origin::Handler, validate) && m_core->refusal.isEmpty()))
        return false;

    return m_core->whenIdle([field, cell, branch, path = *path] {
        if (!field.announce) {
            path.write([&](const RowSource& source, int position) {
                source.edit(position, [&](void* item) { field.assign.call(item, cell); });
            });
        } else if (const Value item = path.read(); !item.isEmpty()) {
            field.announce.call(item, cell);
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
    QModelIndexList cells = indexes;
    cells.removeIf([this](const QModelIndex& cell) { return !m_core->holderOf(cell); });
    const std::vector<QModelIndexList> lines = linesOf(cells);
    auto dragged = std::make_unique<DraggedRows>();
    const auto textOf = [this](const QModelIndex& cell) { return cellText(cell.data(), m_core->locale()); };
    dragged->setText(spreadsheetText(lines, {.placeOf = [](int column) { return column; }, .textOf = textOf}));
    if (m_core->canReorder()) {
        for (const QModelIndexList& line : lines)
            dragged->rows += line.front().siblingAtColumn(0);
        dragged->setData(rowsMimeType, {});
    }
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
            if (const MoveHandler handler = branch->spec().onItemMoved)
                handler(branch->copyAt(row.row()), from, to);
            else if (const std::optional<ItemPath> path = branch->pathTo(row.row()))
                path->write([&](const RowSource& source, int position) { source.move(position, to); });
            branch->catchUp();
        }
    });
}

} // namespace weft::detail
