#pragma once

#include "todo_file.h"

#include <weft/weft.h>

namespace todomvc {

/// The list and all that can be done to it. Copies share it. Each change is a step of the history, and is saved.
class Store {
public:
    /// Reads the file, and keeps it up to date until the component ends.
    explicit Store(const QString& path);

    void add(const QString& title) const;
    void setAllDone(bool isDone) const;
    void remove(int id) const;
    void clearCompleted() const;

    /// Reads the file again, and adds to its items what was added or changed here since the last save.
    void retry() const;
    /// Keeps the file under another name, and saves the list in its place.
    void setFileAside() const;
    bool hasUnsavedChanges() const { return todos() != m_saved(); }

    weft::Ref<QList<Todo>> todos;
    weft::Computed<qsizetype> left{[all = todos] { return std::ranges::count(all(), false, &Todo::isDone); }};
    weft::UndoStack history;
    weft::Ref<QString> problem; ///< Why nothing is being saved, if so.
    weft::Ref<QString> news;

private:
    void save() const;
    bool attempt(const QString& verb, const std::function<void()>& action) const;
    int nextId() const;

    QString m_path;
    std::shared_ptr<TodoFile> m_file;
    weft::Ref<QList<Todo>> m_saved;
    weft::Ref<int> m_lastId;
};

} // namespace todomvc
