#pragma once

#include "fixture.h"

#include <QHeaderView>
#include <QScopeGuard>

namespace weft::test {

struct Contact {
    int id = 0;
    QString name;
    QString mail;
    QString phone;
    std::vector<Contact> staff;

    bool operator==(const Contact&) const = default;
};
using ContactColumn = TableColumn<QString Contact::*>;

/// The contact with the id 7 has the name "n007", the mail "m7" and the phone "p7".
inline Contact contact(int id, std::vector<Contact> staff = {})
{
    const QString number = QString::number(id);
    return {id, 'n' + number.rightJustified(3, '0'), 'm' + number, 'p' + number, std::move(staff)};
}

inline RefList<Contact> contacts(int count)
{
    RefList<Contact> all;
    for (int id = 0; id < count; ++id)
        all.append(contact(id));
    return all;
}

/// An editable column for each of the letters n, m and p.
inline std::vector<ContactColumn> contactColumns(const QString& letters)
{
    std::vector<ContactColumn> columns;
    for (const QChar letter : letters) {
        const auto member = letter == 'n' ? &Contact::name : letter == 'm' ? &Contact::mail : &Contact::phone;
        columns.push_back(ContactColumn(letter, member).editable());
    }
    return columns;
}

/// Opens the editor of `cell`, and types over its text.
inline void beginEdit(QAbstractItemView* view, const QModelIndex& cell, const QString& text)
{
    view->setFocus();
    view->setCurrentIndex(cell);
    press(Qt::Key_F2);
    type(text);
}

inline void beginEdit(QAbstractItemView* view, int row, int column, const QString& text)
{
    beginEdit(view, view->model()->index(row, column), text);
}

/// The text of the open editor that has the focus, or "closed".
inline QString editorText()
{
    settle();
    const QWidget* focused = QApplication::focusWidget();
    return focused && focused->property("text").isValid() ? focused->property("text").toString() : "closed";
}

/// Switches the language while the result lives.
[[nodiscard]] inline auto speaking(const char* locale)
{
    const QLocale before;
    setLanguage(QLocale(locale));
    return qScopeGuard([before] { setLanguage(before); });
}

} // namespace weft::test
