#include <weft/views/virtual/virtual_area.h>

#include <weft/reactive/core/runtime.h>

#include <QEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace weft::detail {
namespace {

constexpr qint64 longestScrollRange = 1 << 30;

} // namespace

VirtualArea::VirtualArea(QWidget* parent) : VirtualListView(parent)
{
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void VirtualArea::optionChanged(const OptionAttribute& changed)
{
    m_window = option(options::window);
    if (&changed == &options::current)
        m_currentBinding->markChanged();
    else if (&changed == &options::margins)
        setViewportMargins(option(options::margins));
    if (&changed != &options::endReached && &changed != &options::itemActivated)
        arrange();
}

LineLayout::Metrics VirtualArea::metrics() const
{
    const int spacing = std::max(option(options::spacing), 0);
    int columns = option(options::columns);
    if (const int width = option(options::minimumColumnWidth); columns <= 0 && width > 0)
        columns = (viewport()->width() + spacing) / (width + spacing);
    return {.rowCount = m_window->count(),
            .columns = std::clamp(columns, 1, std::max(viewport()->width(), 1)),
            .viewportHeight = viewport()->height(),
            .rowHeight = std::clamp(option(options::rowHeight), 0, QWIDGETSIZE_MAX),
            .spacing = spacing,
            .followsTail = option(options::followTail)};
}

void VirtualArea::arrange()
{
    if (!m_window || m_isArranging)
        return;
    const QScopedValueRollback arranging(m_isArranging, true);
    m_window->layout.setMetrics(metrics());
    measure();
    m_window->layout.update();
    place();
    updateScrollBar();
    if (m_window->isFilled())
        checkForEnd();
    else
        m_window->markChanged();
}

QRect VirtualArea::columnOf(int index) const
{
    const LineLayout::Metrics& metrics = m_window->layout.metrics();
    const int room = viewport()->width() + metrics.spacing;
    const int left = index % metrics.columns * room / metrics.columns;
    const int right = (index % metrics.columns + 1) * room / metrics.columns;
    return QStyle::visualRect(layoutDirection(), viewport()->rect(),
                              {left, 0, std::max(right - left - metrics.spacing, 0), 1});
}

void VirtualArea::measure()
{
    LineLayout& layout = m_window->layout;
    layout.forgetHeights();
    if (layout.metrics().rowHeight > 0)
        return;
    for (LiveRow& row : m_window->rows()) {
        const QWidget* cell = row.cell.peek();
        if (!cell)
            continue;
        const int height = cell->hasHeightForWidth() ? cell->heightForWidth(columnOf(row.index).width())
                                                     : cell->sizeHint().height();
        // A row of no height would let a viewport hold all of them.
        layout.measured(row.index, std::max(height, 1), !std::exchange(row.isMeasured, true));
    }
}

void VirtualArea::place()
{
    const LineLayout& layout = m_window->layout;
    for (LiveRow& row : m_window->rows()) {
        QWidget* cell = row.cell.peek();
        if (!cell)
            continue;
        // A row that is in use waits out of sight. Hiding it would take the focus away.
        const int height = layout.heightOf(row.index);
        row.top = layout.contains(row.index)    ? layout.topOf(row.index)
                : row.index < layout.firstRow() ? -height
                                                : viewport()->height();
        row.isVisible = row.top + height > 0 && row.top < viewport()->height();
        const QRect column = columnOf(row.index);
        cell->setGeometry(column.left(), row.top, column.width(), height);
    }
}

void VirtualArea::updateScrollBar()
{
    const LineLayout& layout = m_window->layout;
    m_pixelsPerStep = layout.maximumOffset() / longestScrollRange + 1;
    const auto steps = [this](qint64 pixels) {
        return static_cast<int>((pixels + m_pixelsPerStep - 1) / m_pixelsPerStep);
    };
    QScrollBar* bar = verticalScrollBar();
    bar->setRange(0, steps(layout.maximumOffset()));
    bar->setPageStep(steps(viewport()->height()));
    bar->setSingleStep(steps(std::min(layout.typicalHeight() + layout.metrics().spacing, viewport()->height())));
    bar->setValue(steps(layout.offset()));
}

void VirtualArea::checkForEnd()
{
    const LiveRow* last = m_window->rowAt(rowCount() - 1);
    if (!last || !m_window->layout.contains(last->index)) {
        m_reachedEnd = {};
        return;
    }
    const End end{rowCount(), last->key, m_window->lossCount()};
    if (m_window->layout.isExact() && !last->isOutOfDate && isVisible()
        && std::exchange(m_reachedEnd, end) != end) {
        queueCall(Queue::Post, *scope(), Error::Origin::Handler, [self = QPointer(this)] {
            if (const auto handler = self ? self->option(options::endReached) : Function<void()>())
                self->handle(handler);
        });
    }
}

bool VirtualArea::viewportEvent(QEvent* event)
{
    const bool result = VirtualListView::viewportEvent(event);
    switch (event->type()) {
    case QEvent::LayoutDirectionChange:
    case QEvent::LayoutRequest:
    case QEvent::Resize:
    case QEvent::Show: arrange(); break;
    default: break;
    }
    return result;
}

void VirtualArea::scrollContentsBy(int /*dx*/, int dy)
{
    if (!m_window || m_isArranging || dy == 0)
        return;
    m_awaitsCurrent = false; // The view is now the user's.
    m_window->layout.scrollToOffset(verticalScrollBar()->value() * m_pixelsPerStep);
    arrange();
}

bool VirtualArea::catchUp()
{
    if (!m_window || !m_window->props().rows || Runtime::current().scheduler.isPatching())
        return false;
    const Ptr<RowWindow> window = m_window;
    return callGuarded(scope(), Error::Origin::Handler, [&] { window->follow(window->props()); }) && m_window;
}

bool VirtualArea::scrollToKey(const Key& key, ScrollHint hint)
{
    int index = -1;
    if (catchUp())
        handle([&] { index = m_window->find(key); });
    if (index >= 0)
        reveal(index, hint);
    return index >= 0;
}

bool VirtualArea::scrollToIndex(qsizetype index, ScrollHint hint)
{
    const bool exists = catchUp() && index >= 0 && index < m_window->count();
    if (exists)
        reveal(static_cast<int>(index), hint);
    return exists;
}

void VirtualArea::reveal(int index, ScrollHint hint)
{
    LineLayout& layout = m_window->layout;
    const int height = viewport()->height();
    if (hint == ScrollHint::EnsureVisible) {
        const bool exists = layout.contains(index);
        if (exists ? layout.topOf(index) < 0 || layout.heightOf(index) > height : index < layout.firstRow())
            hint = ScrollHint::PositionAtTop;
        else if (!exists || layout.topOf(index) + layout.heightOf(index) > height)
            hint = ScrollHint::PositionAtBottom;
        else
            return;
    }
    const double share = hint == ScrollHint::PositionAtTop ? 0 : hint == ScrollHint::PositionAtBottom ? 1 : 0.5;
    layout.scrollTo({.row = index, .y = static_cast<int>(share * height), .share = share});
    arrange();
}

void VirtualArea::revealField(const QWidget& field)
{
    const LiveRow* row = isAncestorOf(&field) ? rowOf(cellAround(&field)) : nullptr;
    if (!row)
        return;
    const QWidget* cell = row->cell.peek();
    const int excess = cell->height() - viewport()->height();
    const int top = field.mapTo(cell, QPoint()).y();
    if (excess <= 0) {
        reveal(row->index, ScrollHint::EnsureVisible);
    } else if (row->top + top < 0 || row->top + top + field.height() > viewport()->height()) {
        m_window->layout.scrollTo({.row = row->index, .y = -std::min(top, excess)});
        arrange();
    }
}

void VirtualArea::mountAside(RowRange range)
{
    if (!m_window)
        return;
    m_window->aside = range;
    if (range.first != range.end || !m_window->isFilled())
        m_window->markChanged();
}

void VirtualArea::rendered()
{
    arrange();
    announce();
}

QWidget* VirtualArea::cellAround(const QWidget* widget) const
{
    while (widget && widget->parentWidget() != viewport())
        widget = widget->parentWidget();
    return const_cast<QWidget*>(widget);
}

const LiveRow* VirtualArea::rowOf(const QWidget* cell) const
{
    const std::span<LiveRow> all = rows();
    const auto row = std::ranges::find(all, cell, [](const LiveRow& one) { return one.cell.peek(); });
    return !cell || row == all.end() ? nullptr : &*row;
}

bool VirtualArea::focusNextPrevChild(bool next)
{
    const QPointer alive(this);
    QWidget* field = m_tabbing.prepare(next);
    if (!alive)
        return true;
    if (!field || !hasFocus())
        return VirtualListView::focusNextPrevChild(next);
    field->setFocus(Qt::TabFocusReason); // From the list to its current row, and not to the first that exists.
    return true;
}

} // namespace weft::detail
