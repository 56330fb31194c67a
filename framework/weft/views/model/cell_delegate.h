#pragma once

#include <QStyledItemDelegate>

namespace weft::detail {

/// Qt's editors for a `RowModel`, except that a change of the row does not overwrite what the user has
/// typed, an untouched editor writes nothing, and the reason for a refusal is shown.
class CellDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

    /// The cell whose edit was refused since the last call, if any.
    QModelIndex takeRefusal() { return std::exchange(m_refused, QModelIndex()); }

private:
    mutable QPersistentModelIndex m_refused;
};

} // namespace weft::detail
