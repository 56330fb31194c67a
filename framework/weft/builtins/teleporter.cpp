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
    Receiver* receiverOf(TeleportNode& teleport)
    {
        if (const auto known = m_receivers.constFind(&teleport); known != m_receivers.cend())
            return *known;
        if (m_inProgress.contains(&teleport)) {
            complain(teleport, QStringLiteral("The Outlet \"%1\" is inside the content that is teleported to it")
                                   .arg(teleport.destination().outlet));
            return nullptr;
        }
        m_inProgress.insert(&teleport);
        Receiver* receiver = isShown(teleport) ? findReceiver(teleport) : nullptr;
        m_receivers.insert(&teleport, receiver);
        return receiver;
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
        return carrier != m_carriers.cend() && (!*carrier || receiverOf(**carrier));
    }

    Receiver* findReceiver(TeleportNode& teleport)
    {
        const Destination& destination = teleport.destination();
        if (destination.isInPlace)
            return &teleport.home;
        if (teleport.target && teleport.target->isInside(teleport.content())) {
            complain(teleport, QStringLiteral("The target of a Teleport is inside its own content"));
            return nullptr;
        }
        if (teleport.target)
            return m_teleporter.receiverFor(teleport.target);

        // An outlet that is leaving gives way to the one that replaces it.
        std::vector<OutletNode*> outlets = m_outlets.value(destination.outlet);
        const auto isStaying = [](const OutletNode* outlet) { return !pausesRenders(outlet->presence()); };
        std::erase_if(outlets, [this](const OutletNode* outlet) { return !isShown(*outlet); });
        if (std::ranges::count_if(outlets, isStaying) > 1)
            complain(teleport, QStringLiteral("More than one Outlet is called \"%1\"").arg(destination.outlet));
        std::ranges::stable_partition(outlets, isStaying);
        return outlets.empty() ? nullptr : &outlets.front()->receiver;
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
    QHash<const TeleportNode*, Receiver*> m_receivers;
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
    const bool hasPlace = destination.isInPlace || destination.target || m_outlets.contains(destination.outlet);
    teleport.content().impose(hasPlace ? Presence::Shown : Presence::Parked);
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
    observe(Error::Origin::Render, [this] { findTargets(); });
    if (m_teleports.isEmpty() && m_targets.empty())
        return;
    m_tree.patch([this] {
        place();
        closeEmptyTargets();
    });
}

void Teleporter::findTargets()
{
    for (TeleportNode* teleport : std::as_const(m_teleports)) {
        const Destination& destination = teleport->destination();
        teleport->target = destination.findTarget ? destination.findTarget() : destination.target;
    }
}

void Teleporter::place()
{
    Survey survey(*this);
    std::vector<Receiver*> receivers;
    QHash<Receiver*, std::vector<TeleportNode*>> teleports;
    for (TeleportNode* teleport : survey.teleports) {
        Receiver* receiver = survey.receiverOf(*teleport);
        if (receiver && !teleports.contains(receiver))
            receivers.push_back(receiver);
        if (receiver)
            teleports[receiver].push_back(teleport);
        teleport->content().impose(receiver ? Presence::Shown : Presence::Parked);
    }

    // All leave before any arrives, so that no content is ever moved into itself.
    for (TeleportNode* teleport : std::as_const(m_teleports)) {
        if (teleport->receiver != survey.receiverOf(*teleport))
            teleport->withdraw();
    }
    for (Receiver* receiver : receivers)
        arrange(*receiver, teleports[receiver]);
    m_complaints = std::move(survey.complaints);
}

void Teleporter::arrange(Receiver& receiver, const std::vector<TeleportNode*>& teleports)
{
    if (receiver.teleports == teleports)
        return;
    QHash<const TeleportNode*, int> positions;
    for (int position = 0; const TeleportNode* teleport : receiver.teleports)
        positions.insert(teleport, position++);
    std::vector<int> origins(teleports.size());
    std::ranges::transform(teleports, origins.begin(),
                           [&](auto* teleport) { return positions.value(teleport, -1); });

    const std::vector<std::size_t> staying = longestIncreasingSubsequence(origins);
    auto anchor = staying.begin();
    for (std::size_t index = 0; index < teleports.size(); ++index) {
        teleports[index]->receiver = &receiver;
        if (anchor != staying.end() && *anchor == index) {
            ++anchor;
            continue;
        }
        HostNode& next = anchor == staying.end() ? receiver.end : teleports[*anchor]->content().first();
        teleports[index]->content().move({receiver.end.parent(), &next});
    }
    receiver.teleports = teleports;
}

Receiver* Teleporter::receiverFor(const Ptr<const ExternalTarget>& target)
{
    for (OpenTarget& open : m_targets) {
        if (open.root->node() && open.target->isSamePlace(*target))
            return &open.receiver;
    }
    std::unique_ptr<ExternalTarget::Root> root = target->createRoot(m_tree);
    if (!root)
        return nullptr;
    OpenTarget& open = m_targets.emplace_back(target, std::move(root));
    open.receiver.open(m_tree.ops(), {open.root->node(), nullptr});
    return &open.receiver;
}

void Teleporter::closeEmptyTargets()
{
    m_targets.remove_if([this](OpenTarget& open) {
        if (!open.receiver.teleports.empty())
            return false;
        open.receiver.close(m_tree.ops());
        return true;
    });
}

} // namespace weft::detail
