#include <weft/views/table.h>

#include <weft/component/lifecycle.h>
#include <weft/views/controller/view_controller.h>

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
        // Qt forgets that it is editing when any row goes, and would take Return for an activation.
        if (cellEdit().cell().isValid())
            this->setState(QAbstractItemView::EditingState);
        if (cellEdit().isStray(*event))
            event->accept();
        else if (event->matches(QKeySequence::Copy))
            copyToClipboard(this->selectedIndexes());
        else
            QtView::keyPressEvent(event);
    }

    void inputMethodEvent(QInputMethodEvent* event) override
    {
        if (!cellEdit().expectsStrayKeys())
            QtView::inputMethodEvent(event);
    }

    void mousePressEvent(QMouseEvent* event) override
    {
        QtView::mousePressEvent(event);
        cellEdit().userHasMovedOn();
    }

    void focusOutEvent(QFocusEvent* event) override
    {
        cellEdit().userHasMovedOn();
        QtView::focusOutEvent(event);
    }

    void changeEvent(QEvent* event) override
    {
        QtView::changeEvent(event);
        if (event->type() == QEvent::LocaleChange)
            localeChanged();
    }

    void contextMenuEvent(QContextMenuEvent* event) override { event->setAccepted(openContextMenu(*event)); }

    using QtView::edit;
    bool edit(const QModelIndex& index, QAbstractItemView::EditTrigger trigger, QEvent* event) override
    {
        const QPersistentModelIndex cell = index;
        const bool hadWidget = this->indexWidget(index) != nullptr;
        const bool isHandled = QtView::edit(index, trigger, event);
        if (isHandled && !hadWidget && cell.isValid() && this->indexWidget(cell))
            editorOpened(cell);
        return isHandled;
    }

    void commitData(QWidget* editor) override
    {
        cellEdit().commitWith(editor, [&] { QtView::commitData(editor); });
    }

    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override
    {
        if (cellEdit().mayClose(editor, hint))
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
    const auto link = std::make_shared<ViewLink>();
    // The model stops with the component, before the host hears that an editor goes.
    onBeforeUnmount([link] {
        if (link->beforeUnmount)
            link->beforeUnmount();
    });
    return [link] {
        auto view = h<ItemViewWidget<QtView>>(link->menu.render());
        return with(&view, options::viewLink, Value::of(link));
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
