#include "contender.h"

#include <measure.h>

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace weft::bench {
namespace {

/// The table as most people write it: each change goes straight to the visible layout.
class OrdinaryTable : public Contender {
public:
    OrdinaryTable()
    {
        column->addStretch();
        m_area.setWidgetResizable(true);
        m_area.setWidget(list);
        m_area.resize(windowWidth, windowHeight);
        m_area.show();
    }

    void replace(const Entries& entries) override
    {
        for (const RowWidgets& row : std::exchange(rows, {}))
            delete row.widget;
        selected = nullptr;
        append(entries);
    }
    void append(const Entries& entries) override
    {
        for (const Entry& entry : entries)
            addRow(entry, new QHBoxLayout);
    }
    void updateEveryTenth() override
    {
        for (std::size_t index = 0; index < rows.size(); index += 10)
            rows[index].label->setText(rows[index].label->text() + " !!!");
    }
    void select(int index) override
    {
        if (selected)
            selected->setChecked(false);
        selected = rows.at(index).label;
        selected->setChecked(true);
    }
    void swap(int first, int second) override
    {
        std::swap(rows.at(first), rows.at(second));
        column->insertWidget(first, rows[first].widget);
        column->insertWidget(second, rows[second].widget);
    }
    void remove(int index) override
    {
        if (selected == rows.at(index).label)
            selected = nullptr;
        delete rows[index].widget;
        rows.erase(rows.begin() + index);
    }
    void reorder(const std::vector<int>& order) override
    {
        reorderRows(order);
        for (int index = 0; const RowWidgets& row : rows)
            column->insertWidget(index++, row.widget);
    }
    QStringList shownRows() const override { return rowsOfWidgets(*list); }

protected:
    struct RowWidgets {
        QWidget* widget;
        QPushButton* label;
        QPushButton* remover;
    };

    void addRow(const Entry& entry, QHBoxLayout* layout)
    {
        auto* widget = new QWidget(list);
        layout->setContentsMargins({});
        widget->setLayout(layout);
        auto* id = new QLabel(widget);
        id->setTextFormat(Qt::PlainText);
        id->setNum(entry.id);
        auto* label = new QPushButton(entry.label, widget);
        label->setCheckable(true);
        auto* remover = new QPushButton("Remove", widget);
        layout->addWidget(id);
        layout->addWidget(label);
        layout->addWidget(remover);
        QObject::connect(label, &QPushButton::clicked, widget,
                         [this, widget] { select(column->indexOf(widget)); });
        QObject::connect(
            remover, &QPushButton::clicked, widget, [this, widget] { remove(column->indexOf(widget)); },
            Qt::QueuedConnection);
        column->insertWidget(column->count() - 1, widget);
        rows.push_back({widget, label, remover});
    }

    void reorderRows(const std::vector<int>& order)
    {
        std::vector<RowWidgets> next;
        next.reserve(order.size());
        for (const int from : order)
            next.push_back(rows.at(from));
        rows = std::move(next);
    }

    QWidget* list = new QWidget;
    QVBoxLayout* column = new QVBoxLayout(list);
    std::vector<RowWidgets> rows;
    QPushButton* selected = nullptr;

private:
    QScrollArea m_area;
};

/// The table as an expert writes it: the list is hidden while rows come and go, and a reorder is one
/// pass over the layout. It keeps the tab order, but not the order that a screen reader tells.
class TunedTable final : public OrdinaryTable {
    void replace(const Entries& entries) override
    {
        list->hide();
        takeItems([](QLayoutItem* item) { delete item; });
        for (const RowWidgets& row : std::exchange(rows, {}))
            delete row.widget;
        selected = nullptr;
        append(entries);
    }
    void append(const Entries& entries) override
    {
        list->hide();
        for (const Entry& entry : entries) {
            // An invalid layout posts no request, each of which would search the event queue.
            auto* layout = new QHBoxLayout;
            layout->invalidate();
            addRow(entry, layout);
        }
        list->show();
    }
    void swap(int first, int second) override
    {
        std::swap(rows.at(first), rows.at(second));
        QLayoutItem* later = column->takeAt(second);
        QLayoutItem* earlier = column->takeAt(first);
        column->insertItem(first, later);
        column->insertItem(second, earlier);
        followInTabOrder(first);
        followInTabOrder(second);
    }
    void reorder(const std::vector<int>& order) override
    {
        std::vector<QLayoutItem*> items;
        takeItems([&](QLayoutItem* item) { items.push_back(item); });
        std::ranges::reverse(items);
        reorderRows(order);
        for (const int from : order)
            column->insertItem(column->count() - 1, items[from]);
        for (std::size_t index = 1; index < rows.size(); ++index)
            followInTabOrder(index);
    }

    void followInTabOrder(std::size_t index)
    {
        QWidget::setTabOrder(rows.at(index - 1).remover, rows[index].label);
        QWidget::setTabOrder(rows[index].label, rows[index].remover);
    }

    /// From the back, which moves nothing.
    template <class Receive>
    void takeItems(const Receive& receive)
    {
        for (int index = column->count() - 1; index-- > 0;)
            receive(column->takeAt(index));
    }
};

} // namespace

QStringList rowsOfWidgets(const QWidget& list)
{
    QList<QWidget*> rows = list.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    rows.removeIf([](const QWidget* row) { return !row->isVisible(); });
    std::ranges::sort(rows, {}, &QWidget::y);
    QStringList result;
    const QWidget* previous = nullptr;
    for (const QWidget* row : std::as_const(rows)) {
        const auto* label = row->findChild<QPushButton*>();
        const QWidget* beforeInTabOrder = label->previousInFocusChain();
        while (beforeInTabOrder->focusPolicy() == Qt::NoFocus)
            beforeInTabOrder = beforeInTabOrder->previousInFocusChain();
        require(!previous || beforeInTabOrder->parentWidget() == previous, "Tab follows the rows");
        previous = row;
        result += row->findChild<QLabel*>()->text() + ' ' + label->text() + (label->isChecked() ? "*" : "");
    }
    return result;
}

std::unique_ptr<Contender> makeOrdinaryTable()
{
    return std::make_unique<OrdinaryTable>();
}

std::unique_ptr<Contender> makeTunedTable()
{
    return std::make_unique<TunedTable>();
}

} // namespace weft::bench
