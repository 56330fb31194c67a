#include <weft/views/controller/view_controller.h>

#include <weft/host/language_revision.h>
#include <weft/reactive/flush.h>
#include <weft/views/controller/cell_delegate.h>
#include <weft/views/model/spreadsheet_text.h>

#include <QClipboard>
#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QScrollBar>

#include <algorithm>

namespace weft::detail {
namespace {

/// Whether `next` shows other state, in which the same keys stand for other items.
bool turnsToOtherState(const ModelSpec& spec, const ModelSpec& next)
{
    return spec.rows && spec.rows->state() != next.rows->state();
}

/// Whether the item of `cell`, or the topmost above it, is in `next` what it is now.
bool isUnchangedIn(const ModelSpec& next, ModelCore& core, QModelIndex cell)
{
    while (cell.parent().isValid())
        cell = cell.parent();
    const Branch& root = core.root();
    const ItemPath path{std::make_shared<ModelSpec>(next), next.rows, {{root.keyAt(cell.row()), 0}}};
    return core.shielded([&] {
        const Value now = root.copyAt(cell.row());
        const Value then = path.read();
        const bool hasEquality = now == root.copyAt(cell.row());
        return hasEquality ? now == then : !then.isEmpty();
    });
}

} // namespace

ViewController::ViewController(QAbstractItemView& view, QHeaderView* header)
    : m_view(view), m_header(header), m_columns(view, header), m_edit(view, *this, m_core)
{
    view.setModel(&m_model);
    view.setItemDelegate(new CellDelegate(&view));
    m_memory.emplace(view, m_core);
    view.setSelectionBehavior(QAbstractItemView::SelectRows);
    view.setSelectionMode(QAbstractItemView::ExtendedSelection);
    view.setDragDropOverwriteMode(false);
    if (header) {
        header->setSortIndicatorClearable(true);
        header->setHighlightSections(false); // It would look at every selected row, at every paint.
    }
    QObject::connect(&view, &QAbstractItemView::activated, &m_model, [this](const QModelIndex& index) {
        if (const ItemHandler handler = option(options::itemActivated);
            handler && m_core.holderOf(index) && acceptsInput())
            handle([&] { handler(m_core.holderOf(index)->copyAt(index.row())); });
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
        m_core.observer = this;
        m_core.moveTo(*scope());
        m_selection.emplace(m_view, m_core, [this] { return acceptsInput(); });
        m_link = option(options::viewLink);
        m_link->beforeUnmount = [this, view = QPointer(&m_view)] {
            if (view)
                m_edit.finish();
        };
    }
    if (&changed == &options::selection) {
        m_selection->bind(option(options::selection));
        m_memory->keepsSelection = !option(options::selection);
    }
    if (&changed == &options::contextMenu)
        itemsChanged();
    if (&changed == &options::revealed)
        queue(Queue::Post, &ViewController::reveal);
    if (const bool isDraggable = option(options::reorderable) || option(options::moved);
        std::exchange(m_isDraggable, isDraggable) != isDraggable)
        m_view.setDragDropMode(isDraggable ? QAbstractItemView::InternalMove : QAbstractItemView::NoDragDrop);
    if (!std::exchange(m_hasNewOptions, true))
        queue(Queue::Update, &ViewController::applySpec);
}

std::array<Value, 3> ViewController::describedSpec() const
{
    const auto described = [this](const OptionAttribute& part) { return find(part) ? *find(part) : Value(); };
    return {described(options::model), described(options::filter), described(options::children)};
}

void ViewController::applySpec()
{
    m_hasNewOptions = false;
    m_appliedSpec = describedSpec();
    ModelSpec spec = option(options::model);
    if (!spec.rows)
        return; // It has been unmounted.
    spec.filter = option(options::filter);
    spec.children = option(options::children);
    spec.isReorderable = option(options::reorderable);
    spec.onItemMoved = option(options::moved);

    const bool isTranslated = std::exchange(m_languageRevision, languageRevision()) != languageRevision();
    const bool areColumnsNew = !m_columns.identify(spec.columns, isTranslated);
    finishEditBefore(spec, isTranslated);
    if (turnsToOtherState(m_core.spec(), spec))
        m_link->menu.close();
    if (spec != m_core.spec())
        m_core.setSpec(std::move(spec));
    applySorting(areColumnsNew);
}

/// Ends the open edit if its cell will stand for something else.
void ViewController::finishEditBefore(const ModelSpec& next, bool isTranslated)
{
    const QModelIndex cell = m_edit.cell();
    const ColumnSpec* column = m_core.columnOf(cell);
    if (!column)
        return;
    const ColumnSpec* successor = next.columnAt(next.findColumn(column->serial));
    const bool keepsColumn = successor && successor->name.origin == column->name.origin
                          && (successor->name.title == column->name.title || isTranslated
                              || successor->hasKnownGetter() || !successor->name.id.isEmpty());
    const bool keepsState = !turnsToOtherState(m_core.root().spec(), next);
    if (keepsColumn && keepsState)
        return;
    // When both the column and the item are replaced, the old setter must not meet the new item.
    const bool hasOwner = !keepsState || isUnchangedIn(next, m_core, cell);
    const PatchGuard guard(Runtime::current().scheduler); // The write waits until the spec has been applied.
    m_edit.finish(hasOwner ? CellEdit::Outcome::Commit : CellEdit::Outcome::Discard);
}

void ViewController::applySorting(bool areColumnsNew)
{
    const Sorting sorting = option(options::sorting);
    const bool isNew = std::exchange(m_sorting, sorting) != sorting;
    if (isNew || (sorting && areColumnsNew)) {
        m_isSortingDue = true;
        m_columns.forgetUsersSorting();
    }
    if (!m_isSortingDue || m_columns.hasUsersSorting())
        return;
    const auto [position, order] = sorting.value_or(std::pair(-1, Qt::AscendingOrder));
    const ColumnSpec* column = m_core.root().spec().columnAt(position);
    if (column || position == -1) {
        m_isSortingDue = false;
        const int serial = column ? column->serial : -1;
        m_core.setSorting(serial, order);
        m_columns.showSorting({serial, order});
    } else if ((isNew || areColumnsNew) && m_model.columnCount() > 0) {
        throw Error(QStringLiteral("sortBy() was given column %1, and there are %2")
                        .arg(position)
                        .arg(m_model.columnCount()));
    }
}

QLocale ViewController::followLanguage()
{
    queue(Queue::Post, &ViewController::noteLanguage);
    return m_view.locale();
}

void ViewController::noteLanguage()
{
    // By now a render has brought any new titles, unless the view is parked.
    if (m_view.isVisible())
        m_languageRevision = languageRevision();
}

void ViewController::aboutToChangeColumns(const ModelSpec& next)
{
    const ColumnSpec* first = m_core.root().spec().columnAt(0);
    m_columns.read();
    m_memory->takeAll(first && next.findColumn(first->serial) != 0);
}

void ViewController::aboutToRemove(const Branch& branch, const Ints& sortedRows)
{
    m_memory->noteLeaving(branch, sortedRows);
    if (isAmongRows(m_edit.cell(), branch, sortedRows))
        m_edit.finish();
}

void ViewController::itemsChanged()
{
    if (m_link->menu.isOpen() && !std::exchange(m_isMenuStale, true))
        queue(Queue::Update, &ViewController::refreshMenu);
}

void ViewController::refreshMenu()
{
    if (hasNewSpec())
        applySpec();
    m_core.root().catchUp();
    m_isMenuStale = false;
    m_link->menu.refresh(m_core, option(options::contextMenu));
}

void ViewController::editorOpened(const QModelIndex& cell)
{
    m_memory->forgetCurrent();
    m_edit.opened(cell);
}

bool ViewController::showsEditor() const
{
    return m_edit.cell().isValid() && m_view.viewport()->rect().intersects(m_view.visualRect(m_edit.cell()));
}

void ViewController::aboutToRearrange()
{
    // Qt makes a neighbour current when the current row goes, and would scroll to it.
    if (!m_autoScroll)
        m_autoScroll = m_view.hasAutoScroll();
    m_view.setAutoScroll(false);
    if (!m_keepsEditorInSight && showsEditor()) {
        m_keepsEditorInSight = true;
        queue(Queue::Post, &ViewController::restoreScrollPosition);
    }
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
    const std::optional<int> top = std::exchange(m_landmarkTop, {});
    if (top && landmark.isValid() && m_view.visualRect(landmark).top() != top) {
        const int across = m_view.horizontalScrollBar()->value();
        m_view.scrollTo(landmark, QAbstractItemView::PositionAtTop);
        m_view.horizontalScrollBar()->setValue(across);
        if (m_view.verticalScrollMode() == QAbstractItemView::ScrollPerPixel) {
            QScrollBar* bar = m_view.verticalScrollBar();
            bar->setValue(bar->value() + m_view.visualRect(landmark).top() - *top);
        }
    }
    if (std::exchange(m_keepsEditorInSight, false) && m_edit.cell().isValid() && !showsEditor())
        m_view.scrollTo(m_edit.cell());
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

void ViewController::copyToClipboard(const QModelIndexList& cells) const
{
    const auto placeOf = [this](int column) { return m_header ? m_header->visualIndex(column) : column; };
    const auto textOf = [this](const QModelIndex& cell) {
        const auto* delegate = qobject_cast<const QStyledItemDelegate*>(m_view.itemDelegateForIndex(cell));
        if (!delegate || cell.data().isNull())
            return cellText(cell.data(), m_view.locale());
        return delegate->displayText(cell.data(), m_view.locale()).replace(QChar::LineSeparator, u'\n');
    };
    if (!cells.isEmpty())
        QGuiApplication::clipboard()->setText(spreadsheetText(linesOf(cells), {placeOf, textOf}));
}

bool ViewController::openContextMenu(const QContextMenuEvent& event)
{
    commitPendingEdits();
    flush(); // The menu is to see what the press before it wrote.
    const bool isByKey = event.reason() == QContextMenuEvent::Keyboard;
    const QModelIndex index = isByKey ? m_view.currentIndex() : m_view.indexAt(event.pos());
    const MenuOfItem entries = option(options::contextMenu);
    if (!entries || !m_core.holderOf(index))
        return false;
    const QPoint position =
        isByKey ? m_view.viewport()->mapToGlobal(m_view.visualRect(index).bottomLeft()) : event.globalPos();
    handle([&] { m_link->menu.open(m_core, index, entries, position); });
    return true;
}

} // namespace weft::detail
