#include <weft/builtins/rows/row_feed.h>
#include <weft/builtins/rows/runs.h>
#include <weft/vdom/increasing_subsequence.h>
#include <weft/vdom/node_list.h>
#include <weft/vdom/tree.h>

#include <unordered_map>
#include <unordered_set>

namespace weft::detail {
namespace {

struct HashOfId {
    std::size_t operator()(const ItemId& id) const noexcept { return qHash(id); }
};

/// The rows of an `eachRef`. A change of k rows among n costs O(k log n), and moves as few as a diff would.
class RowsNode final : public Node {
    struct Row final : Ranked {
        const ItemId* id = nullptr;
        std::unique_ptr<Node> node; ///< Null until it has its place.
        qsizetype to = RowRun::nowhere;
    };

    void mount(Place place) override
    {
        ops().insert(m_end, place);
        m_feed = makePinned<RowFeed>(site(), descriptionOf<RowsDescription>(vnode()),
                                     [this](const RowFeed& /*feed*/, const RowFeed::Changes& now) { show(now); });
        presenceChanged();
    }
    void patch(const VNode& /*previous*/) override { m_feed->follow(descriptionOf<RowsDescription>(vnode())); }
    void unmount(Removal removal) override
    {
        m_feed->stop();
        for (Row* row = rowAt(0); row; row = after(*row))
            row->node->unmount(removal);
        ops().remove(m_end);
    }
    void presenceChanged() override { m_feed->setPaused(pausesRenders(presence())); }

    HostNode& first() override { return m_rows.empty() ? m_end : rowAt(0)->node->first(); }
    HostNode& last() override { return m_end; }
    std::vector<Node*> children() const override
    {
        std::vector<Node*> nodes;
        nodes.reserve(m_rows.size());
        for (const Row* row = rowAt(0); row; row = after(*row))
            nodes.push_back(row->node.get());
        return nodes;
    }

    Row* rowAt(qsizetype index) const { return static_cast<Row*>(m_order.at(index)); }
    static Row* after(const Row& row) { return static_cast<Row*>(row.next()); }

    void show(const RowFeed::Changes& changes)
    {
        if (changes.touched)
            showTouched(rowsFor(*changes.touched, changes.items), changes);
        else
            showAll(changes);
    }

    void showAll(const RowFeed::Changes& changes)
    {
        std::vector<Row*> leaving;
        leaving.reserve(m_rows.size());
        for (Row* row = rowAt(0); row; row = after(*row)) {
            row->to = std::ssize(leaving);
            leaving.push_back(row);
        }
        std::vector<Ranked*> rows;
        std::vector<int> origins;
        for (const ItemId& id : changes.items.ids()) {
            Row& row = rowFor(id);
            rows.push_back(&row);
            origins.push_back(static_cast<int>(row.to));
            if (row.node)
                leaving[static_cast<std::size_t>(row.to)] = nullptr;
        }
        m_order.assign(rows);
        for (Row* row : leaving) {
            if (row)
                end(*row);
        }

        const std::vector<std::size_t> staying = longestIncreasingSubsequence(origins);
        const ItemId* duplicate = nullptr;
        auto anchor = staying.begin();
        for (std::size_t index = 0; index < rows.size(); ++index) {
            auto& row = static_cast<Row&>(*rows[index]);
            row.to = static_cast<qsizetype>(index);
            if (anchor != staying.end() && *anchor == index)
                ++anchor;
            else
                placeBefore(anchor == staying.end() ? nullptr : static_cast<Row*>(rows[*anchor]), row, duplicate);
        }
        if (duplicate)
            reportDuplicateKey(site(), duplicate->key);
        for (qsizetype index = 0; const int origin : origins)
            describeAgain({.from = origin, .to = index++}, changes);
    }

    void showTouched(const std::vector<Row*>& touched, const RowFeed::Changes& changes)
    {
        std::vector<RowRun> singles;
        std::vector<std::pair<qsizetype, Row*>> leaving;
        std::vector<Row*> placed; // Those that come or move.
        singles.reserve(touched.size());
        for (Row* row : touched) {
            singles.push_back({.from = row->node ? row->index() : RowRun::nowhere, .to = row->to});
            if (!row->node)
                placed.push_back(row);
            else if (row->to == RowRun::nowhere)
                leaving.emplace_back(singles.back().from, row);
        }

        // Old positions hold until the first row is taken out of the order.
        const std::vector<RowRun> runs = runsAfter(std::move(singles), changes.items.size());
        for (const RowRun& run : runs) {
            if (run.stays || run.from == RowRun::nowhere)
                continue;
            Row* row = rowAt(run.from);
            for (qsizetype offset = 0; offset < run.length; ++offset, row = after(*row)) {
                row->to = run.to + offset;
                placed.push_back(row);
            }
        }
        std::ranges::sort(leaving, {}, &std::pair<qsizetype, Row*>::first);
        for (const auto& [index, row] : leaving) {
            m_order.remove(*row);
            end(*row);
        }
        place(std::move(placed));
        for (const RowRun& run : runs)
            describeAgain(run, changes);
    }

    /// The rows of `ids`, each once and with its new position. Those that have come are added, with no node.
    std::vector<Row*> rowsFor(std::span<const ItemId> ids, KeyedPart& items)
    {
        std::vector<Row*> rows;
        std::unordered_set<const Row*> seen;
        for (const ItemId& id : ids) {
            const qsizetype index = items.indexOf(id);
            if (index < 0 && !m_rows.contains(id))
                continue;
            Row& row = rowFor(id);
            row.to = index;
            if (seen.insert(&row).second)
                rows.push_back(&row);
        }
        return rows;
    }

    Row& rowFor(const ItemId& id)
    {
        auto& [key, row] = *m_rows.try_emplace(id).first;
        row.id = &key;
        return row;
    }

    void place(std::vector<Row*> rows)
    {
        for (Row* row : rows) {
            if (row->node)
                m_order.remove(*row);
        }
        // Going forwards sets new siblings up in document order. Each goes ahead of the next that stays.
        std::ranges::sort(rows, {}, &Row::to);
        const ItemId* duplicate = nullptr;
        for (Row* row : rows) {
            m_order.insert(row->to, *row);
            placeBefore(after(*row), *row, duplicate);
        }
        if (duplicate)
            reportDuplicateKey(site(), duplicate->key);
    }

    /// Moves or mounts `row`. `duplicate` gets the first new one whose key is not its own.
    void placeBefore(const Row* next, Row& row, const ItemId*& duplicate)
    {
        const Place place{m_end.parent(), next ? &next->node->first() : &m_end};
        if (row.node) {
            row.node->move(place);
            return;
        }
        row.node = Node::create(siteBelow(), m_feed->describe(*row.id, row.to), place);
        if (!duplicate && row.id->occurrence > 0)
            duplicate = row.id;
    }

    void end(Row& row)
    {
        row.node->unmount(Removal::Alone);
        m_rows.erase(ItemId(*row.id));
    }

    /// Gives the rows of `run` new descriptions, if they need any.
    void describeAgain(const RowRun& run, const RowFeed::Changes& changes)
    {
        if (run.from == RowRun::nowhere
            || !(changes.areRowsOutdated || (m_feed->takesIndex() && run.from != run.to)))
            return;
        Row* row = rowAt(run.to);
        for (qsizetype index = run.to; index < run.to + run.length; ++index, row = after(*row))
            Node::update(row->node, m_feed->describe(*row->id, index));
    }

    std::unordered_map<ItemId, Row, HashOfId> m_rows;
    RankedList m_order;
    Pin<RowFeed> m_feed;
    HostNode m_end;
};

} // namespace

std::unique_ptr<Node> RowsDescription::createNode() const
{
    return std::make_unique<RowsNode>();
}

} // namespace weft::detail
