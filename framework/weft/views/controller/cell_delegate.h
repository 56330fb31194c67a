#pragma once

#include <QStyledItemDelegate>

namespace weft::detail {

/// Qt's delegate, except that numbers are shown and read as everywhere in Weft, a change of the row does not
/// overwrite what the user has typed, and an untouched editor writes nothing.
class CellDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QString displayText(const QVariant& value, const QLocale& locale) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
};

} // namespace weft::detail
