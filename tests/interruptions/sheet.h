#pragma once

#include <interruptions/model.h>

#include <weft/weft.h>

#include <map>

namespace weft::test::cross {

struct Item {
    int id = 0;
    QMap<int, QString> texts = {}; ///< By column. Either this or the next is empty.
    QMap<int, double> numbers = {};

    QVariant cell(int column) const { return texts.isEmpty() ? QVariant(numbers[column]) : texts[column]; }
    void setCell(int column, const QVariant& value);
    bool operator==(const Item&) const = default;
};

/// The state of the application under test: records that have the same rows and columns, and how one is shown.
class Sheet {
public:
    explicit Sheet(bool isNumeric);
    Q_DISABLE_COPY_MOVE(Sheet)

    /// Invalid if the row has gone.
    QVariant value(Address at) const;
    void write(Address at, const QVariant& value) const;
    void insertRow(qsizetype index, int row) const;
    void removeRow(int row) const;
    void moveRow(int row, qsizetype to) const;
    QList<int> shownRows() const;

    /// State for one value, whose writes can be undone. These two give the same each time.
    Computed<QString> text(Address at) const { return m_texts.at(at); }
    Computed<double> number(Address at) const { return m_numbers.at(at); }
    /// This one makes a new one.
    template <class T>
    Computed<T> newState(Address at) const
    {
        const Computed<T> plain{[this, at] { return value(at).value<T>(); },
                                [this, at](const T& written) { write(at, written); }};
        return history.recorded(plain, "Edit", std::chrono::hours(1));
    }

    SubRef<Item> item(Address at) const { return records.at(at.record).item(&Item::id, at.row); }

    const std::array<RefList<Item>, recordCount> records;
    const Ref<int> record{0};
    const Ref<QList<int>> columns{{0, 1, 2}};
    const Ref<QList<int>> filteredOut;
    const Ref<bool> isDescending{false};
    const UndoStack history;
    const FormState form;

private:
    /// -1 if there is none.
    qsizetype indexOf(int inRecord, int row) const;

    bool m_isNumeric;
    std::map<Address, Computed<QString>> m_texts;
    std::map<Address, Computed<double>> m_numbers;
};

/// A component with this setup, which no render of its parent disturbs.
Component component(std::function<Render()> setup);

} // namespace weft::test::cross
