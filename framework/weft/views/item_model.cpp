#include <weft/views/item_model.h>

#include <weft/views/model/model_core.h>

namespace weft::detail {

RowModel::RowModel(QObject* parent) : QAbstractItemModel(parent), m_core(std::make_unique<ModelCore>(*this)) {}

RowModel::~RowModel() = default;

const ModelSpec& RowModel::spec() const
{
    return m_core->spec();
}

void RowModel::setSpec(ModelSpec spec)
{
    m_core->setSpec(std::move(spec));
}

ItemAddress RowModel::addressAt(const QModelIndex& index) const
{
    const Branch* branch = m_core->holderOf(index);
    return branch ? branch->itemAt(index.row()) : nullptr;
}

Key RowModel::keyAt(const QModelIndex& index) const
{
    const Branch* branch = m_core->holderOf(index);
    return branch ? branch->keyAt(index.row()) : Key();
}

QModelIndex RowModel::indexOf(const Key& key, int column) const
{
    return m_core->root().find(key).siblingAtColumn(column);
}

QModelIndex RowModel::index(int row, int column, const QModelIndex& parent) const
{
    const Branch* branch = m_core->branchBelow(parent);
    const bool exists =
        branch && row >= 0 && row < branch->rowCount() && column >= 0 && column < branch->columnCount();
    return exists ? branch->indexAt(row, column) : QModelIndex();
}

QModelIndex RowModel::parent(const QModelIndex& child) const
{
    const Branch* branch = m_core->holderOf(child);
    return branch ? branch->parentIndex() : QModelIndex();
}

int RowModel::rowCount(const QModelIndex& parent) const
{
    const Branch* branch = m_core->branchBelow(parent);
    return branch ? branch->rowCount() : 0;
}

int RowModel::columnCount(const QModelIndex& parent) const
{
    const Branch* holder = m_core->holderOf(parent);
    const Branch* branch = holder ? holder->childAt(parent.row()) : &m_core->root();
    return branch ? branch->columnCount() : static_cast<int>(holder->spec().columns.size());
}

bool RowModel::hasChildren(const QModelIndex& parent) const
{
    const Branch* holder = m_core->holderOf(parent);
    if (!holder || !holder->spec().children.of || parent.column() != 0 || holder->childAt(parent.row()))
        return rowCount(parent) > 0;
    // A view asks this of every row, so it makes no branch unless a filter leaves no other way.
    const ChildrenSpec& children = holder->spec().children;
    const ItemAddress item = holder->itemAt(parent.row());
    if (children.mayHaveAny)
        return m_core->readCell([&] { return children.mayHaveAny.call(item); });
    return m_core->readCell([&] { return children.of.call(item)->read() > 0; })
        && (!holder->spec().filter || rowCount(parent) > 0);
}

bool RowModel::canFetchMore(const QModelIndex& parent) const
{
    const Branch* holder = m_core->holderOf(parent);
    return holder && holder->spec().children.mayHaveAny && !holder->childAt(parent.row()) && hasChildren(parent);
}

void RowModel::fetchMore(const QModelIndex& parent)
{
    if (!canFetchMore(parent))
        return;
    m_core->whenIdle([this, row = QPersistentModelIndex(parent)] {
        if (canFetchMore(row))
            m_core->holderOf(row)->loadChildren(row.row());
    });
}

QVariant RowModel::data(const QModelIndex& index, int role) const
{
    const ColumnSpec* column = m_core->columnOf(index);
    if (!column)
        return {};
    const Rule<QVariant(ItemAddress)>* rule = column->findRole(role);
    if (!rule && role == Qt::TextAlignmentRole)
        return column->effectiveAlignment().toInt();
    if (!rule && role == Qt::AccessibleTextRole) {
        const QVariant shown = data(index, Qt::DisplayRole);
        return shown.isValid() ? cellText(shown, m_core->locale()) : shown;
    }
    const bool isCheck = !rule && role == Qt::CheckStateRole && column->check.read;
    const ItemAddress item = rule || isCheck ? addressAt(index) : nullptr;
    if (!item)
        return {};
    QVariant result = m_core->readCell([&] { return (isCheck ? column->check.read : *rule).call(item); });
    if (isCheck)
        return static_cast<int>(result.toBool() ? Qt::Checked : Qt::Unchecked);
    return result;
}

QVariant RowModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (const ColumnSpec* column = m_core->root().spec().columnAt(section);
        column && orientation == Qt::Horizontal) {
        if (role == Qt::DisplayRole)
            return column->name.title;
        if (role == Qt::TextAlignmentRole)
            return column->effectiveAlignment().toInt();
    }
    return QAbstractItemModel::headerData(section, orientation, role);
}

Qt::ItemFlags RowModel::flags(const QModelIndex& index) const
{
    const bool canReorder = m_core->canReorder();
    const ColumnSpec* column = m_core->columnOf(index);
    if (!column)
        return canReorder && !index.isValid() ? Qt::ItemIsDropEnabled : Qt::NoItemFlags;

    Qt::ItemFlags result = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    const bool isAllowed = !column->findRole(editableRole) || data(index, editableRole).toBool();
    result.setFlag(Qt::ItemIsEditable, isAllowed && column->value.isWritable());
    result.setFlag(Qt::ItemIsUserCheckable, isAllowed && column->check.isWritable());
    result.setFlag(Qt::ItemNeverHasChildren, !spec().children.of);
    result.setFlag(Qt::ItemIsDragEnabled, canReorder);
    // A drop between two rows is a drop on their parent.
    result.setFlag(Qt::ItemIsDropEnabled, canReorder && spec().children.of && hasChildren(index));
    return result;
}

void RowModel::sort(int column, Qt::SortOrder order)
{
    const ColumnSpec* chosen = m_core->root().spec().columnAt(column);
    // A header says "none" also when the column is away, for which the sorting is to wait.
    const bool isWaiting = m_core->sortSerial() >= 0 && m_core->root().sortColumn() < 0;
    if (chosen || !isWaiting)
        m_core->whenIdle(
            [this, serial = chosen ? chosen->serial : -1, order] { m_core->setSorting(serial, order); });
}

} // namespace weft::detail
