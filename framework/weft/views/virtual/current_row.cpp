// The part of VirtualArea that follows, shows and moves the current row.

#include <weft/views/virtual/virtual_area.h>

#include <weft/reactive/flush.h>

#include <QAccessible>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace weft::detail {
namespace {

constexpr float currentRowOpacity = 0.25F;

} // namespace

void VirtualArea::announce()
{
    // A screen reader would lose its place if the row that it is on went.
    if (m_window)
        m_window->keptKey = QAccessible::isActive() ? m_current : Key();
    m_announcer.announceChanges();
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
    m_awaitsCurrent = true;
    if (m_window)
        m_window->fresh = allRows;
    awaitCurrent();
    nextTick([self = QPointer(this)] {
        if (self)
            self->announce();
    });
}

void VirtualArea::awaitCurrent()
{
    m_awaitsCurrent = !m_current.isNull() && (m_awaitsCurrent || rowCount() == 0);
    if (!m_awaitsCurrent)
        return;
    // After the flush, when the viewport has its size and the source its rows.
    nextTick([this, alive = QPointer(this)] {
        int index = -1;
        if (alive && m_awaitsCurrent && catchUp())
            handle([&] { index = m_window->find(m_current, std::exchange(m_window->fresh, {})); });
        if (index >= 0) {
            m_awaitsCurrent = false;
            reveal(index, ScrollHint::EnsureVisible);
        }
    });
}

QWidget* VirtualArea::currentCell() const
{
    const std::span<LiveRow> all = rows();
    const auto row = std::ranges::find(all, m_current, &LiveRow::key);
    return row == all.end() ? nullptr : row->cell.peek();
}

int VirtualArea::findCurrent() const
{
    int index = -1;
    handle([&] {
        const KeyBinding binding = option(options::current);
        if (const std::vector<Key> keys = binding ? binding.read() : std::vector<Key>(); !keys.empty())
            index = m_window->find(keys.front());
    });
    return index;
}

bool VirtualArea::select(const QWidget* cell)
{
    const LiveRow* row = hasCurrentRow() && catchUp() ? rowOf(cell) : nullptr;
    return row && selectIndex(row->index);
}

bool VirtualArea::selectIndex(int index)
{
    const KeyBinding binding = option(options::current);
    if (!binding || !catchUp() || index >= rowCount())
        return false;
    reveal(index, ScrollHint::EnsureVisible);
    handle([&] { binding.write(std::array{m_window->keyAt(index)}); });
    return true;
}

bool VirtualArea::clearCurrent()
{
    const KeyBinding binding = option(options::current);
    if (binding)
        handle([&] { binding.write({}); });
    return static_cast<bool>(binding);
}

bool VirtualArea::activate(const QWidget* cell)
{
    const ItemHandler handler = option(options::itemActivated);
    const LiveRow* row = handler && catchUp() ? rowOf(cell) : nullptr;
    if (row)
        handle([&] { handler(m_window->copyAt(row->index)); });
    return row != nullptr;
}

void VirtualArea::paintEvent(QPaintEvent* /*event*/)
{
    if (const QWidget* cell = currentCell()) {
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
    const ItemHandler handler = option(options::itemActivated);
    const bool activates = handler && hasFocus() && (key == Qt::Key_Return || key == Qt::Key_Enter);
    if (!binding || !catchUp() || m_window->count() == 0 || (!activates && !destinationOf(key, 0))) {
        VirtualListView::keyPressEvent(event);
        return;
    }
    const int current = findCurrent();
    if (!activates)
        selectIndex(*destinationOf(key, current));
    else if (current >= 0)
        handle([&] { handler(m_window->copyAt(current)); });
}

void VirtualArea::mousePressEvent(QMouseEvent* event)
{
    if (!select(cellAround(viewport()->childAt(event->pos()))))
        VirtualListView::mousePressEvent(event);
}

void VirtualArea::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !activate(cellAround(viewport()->childAt(event->pos()))))
        VirtualListView::mouseDoubleClickEvent(event);
}

void VirtualArea::focusInEvent(QFocusEvent* event)
{
    VirtualListView::focusInEvent(event);
    if (currentCell()) // Queued, because Qt has yet to announce the list itself.
        QMetaObject::invokeMethod(this, [this] { m_announcer.announceFocus(); }, Qt::QueuedConnection);
}

} // namespace weft::detail
