#include <weft/views/virtual/accessible_list.h>

#include <weft/host/focus/input_barrier.h>
#include <weft/views/virtual/virtual_area.h>

#include <QAccessibleWidget>

namespace weft::detail {
namespace {

QList<QPointer<QWidget>> cellsOf(const VirtualArea* area)
{
    QList<QPointer<QWidget>> cells;
    for (const LiveRow& row : area ? area->rows() : std::span<LiveRow>()) {
        if (QWidget* cell = row.cell.peek())
            cells += cell;
    }
    return cells;
}

/// Null once the list is being destroyed.
VirtualArea* listAbove(const QObject& cell)
{
    auto* area = dynamic_cast<VirtualArea*>(cell.parent() ? cell.parent()->parent() : nullptr);
    return area && area->viewport() == cell.parent() ? area : nullptr;
}

/// The names of the outermost parts of `whole` that have one.
QStringList namesIn(const QAccessibleInterface& whole)
{
    QStringList names;
    for (int index = 0, count = whole.childCount(); index < count; ++index) {
        const QAccessibleInterface* part = whole.child(index);
        const auto* widget = qobject_cast<const QWidget*>(part ? part->object() : nullptr);
        if (!widget || widget->isHidden())
            continue;
        const QString name = part->text(QAccessible::Name);
        names += name.isEmpty() ? namesIn(*part) : QStringList(name);
    }
    names.removeDuplicates(); // A field has the name of its label.
    return names;
}

class AccessibleRow final : public QAccessibleWidget, public QAccessibleTableCellInterface {
public:
    explicit AccessibleRow(QWidget* cell) : QAccessibleWidget(cell, QAccessible::ListItem) {}

    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(area()); }
    QString text(QAccessible::Text kind) const override
    {
        return kind == QAccessible::Name ? namesIn(*this).join(QLatin1String(", ")) : QString();
    }
    QAccessible::State state() const override
    {
        QAccessible::State state = QAccessibleWidget::state();
        const LiveRow* own = row();
        state.offscreen = !own || !own->isVisible;
        state.selectable = state.focusable = own && area()->hasCurrentRow();
        state.selected = isSelected();
        state.focused = isSelected() && area()->hasFocus();
        return state;
    }
    void* interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::TableCellInterface ? static_cast<QAccessibleTableCellInterface*>(this)
                                                       : QAccessibleWidget::interface_cast(type);
    }

    QStringList actionNames() const override
    {
        QStringList names;
        if (!row() || !widget()->isEnabled())
            return names;
        if (area()->option(options::itemActivated))
            names += pressAction();
        if (area()->hasCurrentRow())
            names += {toggleAction(), setFocusAction()};
        return names;
    }
    void doAction(const QString& name) override
    {
        if (!actionNames().contains(name) || !widget()->isVisible() || presenceOf(*widget()) != Presence::Shown)
            return;
        const QPointer list(area());
        const QPointer cell(widget());
        if (name == toggleAction() && isSelected())
            list->clearCurrent();
        else
            list->select(cell);
        if (list && name == pressAction())
            list->activate(cell);
        else if (list && name == setFocusAction())
            list->setFocus();
    }

    bool isSelected() const override { return area() && area()->currentCell() == widget(); }
    int rowIndex() const override { return row() ? row()->index : -1; }
    int columnIndex() const override { return 0; }
    int rowExtent() const override { return 1; }
    int columnExtent() const override { return 1; }
    QList<QAccessibleInterface*> rowHeaderCells() const override { return {}; }
    QList<QAccessibleInterface*> columnHeaderCells() const override { return {}; }
    QAccessibleInterface* table() const override { return parent(); }

private:
    VirtualArea* area() const { return listAbove(*widget()); }
    const LiveRow* row() const { return area() ? area()->rowOf(widget()) : nullptr; }
};

class AccessibleList final : public QAccessibleWidget, public QAccessibleTableInterface {
public:
    explicit AccessibleList(QWidget* list) : QAccessibleWidget(list, QAccessible::List) {}

    int childCount() const override { return static_cast<int>(cellsOf(area()).size()); }
    QAccessibleInterface* child(int index) const override
    {
        return QAccessible::queryAccessibleInterface(cellsOf(area()).value(index));
    }
    int indexOfChild(const QAccessibleInterface* child) const override
    {
        return child ? static_cast<int>(cellsOf(area()).indexOf(qobject_cast<QWidget*>(child->object()))) : -1;
    }
    QAccessibleInterface* focusChild() const override
    {
        return widget()->hasFocus() && current() ? current() : QAccessibleWidget::focusChild();
    }
    void* interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::TableInterface ? static_cast<QAccessibleTableInterface*>(this)
                                                   : QAccessibleWidget::interface_cast(type);
    }

    int rowCount() const override { return area() ? area()->rowCount() : 0; }
    int columnCount() const override { return 1; }
    QAccessibleInterface* cellAt(int row, int column) const override
    {
        return QAccessible::queryAccessibleInterface(column == 0 ? cellOf(row) : nullptr);
    }
    QList<QAccessibleInterface*> selectedCells() const override
    {
        return current() ? QList{current()} : QList<QAccessibleInterface*>();
    }
    int selectedCellCount() const override { return current() ? 1 : 0; }
    QList<int> selectedRows() const override
    {
        return current() ? QList{current()->tableCellInterface()->rowIndex()} : QList<int>();
    }
    int selectedRowCount() const override { return selectedCellCount(); }
    bool isRowSelected(int row) const override { return selectedRows().contains(row); }
    bool selectRow(int row) override
    {
        return row >= 0 && row < rowCount() && isUsable() && area()->selectIndex(row);
    }
    bool unselectRow(int row) override { return isRowSelected(row) && isUsable() && area()->clearCurrent(); }

    QAccessibleInterface* caption() const override { return nullptr; }
    QAccessibleInterface* summary() const override { return nullptr; }
    QString rowDescription(int /*row*/) const override { return {}; }
    QString columnDescription(int /*column*/) const override { return {}; }
    QList<int> selectedColumns() const override { return {}; }
    int selectedColumnCount() const override { return 0; }
    bool isColumnSelected(int /*column*/) const override { return false; }
    bool selectColumn(int /*column*/) override { return false; }
    bool unselectColumn(int /*column*/) override { return false; }
    void modelChange(QAccessibleTableModelChangeEvent* /*event*/) override {}

private:
    VirtualArea* area() const { return dynamic_cast<VirtualArea*>(widget()); }
    bool isUsable() const
    {
        return widget()->isEnabled() && widget()->isVisible() && presenceOf(*widget()) == Presence::Shown;
    }
    QAccessibleInterface* current() const
    {
        return QAccessible::queryAccessibleInterface(area() ? area()->currentCell() : nullptr);
    }
    QWidget* cellOf(int index) const
    {
        const LiveRow* row = rowCount() > 0 ? area()->rowWindow()->rowAt(index) : nullptr;
        return row ? row->cell.peek() : nullptr;
    }
};

QAccessibleInterface* createListInterface(const QString& /*className*/, QObject* object)
{
    if (auto* area = dynamic_cast<VirtualArea*>(object))
        return new AccessibleList(area);
    auto* widget = qobject_cast<QWidget*>(object);
    return widget && listAbove(*widget) ? new AccessibleRow(widget) : nullptr;
}

void announce(QObject* object, QAccessible::Event type)
{
    if (!object)
        return;
    QAccessibleEvent event(object, type);
    QAccessible::updateAccessibility(&event);
}

} // namespace

ListAnnouncer::ListAnnouncer(VirtualArea& area) : m_area(area)
{
    QAccessible::installFactory(&createListInterface);
}

void ListAnnouncer::announceChanges()
{
    if (std::exchange(m_rowCount, m_area.rowCount()) != m_area.rowCount()) {
        QAccessibleTableModelChangeEvent event(&m_area, QAccessibleTableModelChangeEvent::ModelReset);
        QAccessible::updateAccessibility(&event);
    }
    // Qt itself announces that a row has been hidden, and destroyed.
    if (const auto before = std::exchange(m_cells, cellsOf(&m_area)); before != m_cells) {
        for (const QPointer<QWidget>& cell : QList(m_cells)) {
            if (!before.contains(cell))
                announce(cell, QAccessible::ObjectCreated);
        }
        announce(&m_area, QAccessible::ObjectReorder);
    }

    const QPointer<QWidget> previous = std::exchange(m_current, m_area.currentCell());
    const QAccessibleInterface* current = QAccessible::queryAccessibleInterface(m_current);
    const QString previousName =
        std::exchange(m_currentName, current ? current->text(QAccessible::Name) : QString());
    if (previous != m_current) {
        announce(previous, QAccessible::SelectionRemove);
        announce(m_current, QAccessible::SelectionAdd);
        announceFocus();
    } else if (previousName != m_currentName) {
        announce(m_current, QAccessible::NameChanged);
    }
}

void ListAnnouncer::announceFocus() const
{
    if (m_area.hasFocus())
        announce(m_current ? m_current.data() : &m_area, QAccessible::Focus);
}

} // namespace weft::detail
