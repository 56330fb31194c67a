#pragma once

#include <weft/builtins/teleport.h>
#include <weft/vdom/tree.h>

#include <QHash>

#include <list>

namespace weft::detail {

class TeleportNode;

/// A run of host nodes that holds teleported content. What moves the run takes the content along.
struct Receiver {
    void open(NodeOps& ops, Place place);
    /// Sends the teleports out of sight.
    void close(NodeOps& ops);

    HostNode start;
    HostNode end;
    std::vector<TeleportNode*> teleports; ///< In the host's order.
};

class TeleportNode final : public Node {
public:
    const Destination& destination() const;
    Node& content() const noexcept { return *m_content; }
    /// Takes the content out of its receiver and out of sight.
    void withdraw();

    HostNode& first() override { return home.start; }
    HostNode& last() override { return home.end; }
    std::vector<Node*> children() const override { return {m_content.get()}; }

    Receiver home;                    ///< Its own place, which is empty unless the content is to stay there.
    Ptr<const ExternalTarget> target; ///< That of the destination, as last found.
    Receiver* receiver = nullptr;     ///< Where the content is; null for out of sight.

private:
    void mount(Place place) override;
    void patch(const VNode& previous) override;
    void unmount(Removal removal) override;
    VNode described() const;

    std::unique_ptr<Node> m_content;
    HostNode m_hiddenParent;
};

class OutletNode final : public Node {
public:
    const QString& name() const;

    HostNode& first() override { return receiver.start; }
    HostNode& last() override { return receiver.end; }

    Receiver receiver;

private:
    void mount(Place place) override;
    void patch(const VNode& /*previous*/) override {}
    void unmount(Removal removal) override;
};

/// Puts the content of a tree's teleports in place, after the renders of a round and before its commit.
///
/// It works from the tree as it stands and not from what has happened to it. So neither the order of
/// mounting matters, nor which built-in has taken a teleport or an outlet out of sight.
class Teleporter final : public Effect {
public:
    explicit Teleporter(Tree& tree);
    static Teleporter& of(Tree& tree);

    void add(TeleportNode& teleport);
    void remove(TeleportNode& teleport);
    void add(OutletNode& outlet);
    void remove(OutletNode& outlet);

private:
    class Survey;
    struct OpenTarget {
        Ptr<const ExternalTarget> target;
        std::unique_ptr<ExternalTarget::Root> root;
        Receiver receiver;
    };

    void react() override;
    QString description() const override { return QStringLiteral("A Teleport"); }
    void findTargets();
    void place();
    void arrange(Receiver& receiver, const std::vector<TeleportNode*>& teleports);
    Receiver* receiverFor(const Ptr<const ExternalTarget>& target);
    void closeEmptyTargets();

    Tree& m_tree;
    QSet<TeleportNode*> m_teleports;
    QMultiHash<QString, OutletNode*> m_outlets;
    std::list<OpenTarget> m_targets;
    QSet<QString> m_complaints; // Those of the last run, which are not repeated.
};

} // namespace weft::detail
