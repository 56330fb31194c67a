#include <interruptions/activities.h>
#include <support/invariants.h>

#include <QAccessible>
#include <QTest>

#include <algorithm>

namespace weft::test::cross {
namespace {

QString spelled(const QVariantList& values)
{
    QStringList texts;
    for (const QVariant& value : values)
        texts += '"' + value.toString() + '"';
    return '[' + texts.join(", ") + ']';
}

/// The cell that `widget` is the editor of.
std::optional<Address> addressOf(const QWidget& widget)
{
    const QStringList parts = widget.objectName().split('/');
    if (parts.size() != 3)
        return std::nullopt;
    return Address{parts[0].toInt(), parts[1].toInt(), parts[2].toInt()};
}

QVariantList namesOf(const QList<Address>& cells)
{
    QVariantList names;
    for (const Address& cell : cells)
        names += cell.name();
    return names;
}

/// The cells of those of `widgets` that are editors on the screen, and that `isWanted`.
QList<Address> cellsOf(const QWidgetList& widgets, const auto& isWanted)
{
    QList<Address> cells;
    for (const QWidget* widget : widgets) {
        if (const auto at = addressOf(*widget); at && widget->isVisible() && isWanted(*at))
            cells += *at;
    }
    return cells;
}

QVariant shownValue(const QWidget& editor)
{
    if (QVariant value = valueInKitEditor(editor); value.isValid())
        return value;
    if (const auto* button = qobject_cast<const QAbstractButton*>(&editor))
        return button->text();
    return editor.metaObject()->userProperty().read(&editor);
}

QVariant spokenValue(QAccessibleInterface& editor)
{
    if (QVariant value = valueSpokenOfKitEditor(editor); value.isValid())
        return value;
    if (const QAccessibleValueInterface* value = editor.valueInterface())
        return value->currentValue();
    const bool isNamed = editor.role() == QAccessible::Button || editor.tableCellInterface();
    return editor.text(isNamed ? QAccessible::Name : QAccessible::Value);
}

} // namespace

void Trial::expect(bool holds, const QString& otherwise) const
{
    if (!holds && !QTest::currentTestFailed())
        QFAIL(qUtf8Printable(m_step + ", " + otherwise));
}

void Trial::expectSame(const QString& subject, const QVariantList& actual, const QVariantList& expected) const
{
    if (actual != expected)
        expect(false, subject + " is " + spelled(actual) + " and not " + spelled(expected));
}

void Trial::check() const
{
    checkState();
    if (has(Activity::InItemView))
        checkItemView();
    else
        checkEditors();
    checkFocus();
    const QStringList broken = brokenInvariants();
    expect(broken.isEmpty(), broken.join("; "));
}

void Trial::checkValue(const QString& subject, Address at, const QVariant& shown) const
{
    const bool isSpelled = model.isNumeric && shown.typeId() == QMetaType::QString;
    if (!model.allowed(at).contains(isSpelled ? QLocale().toDouble(shown.toString()) : shown))
        expectSame(subject + ' ' + at.name(), {shown}, model.allowed(at));
}

void Trial::checkState() const
{
    for (Address at; at.record < recordCount; ++at.record) {
        for (const int row : model.rows) {
            at.row = row;
            for (at.column = 0; at.column < columnCount; ++at.column)
                checkValue("the state of", at, sheet.value(at));
        }
    }
    expectSame("what was saved unasked", saved, {});
}

void Trial::checkEditors() const
{
    QList<Address> expected = isClosedByDialog() ? QList<Address>() : model.shownCells();
    const auto isThere = [&](Address at) { return !animationsEnabled() || expected.contains(at); }; // Not leaving.
    QWidgetList widgets = window().findChildren<QWidget*>();
    QList<Address> shown = cellsOf(widgets, isThere);
    if (has(Holder::Partial)) {
        expect(!shown.isEmpty() || expected.isEmpty(), "no row is shown");
        expected.removeIf([&](Address at) { return !std::ranges::count(shown, at.row, &Address::row); });
    }

    const auto compare = [&](const QString& subject, QList<Address> actual, bool isOrdered) {
        QList<Address> wanted = expected;
        if (!isOrdered) {
            std::ranges::sort(actual);
            std::ranges::sort(wanted);
        }
        expectSame(subject, namesOf(actual), namesOf(wanted));
    };
    compare("what is on the screen", shown, false);
    if (QTest::currentTestFailed() || expected.isEmpty())
        return;

    widgets.removeIf(
        [&](const QWidget* widget) { return cellsOf({const_cast<QWidget*>(widget)}, isThere).isEmpty(); });
    QWidget& top = *widgets.first()->window();
    compare("the order of Tab", cellsOf(focusChain(top), isThere), !has(Holder::Unordered));
    compare("the order of reading", cellsOf(accessibleWidgets(top), isThere), !has(Holder::Unordered));
    for (QWidget* editor : std::as_const(widgets)) {
        if (editor == composing || (model.isEditing && editor == m_edited))
            continue; // What it holds is proved by where the rest of the user's input leads.
        checkValue("the editor of", *addressOf(*editor), shownValue(*editor));
        checkValue("what is read out for", *addressOf(*editor),
                   spokenValue(*QAccessible::queryAccessibleInterface(editor)));
    }
}

void Trial::checkItemView() const
{
    auto* view = qobject_cast<QAbstractItemView*>(editor());
    if (model.hidings + model.absences > 0)
        return expect(!view || animationsEnabled(), "the view is still on the screen");
    if (!view)
        return expect(has(Holder::Partial) && !model.isEditing, "the view is not on the screen");

    const QAbstractItemModel& cells = *view->model();
    const QList<int> rows = model.shownRows();
    expectSame("the size of the view", {cells.rowCount(), cells.columnCount()},
               {rows.size(), model.columns.size()});
    const QAccessibleTableInterface& table = *QAccessible::queryAccessibleInterface(view)->tableInterface();
    for (int row = 0; row < rows.size() && !QTest::currentTestFailed(); ++row) {
        for (int column = 0; column < model.columns.size(); ++column) {
            const Address at{model.record, rows[row], model.columns[column]};
            const QModelIndex index = cells.index(row, column);
            checkValue("the cell", at, index.data());
            if (at == owner && model.isEditing && !has(Activity::OfItem))
                expect(view->currentIndex() == index, "the current cell is another");
        }
    }
    expectSame("the size that is read out", {table.rowCount(), table.columnCount()},
               {rows.size(), model.columns.size()});
}

void Trial::checkFocus() const
{
    const QWidget* focus = keyboardFocus();
    const QWidget* popup = popupOfActivity();
    if (model.isEditing) {
        // A menu has the keys, whoever has the focus, and stays when the editor that had that is hidden.
        expect((focus && focus == m_focus) || (popup && model.hidings > 0),
               "the focus has gone to " + describe(focus));
        expect(popup == m_popup && (popup || !has(Activity::InWindow) || QApplication::activeModalWidget()),
               "the popup or dialog has closed");
        expect(isClosedByDialog() || (m_edited && (m_edited == editor() || model.hidings > 0)),
               "the editor is no longer on the screen");
        return;
    }
    if (has(Activity::Unrendered) || model.isUndone)
        return;
    expect(!popup, "the popup is still open");
    for (const QWidget* widget = focus; widget; widget = widget->parentWidget()) {
        const auto at = addressOf(*widget);
        const bool isAbsent =
            at ? !model.shownCells().contains(*at) : widget->objectName() == "view" && model.absences > 0;
        expect(!isAbsent, "the focus is in " + describe(widget) + ", which is not shown");
    }
}

} // namespace weft::test::cross
