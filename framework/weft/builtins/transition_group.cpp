#include <weft/builtins/transition.h>

#include <weft/builtins/rows/row_feed.h>
#include <weft/vdom/fragment_node.h>
#include <weft/vdom/node_list.h>
#include <weft/vdom/tree.h>

#include <QHash>

#include <ranges>

namespace weft::detail {
namespace {

class GroupDescription final : public AttributedDescription {
public:
    GroupDescription(VNode view, TransitionSettings transitionSettings)
        : AttributedDescription(typeId<GroupDescription>)
        , items(std::move(view))
        , settings(std::move(transitionSettings))
    {
    }
    std::unique_ptr<Node> createNode() const override;
    Ptr<AttributedDescription> clone() const override { return make<GroupDescription>(*this); }

    VNode items;
    TransitionSettings settings;
};

/// The nodes in `view` and in its fragments that have no key, in order.
std::vector<VNode> flatten(const VNode& view)
{
    std::vector<VNode> items;
    for (std::vector<const VNode*> stack{&view}; !stack.empty();) {
        const VNode& node = *stack.back();
        stack.pop_back();
        const std::vector<VNode>* children = node.key().isNull() ? childrenOfFragment(node) : nullptr;
        if (children) {
            for (const VNode& child : *children | std::views::reverse)
                stack.push_back(&child);
        } else if (!node.isNull()) {
            items.push_back(node);
        }
    }
    return items;
}

/// A keyed list with a transition around each item. That of an item which has gone stays in the list,
/// with no child described, for as long as the child is leaving.
class GroupNode final : public Node {
public:
    /// Lets the items glide from where they are now to where the next commit puts them.
    void noteMoves()
    {
        if (*m_hasNotedMoves || !untracked(animationsEnabled))
            return;
        *m_hasNotedMoves = true;
        const auto call = [hasNoted = m_hasNotedMoves,
                           glide = described().settings.animator->noteMoves(first(), last())] {
            *hasNoted = false;
            glide();
        };
        queueCall(Queue::Post, *site().scope, Error::Origin::Widget, call, 1); // After the effects have begun.
    }

    /// Queues the removal of the transitions that are empty.
    void sweepLater() { m_sweeper->schedule(); }
    Job* life() const noexcept { return m_sweeper.get(); }

private:
    class Sweeper final : public Job {
    public:
        explicit Sweeper(GroupNode& group) : Job(group.site().scope, Queue::Update), m_group(group) {}

    private:
        void run() override
        {
            m_group.site().tree->patch([this] { m_group.sweep(); });
        }
        QString description() const override { return QStringLiteral("A TransitionGroup"); }

        GroupNode& m_group; // It stops this job before it goes.
    };

    /// An `eachRef` among the items. Its rows are items of the group, so that all glide together.
    struct List {
        Pin<RowFeed> feed;
        std::vector<VNode> rows;
        bool appears = false; ///< Whether the next rows to come are animated.
    };

    void mount(Place place) override
    {
        m_sweeper = makePinned<Sweeper>(*this);
        ops().insert(m_end, place);
        m_items.mount(siteBelow(), describeItems(described().settings.appear), {place.parent, &m_end});
    }

    void patch(const VNode& /*previous*/) override { refresh(true); }

    void refresh(bool isAnimated)
    {
        const std::vector<VNode> next = withLeavers(describeItems(isAnimated));
        const auto keyOf = [](const VNode& vnode) -> const Key& { return vnode.key(); };
        if (isAnimated && !std::ranges::equal(next, m_items.nodes(), {}, keyOf, [&](Node* node) {
                return keyOf(node->vnode());
            }))
            noteMoves();
        m_items.patch(siteBelow(), next, {m_end.parent(), &m_end});
        sweep();
    }

    void presenceChanged() override
    {
        for (const List& list : m_lists)
            list.feed->setPaused(pausesRenders(presence()));
    }

    void unmount(Removal removal) override
    {
        m_sweeper->stop();
        for (const List& list : m_lists)
            list.feed->stop();
        m_items.unmount(removal);
        ops().remove(m_end);
    }

    HostNode& first() override { return m_items.front() ? m_items.front()->first() : m_end; }
    HostNode& last() override { return m_end; }
    std::vector<Node*> children() const override { return m_items.nodes(); }

    const GroupDescription& described() const { return descriptionOf<GroupDescription>(vnode()); }

    VNode wrap(VNode child, Key key, bool appears) const
    {
        TransitionSettings settings = described().settings;
        settings.appear = appears;
        return VNode(describeTransition(std::move(child), std::move(settings))).key(std::move(key));
    }

    std::vector<VNode> describeItems(bool appear)
    {
        std::vector<VNode> items = withRows(flatten(described().items), appear);
        m_keys.clear();
        bool hasUnkeyed = false;
        for (VNode& item : items) {
            Key key = item.key();
            hasUnkeyed = hasUnkeyed || key.isNull();
            m_keys.insert(key);
            // This is how `each` holds an item that is a `when`, whose branches are then animated too.
            const std::vector<VNode>* inner = childrenOfFragment(item);
            item =
                wrap(fallThrough(inner && inner->size() == 1 ? inner->front() : item, site().scope), key, appear);
        }
        if (hasUnkeyed && !std::exchange(m_hasComplained, true))
            report(site().scope, Error(QStringLiteral("Each item of a TransitionGroup needs a key")));
        return items;
    }

    /// `items`, with the rows that each `eachRef` has so far in its place.
    std::vector<VNode> withRows(std::vector<VNode> items, bool appear)
    {
        const auto rowsOf = [](const VNode& item) {
            return item.key().isNull() ? RowsDescription::of(item) : nullptr;
        };
        std::vector<const RowsDescription*> described;
        for (const VNode& item : items) {
            if (const RowsDescription* rows = rowsOf(item))
                described.push_back(rows);
        }
        followLists(described, appear);
        if (described.empty())
            return items;
        std::vector<VNode> all;
        for (auto list = m_lists.begin(); VNode& item : items) {
            if (rowsOf(item))
                std::ranges::copy(list++->rows, std::back_inserter(all));
            else
                all.push_back(std::move(item));
        }
        return all;
    }

    /// A list goes on with the same items if it can, and otherwise with any that are new.
    void followLists(const std::vector<const RowsDescription*>& described, bool appear)
    {
        std::vector<List> old = std::exchange(m_lists, std::vector<List>(described.size()));
        for (const bool needsSameItems : {true, false}) {
            for (std::size_t index = 0; index < described.size(); ++index) {
                const auto found = std::ranges::find_if(old, [&](const List& list) {
                    return list.feed && (!needsSameItems || list.feed->items() == described[index]->items);
                });
                if (!m_lists[index].feed && found != old.end())
                    m_lists[index] = std::exchange(*found, {});
            }
        }
        for (const List& list : old) {
            if (list.feed)
                list.feed->stop();
        }
        for (std::size_t index = 0; index < described.size(); ++index) {
            if (List& list = m_lists[index]; list.feed) {
                list.feed->follow(*described[index]);
            } else {
                list.feed =
                    makePinned<RowFeed>(site(), *described[index], std::bind_front(&GroupNode::showRows, this));
                list.appears = appear;
            }
        }
        presenceChanged();
    }

    void showRows(const RowFeed& feed, const RowFeed::Changes& changes)
    {
        List& list = *std::ranges::find(m_lists, &feed, [](const List& each) { return each.feed.get(); });
        std::vector<VNode> rows;
        for (const ItemId& id : changes.items.ids())
            rows.push_back(feed.describe(id, std::ssize(rows)));
        list.rows = std::move(rows);
        refresh(std::exchange(list.appears, true));
    }

    /// `items`, with each that has gone after the one that it followed.
    std::vector<VNode> withLeavers(const std::vector<VNode>& items) const
    {
        QHash<Key, std::vector<VNode>> leaversAfter;
        Key previous;
        for (const Node* node : m_items.nodes()) {
            const Key& key = node->vnode().key();
            if (!key.isNull() && m_keys.contains(key))
                previous = key;
            else if (!key.isNull())
                leaversAfter[previous].push_back(wrap({}, key, false));
        }
        if (leaversAfter.isEmpty())
            return items;
        std::vector<VNode> all = leaversAfter.take(Key());
        for (const VNode& item : items) {
            all.push_back(item);
            std::ranges::move(leaversAfter.take(item.key()), std::back_inserter(all));
        }
        return all;
    }

    void sweep()
    {
        const std::vector<Node*> nodes = m_items.nodes();
        std::vector<VNode> rest;
        for (const Node* node : nodes) {
            if (m_keys.contains(node->vnode().key()) || isOccupied(*node))
                rest.push_back(node->vnode());
        }
        if (rest.size() != nodes.size())
            m_items.patch(siteBelow(), rest, {m_end.parent(), &m_end});
    }

    NodeList m_items;
    std::vector<List> m_lists;
    QSet<Key> m_keys; // Of the items that are described.
    HostNode m_end;
    Pin<Sweeper> m_sweeper;
    std::shared_ptr<bool> m_hasNotedMoves = std::make_shared<bool>();
    bool m_hasComplained = false;
};

std::unique_ptr<Node> GroupDescription::createNode() const
{
    return std::make_unique<GroupNode>();
}

} // namespace

Ptr<AttributedDescription> describeTransitionGroup(VNode items, TransitionSettings settings)
{
    return make<GroupDescription>(std::move(items), std::move(settings));
}

Job* lifeOfGroup(Node* node)
{
    const auto* group = dynamic_cast<GroupNode*>(node);
    return group ? group->life() : nullptr;
}

void noteDeparture(Node& parent)
{
    // A row that swaps its own root lies in a transition, which may be a group's.
    Node* above = isRow(parent) ? parent.site().parent->site().parent : &parent;
    if (auto* group = dynamic_cast<GroupNode*>(above)) {
        group->noteMoves();
        group->sweepLater();
    }
}

} // namespace weft::detail
