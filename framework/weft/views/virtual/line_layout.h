#pragma once

#include <QHash>

#include <vector>

namespace weft::detail {

/// Where the lines of a virtual list are. A line is one row, or one row of a grid.
///
/// Nothing is kept for each line. The position is that of one *anchor* row; the lines around it are
/// stacked by their heights, and all others are estimated for the scroll bar alone. So the view stays
/// still whatever happens far from it.
class LineLayout {
public:
    struct Metrics {
        int rowCount = 0;
        int columns = 1;
        int viewportHeight = 0;
        int rowHeight = 0; ///< 0 if rows are measured.
        int spacing = 0;
        bool followsTail = false;
    };
    /// The point `share` of the way down the line of `row` lies at `y` in the viewport.
    struct Anchor {
        int row = 0;
        int y = 0;
        double share = 0;
    };

    const Metrics& metrics() const noexcept { return m_metrics; }
    void setMetrics(const Metrics& metrics) { m_metrics = metrics; }
    void forgetHeights() { m_heights.clear(); }
    /// Takes note of the height of a row that exists. `isNew` is true the first time.
    void measured(int row, int height, bool isNew);

    const Anchor& anchor() const noexcept { return m_anchor; }
    /// Keeps the view where it is after the rows have changed.
    void reanchor(Anchor anchor) { m_anchor = anchor; }
    /// Both take the view elsewhere.
    void scrollTo(Anchor anchor);
    void scrollToOffset(qint64 target);
    void scrollToEnd();

    /// Works out the lines that should exist, which the functions below then describe.
    void update();
    int firstRow() const noexcept { return m_firstLine * m_metrics.columns; }
    int endRow() const noexcept;
    bool contains(int row) const noexcept { return row >= firstRow() && row < endRow(); }
    /// Both are for a row that the layout `contains`.
    int topOf(int row) const;
    int heightOf(int row) const;
    /// Whether no line that should exist has a guessed height.
    bool isExact() const noexcept { return m_isExact; }
    bool isAtTop() const noexcept { return m_isAtTop; }
    int typicalHeight() const;
    /// The distance scrolled, and its largest value, in estimated pixels.
    qint64 offset() const;
    qint64 maximumOffset() const;

private:
    int lineCount() const noexcept;
    int endLine() const noexcept { return m_firstLine + static_cast<int>(m_tops.size()) - 1; }
    /// The height of a line with the spacing after it.
    int pitchOf(int line) const;
    qint64 typicalPitch() const { return typicalHeight() + m_metrics.spacing; }
    void stack(int line, int top);
    void settle();

    Metrics m_metrics;
    Anchor m_anchor;
    QHash<int, int> m_heights; // Of the lines that exist.
    int m_guess = 1;           // For the others near them.
    double m_meanHeight = 30;
    int m_measurements = 0;
    int m_firstLine = 0;
    std::vector<int> m_tops{0}; // One more than there are lines.
    bool m_isExact = false;
    bool m_isAtTop = true;
    bool m_isAtEnd = true;
};

} // namespace weft::detail
