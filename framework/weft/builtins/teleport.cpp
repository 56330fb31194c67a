#include <weft/builtins/teleport.h>

#include <weft/builtins/teleporter.h>

namespace weft {
namespace detail {
namespace {

class TeleportDescription final : public AttributedDescription {
public:
    TeleportDescription(Destination to, VNode view)
        : AttributedDescription(typeId<TeleportDescription>), destination(std::move(to)), content(std::move(view))
    {
    }
    std::unique_ptr<Node> createNode() const override { return std::make_unique<TeleportNode>(); }
    Ptr<AttributedDescription> clone() const override { return make<TeleportDescription>(*this); }

    Destination destination;
    VNode content;
};

class OutletDescription final : public Description {
public:
    explicit OutletDescription(QString outletName)
        : Description(typeId<OutletDescription>), name(std::move(outletName))
    {
    }
    std::unique_ptr<Node> createNode() const override { return std::make_unique<OutletNode>(); }
    bool canFollow(const Description& previous) const override
    {
        return name == static_cast<const OutletDescription&>(previous).name;
    }

    QString name;
};

} // namespace

void Receiver::open(NodeOps& ops, Place place)
{
    ops.insert(start, place);
    ops.insert(end, place);
}

void Receiver::close(NodeOps& ops)
{
    while (!teleports.empty())
        teleports.back()->withdraw();
    ops.remove(start);
    ops.remove(end);
}

const Destination& TeleportNode::destination() const
{
    return descriptionOf<TeleportDescription>(vnode()).destination;
}

void TeleportNode::withdraw()
{
    if (!receiver)
        return;
    std::vector<TeleportNode*>& teleports = std::exchange(receiver, nullptr)->teleports;
    teleports.erase(std::ranges::find(teleports.rbegin(), teleports.rend(), this).base() - 1);
    m_content->move({&m_hiddenParent, nullptr});
}

void TeleportNode::mount(Place place)
{
    home.open(ops(), place);
    m_content = Node::create(siteBelow(), described(), {&m_hiddenParent, nullptr});
    Teleporter::of(*site().tree).add(*this);
}

void TeleportNode::patch(const VNode& previous)
{
    const Destination& before = descriptionOf<TeleportDescription>(previous).destination;
    const Destination& now = destination();
    const bool hasSameTarget =
        before.target && now.target ? now.target->isSamePlace(*before.target) : before.target == now.target;
    if (!hasSameTarget || before.findTarget != now.findTarget || before.outlet != now.outlet
        || before.isInPlace != now.isInPlace)
        site().tree->teleporter()->schedule();
    Node::update(m_content, described());
}

void TeleportNode::unmount(Removal /*removal*/)
{
    if (receiver)
        std::erase(receiver->teleports, this);
    m_content->unmount(Removal::Alone); // Its host parent is not the one that may be ending.
    home.teleports.clear();
    home.close(ops());
    Teleporter::of(*site().tree).remove(*this);
}

VNode TeleportNode::described() const
{
    // The fragment's end keeps the content's place, whatever becomes of its neighbours in the receiver.
    return Fragment(fallThrough(descriptionOf<TeleportDescription>(vnode()).content, site().scope));
}

const QString& OutletNode::name() const
{
    return descriptionOf<OutletDescription>(vnode()).name;
}

void OutletNode::mount(Place place)
{
    receiver.open(ops(), place);
    Teleporter::of(*site().tree).add(*this);
}

void OutletNode::unmount(Removal /*removal*/)
{
    receiver.close(ops());
    Teleporter::of(*site().tree).remove(*this);
}

Ptr<AttributedDescription> describeTeleport(Destination destination, VNode content)
{
    return make<TeleportDescription>(std::move(destination), std::move(content));
}

} // namespace detail

VNode Outlet(QString name)
{
    if (name.isEmpty())
        throw Error(QStringLiteral("An Outlet needs a name"));
    return VNode(detail::make<detail::OutletDescription>(std::move(name)));
}

} // namespace weft
