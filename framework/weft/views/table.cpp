#include <weft/views/table.h>

#include <weft/reactive/flush.h>
#include <weft/views/model/view_controller.h>
#include <weft/widgets/menus.h>

#include <QContextMenuEvent>

namespace weft::detail {

namespace options {
constinit const Option<ModelSpec> model{"source", OptionAttribute::Role::Main};
constinit const Option<Predicate> filter{"filter"};
constinit const Option<ChildrenSpec> children{"children"};
constinit const Option<Sorting> sorting{"sortBy"};
constinit const Option<bool> reorderable{"reorderable"};
constinit const Option<MoveHandler> moved{"onItemMoved"};
constinit const Option<KeyBinding> selection{"bindSelection"};
constinit const Option<QList<Key>> revealed{"reveal"};
constinit const Option<MenuOfItem> contextMenu{"contextMenu"};
} // namespace options

namespace {

/// Hands to the controller what only a subclass of a view gets to see.
template <class QtView>
class ItemViewWidget final : public QtView, public ViewController {
public:
    explicit ItemViewWidget(QWidget* parent) : QtView(parent), ViewController(static_cast<QtView&>(*this)) {}

private:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->matches(QKeySequence::Copy))
            copyToClipboard(this->selectedIndexes());
        else
            QtView::keyPressEvent(event);
    }

    void contextMenuEvent(QContextMenuEvent* event) override { event->setAccepted(openContextMenu(*event)); }

    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override
    {
        if (hint == QAbstractItemDelegate::RevertModelCache || !mustStayOpen(editor))
            QtView::closeEditor(editor, hint);
    }

    void dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles) override
    {
        // Qt works out the rectangle of every cell in the range. A tree needs that walk for more.
        constexpr int manyRows = 1000;
        if (std::same_as<QtView, QTreeView> || last.row() - first.row() < manyRows) {
            QtView::dataChanged(first, last, roles);
        } else {
            this->updateEditorData();
            this->viewport()->update();
        }
    }
};

/// The view, with the context menu that was last asked for as its child.
template <class QtView>
Render ItemView()
{
    const Ref<Slot<>> entries;
    const WidgetRef<QMenu> menu;
    const MenuOpener open = [=](Slot<> next, QPoint position) {
        entries.set(std::move(next));
        nextTick([=] {
            if (menu && !menu->isEmpty())
                menu->popup(position);
        });
    };
    return [=] {
        auto view = h<ItemViewWidget<QtView>>(
            when(bool(entries()), [&] { return ContextMenu(entries()()).visible(false).ref(menu); }));
        return with(&view, options::menuOpener, Value::of(open));
    };
}

// These give the components their names in errors.
Render Table()
{
    return ItemView<QTableView>();
}
Render Tree()
{
    return ItemView<QTreeView>();
}
Render PlainList()
{
    return ItemView<QListView>();
}

template <auto Setup>
class ItemViewDescription final : public ComponentDescription {
public:
    using ComponentDescription::ComponentDescription;

    Ptr<AttributedDescription> clone() const override { return make<ItemViewDescription>(*this); }
    const char* signature() const override { return signatureNaming<Setup>(); }
    Render setUp(const Ptr<PropsState>& /*props*/) const override { return Setup(); }
};

} // namespace

Ptr<AttributedDescription> describeItemView(const QMetaObject& viewClass, TypeId itemType, ModelSpec spec)
{
    Ptr<AttributedDescription> description;
    if (&viewClass == &QTableView::staticMetaObject)
        description = make<ItemViewDescription<Table>>(itemType);
    else if (&viewClass == &QTreeView::staticMetaObject)
        description = make<ItemViewDescription<Tree>>(itemType);
    else
        description = make<ItemViewDescription<PlainList>>(itemType);
    description->attributes.set(options::model, Value::of(std::move(spec)));
    return description;
}

} // namespace weft::detail
