#include <weft/views/virtual/virtual_area.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/flush.h>

#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace weft::detail {
namespace {

constexpr qint64 longestScrollRange = 1 << 30;
constexpr float currentRowOpacity = 0.25F;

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
        // A row that is kept for its focus waits out of sight. Hiding it would take the focus away.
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
    const int count = m_window->count();
    if (!m_window->layout.contains(count - 1)) {
        m_countAtEnd = -1;
    } else if (m_window->layout.isExact() && isVisible() && std::exchange(m_countAtEnd, count) != count) {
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

void VirtualArea::followCurrent()
{
    m_currentBinding->track();
    const KeyBinding binding = option(options::current);
    const std::vector<Key> keys = binding ? binding.read() : std::vector<Key>();
    const Key key = keys.empty() ? Key() : keys.front();
    if (std::exchange(m_current, key) == key)
        return;
    viewport()->update();
    // After the flush, when the viewport has its size and the source its rows.
    nextTick([self = QPointer(this), key] {
        if (self && !key.isNull())
            self->scrollToKey(key, ScrollHint::EnsureVisible);
    });
}

void VirtualArea::makeCurrent(int index)
{
    reveal(index, ScrollHint::EnsureVisible);
    if (const KeyBinding binding = option(options::current))
        binding.write(std::array{m_window->keyAt(index)});
}

void VirtualArea::paintEvent(QPaintEvent* /*event*/)
{
    if (!m_window || m_current.isNull())
        return;
    const auto row = std::ranges::find(m_window->rows(), m_current, &LiveRow::key);
    if (const QWidget* cell = row == m_window->rows().end() ? nullptr : row->cell.peek()) {
        // A tint, because the row's own colours have to stay legible on it.
        QColor tint = palette().color(QPalette::Highlight);
        tint.setAlphaF(currentRowOpacity);
        QPainter(viewport()).fillRect(cell->geometry(), tint);
    }
}

/// The row that `key` leads to from the row `from`, which may be -1; nothing for any other key.
std::optional<int> VirtualArea::destinationOf(int key, int from) const
{
    const LineLayout& layout = m_window->layout;
    const int columns = layout.metrics().columns;
    const int pitch = layout.typicalHeight() + layout.metrics().spacing;
    const int page = std::max(viewport()->height() / pitch, 1) * columns;
    const int last = m_window->count() - 1;
    const auto by = [&](int rows) {
        return static_cast<int>(std::clamp<qint64>(from < 0 ? layout.anchor().row : qint64{from} + rows, 0, last));
    };
    if (columns > 1 && (key == Qt::Key_Left || key == Qt::Key_Right))
        return by((key == Qt::Key_Right) != isRightToLeft() ? 1 : -1);
    switch (key) {
    case Qt::Key_Up: return by(from < columns ? 0 : -columns);
    case Qt::Key_Down: return by(from / columns == last / columns ? 0 : columns);
    case Qt::Key_PageUp: return by(-page);
    case Qt::Key_PageDown: return by(page);
    case Qt::Key_Home: return 0;
    case Qt::Key_End: return last;
    default: return std::nullopt;
    }
}

void VirtualArea::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const KeyBinding binding = option(options::current);
    if (!binding && (key == Qt::Key_Home || key == Qt::Key_End)) {
        verticalScrollBar()->triggerAction(key == Qt::Key_Home ? QScrollBar::SliderToMinimum
                                                               : QScrollBar::SliderToMaximum);
        return;
    }
    // Return in one of a row's own widgets is not for the list.
    const ItemHandler activate = option(options::itemActivated);
    const bool activates = activate && hasFocus() && (key == Qt::Key_Return || key == Qt::Key_Enter);
    if (!binding || !catchUp() || m_window->count() == 0 || (!activates && !destinationOf(key, 0))) {
        VirtualListView::keyPressEvent(event);
        return;
    }
    handle([&] {
        const std::vector<Key> keys = binding.read();
        const int current = keys.empty() ? -1 : m_window->find(keys.front());
        if (!activates)
            makeCurrent(*destinationOf(key, current));
        else if (current >= 0)
            activate(m_window->copyAt(current));
    });
}

const LiveRow* VirtualArea::rowAt(QPoint position) const
{
    const auto row = std::ranges::find_if(m_window->rows(), [&](const LiveRow& candidate) {
        const QWidget* cell = candidate.cell.peek();
        return cell && cell->geometry().contains(position);
    });
    return row == m_window->rows().end() ? nullptr : &*row;
}

void VirtualArea::mousePressEvent(QMouseEvent* event)
{
    const LiveRow* row = option(options::current) && catchUp() ? rowAt(event->pos()) : nullptr;
    if (row)
        handle([&] { makeCurrent(row->index); });
    else
        VirtualListView::mousePressEvent(event);
}

void VirtualArea::mouseDoubleClickEvent(QMouseEvent* event)
{
    const ItemHandler activate = option(options::itemActivated);
    const LiveRow* row =
        activate && event->button() == Qt::LeftButton && catchUp() ? rowAt(event->pos()) : nullptr;
    if (row)
        handle([&] { activate(m_window->copyAt(row->index)); });
    else
        VirtualListView::mouseDoubleClickEvent(event);
}

bool VirtualArea::focusNextPrevChild(bool next)
{
    // Qt also comes here when a commit hides the focused widget, which is no reason to scroll.
    const auto revealFocus = [self = QPointer(this)] {
        if (const LiveRow* row = self && self->catchUp() ? self->m_window->focusedRow() : nullptr) {
            self->reveal(row->index, ScrollHint::EnsureVisible);
            flush(); // The neighbours have to exist before the focus can move to one.
        }
        return !self.isNull();
    };
    if (!revealFocus())
        return true;
    const bool hasMoved = VirtualListView::focusNextPrevChild(next);
    revealFocus();
    return hasMoved;
}

} // namespace weft::detail
