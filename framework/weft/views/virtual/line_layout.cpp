#include <weft/views/virtual/line_layout.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace weft::detail {
namespace {

/// The lines kept beyond each edge of the viewport, so that a step of scrolling shows no gap.
constexpr int spareLines = 2;
/// How many measurements the typical height remembers.
constexpr int measurementsRemembered = 512;

} // namespace

void LineLayout::measured(int row, int height, bool isNew)
{
    int& line = m_heights[row / m_metrics.columns];
    line = std::max(line, height);
    if (isNew) {
        m_measurements = std::min(m_measurements + 1, measurementsRemembered);
        m_meanHeight += (height - m_meanHeight) / m_measurements;
    }
}

int LineLayout::typicalHeight() const
{
    return m_metrics.rowHeight > 0 ? m_metrics.rowHeight : static_cast<int>(std::lround(m_meanHeight));
}

int LineLayout::lineCount() const noexcept
{
    return m_metrics.rowCount == 0 ? 0 : (m_metrics.rowCount - 1) / m_metrics.columns + 1;
}

int LineLayout::pitchOf(int line) const
{
    return (m_metrics.rowHeight > 0 ? m_metrics.rowHeight : m_heights.value(line, m_guess)) + m_metrics.spacing;
}

int LineLayout::endRow() const noexcept
{
    return static_cast<int>(std::min<qint64>(qint64{endLine()} * m_metrics.columns, m_metrics.rowCount));
}

int LineLayout::topOf(int row) const
{
    return m_tops[static_cast<std::size_t>(row / m_metrics.columns - m_firstLine)];
}

int LineLayout::heightOf(int row) const
{
    return pitchOf(row / m_metrics.columns) - m_metrics.spacing;
}

qint64 LineLayout::offset() const
{
    return m_firstLine * typicalPitch() - m_tops.front();
}

qint64 LineLayout::maximumOffset() const
{
    const qint64 below = (lineCount() - endLine()) * typicalPitch() + m_tops.back() - m_metrics.spacing;
    return offset() + std::max<qint64>(below - m_metrics.viewportHeight, 0);
}

void LineLayout::scrollTo(Anchor anchor)
{
    m_anchor = anchor;
    m_isAtEnd = false;
    m_isAtTop = false;
}

void LineLayout::scrollToEnd()
{
    scrollTo({.row = m_metrics.rowCount - 1, .y = 0, .share = 1}); // Too far, which `update` corrects.
    m_isAtEnd = true;
}

void LineLayout::scrollToOffset(qint64 target)
{
    const qint64 distance = target - offset();
    if (target <= 0) {
        scrollTo({});
    } else if (target >= maximumOffset()) {
        scrollToEnd();
    } else if (m_tops.size() > 1 && std::abs(distance) <= 2 * qint64{m_metrics.viewportHeight}) {
        // A short way is measured from the nearest line that exists, so that it is exact.
        const auto next = std::upper_bound(m_tops.begin() + 1, m_tops.end() - 1, distance);
        const int line = m_firstLine + static_cast<int>(next - m_tops.begin()) - 1;
        scrollTo({.row = line * m_metrics.columns, .y = static_cast<int>(next[-1] - distance)});
    } else {
        const qint64 line = std::min<qint64>(target / typicalPitch(), lineCount() - 1);
        scrollTo(
            {.row = static_cast<int>(line) * m_metrics.columns, .y = -static_cast<int>(target % typicalPitch())});
    }
}

void LineLayout::update()
{
    if (m_metrics.rowCount == 0) {
        m_anchor = {};
        m_firstLine = 0;
        m_tops = {0};
        m_isExact = m_isAtTop = m_isAtEnd = true;
        return;
    }
    m_guess = m_heights.isEmpty()
                ? typicalHeight()
                : static_cast<int>(std::accumulate(m_heights.cbegin(), m_heights.cend(), qint64{0})
                                   / m_heights.size());
    if ((m_metrics.followsTail && m_isAtEnd) || m_anchor.row >= m_metrics.rowCount)
        scrollToEnd();

    const int line = m_anchor.row / m_metrics.columns;
    stack(line, m_anchor.y - static_cast<int>(m_anchor.share * heightOf(m_anchor.row)));
    const int bottom = m_metrics.viewportHeight + m_metrics.spacing;
    if (endLine() == lineCount() && m_tops.back() < bottom)
        stack(lineCount() - 1, bottom - pitchOf(lineCount() - 1));
    if (m_firstLine == 0 && m_tops.front() > 0)
        stack(0, 0);

    m_isExact = true;
    for (int shown = m_firstLine; shown < endLine() && m_metrics.rowHeight <= 0; ++shown)
        m_isExact = m_isExact && m_heights.contains(shown);
    if (m_isExact)
        settle();
}

/// Stacks lines both ways from `line`, whose top is at `top`, until they cover the viewport.
void LineLayout::stack(int line, int top)
{
    // The line itself stays, however far out it is, since the others are placed by it.
    m_tops = {top};
    m_firstLine = line;
    for (int spare = 0; m_firstLine > 0 && (m_tops.back() > 0 || spare++ < spareLines);)
        m_tops.push_back(m_tops.back() - pitchOf(--m_firstLine));
    std::ranges::reverse(m_tops);
    for (int spare = 0; line < lineCount(); ++line) {
        if (m_tops.back() >= m_metrics.viewportHeight && spare++ == spareLines)
            break;
        m_tops.push_back(m_tops.back() + pitchOf(line));
    }
}

/// Makes the first visible line the anchor. While heights are guessed, the wish has to stand.
void LineLayout::settle()
{
    const auto next = std::upper_bound(m_tops.begin() + 1, m_tops.end() - 1, 0);
    const int line = m_firstLine + static_cast<int>(next - m_tops.begin()) - 1;
    // In a grid the same row has to stay the anchor, or the view would creep as rows wrap.
    const int row = m_anchor.row / m_metrics.columns == line ? m_anchor.row : line * m_metrics.columns;
    m_anchor = {.row = row, .y = next[-1]};
    stack(line, m_anchor.y);
    m_isAtTop = offset() == 0;
    m_isAtEnd = offset() == maximumOffset();
}

} // namespace weft::detail
