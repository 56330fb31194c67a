#include <weft/views/controller/cell_delegate.h>

#include <weft/host/editing/numbers.h>
#include <weft/views/controller/number_cell_editor.h>
#include <weft/views/model/model_core.h>

#include <QLineEdit>
#include <QMetaProperty>
#include <QPointer>

#include <limits>

namespace weft::detail {
namespace {

/// What an editor held before the user touched it.
constexpr const char* untouchedProperty = "_weft_untouched";

QVariant valueIn(const QWidget& editor)
{
    const auto* number = dynamic_cast<const NumberCellEditor*>(&editor);
    return number ? number->content() : editor.metaObject()->userProperty().read(&editor);
}

bool isTouched(const QWidget& editor)
{
    const QVariant untouched = editor.property(untouchedProperty);
    return untouched.isValid() && untouched != valueIn(editor);
}

/// Null if the application has lent the delegate to a view of another model.
ModelCore* coreOf(const QModelIndex& index)
{
    const auto* model = dynamic_cast<const RowModel*>(index.model());
    return model ? &ModelCore::of(*model) : nullptr;
}

const Field* editedField(const QModelIndex& index)
{
    const ColumnSpec* column = coreOf(index) ? coreOf(index)->columnOf(index) : nullptr;
    return column ? &column->value : nullptr;
}

} // namespace

QString CellDelegate::displayText(const QVariant& value, const QLocale& locale) const
{
    return cellText(value, locale).replace(u'\n', QChar::LineSeparator);
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                    const QModelIndex& index) const
{
    // An empty optional has no type of its own, and a column of variants none but its values'.
    const Field* field = editedField(index);
    const QMetaType type = field && isNumber(field->type) ? field->type : index.data(Qt::EditRole).metaType();
    if (field && isNumber(type))
        return new NumberCellEditor(type, parent);
    QWidget* editor = QStyledItemDelegate::createEditor(parent, option, index);
    if (auto* line = qobject_cast<QLineEdit*>(editor))
        line->setMaxLength(std::numeric_limits<int>::max()); // Qt would cut a long text short.
    return editor;
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    if (isTouched(*editor))
        return;
    const QVariant untouched = editor->property(untouchedProperty);
    if (const QVariant value = index.data(Qt::EditRole); !untouched.isValid() || untouched != value) {
        if (auto* number = dynamic_cast<NumberCellEditor*>(editor))
            number->setNumber(value);
        else
            QStyledItemDelegate::setEditorData(editor, index);
    }
    editor->setProperty(untouchedProperty, valueIn(*editor));
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const
{
    const QVariant untouched = editor->property(untouchedProperty);
    if (untouched.isValid() && !isTouched(*editor))
        return;
    ModelCore* core = coreOf(index);
    const QPointer<QWidget> alive = editor;
    const QVariant value = valueIn(*editor);
    editor->setProperty(untouchedProperty, value);

    const auto* number = dynamic_cast<const NumberCellEditor*>(editor);
    const Field* field = editedField(index);
    if (!number || !field)
        QStyledItemDelegate::setModelData(editor, model, index);
    else if (isNumber(value.metaType()))
        model->setData(index, value);
    else if (field->mayBeEmpty && value.toString().isEmpty())
        model->setData(index, {});
    else
        core->refusal = number->refusal();

    if (alive && core && !core->refusal.isEmpty())
        editor->setProperty(untouchedProperty, untouched);
}

} // namespace weft::detail
