#include <weft/builtins/rows/row_node.h>

#include <weft/component/state_of_render.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>
#include <weft/reactive/parts/part.h>
#include <weft/vdom/memo_table.h>
#include <weft/vdom/tree.h>

#include <QScopedValueRollback>

namespace weft::detail {

class RowDescription final : public AttributedDescription {
public:
    RowDescription(Ptr<RowScope> rowScope, Ptr<const RowView> rowView, PartHandle part, int position)
        : AttributedDescription(typeId<RowDescription>)
        , scope(std::move(rowScope))
        , view(std::move(rowView))
        , item(std::move(part))
        , index(position)
    {
    }
    std::unique_ptr<Node> createNode() const override;
    Ptr<AttributedDescription> clone() const override { return make<RowDescription>(*this); }

    Ptr<RowScope> scope;
    Ptr<const RowView> view;
    PartHandle item;
    int index;
};

/// Until its first render, it holds nothing.
class RowNode final : public Node {
public:
    const RowDescription& described() const { return descriptionOf<RowDescription>(vnode()); }

    void show(VNode rendered)
    {
        site().tree->patch([&] {
            m_rendered = std::move(rendered);
            m_hasRendered = true;
            patchRoot();
        });
    }

private:
    void mount(Place place) override;
    void patch(const VNode& previous) override;
    void unmount(Removal removal) override;
    void presenceChanged() override;
    HostNode& first() override { return m_root->first(); }
    HostNode& last() override { return m_root->last(); }
    std::vector<Node*> children() const override { return {m_root.get()}; }

    void patchRoot()
    {
        if (m_hasRendered)
            Node::update(m_root, site().parent->wrapRootBelow(fallThrough(m_rendered, site().scope)));
    }

    bool m_hasRendered = false;
    Pin<RowScope::Render> m_job;
    VNode m_rendered; // Without the attributes that fall through.
    std::unique_ptr<Node> m_root;
};

class RowScope::Render final : public Effect {
public:
    explicit Render(RowNode& row)
        : Effect(row.described().scope.get(), Queue::Followup, rowOrder(row.site())), m_row(row)
    {
    }

    bool isTracking() const noexcept { return runtime().context.observer == this; }

    StateOfRender madeState;

private:
    void react() override
    {
        if (!m_hasRun && m_row.site().tree->repeatsOverflow(m_row))
            return;
        setQueue(Queue::Update);
        // The view may flush, which may patch or unmount the row.
        const VNode vnode = m_row.vnode();
        const RowDescription& described = m_row.described();
        Scope& component = *owner()->owner();

        Tracer* const tracer = std::exchange(m_hasRun, true) ? runtime().tracer : nullptr;
        const TracedUpdate traced(tracer);
        if (tracer) [[unlikely]]
            tracer->updateBegan(component, *this, nullptr, "row " + vnode.key().toString().toUtf8());
        std::optional<VNode> view;
        const QScopedValueRollback rendering(static_cast<RowScope*>(owner())->m_render, this);
        const bool succeeded = observe(Error::Origin::Render, [&] { view = render(described); });
        madeState.review(component);
        if (succeeded && view && !isStopped())
            m_row.show(std::move(*view));
    }

    std::optional<VNode> render(const RowDescription& row)
    {
        Part& item = *row.item.part();
        // The list is about to take out the row of an item that has gone, unless that comes back first.
        if (!item.find(Part::Search::Present) && !item.exists())
            return std::nullopt;
        item.read(Part::Read::Untracked); // So that it has a last value for the row's handlers and hooks.
        VNode view;
        m_memos.forget(EventCopies::OfItems);
        m_memos.use([&] { view = row.view->call(row.item, row.index); });
        return view;
    }

    QString description() const override { return QStringLiteral("The render of a row of eachRef"); }

    RowNode& m_row; // It stops this job before it goes.
    MemoTable m_memos;
    bool m_hasRun = false;
};

void RowNode::mount(Place place)
{
    m_root = Node::create(siteBelow(), {}, place);
    m_job = makePinned<RowScope::Render>(*this);
    presenceChanged();
    m_job->schedule();
}

void RowNode::patch(const VNode& previous)
{
    const auto& before = descriptionOf<RowDescription>(previous);
    const RowDescription& now = described();
    if (now.view != before.view || now.item != before.item || now.index != before.index) {
        m_job->invalidate();
        m_job->schedule();
    }
    if (!now.attributes.isEmpty() || !before.attributes.isEmpty())
        patchRoot();
}

void RowNode::unmount(Removal removal)
{
    m_job->stop();
    m_root->unmount(removal);
}

void RowNode::presenceChanged()
{
    m_job->setPaused(pausesRenders(presence()));
}

std::unique_ptr<Node> RowDescription::createNode() const
{
    return std::make_unique<RowNode>();
}

bool RowScope::isRendering() const
{
    return m_render && m_render->isTracking();
}

void RowScope::noteNewState(Source& state)
{
    if (isRendering())
        m_render->madeState.add(state);
}

VNode describeRow(Ptr<RowScope> scope, Ptr<const RowView> view, PartHandle item, int index)
{
    return VNode(make<RowDescription>(std::move(scope), std::move(view), std::move(item), index));
}

bool isRow(const Node& node)
{
    return VNodeAccess::type(node.vnode()) == typeId<RowDescription>;
}

quint64 rowOrder(const Site& site)
{
    static_assert(static_cast<int>(Turn::Rows) + limits::treeDepth < static_cast<int>(Turn::LiveProps));
    return updateOrder(*site.scope, Turn::Rows) + static_cast<quint64>(site.depth);
}

} // namespace weft::detail
