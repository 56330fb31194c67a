#pragma once

#include <QAbstractTableModel>
#include <QSize>

#include <optional>
#include <vector>

namespace weft::bench {

inline constexpr QSize viewSize(800, 600);
inline constexpr int rowHeight = 30;

struct Record {
    int id = 0;
    QString label;
    double amount = 0;

    bool operator==(const Record&) const = default;
};

inline std::vector<Record> makeRecords(int count)
{
    std::vector<Record> records;
    records.reserve(static_cast<std::size_t>(count));
    for (int id = 0; id < count; ++id)
        records.push_back({id, "Record " + QString::number(id), id * 0.25});
    return records;
}

/// The model that one would write by hand, for a `QTableView` and for Qt Quick.
class PlainModel final : public QAbstractTableModel {
public:
    explicit PlainModel(std::vector<Record> records) : m_records(std::move(records)) {}

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : int(m_records.size()); }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 3; }
    QHash<int, QByteArray> roleNames() const override
    {
        return {{Qt::DisplayRole, "number"}, {Qt::UserRole, "label"}};
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const Record& record = m_records.begin()[index.row()];
        if (role == Qt::TextAlignmentRole)
            return int((index.column() == 1 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        if (role == Qt::UserRole || (role == Qt::DisplayRole && index.column() == 1))
            return record.label;
        if (role == Qt::DisplayRole)
            return index.column() == 0 ? QVariant(record.id) : QVariant(record.amount);
        return {};
    }

    void raise(int row)
    {
        m_records.begin()[row].amount += 1;
        Q_EMIT dataChanged(index(row, 0), index(row, 2));
    }

private:
    std::vector<Record> m_records;
};

/// The milliseconds from making a `ListView` of `model` until it is painted, with the engine started and
/// the QML compiled beforehand. Nothing in a build without Qt Quick.
std::optional<double> quickFirstPaint(PlainModel& model);

} // namespace weft::bench
