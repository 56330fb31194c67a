#include <weft/views/virtual/row_tabbing.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/flush.h>
#include <weft/views/virtual/virtual_area.h>

#include <QApplication>
#include <QKeyEvent>
#include <QStyleHints>

#include <algorithm>

namespace weft::detail {
namespace {

// Only mounting a row tells whether it has a field, and a list may have a million rows and no field.
constexpr int rowsSearchedAmongFields = 2000;
constexpr int rowsSearchedOtherwise = 200;
constexpr int rowsMountedAtOnce = 50;

bool isTabStop(const QWidget& widget)
{
    const bool stopsAtAll = QGuiApplication::styleHints()->tabFocusBehavior() == Qt::TabFocusAllControls;
    const Qt::FocusPolicy needed = stopsAtAll ? Qt::TabFocus : Qt::StrongFocus;
    return (widget.focusPolicy() & needed) == needed && !widget.focusProxy() && widget.isEnabled()
        && widget.isVisible();
}

QWidget* neighbourInChain(const QWidget& widget, bool isForward)
{
    return isForward ? widget.nextInFocusChain() : widget.previousInFocusChain();
}

/// The next tab stop after `start` that is still in `cell`, whose widgets are one run of the focus chain.
QWidget* stopAfter(const QWidget& start, const QWidget& cell, bool isForward)
{
    for (QWidget* widget = neighbourInChain(start, isForward); widget != &cell && cell.isAncestorOf(widget);
         widget = neighbourInChain(*widget, isForward)) {
        if (isTabStop(*widget))
            return widget;
    }
    return nullptr;
}

QWidget* firstStopOf(const LiveRow& row)
{
    const QWidget* cell = row.cell.peek();
    return cell ? stopAfter(*cell, *cell, true) : nullptr;
}

} // namespace

RowTabbing::RowTabbing(VirtualArea& area) : m_area(area)
{
    QCoreApplication::instance()->installEventFilter(this);
}

bool RowTabbing::eventFilter(QObject* watched, QEvent* event)
{
    const QWidget* focus = QApplication::focusWidget();
    if (watched != focus)
        return false;
    if (event->type() == QEvent::KeyPress && !m_area.isAncestorOf(focus)) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (key.key() == Qt::Key_Tab || key.key() == Qt::Key_Backtab)
            prepare(key.key() == Qt::Key_Tab && !key.modifiers().testFlag(Qt::ShiftModifier));
    } else if (event->type() == QEvent::FocusIn && !Runtime::current().scheduler.isPatching()) {
        // Qt gives the same reasons when a commit hides the focused widget, which is no cause to scroll.
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason)
            m_area.revealField(*focus);
    }
    return false;
}

QWidget* RowTabbing::prepare(bool isForward)
{
    const QWidget* focus = m_area.window()->focusWidget();
    const bool isInside = focus && m_area.isAncestorOf(focus);
    if (!focus || !m_area.isVisible() || (!isInside && !entersFromOutside(*focus, isForward)) || !m_area.catchUp())
        return nullptr;
    if (!isInside)
        return search(isForward ? 0 : m_area.rowCount() - 1, isForward);
    if (const LiveRow* row = m_area.rowOf(m_area.cellAround(focus))) {
        const bool staysInRow = stopAfter(*focus, *row->cell.peek(), isForward) != nullptr;
        return staysInRow ? nullptr : search(row->index + (isForward ? 1 : -1), isForward);
    }
    return focus == &m_area && isForward ? search(std::max(m_area.findCurrent(), 0), true) : nullptr;
}

bool RowTabbing::entersFromOutside(const QWidget& focus, bool isForward) const
{
    for (const QWidget* widget = neighbourInChain(focus, isForward); widget != &focus;
         widget = neighbourInChain(*widget, isForward)) {
        if (m_area.viewport()->isAncestorOf(widget))
            return widget->window() == focus.window();
        if (isTabStop(*widget) && widget->window() == focus.window())
            break;
    }
    return false;
}

QWidget* RowTabbing::search(int from, bool isForward)
{
    const Ptr<RowWindow> window = m_area.rowWindow();
    const QPointer area(&m_area);
    // The range lasts until Qt has moved the focus, which then keeps the row.
    QMetaObject::invokeMethod(area, [area] { area->mountAside({}); }, Qt::QueuedConnection);

    const int limit =
        std::ranges::any_of(window->rows(), &firstStopOf) ? rowsSearchedAmongFields : rowsSearchedOtherwise;
    const int step = isForward ? 1 : -1;
    for (int index = from; index >= 0 && index < window->count() && std::abs(index - from) < limit;
         index += step) {
        const LiveRow* row = window->rowAt(index);
        if (!row || !row->cell.peek()) {
            const int count = std::clamp(std::abs(index - from), 1, rowsMountedAtOnce);
            area->mountAside(isForward ? RowRange{index, index + count} : RowRange{index + 1 - count, index + 1});
            flush();
            if (!area || !area->rowWindow())
                break;
            row = window->rowAt(index);
        }
        if (QWidget* field = row ? firstStopOf(*row) : nullptr)
            return field;
    }
    return nullptr;
}

} // namespace weft::detail
