#include <weft/host/attributes/item_view.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/host_element.h>

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace weft::detail {
namespace {

QModelIndex ownIndex(const QAbstractItemView& view, const QPersistentModelIndex& index)
{
    return index.model() == view.model() ? QModelIndex(index) : QModelIndex();
}

QHeaderView& columnHeaderOf(const QAbstractItemView& view)
{
    const auto* table = qobject_cast<const QTableView*>(&view);
    return table ? *table->horizontalHeader() : *static_cast<const QTreeView&>(view).header();
}

class CurrentIndex final : public Property {
    const char* propertyName() const override { return "currentIndex"; }
    QVariant toVariant(const Value& value) const override { return value.as<QPersistentModelIndex>(); }

    QVariant read(const QObject& object, const AttributeRecord& /*record*/) const override
    {
        return QPersistentModelIndex(objectAs<const QAbstractItemView>(object, *this).currentIndex());
    }
    void write(QObject& object, const Value& value) const override
    {
        auto& view = objectAs<QAbstractItemView>(object, *this);
        if (!view.selectionModel())
            return;
        if (const QModelIndex index = ownIndex(view, value.as<QPersistentModelIndex>()); index.isValid())
            view.setCurrentIndex(index);
        else
            view.selectionModel()->clear();
    }
    void reset(HostElement& element, AttributeRecord& record) const override
    {
        write(objectOf(element), Value::of(record.baseline->toPersistentModelIndex()));
    }
    bool isChangedBy(const QObject& /*object*/, const QMetaMethod& signal) const override
    {
        return signal == QMetaMethod::fromSignal(&QItemSelectionModel::currentChanged);
    }
};

template <auto Signal>
class SelectionSignal final : public SignalAttributeFor<Signal> {
    QObject* senderOf(QObject& object) const override
    {
        return objectAs<QAbstractItemView>(object, *this).selectionModel();
    }
    // A new model brings a new selection model, which this notices.
    QVariant read(const QObject& object, const AttributeRecord& /*record*/) const override
    {
        return QVariant::fromValue(objectAs<const QAbstractItemView>(object, *this).selectionModel());
    }
};

} // namespace

void setViewModel(QAbstractItemView& view, QAbstractItemModel* model)
{
    const QPointer old = view.selectionModel();
    view.setModel(model);
    if (old == view.selectionModel())
        return;
    if (old && old->parent() == &view)
        old->deleteLater();
    if (!model)
        return;
    // A component's model ends before its view does. Qt would keep the editor and the selection, and warn of both.
    QObject::connect(model, &QObject::destroyed, view.selectionModel(), [widget = static_cast<QWidget*>(&view)] {
        // The cast fails if the view is deleting the model as its child.
        if (auto* living = qobject_cast<QAbstractItemView*>(widget); living && !living->model())
            setViewModel(*living, nullptr);
    });
}

void setViewDelegate(QAbstractItemView& view, QAbstractItemDelegate* delegate)
{
    if (!delegate)
        delegate = view.findChild<QStyledItemDelegate*>(QString(), Qt::FindDirectChildrenOnly);
    view.setItemDelegate(delegate);
}

void setRootIndex(QAbstractItemView& view, const QPersistentModelIndex& index)
{
    view.setRootIndex(ownIndex(view, index));
}

QPersistentModelIndex rootIndexOf(const QAbstractItemView& view)
{
    return view.rootIndex();
}

const WidgetAttribute& currentIndexAttribute()
{
    static constexpr CurrentIndex attribute;
    return attribute;
}

const WidgetAttribute& currentChangedAttribute()
{
    static constexpr SelectionSignal<&QItemSelectionModel::currentChanged> attribute;
    return attribute;
}

const WidgetAttribute& selectionChangedAttribute()
{
    static constexpr SelectionSignal<&QItemSelectionModel::selectionChanged> attribute;
    return attribute;
}

void setHorizontalHeaderVisible(QTableView& view, bool visible)
{
    view.horizontalHeader()->setHidden(!visible);
}

bool isHorizontalHeaderVisible(const QTableView& view)
{
    return !view.horizontalHeader()->isHidden();
}

void setVerticalHeaderVisible(QTableView& view, bool visible)
{
    view.verticalHeader()->setHidden(!visible);
}

bool isVerticalHeaderVisible(const QTableView& view)
{
    return !view.verticalHeader()->isHidden();
}

void setStretchLastColumn(QAbstractItemView& view, bool stretches)
{
    columnHeaderOf(view).setStretchLastSection(stretches);
}

bool stretchesLastColumn(const QAbstractItemView& view)
{
    return columnHeaderOf(view).stretchLastSection();
}

} // namespace weft::detail
