#include <weft/builtins/teleporter.h>

#include <weft/vdom/increasing_subsequence.h>

#include <limits>

namespace weft::detail {

/// Which teleports and outlets are in sight, and in what order.
class Teleporter::Survey {
public:
    explicit Survey(Teleporter& teleporter) : m_teleporter(teleporter)
    {
        for (const Node* teleport : std::as_const(teleporter.m_teleports))
            markPathTo(teleport);
        for (const Node* outlet : std::as_const(teleporter.m_outlets))
            markPathTo(outlet);
        if (Node* root = teleporter.m_tree.rootNode())
            visit(*root, nullptr);
    }

    /// Where the content of `teleport` belongs; null for out of sight.
    Dock* dockOf(TeleportNode& teleport)
    {
        if (const auto known = m_docks.constFind(&teleport); known != m_docks.cend())
            return *known;
        if (m_inProgress.contains(&teleport)) {
            complain(teleport, QStringLiteral("The Outlet \"%1\" is inside the content that is teleported to it")
                                   .arg(teleport.destination().outlet));
            return nullptr;
        }
        m_inProgress.insert(&teleport);
        Dock* dock = isShown(teleport) ? findDock(teleport) : nullptr;
        m_docks.insert(&teleport, dock);
        return dock;
    }

    std::vector<TeleportNode*> teleports; ///< Those that no built-in has parked, in the order of the tree.
    QSet<QString> complaints;

private:
    void markPathTo(const Node* node)
    {
        for (; node && !m_onPath.contains(node); node = node->site().parent)
            m_onPath.insert(node);
    }

    void visit(Node& node, TeleportNode* carrier)
    {
        auto* teleport = dynamic_cast<TeleportNode*>(&node);
        m_carriers.insert(&node, carrier);
        if (teleport) {
            teleports.push_back(teleport);
            visit(teleport->content(), teleport);
            return;
        }
        if (auto* outlet = dynamic_cast<OutletNode*>(&node))
            m_outlets[outlet->name()].push_back(outlet);
        if (!m_onPath.contains(&node))
            return;
        const HostNode* ownParent = node.last().parent();
        for (Node* child : node.children()) {
            const HostNode* parent = m_onPath.contains(child) ? child->last().parent() : nullptr;
            if (parent && (!parent->isMarker() || parent == ownParent))
                visit(*child, carrier);
        }
    }

    bool isShown(const Node& node)
    {
        const auto carrier = m_carriers.constFind(&node);
        return carrier != m_carriers.cend() && (!*carrier || dockOf(**carrier));
    }

    Dock* findDock(TeleportNode& teleport)
    {
        const Destination& destination = teleport.destination();
        if (destination.isInPlace)
            return &teleport.home;
        if (teleport.landing && teleport.landing->isInside(teleport.content())) {
            complain(teleport, QStringLiteral("The target of a Teleport is inside its own content"));
            return nullptr;
        }
        if (teleport.landing)
            return m_teleporter.dockFor(teleport.landing);

        // An outlet that is leaving gives way to the one that replaces it.
        std::vector<OutletNode*> outlets = m_outlets.value(destination.outlet);
        const auto isStaying = [](const OutletNode* outlet) { return !outlet->activity().isPaused; };
        std::erase_if(outlets, [this](const OutletNode* outlet) { return !isShown(*outlet); });
        if (std::ranges::count_if(outlets, isStaying) > 1)
            complain(teleport, QStringLiteral("More than one Outlet is called \"%1\"").arg(destination.outlet));
        std::ranges::stable_partition(outlets, isStaying);
        return outlets.empty() ? nullptr : &outlets.front()->dock;
    }

    void complain(const Node& node, const QString& message)
    {
        if (!complaints.contains(message) && !m_teleporter.m_complaints.contains(message))
            report(node.site().scope, Error(message));
        complaints.insert(message);
    }

    Teleporter& m_teleporter;
    QSet<const Node*> m_onPath;
    QHash<const Node*, TeleportNode*> m_carriers; // For each node that is not parked, the nearest teleport above.
    QHash<QString, std::vector<OutletNode*>> m_outlets;
    QHash<const TeleportNode*, Dock*> m_docks;
    QSet<const TeleportNode*> m_inProgress;
};

Teleporter::Teleporter(Tree& tree)
    : Effect(&tree, Queue::Update, std::numeric_limits<quint64>::max()), m_tree(tree)
{
}

Teleporter& Teleporter::of(Tree& tree)
{
    if (!tree.teleporter())
        tree.setTeleporter(make<Teleporter>(tree).get());
    return static_cast<Teleporter&>(*tree.teleporter());
}

void Teleporter::add(TeleportNode& teleport)
{
    m_teleports.insert(&teleport);
    // Content with nowhere to go has no widgets, so its components must not think that they are mounted.
    const Destination& destination = teleport.destination();
    teleport.content().impose(
        {.isPaused = !destination.isInPlace && !destination.landing && !m_outlets.contains(destination.outlet)});
    schedule();
}

void Teleporter::remove(TeleportNode& teleport)
{
    m_teleports.remove(&teleport);
    schedule();
}

void Teleporter::add(OutletNode& outlet)
{
    m_outlets.insert(outlet.name(), &outlet);
    schedule();
}

void Teleporter::remove(OutletNode& outlet)
{
    m_outlets.remove(outlet.name(), &outlet);
    schedule();
}

void Teleporter::react()
{
    invalidate(); // Whatever queues it next is reason enough.
    observe(Error::Origin::Render, [this] { findLandings(); });
    if (m_teleports.isEmpty() && m_landings.empty())
        return;
    m_tree.patch([this] {
        place();
        closeEmptyLandings();
    });
}

void Teleporter::findLandings()
{
    for (TeleportNode* teleport : std::as_const(m_teleports)) {
        const Destination& destination = teleport->destination();
        teleport->landing = destination.findLanding ? destination.findLanding() : destination.landing;
    }
}

void Teleporter::place()
{
    Survey survey(*this);
    std::vector<Dock*> docks;
    QHash<Dock*, std::vector<TeleportNode*>> guests;
    for (TeleportNode* teleport : survey.teleports) {
        Dock* dock = survey.dockOf(*teleport);
        if (dock && !guests.contains(dock))
            docks.push_back(dock);
        if (dock)
            guests[dock].push_back(teleport);
        teleport->content().impose({.isPaused = dock == nullptr});
    }

    // All leave before any arrives, so that no content is ever moved into itself.
    for (TeleportNode* teleport : std::as_const(m_teleports)) {
        if (teleport->dock != survey.dockOf(*teleport))
            teleport->withdraw();
    }
    for (Dock* dock : docks)
        arrange(*dock, guests[dock]);
    m_complaints = std::move(survey.complaints);
}

void Teleporter::arrange(Dock& dock, const std::vector<TeleportNode*>& guests)
{
    if (dock.guests == guests)
        return;
    QHash<const TeleportNode*, int> positions;
    for (int position = 0; const TeleportNode* guest : dock.guests)
        positions.insert(guest, position++);
    std::vector<int> origins(guests.size());
    std::ranges::transform(guests, origins.begin(), [&](auto* guest) { return positions.value(guest, -1); });

    const std::vector<std::size_t> staying = longestIncreasingSubsequence(origins);
    auto anchor = staying.begin();
    for (std::size_t index = 0; index < guests.size(); ++index) {
        guests[index]->dock = &dock;
        if (anchor != staying.end() && *anchor == index) {
            ++anchor;
            continue;
        }
        HostNode& next = anchor == staying.end() ? dock.end : guests[*anchor]->content().first();
        guests[index]->content().move({dock.end.parent(), &next});
    }
    dock.guests = guests;
}

Dock* Teleporter::dockFor(const Ptr<const Landing>& landing)
{
    for (OpenLanding& open : m_landings) {
        if (open.pad->node() && open.landing->isSamePlace(*landing))
            return &open.dock;
    }
    std::unique_ptr<Landing::Pad> pad = landing->createPad(m_tree);
    if (!pad)
        return nullptr;
    OpenLanding& open = m_landings.emplace_back(landing, std::move(pad));
    open.dock.open(m_tree.ops(), {open.pad->node(), nullptr});
    return &open.dock;
}

void Teleporter::closeEmptyLandings()
{
    m_landings.remove_if([this](OpenLanding& open) {
        if (!open.dock.guests.empty())
            return false;
        open.dock.close(m_tree.ops());
        return true;
    });
}

} // namespace weft::detail
