#include <weft/builtins/rows/row_feed.h>

#include <weft/reactive/core/runtime.h>
#include <weft/vdom/tree.h>

namespace weft::detail {

RowsDescription::RowsDescription(PartHandle keyedItems, Ptr<const RowView> rowView)
    : Description(typeId<RowsDescription>), items(std::move(keyedItems)), view(std::move(rowView))
{
}

const RowsDescription* RowsDescription::of(const VNode& node)
{
    if (VNodeAccess::type(node) != typeId<RowsDescription>)
        return nullptr;
    return static_cast<const RowsDescription*>(VNodeAccess::description(node));
}

VNode describeRows(PartHandle items, Ptr<const RowView> view)
{
    return VNode(make<RowsDescription>(std::move(items), std::move(view)));
}

RowFeed::RowFeed(const Site& site, const RowsDescription& described, Show show)
    : Effect(site.scope, Queue::Followup, rowOrder(site))
    , m_tree(*site.tree)
    , m_scope(make<RowScope>(site.scope))
    , m_items(described.items)
    , m_view(described.view)
    , m_show(std::move(show))
{
    schedule();
}

void RowFeed::follow(const RowsDescription& described)
{
    const RowView& before = *m_view;
    const RowView& now = *described.view;
    const bool hasSameView = isSameType(typeid(before), typeid(now)) && before.isSameAs(now);
    if (hasSameView && m_items == described.items)
        return;
    if (!hasSameView)
        m_view = described.view;
    if (std::exchange(m_items, described.items) != described.items)
        m_revision.reset();
    m_areRowsOutdated = true;
    invalidate();
    schedule();
}

VNode RowFeed::describe(const ItemId& id, qsizetype index) const
{
    return describeRow(m_scope, m_view, m_items.item(id), takesIndex() ? static_cast<int>(index) : 0).key(id.key);
}

void RowFeed::react()
{
    setQueue(Queue::Update);
    const PartHandle handle = m_items; // A getter may flush.
    if (!handle.part()) {
        (*handle).checkThread("A read");
        return;
    }
    auto& items = static_cast<KeyedPart&>(*handle.part());
    Tracer* const tracer = m_revision ? runtime().tracer : nullptr;
    const TracedUpdate traced(tracer);
    if (tracer) [[unlikely]]
        tracer->updateBegan(*owner(), *this, nullptr, "eachRef");
    if (!observe(Error::Origin::Render, [&] { items.trackOrder(); }) || isStopped() || handle != m_items)
        return;

    const Changes changes{items, m_revision ? items.touchedSince(*m_revision) : std::nullopt,
                          std::exchange(m_areRowsOutdated, false)};
    m_revision = items.revision();
    m_tree.patch([&] { m_show(*this, changes); });
}

} // namespace weft::detail
