#include <weft/views/model/cell_delegate.h>

#include <weft/views/model/model_core.h>

#include <QDoubleSpinBox>
#include <QMetaProperty>
#include <QPointer>
#include <QToolTip>

namespace weft::detail {
namespace {

/// What an editor held before the user touched it.
constexpr const char* untouchedProperty = "_weft_untouched";

QVariant valueIn(const QWidget& editor)
{
    return editor.metaObject()->userProperty().read(&editor);
}

bool isTouched(const QWidget& editor)
{
    const QVariant untouched = editor.property(untouchedProperty);
    return untouched.isValid() && untouched != valueIn(editor);
}

/// Qt's editor has two decimals, and would round the value to them.
void showAllDecimals(QDoubleSpinBox& editor, double value)
{
    constexpr int mostDecimals = 12;
    const QString text = QString::number(value, 'f', QLocale::FloatingPointShortest);
    const auto decimals = static_cast<int>(text.section(u'.', 1).size());
    editor.setDecimals(std::max(editor.decimals(), std::min(decimals, mostDecimals)));
}

} // namespace

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    if (isTouched(*editor))
        return;
    if (auto* spinBox = qobject_cast<QDoubleSpinBox*>(editor))
        showAllDecimals(*spinBox, index.data(Qt::EditRole).toDouble());
    if (editor->property(untouchedProperty) != index.data(Qt::EditRole))
        QStyledItemDelegate::setEditorData(editor, index);
    editor->setProperty(untouchedProperty, valueIn(*editor));
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const
{
    m_refused = QModelIndex();
    const QVariant untouched = editor->property(untouchedProperty);
    if (untouched.isValid() && !isTouched(*editor))
        return;
    const QPointer<QWidget> alive = editor;
    const QPersistentModelIndex edited = index;
    editor->setProperty(untouchedProperty, valueIn(*editor));
    QStyledItemDelegate::setModelData(editor, model, index);

    const auto* rows = alive ? dynamic_cast<const RowModel*>(model) : nullptr;
    const QString objection = rows ? ModelCore::of(*rows).objection : QString();
    if (objection.isEmpty())
        return;
    m_refused = edited;
    editor->setProperty(untouchedProperty, untouched);
    editor->setAccessibleDescription(objection);
    QToolTip::showText(editor->mapToGlobal(editor->rect().center()), encode(objection, TextSyntax::GuessedHtml),
                       editor->parentWidget());
}

} // namespace weft::detail
