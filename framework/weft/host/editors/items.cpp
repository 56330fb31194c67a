#include <weft/host/editors/items.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/editing/caret_keeper.h>

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QListWidget>
#include <QScopeGuard>
#include <QScrollBar>
#include <QStandardItemModel>

namespace weft::detail {
namespace {

/// The new row of the item that was at `row`, or -1. Among equal items, it prefers to stay.
int newRowOf(const Choices& items, int row, const QString& text, const QVariant& value)
{
    if (items.valueType.isValid() && value.isValid())
        return items.values.value(row) == value ? row : static_cast<int>(items.values.indexOf(value));
    return row < items.texts.size() && items.texts[row] == text ? row
                                                                : static_cast<int>(items.texts.indexOf(text));
}

void removeRows(QComboBox& combo, int first, int count)
{
    if (count > 0)
        combo.model()->removeRows(first, count, combo.rootModelIndex());
}

/// The current item is left in the model if it stays, so that Qt has no reason to touch the edit field.
void replaceItems(QComboBox& combo, const Choices& items, int rowByDefault)
{
    const int current = combo.currentIndex();
    const int kept = current < 0 ? -1 : newRowOf(items, current, combo.itemText(current), combo.itemData(current));
    if (kept >= 0) {
        removeRows(combo, current + 1, combo.count() - current - 1);
        removeRows(combo, 0, current);
        combo.insertItems(0, items.texts.first(kept));
        combo.addItems(items.texts.sliced(kept + 1));
        if (combo.itemText(kept) != items.texts[kept])
            combo.setItemText(kept, items.texts[kept]);
    } else {
        const int oldCount = combo.count();
        if (current >= 0)
            combo.setCurrentIndex(-1);
        // An empty combo box selects the first item that it gets, and a full one takes no more.
        const bool hasRoom = items.texts.size() <= combo.maxCount() - oldCount;
        removeRows(combo, 0, hasRoom ? 0 : oldCount);
        combo.addItems(items.texts);
        removeRows(combo, 0, hasRoom ? oldCount : 0);
        if (combo.currentIndex() != rowByDefault)
            combo.setCurrentIndex(rowByDefault);
    }
    for (int row = 0; row < combo.count(); ++row) {
        if (const QVariant value = items.values.value(row); value != combo.itemData(row))
            combo.setItemData(row, value);
    }
}

void setItems(QComboBox& combo, const Choices& items, bool hasPlaceholder)
{
    // In an open list, Return is to choose the item that the user has gone to or, if that goes, nothing new.
    const QWidget* popup = QApplication::activePopupWidget();
    const bool isOpen = popup && popup->parent() == &combo;
    const int lit = isOpen ? combo.view()->currentIndex().row() : -1;
    const int nextLit = lit < 0 ? -1 : newRowOf(items, lit, combo.itemText(lit), combo.itemData(lit));
    const auto highlight = qScopeGuard([&] {
        if (isOpen) {
            const int row = nextLit >= 0 ? nextLit : combo.currentIndex();
            combo.view()->setCurrentIndex(combo.model()->index(row, combo.modelColumn(), combo.rootModelIndex()));
        }
    });

    const QString text = combo.currentText();
    if (!combo.isEditable() || text == combo.itemText(combo.currentIndex())) {
        replaceItems(combo, items, hasPlaceholder ? -1 : 0);
        return;
    }
    const CaretKeeper keeper(&combo, false);
    replaceItems(combo, items, -1);
    if (combo.currentText() != text)
        combo.setEditText(text);
}

void setItems(QListWidget& list, const Choices& items)
{
    const auto newRow = [&](const QListWidgetItem* item) {
        return item ? newRowOf(items, list.row(item), item->text(), item->data(Qt::UserRole)) : -1;
    };
    const int current = newRow(list.currentItem());
    QSet<int> selected;
    for (const QListWidgetItem* item : list.selectedItems())
        selected += newRow(item);
    const int scroll = list.verticalScrollBar()->value();

    list.clear();
    for (int row = 0; row < items.texts.size(); ++row) {
        auto* item = new QListWidgetItem(items.texts[row]);
        item->setData(Qt::UserRole, items.values.value(row));
        list.addItem(item);
        if (row == current)
            list.setCurrentItem(item, QItemSelectionModel::NoUpdate);
        if (selected.contains(row))
            item->setSelected(true);
    }
    list.doItemsLayout();
    list.verticalScrollBar()->setValue(scroll);
}

/// The items that a form has given the widget, with their icons and data. Nothing if it has none.
template <class W>
Restore saveItems(const W& widget, int (W::*currentRow)() const, void (W::*setCurrentRow)(int))
{
    QList<QMap<int, QVariant>> rows;
    for (int row = 0; row < widget.count(); ++row)
        rows += widget.model()->itemData(widget.model()->index(row, 0));
    if (rows.isEmpty())
        return {};
    return [rows, setCurrentRow, current = (widget.*currentRow)()](QObject& object) {
        auto& saved = static_cast<W&>(object);
        saved.addItems(QStringList(rows.size(), QString()));
        for (int row = 0; row < rows.size(); ++row)
            saved.model()->setItemData(saved.model()->index(row, 0), rows[row]);
        (saved.*setCurrentRow)(current);
    };
}

class ItemsAttribute final : public WidgetAttribute {
    QByteArray name() const override { return QByteArrayLiteral("items"); }
    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        record.stage = Stage::Mode;
        if (auto* list = qobject_cast<QListWidget*>(&objectOf(element)))
            record.baseline = QVariant::fromValue(
                saveItems(*list, &QListWidget::currentRow, qOverload<int>(&QListWidget::setCurrentRow)));
        else
            record.baseline =
                QVariant::fromValue(saveItems(objectAs<QComboBox>(objectOf(element), *this),
                                              &QComboBox::currentIndex, &QComboBox::setCurrentIndex));
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        write(element, {});
        if (const auto restore = record.baseline->value<Restore>())
            restore(objectOf(element));
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        if (element.postponeWhileComposing(record))
            return;
        const Value& value = record.value;
        write(element, value.holds<Choices>() ? value.as<Choices>() : Choices{value.as<QStringList>(), {}, {}});
    }

    void write(const HostElement& element, const Choices& items) const
    {
        if (auto* list = qobject_cast<QListWidget*>(&objectOf(element))) {
            setItems(*list, items);
            return;
        }
        // The placeholder is written after the items, too late to keep the first from being selected.
        const Value* placeholder = element.find(metaProperty<"placeholderText", QString>);
        setItems(objectAs<QComboBox>(objectOf(element), *this), items,
                 placeholder && !placeholder->as<QString>().isEmpty());
    }
};

} // namespace

void setComboModel(QComboBox& combo, QAbstractItemModel* model)
{
    const QAbstractItemView* list = combo.view();
    if (model && model == list->model())
        return;
    combo.setModel(model ? model : new QStandardItemModel(0, 1, &combo));
    if (!model || model->QObject::parent() == &combo)
        return;
    // A component's model ends before its combo box does. Qt would keep the selection in the list, and warn of it.
    QObject::connect(model, &QObject::destroyed, list->selectionModel(), [widget = static_cast<QWidget*>(&combo)] {
        if (auto* living = qobject_cast<QComboBox*>(widget); living && !living->view()->model())
            setComboModel(*living, nullptr);
    });
}

const WidgetAttribute& itemsAttribute()
{
    static constexpr ItemsAttribute attribute;
    return attribute;
}

} // namespace weft::detail
