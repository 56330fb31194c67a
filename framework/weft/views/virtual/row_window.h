#pragma once

#include <weft/views/virtual/line_layout.h>
#include <weft/views/virtual_list.h>

#include <limits>

namespace weft::detail {

/// A row of a virtual list that exists.
struct LiveRow {
    Key key;
    int index = 0;
    Value item; ///< A copy, so that the row can outlive a write.
    quint64 copiedAt = 0;
    WidgetRef<> cell;
    bool isOutOfDate = true;
    bool isMeasured = false;
    bool isVisible = false;
    bool isHeld = false; ///< See `RowHolds`.
    int top = 0;
};

/// The indices from `first` up to, and without, `end`.
struct RowRange {
    int first = 0;
    int end = 0;

    bool contains(int index) const noexcept { return index >= first && index < end; }
};
inline constexpr RowRange allRows{0, std::numeric_limits<int>::max()};

/// The rows of a virtual list that exist, and their places in its source. As a source, it changes when
/// the list has to render.
///
/// The rows and the layout do not refer to the source, so the widget may lay out and paint between a write
/// and the flush, and runs none of the application's code when it does.
class RowWindow final : public Source {
public:
    /// Subscribes to the source, and finds the rows in it again.
    void follow(VirtualListProps next);
    /// Makes the rows those that the layout wants, those that are in use, and those `aside`.
    void fill();
    /// Whether `fill` would make or drop no row.
    bool isFilled() const;

    const VirtualListProps& props() const noexcept { return m_props; }
    int count() const noexcept { return m_count; }
    std::vector<LiveRow>& rows() noexcept { return m_rows; }
    /// Null unless that row exists.
    const LiveRow* rowAt(int index) const;
    /// Grows whenever a row that existed has left the source.
    quint64 lossCount() const noexcept { return m_lossCount; }
    /// These three are right only straight after `follow`. `find` gives -1 for a key that is not there.
    int find(const Key& key, RowRange range = allRows) const;
    Key keyAt(int index) const { return m_props.key.call(m_props.rows->at(index), index); }
    Value copyAt(int index) const { return m_props.copy(m_props.rows->at(index)); }

    LineLayout layout;
    RowRange aside; ///< Rows that are to exist, though out of sight.
    RowRange fresh; ///< `follow` widens this so that it covers each key that has come.
    Key keptKey;    ///< Its row counts as in use.

private:
    bool isInUse(const LiveRow& row) const;
    bool isWanted(const LiveRow& row) const;
    bool hasMislaidRowInUse(const std::vector<int>& indices) const;
    void replay(std::span<const ListChange> changes, std::vector<int>& indices, int& anchor);
    void search(std::vector<int>& indices) const;
    void keepStill(const std::vector<int>& indices, int anchor);

    VirtualListProps m_props;
    std::optional<quint64> m_revision;
    int m_count = 0;
    quint64 m_lossCount = 0;
    std::vector<LiveRow> m_rows; // By index.
};

} // namespace weft::detail
