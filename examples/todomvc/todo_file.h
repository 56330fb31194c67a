#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace todomvc {

struct Todo {
    int id = 0; ///< Tells the items of one run apart, and is not stored.
    QString title;
    bool isDone = false;
    bool operator==(const Todo&) const = default;
};

/// The file that holds the list. It is never replaced unless it is just as this last read or wrote it.
/// All functions throw a `weft::Error` that says what went wrong.
class TodoFile {
public:
    explicit TodoFile(QString path) : m_path(std::move(path)) {}

    /// A file that does not exist is an empty list.
    QList<Todo> read();
    /// Replaces the file in one step, or leaves it as it was.
    void write(const QList<Todo>& todos);
    /// Moves the file to a free name beside it, and returns that. Empty if there is no file.
    QString setAside();

private:
    QByteArray content() const;

    QString m_path;
    std::optional<QByteArray> m_known; // Nothing until the file has been understood.
};

} // namespace todomvc
