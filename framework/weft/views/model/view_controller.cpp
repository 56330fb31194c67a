#include <weft/views/model/view_controller.h>

#include <weft/reactive/flush.h>

#include <QClipboard>
#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QMimeData>
#include <QScrollBar>

#include <algorithm>

namespace weft::detail {

ViewController::ViewController(QAbstractItemView& view, QHeaderView* header)
    : m_view(view), m_header(header), m_delegate(new CellDelegate(&view))
{
    m_core.observer = this;
    view.setModel(&m_model);
    view.setItemDelegate(m_delegate);
    view.setSelectionBehavior(QAbstractItemView::SelectRows);
    view.setSelectionMode(QAbstractItemView::ExtendedSelection);
    view.setDragDropOverwriteMode(false);
    if (header) {
        header->setSortIndicator(-1, Qt::AscendingOrder);
        header->setSortIndicatorClearable(true);
        header->setHighlightSections(false); // It would look at every selected row, at every paint.
    }
    QObject::connect(&view, &QAbstractItemView::activated, &m_model, [this](const QModelIndex& index) {
        if (const ItemHandler handler = option(options::itemActivated); handler && m_core.holderOf(index))
            handle([&] { handler(copyAt(index)); });
    });
}

ViewController::ViewController(QTableView& view) : ViewController(view, view.horizontalHeader())
{
    view.verticalHeader()->hide();
    view.setWordWrap(false);
    view.setTabKeyNavigation(false);
}

ViewController::ViewController(QTreeView& view) : ViewController(view, view.header())
{
    view.setUniformRowHeights(true);
}

ViewController::ViewController(QListView& view) : ViewController(view, nullptr)
{
    view.setUniformItemSizes(true);
}

void ViewController::queue(Queue when, void (ViewController::*step)())
{
    Scope& scope = m_core.scope();
    const auto call = [this, &scope, step] {
        if (!scope.isStopped())
            (this->*step)();
    };
    queueCall(when, scope, Error::Origin::Render, call, updateOrder(scope, Turn::Watchers));
}

void ViewController::optionChanged(const OptionAttribute& changed)
{
    if (!m_selection) {
        m_core.moveTo(*scope());
        m_selection.emplace(m_view, m_core);
    }
    if (&changed == &options::selection)
        m_selection->bind(option(options::selection));
    if (&changed == &options::revealed)
        queue(Queue::Post, &ViewController::reveal);
    if (const bool isDraggable = option(options::reorderable) || option(options::moved);
        std::exchange(m_isDraggable, isDraggable) != isDraggable)
        m_view.setDragDropMode(isDraggable ? QAbstractItemView::InternalMove : QAbstractItemView::NoDragDrop);
    if (!std::exchange(m_hasNewOptions, true))
        queue(Queue::Update, &ViewController::applyOptions);
}

void ViewController::applyOptions()
{
    m_hasNewOptions = false;
    ModelSpec spec = option(options::model);
    spec.filter = option(options::filter);
    spec.children = option(options::children);
    spec.isReorderable = option(options::reorderable);
    spec.onItemMoved = option(options::moved);
    const std::vector<ColumnSpec> before = m_core.spec().columns;
    m_core.setSpec(std::move(spec));
    applyColumnSizes(before);

    if (const Sorting sorting = option(options::sorting); std::exchange(m_sorting, sorting) != sorting) {
        const auto [column, order] = sorting.value_or(std::pair(-1, Qt::AscendingOrder));
        if (column < -1 || column >= m_model.columnCount()) {
            throw Error(QStringLiteral("sortBy() was given column %1, and there are %2")
                            .arg(column)
                            .arg(m_model.columnCount()));
        }
        m_core.setSorting(column, order);
        if (m_header)
            m_header->setSortIndicator(column, order);
    }
}

void ViewController::applyColumnSizes(const std::vector<ColumnSpec>& before)
{
    if (!m_header)
        return;
    const std::vector<ColumnSpec>& columns = m_core.spec().columns;
    m_header->setStretchLastSection(std::ranges::none_of(columns, &ColumnSpec::stretches));
    for (int section = 0; const ColumnSpec& column : columns) {
        const auto mode = column.stretches ? QHeaderView::Stretch : QHeaderView::Interactive;
        if (m_header->sectionResizeMode(section) != mode)
            m_header->setSectionResizeMode(section, mode);
        const auto isSame = [&](const ColumnSpec& old) {
            return old.title == column.title && old.width == column.width;
        };
        if (column.width > 0 && std::ranges::none_of(before, isSame))
            m_header->resizeSection(section, column.width);
        ++section;
    }
}

void ViewController::aboutToRearrange()
{
    // Qt makes a neighbour current when the current row goes, and would scroll to it.
    if (!m_autoScroll)
        m_autoScroll = m_view.hasAutoScroll();
    m_view.setAutoScroll(false);
    // Whoever is at the top wants to see what is first.
    if (m_landmarkTop || m_view.verticalScrollBar()->value() == 0)
        return;
    const QModelIndex top = m_view.indexAt({m_view.isRightToLeft() ? m_view.viewport()->width() - 1 : 0, 0});
    m_core.landmark = top;
    m_landmarkTop = m_view.visualRect(top).top();
    queue(Queue::Post, &ViewController::restoreScrollPosition);
}

void ViewController::rearranged()
{
    if (m_autoScroll)
        m_view.setAutoScroll(*std::exchange(m_autoScroll, {}));
    m_selection->reassert();
}

void ViewController::restoreScrollPosition()
{
    const QModelIndex landmark = std::exchange(m_core.landmark, QModelIndex());
    const int top = *std::exchange(m_landmarkTop, {});
    if (!landmark.isValid() || m_view.visualRect(landmark).top() == top)
        return;
    const int across = m_view.horizontalScrollBar()->value();
    m_view.scrollTo(landmark, QAbstractItemView::PositionAtTop);
    m_view.horizontalScrollBar()->setValue(across);
    if (m_view.verticalScrollMode() == QAbstractItemView::ScrollPerPixel) {
        QScrollBar* bar = m_view.verticalScrollBar();
        bar->setValue(bar->value() + m_view.visualRect(landmark).top() - top);
    }
}

void ViewController::reveal()
{
    QAbstractItemModel& model = m_model;
    QModelIndex found;
    for (const Key& key : option(options::revealed)) {
        if (model.canFetchMore(found))
            model.fetchMore(found);
        int row = 0;
        while (row < model.rowCount(found) && m_model.keyAt(model.index(row, 0, found)) != key)
            ++row;
        if (row == model.rowCount(found))
            break;
        found = model.index(row, 0, found);
    }
    if (!found.isValid())
        return;
    m_view.scrollTo(found); // A tree expands the rows above it.
    m_view.selectionModel()->setCurrentIndex(found, QItemSelectionModel::NoUpdate);
}

Value ViewController::copyAt(const QModelIndex& index) const
{
    return m_core.holderOf(index)->copyAt(index.row());
}

void ViewController::copyToClipboard(const QModelIndexList& cells) const
{
    if (!cells.isEmpty())
        QGuiApplication::clipboard()->setText(std::unique_ptr<QMimeData>(m_model.mimeData(cells))->text());
}

bool ViewController::openContextMenu(const QContextMenuEvent& event)
{
    flush(); // The menu is to see what the press before it wrote.
    const bool isByKey = event.reason() == QContextMenuEvent::Keyboard;
    const QModelIndex index = isByKey ? m_view.currentIndex() : m_view.indexAt(event.pos());
    const MenuOfItem entries = option(options::contextMenu);
    if (!entries || !m_core.holderOf(index))
        return false;
    const QPoint position =
        isByKey ? m_view.viewport()->mapToGlobal(m_view.visualRect(index).bottomLeft()) : event.globalPos();
    handle(
        [&] { option(options::menuOpener)([entries, item = copyAt(index)] { return entries(item); }, position); });
    return true;
}

bool ViewController::mustStayOpen(const QWidget* editor)
{
    return m_delegate->takeRefusal() == m_view.currentIndex() && m_view.currentIndex().isValid() && editor
        && editor->hasFocus();
}

} // namespace weft::detail
