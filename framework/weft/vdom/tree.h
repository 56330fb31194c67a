#pragma once

#include <weft/export.h>
#include <weft/reactive/core/job.h>
#include <weft/vdom/node.h>

#include <QSet>

namespace weft::detail {

/// One mounted view: its retained nodes, its host, and the scope above all its components.
class WEFT_EXPORT Tree final : public Scope {
public:
    Tree(std::unique_ptr<NodeOps> ops, Function<void(const Error&)> onError);

    /// Patches the tree to `view`. The host shows it at the next flush.
    void render(const VNode& view);
    /// Takes everything out for good. The hooks run at the next flush.
    void unmount();
    bool isMounted() const noexcept { return !m_isUnmounted; }
    Node* rootNode() const noexcept { return m_root.get(); }

    /// Runs `change`, which changes nodes, as one indivisible step.
    void patch(CallRef change);
    /// The host, with a batch open that the next flush ends.
    NodeOps& ops()
    {
        if (!m_isBatchOpen)
            openBatch();
        return *m_ops;
    }

    /// Puts this tree's commits ahead of those of ordinary trees, which show what it describes.
    void commitFirst() noexcept { m_commitsFirst = true; }

    /// The host, to look at.
    const NodeOps& host() const noexcept { return *m_ops; }

    /// The job that places teleported content, if there is any. It is queued whenever nodes have moved.
    Job* teleporter() const noexcept { return m_teleporter.get(); }
    void setTeleporter(Job* job) noexcept { m_teleporter = job; }

    /// Reports that nothing more fits at `site`.
    void reportOverflow(const Site& site);
    /// Whether `node` would repeat a recursion that has hit the depth limit in this batch. One that
    /// branches would otherwise hit it again from every level, in exponential time.
    bool repeatsOverflow(const Node& node) const;

    bool handleError(const Error& error, const Scope& origin) override;

private:
    void openBatch();
    void stopped() override;

    std::unique_ptr<NodeOps> m_ops;
    std::unique_ptr<Node> m_root;
    Pin<Job> m_teleporter;
    Function<void(const Error&)> m_onError;
    QSet<const Node*> m_aboveOverflow; // Compared only: some may be gone.
    bool m_commitsFirst = false;
    bool m_isBatchOpen = false;
    bool m_isUnmounted = false;
};

} // namespace weft::detail
