#pragma once

#include <weft/views/controller/cell_edit.h>
#include <weft/views/controller/column_layout.h>
#include <weft/views/controller/row_menu.h>
#include <weft/views/controller/selection_binding.h>
#include <weft/views/table.h>

namespace weft::detail {

/// What a view's widget shares with the component that renders it.
struct ViewLink {
    RowMenu menu;
    Function<void()> beforeUnmount;
};

namespace options {
inline constexpr Option<std::shared_ptr<ViewLink>> viewLink{"viewLink"};
} // namespace options

/// Makes a Qt item view show its options. It owns the model, and keeps what is the user's across its changes.
class ViewController : public Configurable, protected EditingView, private ModelObserver {
public:
    explicit ViewController(QTableView& view);
    explicit ViewController(QTreeView& view);
    explicit ViewController(QListView& view);
    Q_DISABLE_COPY_MOVE(ViewController)

    ColumnLayout& columnLayout() noexcept { return m_columns; }

protected:
    ~ViewController() = default;

    void copyToClipboard(const QModelIndexList& cells) const;
    /// False if there is no menu for the place of `event`.
    bool openContextMenu(const QContextMenuEvent& event);
    void editorOpened(const QModelIndex& cell);
    void localeChanged() { m_core.noteLocaleChange(); }
    CellEdit& cellEdit() noexcept { return m_edit; }

private:
    ViewController(QAbstractItemView& view, QHeaderView* header);

    void optionChanged(const OptionAttribute& changed) override;
    void unmounted() override { m_core.scope().stop(); }

    bool hasNewSpec() const override { return describedSpec() != m_appliedSpec; }
    void applySpec() override;
    QLocale followLanguage() override;
    void aboutToRearrange() override;
    void rearranged() override;
    void aboutToRemove(const Branch& branch, const Ints& sortedRows) override;
    void itemsChanged() override;
    void aboutToChangeColumns(const ModelSpec& next) override;
    void columnsChanged() override { m_columns.show(m_core.root().spec().columns); }

    /// Queues `step` for this flush, unless the view has gone by then.
    void queue(Queue when, void (ViewController::*step)());
    std::array<Value, 3> describedSpec() const;
    void finishEditBefore(const ModelSpec& next, bool isTranslated);
    void applySorting(bool areColumnsNew);
    void noteLanguage();
    void refreshMenu();
    bool showsEditor() const;
    void restoreScrollPosition();
    void reveal();

    QAbstractItemView& m_view;
    QHeaderView* m_header;
    RowModel m_model;
    ModelCore& m_core = ModelCore::of(m_model);
    ColumnLayout m_columns;
    CellEdit m_edit;
    std::optional<SelectionBinding> m_selection;
    std::optional<RowMemory> m_memory;
    std::shared_ptr<ViewLink> m_link;
    std::array<Value, 3> m_appliedSpec;
    quint64 m_languageRevision = 0; // Of the columns' titles.
    Sorting m_sorting;
    std::optional<int> m_landmarkTop; // Set until the scroll position has been restored.
    std::optional<bool> m_autoScroll; // Set while that is suspended.
    bool m_keepsEditorInSight = false;
    bool m_isSortingDue = false;
    bool m_hasNewOptions = false;
    bool m_isMenuStale = false;
    bool m_isDraggable = false;
};

} // namespace weft::detail
