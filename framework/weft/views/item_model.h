#pragma once

#include <weft/export.h>
#include <weft/views/model_spec.h>

#include <QAbstractItemModel>

namespace weft {
namespace detail {

class ModelCore;

/// The untyped half of an `ItemModel`.
class WEFT_EXPORT RowModel : public QAbstractItemModel {
public:
    explicit RowModel(QObject* parent = nullptr);
    ~RowModel() override;

    /// The key of the row at `index`; null if that is not one of this model's.
    Key keyAt(const QModelIndex& index) const;
    /// The index of the row that has `key`; invalid if there is none, or it is filtered out or not loaded.
    QModelIndex indexOf(const Key& key, int column = 0) const;

    using QObject::parent;
    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    bool hasChildren(const QModelIndex& parent = {}) const override;
    bool canFetchMore(const QModelIndex& parent) const override;
    void fetchMore(const QModelIndex& parent) override;

    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;
    /// Sorts what is shown, and leaves the source alone. Column -1 is the order of the source.
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override;

    bool moveRows(const QModelIndex& sourceParent, int sourceRow, int count, const QModelIndex& destinationParent,
                  int destinationChild) override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    QStringList mimeTypes() const override;
    /// The cells as text for a spreadsheet, in which none is a formula.
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    bool canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                         const QModelIndex& parent) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

protected:
    const ModelSpec& spec() const;
    void setSpec(ModelSpec spec);
    ItemAddress addressAt(const QModelIndex& index) const;

private:
    friend class Branch;
    friend class ModelCore;

    std::unique_ptr<ModelCore> m_core;
};

} // namespace detail

/// A `QAbstractItemModel` that follows a `RefList`, or a `Ref`, `Computed` or getter of a sequence, at each
/// flush: `ItemModel model(people, &Person::id, TableColumn("Name", &Person::name));`
template <std::copyable T>
class ItemModel final : public detail::RowModel {
public:
    /// `key` is a member pointer or a function of the item.
    template <detail::RowsLike Source, class KeyOf, class... Columns>
        requires std::same_as<detail::RowOf<Source>, T>
    ItemModel(Source source, KeyOf key, Columns... columns)
    {
        setSpec(detail::modelSpec(std::move(source), std::move(key), std::move(columns)...));
    }

    /// The item as the model shows it, or null. Valid until the next flush or edit.
    const T* itemAt(const QModelIndex& index) const { return static_cast<const T*>(addressAt(index)); }

    /// Shows only the items for which `accepts` holds. It may read reactive state.
    template <detail::RuleGiving<bool, T> F>
    void setFilter(F accepts)
    {
        set(&detail::ModelSpec::filter, detail::ruleOf<bool, T>(std::move(accepts)));
    }
    /// Makes a tree. `children` gives the items below an item, as a sequence or a source of one.
    template <detail::ChildrenOf<T> F>
    void setChildren(F children)
    {
        set(&detail::ModelSpec::children, detail::childrenSpec<T>(std::move(children)));
    }
    /// Makes a tree in which `load` is called once for an item, when it is first expanded.
    template <detail::RuleGiving<bool, T> Has, detail::ChildrenOf<T> Load>
    void setLazyChildren(Has hasChildren, Load load)
    {
        set(&detail::ModelSpec::children, detail::lazyChildrenSpec<T>(std::move(hasChildren), std::move(load)));
    }
    /// Lets rows be dragged among their siblings, which moves them in the source.
    void setReorderable(bool isReorderable) { set(&detail::ModelSpec::isReorderable, isReorderable); }

private:
    template <class Part>
    void set(Part detail::ModelSpec::* part, Part value)
    {
        detail::ModelSpec next = spec();
        next.*part = std::move(value);
        setSpec(std::move(next));
    }
};

template <detail::RowsLike Source, class... Rest>
ItemModel(Source, Rest...) -> ItemModel<detail::RowOf<Source>>;

} // namespace weft
