#include <weft/host/containers/form_container.h>

#include <weft/host/containers/layout_container.h>
#include <weft/host/focus/reading_order.h>
#include <weft/host/layout/layout_settling.h>

#include <QLabel>

namespace weft::detail {
namespace {

QLabel* createLabel(const Child& child)
{
    const std::optional<Text> text = child.hint(hints::label);
    if (!text)
        return nullptr;
    auto* label = new QLabel(child.widget()->parentWidget());
    label->setBuddy(child.widget());
    setLabelText(*label, *text);
    QObject::connect(child.widget(), &QObject::destroyed, label, &QObject::deleteLater);
    return label;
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
    form().setAlignment(child.widget(), child.hint(hints::align).value_or(Qt::Alignment()));
    child.widget()->updateGeometry(); // The item keeps a maximum size that depends on the alignment.
}

void FormContainer::updateVisibility(int index, const Child& child)
{
    Container::updateVisibility(index, child);
    if (QLabel* label = labelAt(index))
        label->setVisible(child.isVisible());
}

void FormContainer::updateChildren(std::span<const Child> children)
{
    if (form().parentWidget()->isVisible())
        holdLayout(form());
    IndexedContainer::updateChildren(children);

    // The items of a form are in the order in which they came.
    QWidgetList widgets;
    for (int row = 0; row < count(); ++row) {
        const QLayoutItem* field = form().itemAt(row, QFormLayout::FieldRole);
        widgets << labelAt(row) << (field ? field->widget() : nullptr);
    }
    setReadingOrder(std::move(widgets));
}

int FormContainer::count() const
{
    return form().rowCount();
}

int FormContainer::indexOf(QWidget* widget) const
{
    int row = -1;
    form().getWidgetPosition(widget, &row, nullptr);
    return row;
}

QFormLayout& FormContainer::form() const
{
    return static_cast<QFormLayout&>(living(m_layout));
}

QLabel* FormContainer::labelAt(int row) const
{
    const QLayoutItem* item = form().itemAt(row, QFormLayout::LabelRole);
    return item ? qobject_cast<QLabel*>(item->widget()) : nullptr;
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
        form().setAlignment(child.widget(), *alignment);
}

} // namespace weft::detail
