#pragma once

#include <weft/views/model/cell_delegate.h>
#include <weft/views/model/model_core.h>
#include <weft/views/model/selection_binding.h>
#include <weft/views/table.h>

namespace weft::detail {

using MenuOpener = Function<void(Slot<> entries, QPoint globalPosition)>;

namespace options {
inline constexpr Option<MenuOpener> menuOpener{"menuOpener"};
} // namespace options

/// Makes a Qt item view show its options: owns its model, and keeps its selection and scroll position.
class ViewController : public Configurable, private RearrangementObserver {
public:
    explicit ViewController(QTableView& view);
    explicit ViewController(QTreeView& view);
    explicit ViewController(QListView& view);
    Q_DISABLE_COPY_MOVE(ViewController)

protected:
    ~ViewController() = default;

    void copyToClipboard(const QModelIndexList& cells) const;
    /// False if there is no menu for the place of `event`.
    bool openContextMenu(const QContextMenuEvent& event);
    /// Whether the user is still in `editor`, whose value has just been refused.
    bool mustStayOpen(const QWidget* editor);

private:
    ViewController(QAbstractItemView& view, QHeaderView* header);

    void optionChanged(const OptionAttribute& changed) override;
    void unmounted() override { m_core.scope().stop(); }
    void aboutToRearrange() override;
    void rearranged() override;

    /// Queues `step` for this flush, unless the view has gone by then.
    void queue(Queue when, void (ViewController::*step)());
    void applyOptions();
    void applyColumnSizes(const std::vector<ColumnSpec>& before);
    void restoreScrollPosition();
    void reveal();
    Value copyAt(const QModelIndex& index) const;

    QAbstractItemView& m_view;
    QHeaderView* m_header;
    RowModel m_model;
    ModelCore& m_core = ModelCore::of(m_model);
    CellDelegate* m_delegate;
    std::optional<SelectionBinding> m_selection;
    Sorting m_sorting;
    std::optional<int> m_landmarkTop; // Set until the scroll position has been restored.
    std::optional<bool> m_autoScroll; // Set while that is suspended.
    bool m_hasNewOptions = false;
    bool m_isDraggable = false;
};

} // namespace weft::detail
