#include <weft/host/containers/form_container.h>

#include <weft/host/containers/layout_container.h>
#include <weft/host/focus/reading_order.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/layout/layout_settling.h>

#include <QLabel>
#include <QSet>

namespace weft::detail {
namespace {

QLabel* createLabel(const Child& child)
{
    const std::optional<Text> text = child.hint(hints::label);
    if (!text)
        return nullptr;
    auto* label = new QLabel(child.widget()->parentWidget());
    label->hide(); // Or the layout would queue a call to show it.
    label->setBuddy(child.widget());
    setLabelText(*label, *text);
    QObject::connect(child.widget(), &QObject::destroyed, label, &QObject::deleteLater);
    return label;
}

/// A row that is in no form for the moment.
struct LooseRow {
    QFormLayout::TakeRowResult items;
    bool spans;
    bool isHidden;
};

/// A form searches for the items of a row from its front, so only there does it give one up at once.
std::vector<LooseRow> takeAllRows(QFormLayout& form)
{
    std::vector<LooseRow> rows;
    while (form.rowCount() > 0) {
        const bool spans = form.itemAt(0, QFormLayout::SpanningRole) != nullptr;
        const bool isHidden = !form.isRowVisible(0);
        rows.push_back({form.takeRow(0), spans, isHidden});
    }
    return rows;
}

void appendRow(QFormLayout& form, const LooseRow& loose)
{
    const int row = form.rowCount();
    QWidget* const none = nullptr;
    form.addRow(none, none);
    const auto put = [&](QFormLayout::ItemRole role, QLayoutItem* item) {
        if (item && item->layout())
            form.setLayout(row, role, item->layout());
        else if (item)
            form.setItem(row, role, item);
    };
    put(QFormLayout::LabelRole, loose.items.labelItem);
    put(loose.spans ? QFormLayout::SpanningRole : QFormLayout::FieldRole, loose.items.fieldItem);
    if (loose.isHidden)
        form.setRowVisible(row, false);
}

QWidget* widgetOf(const QLayoutItem* item)
{
    return item ? item->widget() : nullptr;
}

} // namespace

void FormContainer::insert(int index, const Child& child)
{
    insertRow(index, createLabel(child), child);
}

void FormContainer::remove(int index, const Child& /*child*/)
{
    delete takeRow(index);
}

void FormContainer::move(int from, int to, const Child& child)
{
    insertRow(to, takeRow(from), child);
}

void FormContainer::update(int index, const Child& child)
{
    const std::optional<Text> text = child.hint(hints::label);
    QLabel* label = labelAt(index);
    if (text.has_value() != (label != nullptr)) {
        remove(index, child);
        insert(index, child);
        updateVisibility(index, child);
    } else if (label) {
        setLabelText(*label, *text);
    }
    form().itemAt(index, QFormLayout::FieldRole)->setAlignment(child.hint(hints::align).value_or(Qt::Alignment()));
    form().invalidate();
    child.widget()->updateGeometry(); // The item keeps a maximum size that depends on the alignment.
}

void FormContainer::updateVisibility(int index, const Child& child)
{
    Container::updateVisibility(index, child);
    if (QLabel* label = labelAt(index))
        label->setVisible(child.isVisible());
}

void FormContainer::removeChildren(std::span<const Child> children)
{
    if (!areManyChanged(children)) {
        IndexedContainer::removeChildren(children);
        return;
    }
    QSet<const QWidget*> leavers;
    for (const Child& child : children) {
        if (child.change() == Child::Change::Removed)
            leavers.insert(child.widget());
    }
    // A form looks through its items for each child that is deleted, so the labels go while it has none.
    std::vector<LooseRow> kept;
    for (const LooseRow& row : takeAllRows(form())) {
        if (!leavers.contains(widgetOf(row.items.fieldItem))) {
            kept.push_back(row);
            continue;
        }
        const auto* label = qobject_cast<QLabel*>(widgetOf(row.items.labelItem));
        delete row.items.labelItem;
        delete row.items.fieldItem;
        delete label;
    }
    for (const LooseRow& row : kept)
        appendRow(form(), row);
}

void FormContainer::placeChildren(std::span<const Child> children)
{
    if (!areManyChanged(children)) {
        IndexedContainer::placeChildren(children);
        return;
    }
    const std::vector<Occupant> order = planOrder(children);
    const std::vector<LooseRow> rows = takeAllRows(form());
    for (const Occupant& occupant : order) {
        if (occupant.from < 0)
            insert(count(), *occupant.child);
        else
            appendRow(form(), rows[static_cast<std::size_t>(occupant.from)]);
    }
}

void FormContainer::inBulk(CallRef change)
{
    const BulkShow bulk(*form().parentWidget());
    change();
}

void FormContainer::updateChildren(std::span<const Child> children)
{
    if (form().parentWidget()->isVisible())
        holdLayout(form());
    IndexedContainer::updateChildren(children);

    // The items of a form are in the order in which they came.
    QWidgetList widgets;
    for (int row = 0; row < count(); ++row)
        widgets << labelAt(row) << widgetAt(row);
    setReadingOrder(std::move(widgets));
}

int FormContainer::count() const
{
    return form().rowCount();
}

QWidget* FormContainer::widgetAt(int row) const
{
    return widgetOf(form().itemAt(row, QFormLayout::FieldRole));
}

QFormLayout& FormContainer::form() const
{
    return static_cast<QFormLayout&>(living(m_layout));
}

QLabel* FormContainer::labelAt(int row) const
{
    return qobject_cast<QLabel*>(widgetOf(form().itemAt(row, QFormLayout::LabelRole)));
}

QLabel* FormContainer::takeRow(int row)
{
    QLabel* label = labelAt(row);
    const QFormLayout::TakeRowResult items = form().takeRow(row);
    delete items.labelItem;
    delete items.fieldItem;
    return label;
}

void FormContainer::insertRow(int row, QLabel* label, const Child& child)
{
    if (label)
        form().insertRow(row, label, child.widget());
    else
        form().insertRow(row, child.widget());
    if (const std::optional<Qt::Alignment> alignment = child.hint(hints::align))
        form().itemAt(row, QFormLayout::FieldRole)->setAlignment(*alignment);
}

} // namespace weft::detail
