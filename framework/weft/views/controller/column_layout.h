#pragma once

#include <weft/views/controller/known_column.h>

namespace weft::detail {

/// What the user has made of a view's columns. Those that are not there are included.
struct ColumnArrangement {
    struct Sorting {
        int serial = -1;
        Qt::SortOrder order = Qt::AscendingOrder;
    };

    std::vector<KnownColumn> columns;
    /// Their serials from left to right; empty until the user moves one.
    QList<int> order;
    /// Nothing until the user sorts.
    std::optional<Sorting> sorting;
};

/// Tells the columns of one render from those of the last, and keeps the header's widths, order, hiding and sort
/// indicator with them. A header alone keeps those by position.
class ColumnLayout final : public QObject {
public:
    /// `header` is null for a list.
    ColumnLayout(QAbstractItemView& view, QHeaderView* header);

    /// Gives each column its serial. False if there are columns, and none has been seen before.
    bool identify(std::vector<ColumnSpec>& columns, bool isTranslated);
    /// Takes in what has been done to the header. It must come before the model changes its columns.
    void read();
    /// Makes the header fit the `columns` that the model has now.
    void show(const std::vector<ColumnSpec>& columns);

    bool hasUsersSorting() const noexcept { return m_arrangement.sorting.has_value(); }
    void forgetUsersSorting() { m_arrangement.sorting.reset(); }
    /// Shows a sorting that is not the user's.
    void showSorting(ColumnArrangement::Sorting sorting);

    const ColumnArrangement& arrangement();
    void restore(ColumnArrangement stored);

private:
    KnownColumn& known(int serial);
    int initialWidth(const KnownColumn& column) const;
    void write();

    QAbstractItemView& m_view;
    QHeaderView* m_header;
    ColumnArrangement m_arrangement; // The latest columns are first, and the longest absent last.
    ColumnArrangement::Sorting m_indicated;
    QList<int> m_shown; // The serial of each section.
    int m_nextSerial = 0;
    bool m_isWriting = false;
};

} // namespace weft::detail
