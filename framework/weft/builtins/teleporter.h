#pragma once

#include <weft/builtins/teleport.h>
#include <weft/vdom/tree.h>

#include <QHash>

#include <list>

namespace weft::detail {

class TeleportNode;

/// A run of host nodes that holds teleported content. What moves the run takes the content along.
struct Dock {
    void open(NodeOps& ops, Place place);
    /// Sends the guests out of sight.
    void close(NodeOps& ops);

    HostNode start;
    HostNode end;
    std::vector<TeleportNode*> guests; ///< In the host's order.
};

class TeleportNode final : public Node {
public:
    const Destination& destination() const;
    Node& content() const noexcept { return *m_content; }
    /// Takes the content out of its dock and out of sight.
    void withdraw();

    HostNode& first() override { return home.start; }
    HostNode& last() override { return home.end; }
    std::vector<Node*> children() const override { return {m_content.get()}; }

    Dock home;                  ///< Its own place, which is empty unless the content is to stay there.
    Ptr<const Landing> landing; ///< That of the destination, as last found.
    Dock* dock = nullptr;       ///< Where the content is; null for out of sight.

private:
    void mount(Place place) override;
    void patch(const VNode& previous) override;
    void unmount(Removal removal) override;
    VNode described() const;

    std::unique_ptr<Node> m_content;
    HostNode m_lot;
};

class OutletNode final : public Node {
public:
    const QString& name() const;

    HostNode& first() override { return dock.start; }
    HostNode& last() override { return dock.end; }

    Dock dock;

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
    struct OpenLanding {
        Ptr<const Landing> landing;
        std::unique_ptr<Landing::Pad> pad;
        Dock dock;
    };

    void react() override;
    QString description() const override { return QStringLiteral("A Teleport"); }
    void findLandings();
    void place();
    void arrange(Dock& dock, const std::vector<TeleportNode*>& guests);
    Dock* dockFor(const Ptr<const Landing>& landing);
    void closeEmptyLandings();

    Tree& m_tree;
    QSet<TeleportNode*> m_teleports;
    QMultiHash<QString, OutletNode*> m_outlets;
    std::list<OpenLanding> m_landings;
    QSet<QString> m_complaints; // Those of the last run, which are not repeated.
};

} // namespace weft::detail
