#pragma once

#include <weft/host/widget_ref.h>
#include <weft/reactive/ref.h>
#include <weft/views/controller/row_memory.h>
#include <weft/views/table.h>

#include <QMenu>

namespace weft::detail {

/// The context menu of a view's rows, which its component renders. While it is open it follows its item.
class RowMenu {
public:
    VNode render() const;

    void open(const ModelCore& core, const QModelIndex& row, const MenuOfItem& entries, QPoint globalPosition);
    bool isOpen() const noexcept { return !m_row->isEmpty(); }
    /// Shows the entries for the item as it is now, or closes if that has gone.
    void refresh(const ModelCore& core, const MenuOfItem& entries);
    void close();

private:
    Ref<Slot<>> m_entries;
    WidgetRef<QMenu> m_menu;
    std::shared_ptr<KeyPath> m_row = std::make_shared<KeyPath>();
};

} // namespace weft::detail
