#include <weft/host/containers/grid_container.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/containers/container_options.h>
#include <weft/host/layout/taken_cells.h>

#include <QGridLayout>

#include <algorithm>
#include <optional>

namespace weft::detail {
namespace {

/// `QGridLayout` allocates for every row and column up to the last, in use or not.
constexpr int mostLines = 100'000;

template <class T>
T optionOf(const HostElement& element, const ContainerOption& option, T fallback = {})
{
    const Value* value = element.find(option);
    return value ? value->as<T>() : fallback;
}

/// The cell that `child` asks for, with a position of -1 where it leaves that to the grid.
QRect wantedBy(const Child& child)
{
    const QRect cell(child.hint(hints::column).value_or(-1), child.hint(hints::row).value_or(-1),
                     child.hint(hints::columnSpan).value_or(1), child.hint(hints::rowSpan).value_or(1));
    const auto isIndex = [&](const Hint<int>& hint) {
        const int index = child.hint(hint).value_or(0);
        return index >= 0 && index < mostLines;
    };
    const auto isSpan = [](int span) { return span == -1 || (span > 0 && span < mostLines); };
    if (isIndex(hints::row) && isIndex(hints::column) && isSpan(cell.width()) && isSpan(cell.height()))
        return cell;
    const HostElement& element = ChildAccess::element(child);
    report(element.scope(),
           Error(QStringLiteral("The cell or the span of %1 is out of range").arg(element.describe())));
    return {-1, -1, 1, 1};
}

/// Finds the cells of the children. Those that name both row and column are placed first.
class CellPlan {
public:
    CellPlan(QSize foreign, int columns) : m_next(0, foreign.height()), m_columns(columns), m_used(foreign) {}

    std::vector<QRect> place(std::span<const Child> children)
    {
        std::vector<QRect> cells;
        for (const Child& child : children) {
            const QRect& cell = cells.emplace_back(wantedBy(child));
            m_columns = std::max(m_columns, std::max(cell.x(), 0) + std::max(cell.width(), 1));
        }
        std::vector<bool> reachesBottom;
        for (QRect& cell : cells) {
            reachesBottom.push_back(cell.height() < 0);
            cell.setSize(
                {cell.width() < 0 ? m_columns - std::max(cell.x(), 0) : cell.width(), std::max(cell.height(), 1)});
        }
        for (const bool isFixed : {true, false}) {
            for (std::size_t index = 0; index < cells.size(); ++index) {
                if (isFixed == (cells[index].x() >= 0 && cells[index].y() >= 0))
                    settle(cells[index], children[index].isVisible());
            }
        }
        for (std::size_t index = 0; index < cells.size(); ++index) {
            if (reachesBottom[index])
                cells[index].setBottom(std::max(m_used.height() - 1, cells[index].top()));
        }
        return cells;
    }

    QSize used() const { return m_used; }
    bool hasOverlap() const { return m_hasOverlap; }

private:
    void settle(QRect& cell, bool isVisible)
    {
        const bool flows = cell.y() < 0;
        if (flows && cell.x() >= 0) {
            cell.moveTop(m_next.y() + (cell.x() < m_next.x() ? 1 : 0));
            while (m_taken.blockedUpTo(cell))
                cell.translate(0, 1);
        } else if (cell.x() < 0) {
            cell.moveTopLeft(flows ? m_next : QPoint(0, cell.y()));
            for (;;) {
                if (flows && cell.right() >= m_columns)
                    cell.moveTopLeft({0, cell.y() + 1});
                else if (const std::optional<int> last = m_taken.blockedUpTo(cell))
                    cell.moveLeft(*last + 1);
                else
                    break;
            }
        }
        if (!isVisible)
            return;
        m_hasOverlap = m_hasOverlap || m_taken.blockedUpTo(cell);
        if (flows)
            m_next = cell.topRight() + QPoint(1, 0);
        // The flow never goes back, so a cell that is one row high cannot be in its way.
        if (!flows || cell.height() > 1)
            m_taken.add(cell);
        m_used = m_used.expandedTo({cell.right() + 1, cell.bottom() + 1});
    }

    TakenCells m_taken;
    QPoint m_next;
    int m_columns;
    QSize m_used;
    bool m_hasOverlap = false;
};

QSize extentOf(const QGridLayout& grid)
{
    QSize extent(0, 0);
    for (int index = 0; index < grid.count(); ++index) {
        int row = 0;
        int column = 0;
        QSize span;
        grid.getItemPosition(index, &row, &column, &span.rheight(), &span.rwidth());
        extent = extent.expandedTo(QSize(column, row) + span);
    }
    return extent;
}

} // namespace

GridContainer::GridContainer(QGridLayout& layout) : LayoutContainer(layout) {}

QGridLayout& GridContainer::grid() const
{
    return static_cast<QGridLayout&>(layout());
}

void GridContainer::insert(int index, const Child& child)
{
    const QRect& cell = m_cells[static_cast<std::size_t>(index)];
    child.widget()->setAttribute(Qt::WA_LaidOut, false);
    grid().addWidget(child.widget(), cell.y(), cell.x(), cell.height(), cell.width(),
                     child.hint(hints::align).value_or(Qt::Alignment()));
}

void GridContainer::removeChildren(std::span<const Child> children)
{
    qDeleteAll(takeOut(children, {Child::Change::Removed}));
    if (!children.empty())
        applyStretch(ChildAccess::parent(children.front()), {0, 0});
}

void GridContainer::placeChildren(std::span<const Child> children)
{
    // One child's coming or going can move all the others, and an item cannot change its cell.
    takeOutAll(children);
    const HostElement& element = ChildAccess::parent(children.front());
    const QSize foreign = extentOf(grid());
    CellPlan plan(foreign, std::clamp(optionOf(element, options::gridColumns, foreign.width()), 1, mostLines));
    m_cells = plan.place(children);
    // The plan knows nothing of the application's items, of a span to the last row, or of those that have flowed
    // by.
    m_mayOverlap = plan.hasOverlap() || std::ranges::any_of(children, [&](const Child& child) {
                       const bool isUnchecked = !foreign.isNull() || !child.hint(hints::column);
                       return (child.hint(hints::row) && isUnchecked) || child.hint(hints::rowSpan) == -1;
                   });
    for (int index = 0; const Child& child : children)
        insert(index++, child);
    applyStretch(element, plan.used());
}

void GridContainer::applyStretch(const HostElement& element, QSize used)
{
    // A grid never forgets a row, and an empty one that stretches would be a gap.
    const auto columns = optionOf<QList<int>>(element, options::columnStretch).mid(0, used.width());
    const auto rows = optionOf<QList<int>>(element, options::rowStretch).mid(0, used.height());
    const QSize stretched(static_cast<int>(columns.size()), static_cast<int>(rows.size()));
    const QSize affected = std::exchange(m_stretched, stretched).expandedTo(stretched);
    for (int column = 0; column < affected.width(); ++column)
        grid().setColumnStretch(column, columns.value(column));
    for (int row = 0; row < affected.height(); ++row)
        grid().setRowStretch(row, rows.value(row));
}

} // namespace weft::detail
