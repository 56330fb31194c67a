#pragma once

#include <support/stage.h>
#include <support/suite.h>

#include <QAbstractItemModel>

namespace weft::test {

struct Person {
    int id = 0;
    QString name;
    int age = 0;
    bool isActive = false;

    bool operator==(const Person&) const = default;
};

/// People with the ids from `first` on, each named after its id.
inline std::vector<Person> people(int count, int first = 0)
{
    std::vector<Person> all;
    all.reserve(static_cast<std::size_t>(count));
    for (int id = first; id < first + count; ++id)
        all.push_back({.id = id, .name = QString::number(id), .age = id % 90});
    return all;
}

/// The texts of one column, with the children of a row in brackets after it.
inline QString shown(const QAbstractItemModel& model, int column = 0, const QModelIndex& parent = {})
{
    QStringList texts;
    for (int row = 0; row < model.rowCount(parent); ++row) {
        const QString below = shown(model, column, model.index(row, 0, parent));
        texts += model.index(row, column, parent).data().toString() + (below.isEmpty() ? "" : "(" + below + ")");
    }
    return texts.join(' ');
}

/// Writes down the signals of a model.
class SignalLog final : public QObject {
public:
    explicit SignalLog(const QAbstractItemModel& model)
    {
        using Model = QAbstractItemModel;
        const auto ranged = [this](const char* name) {
            return [this, name](const QModelIndex&, int first, int last) { add(name, first, last); };
        };
        connect(&model, &Model::rowsInserted, this, ranged("insert"));
        connect(&model, &Model::rowsRemoved, this, ranged("remove"));
        connect(&model, &Model::rowsMoved, this,
                [this](const QModelIndex&, int from, int, const QModelIndex&, int to) { add("move", from, to); });
        connect(&model, &Model::dataChanged, this, [this](const QModelIndex& first, const QModelIndex& last) {
            add("data", first.row(), last.row());
        });
        connect(&model, &Model::layoutChanged, this, [this] { m_entries += "layout"; });
        connect(&model, &Model::modelReset, this, [this] { m_entries += "reset"; });
    }

    /// Flushes, and gives the signals since the last call.
    QString take()
    {
        flush();
        return std::exchange(m_entries, {}).join(", ");
    }

private:
    void add(const char* name, int a, int b) { m_entries += QString("%1 %2 %3").arg(name).arg(a).arg(b); }

    QStringList m_entries;
};

} // namespace weft::test
