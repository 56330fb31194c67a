#include <weft/views/controller/row_menu.h>

#include <weft/reactive/flush.h>
#include <weft/widgets/menus.h>

namespace weft::detail {

VNode RowMenu::render() const
{
    return when(bool(m_entries()), [&] { return ContextMenu(m_entries()()).visible(false).ref(m_menu); });
}

void RowMenu::open(const ModelCore& core, const QModelIndex& row, const MenuOfItem& entries, QPoint globalPosition)
{
    m_row = std::make_shared<KeyPath>(keyPathOf(core.model(), row));
    m_entries.set([entries, item = core.holderOf(row)->copyAt(row.row())] { return entries(item); });
    nextTick([menu = m_menu, path = m_row, globalPosition] {
        if (!menu || menu->isEmpty() || path->isEmpty()) {
            path->clear();
            return;
        }
        QObject::connect(menu(), &QMenu::aboutToHide, menu(), [path] { path->clear(); }, Qt::SingleShotConnection);
        menu->popup(globalPosition);
    });
}

void RowMenu::refresh(const ModelCore& core, const MenuOfItem& entries)
{
    if (!isOpen())
        return;
    const QModelIndex parent = indexOfPath(core, m_row->first(m_row->size() - 1));
    const Branch* branch = parent.isValid() || m_row->size() == 1 ? core.branchBelow(parent) : nullptr;
    const ItemAddress item = branch && entries ? branch->itemOf(m_row->last()) : nullptr;
    if (item)
        m_entries.set([entries, copy = branch->spec().copyItem(item)] { return entries(copy); });
    else
        close();
}

void RowMenu::close()
{
    if (!isOpen())
        return;
    m_row->clear();
    if (QMenu* menu = m_menu.peek())
        menu->close();
}

} // namespace weft::detail
