#include "cells.h"

#include "sheet.h"

#include <weft/kit.h>

#include <numeric>

using namespace weft;

namespace cells {
namespace {

/// The input of one cell, as state that an `UndoStack` can write.
struct Input {
    Sheet sheet;
    Address address = 0;

    QString operator()() const { return sheet.input(address); }
    void set(const QString& text) const { sheet.setInput(address, text); }
};

QString reasonOf(const Result& result)
{
    const Fault* fault = std::get_if<Fault>(&result);
    return fault ? fault->reason : QString();
}

/// The value of a column is the input, which is what gets edited. What it shows is the result.
auto tableColumn(const Sheet& sheet, const UndoStack& history, int column)
{
    const auto result = [=](int row) { return sheet.result(addressOf(row, column)); };
    const auto alignment = [=](int row) {
        return (Qt::AlignVCenter | (std::holds_alternative<double>(result(row)) ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    };
    return TableColumn(QChar('A' + column), [=](int row) { return sheet.input(addressOf(row, column)); })
        .alignment(Qt::AlignCenter)
        .data(Qt::DisplayRole, [=](int row) { return toText(result(row)); })
        .data(Qt::TextAlignmentRole, alignment)
        .foreground([=](int row) { return reasonOf(result(row)).isEmpty() ? QColor() : theme().error(); })
        .toolTip([=](int row) { return reasonOf(result(row)); })
        .onEdited([=](int row, const QString& text) { history.set(Input{sheet, addressOf(row, column)}, text); });
}

} // namespace

Render Cells()
{
    const Sheet sheet;
    const UndoStack history;
    const Ref<Address> current;
    const WidgetRef<QTableView> table;
    const Computed currentInput{[=] { return sheet.input(current()); },
                                [=](const QString& text) { history.set(Input{sheet, current()}, text); }};
    onMounted([=] { table->setCurrentIndex(table->model()->index(0, 0)); });

    const auto clearSelection = [=] {
        history.group("Clear", [&] {
            for (const QModelIndex& index : table->selectionModel()->selectedIndexes())
                history.set(Input{sheet, addressOf(index.row(), index.column())}, {});
        });
    };
    const auto hint = [=] {
        const QString reason = reasonOf(sheet.result(current()));
        return reason.isEmpty() ? "Type a number, text, or a formula such as =SUM(A1:B5) / 2" : reason;
    };

    // All that changes is a live prop or a cell, so this renders once.
    return [=] {
        std::vector<int> rows(rowCount);
        std::iota(rows.begin(), rows.end(), 0);
        std::vector<decltype(tableColumn(sheet, history, 0))> columns;
        columns.reserve(columnCount);
        for (int column = 0; column < columnCount; ++column)
            columns.push_back(tableColumn(sheet, history, column));

        return Column(Row(Label([=] { return nameOf(current()); }).minimumWidth(36).alignment(Qt::AlignCenter),
                          LineEdit()
                              .objectName("formula")
                              .accessibleName("Formula")
                              .bind(currentInput, {.lazy = true})
                              .onReturnPressed([=] { table->setFocus(); })),
                      Table(rows, std::identity(), columns)
                          .ref(table)
                          .use(autofocus())
                          .verticalHeaderVisible(true)
                          .tabKeyNavigation(true)
                          .selectionBehavior(QAbstractItemView::SelectItems)
                          .onCurrentChanged([=](const QModelIndex& index) {
                              if (index.isValid())
                                  current.set(addressOf(index.row(), index.column()));
                          }),
                      kit::Muted(hint).objectName("hint"),
                      Action().shortcut(QKeySequence::Delete).onTriggered(clearSelection),
                      Action().shortcut(QKeySequence::Undo).onTriggered([=] { history.undo(); }),
                      Action().shortcut(QKeySequence::Redo).onTriggered([=] { history.redo(); }));
    };
}

} // namespace cells
