#include "store.h"

#include <QDir>

using namespace weft;

namespace todomvc {

Store::Store(const QString& path)
    : m_path(QDir::toNativeSeparators(path)), m_file(std::make_shared<TodoFile>(path))
{
    retry();
    const auto saveUnlessStuck = [self = *this] {
        if (self.problem().isEmpty())
            self.save();
    };
    watch(todos, saveUnlessStuck);
}

void Store::add(const QString& title) const
{
    if (!title.isEmpty())
        history.set(todos, todos() + QList<Todo>{{nextId(), title}}, {"Add"});
}

void Store::setAllDone(bool isDone) const
{
    const auto mark = [&](QList<Todo>& all) {
        for (Todo& todo : all)
            todo.isDone = isDone;
    };
    history.update(todos, mark, {isDone ? "Complete All" : "Reopen All"});
}

void Store::remove(int id) const
{
    history.update(todos, [&](QList<Todo>& all) { all.removeIf([&](const Todo& todo) { return todo.id == id; }); },
                   {"Remove"});
}

void Store::clearCompleted() const
{
    history.update(todos, [](QList<Todo>& all) { all.removeIf(std::mem_fn(&Todo::isDone)); }, {"Clear Completed"});
}

void Store::retry() const
{
    QList<Todo> stored;
    if (!attempt("read", [&] { stored = m_file->read(); }))
        return;
    const auto isAlike = [](const Todo& a, const Todo& b) { return a.title == b.title && a.isDone == b.isDone; };
    if (!std::ranges::equal(stored, m_saved(), isAlike)) {
        for (Todo& todo : stored)
            todo.id = nextId();
        QList<Todo> merged = stored;
        for (const Todo& todo : todos()) {
            if (!m_saved().contains(todo) && std::ranges::none_of(stored, std::bind_front(isAlike, todo)))
                merged += todo;
        }
        m_saved.set(stored);
        todos.set(merged);
        history.clear(); // Its steps would take away what has just been read.
    }
    save();
}

void Store::setFileAside() const
{
    QString kept;
    if (!attempt("set aside", [&] { kept = m_file->setAside(); }))
        return;
    if (!kept.isEmpty())
        news.set("The old file is kept as " + QFileInfo(kept).fileName());
    m_saved.set({});
    save();
}

void Store::save() const
{
    if (hasUnsavedChanges() && attempt("saved", [&] { m_file->write(todos()); }))
        m_saved.set(todos());
}

bool Store::attempt(const QString& verb, const std::function<void()>& action) const
{
    try {
        action();
        problem.set({});
        return true;
    } catch (const Error& error) {
        problem.set(QString("%1 cannot be %2. %3").arg(m_path, verb, error.message()));
        return false;
    }
}

int Store::nextId() const
{
    m_lastId.set(m_lastId() + 1);
    return m_lastId();
}

} // namespace todomvc
